// What the rendered form, `parseForm` and the browser script agree on.

/** The names of inputs and buttons that tell `parseForm` what a browser does not post. Each one's value is a path. */
export const UNTICKED = 'val:unticked';
export const LIST = 'val:list';
export const OBJECT = 'val:object';
export const OPTIONAL = 'val:optional';
export const ROW = 'val:row';
/** The key is in the model even if nothing is chosen. */
export const SENT = 'val:sent';
export const ADD = 'val:add';
export const REMOVE = 'val:remove';

/** Says that a number is typed in a language's notation. Its value is the notation, a colon and the path. */
export const NUMBER = 'val:number';
/** Its value tells one rendering of a form from every other. */
export const ONCE = 'val:once';

/** A path as part of an id, which cannot hold a space. */
export const idPart = (path: string): string => path.replace(/\s/g, '_');

/** An error or a warning, as far as a form needs it. */
export interface FormMessage {
  readonly path: string;
  readonly message: string;
}

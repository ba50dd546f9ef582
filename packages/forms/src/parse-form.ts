import { modelFrom } from './posted.js';

export interface ParseOptions {
  /** The most values that a body may hold. Default 10,000. */
  readonly maxFields?: number;
}

export function entriesOf(body: unknown, { maxFields = 10_000 }: ParseOptions = {}): (readonly [string, unknown])[] {
  const source: object = typeof body === 'string' ? new URLSearchParams(body) : Object(body);
  const isPairs = Symbol.iterator in source;
  const entries = isPairs ? [...(source as Iterable<unknown>)].filter(Array.isArray) : Object.entries(source);
  const flat = entries.flatMap(([name, given]) => [given].flat().map((value) => [name, value] as const));
  if (flat.length <= maxFields) return flat;
  // A few posted bytes make a whole row when the form is shown again. Frameworks answer with the error's status.
  const error = new RangeError(`The form has more than ${maxFields} fields.`);
  throw Object.assign(error, { code: 'VAL_TOO_MANY_FIELDS', statusCode: 413 });
}

/**
 * Turns names such as `lines[2].sku` into a model. It takes text, `URLSearchParams`, `FormData` or an object by name.
 * The values stay text, for a validator to read with `coerce: true`. In a form from `renderForm`, an unticked box is
 * `false` and a list without rows is `[]`.
 *
 * @example
 * parseForm('name=Ada&lines[0].sku=A1'); // { name: 'Ada', lines: [{ sku: 'A1' }] }
 */
export function parseForm(body: unknown, options?: ParseOptions): Record<string, unknown> {
  return modelFrom(entriesOf(body, options));
}

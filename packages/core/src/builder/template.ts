import type { Format, Template } from '../tree/nodes.js';
import type { Draft } from './draft.js';

/** Sets how a property is shown in forms and details. */
export interface TemplateBuilder {
  /** Its name, in messages too. */
  label(label: string): this;
  placeholder(placeholder: string): this;
  /** What kind of data it is, such as `'date'`, `'multiline'`, `'password'` or `'currency'`. */
  dataType(dataType: string): this;
  /** Which editor to use, such as `'radio'` or the name of your own. */
  uiHint(uiHint: string): this;
  /** Sent as a hidden input. With `showValue` it is also shown, as text. */
  hidden(options?: { readonly showValue?: boolean }): this;
  editable(editable?: boolean): this;
  order(order: number): this;
  displayFormat(format: Format): this;
  editorFormat(format: Format): this;
  /** What is shown for a missing value. */
  nullText(nullText: string): this;
  /** Anything else, for your own editors. */
  meta(key: string, value: unknown): this;
}

export function templateBuilder(draft: Draft, path: Template['path']): TemplateBuilder {
  const template = draft.template(path);
  const set = (members: Partial<Template>): TemplateBuilder => {
    draft.edit();
    Object.assign(template, members);
    return builder;
  };
  const builder: TemplateBuilder = {
    label: (label) => set({ label }),
    placeholder: (placeholder) => set({ placeholder }),
    dataType: (dataType) => set({ dataType }),
    uiHint: (uiHint) => set({ uiHint }),
    hidden: ({ showValue = false } = {}) => set({ hidden: Object.freeze({ showValue }) }),
    editable: (editable = true) => set({ editable }),
    order: (order) => set({ order }),
    displayFormat: (displayFormat) => set({ displayFormat }),
    editorFormat: (editorFormat) => set({ editorFormat }),
    nullText: (nullText) => set({ nullText }),
    meta: (key, value) => set({ meta: Object.freeze({ ...template.meta, [key]: value }) }),
  };
  return builder;
}

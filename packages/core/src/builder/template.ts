import { demand } from '../errors/val-error.js';
import type { Format, Template } from '../tree/nodes.js';
import { demandOptions } from './arguments.js';
import type { Draft } from './draft.js';

/** Sets how a property is shown in forms and details. */
export interface TemplateBuilder {
  /** Its name, in messages too. */
  label(label: string): this;
  /** What an empty input shows. */
  placeholder(placeholder: string): this;
  /** What kind of data it is, such as `'date'`, `'multiline'`, `'password'` or `'currency'`. */
  dataType(dataType: string): this;
  /** Which editor to use, such as `'radio'` or the name of your own. */
  uiHint(uiHint: string): this;
  /** Sent as a hidden input. With `showValue` it is also shown, as text. */
  hidden(options?: { readonly showValue?: boolean }): this;
  /** With `false` a form shows the value, and does not let it be changed. */
  editable(editable?: boolean): this;
  /** Its place among the fields. Lower numbers come first. */
  order(order: number): this;
  /** How details write it: `Intl` options, or a template such as `'{value} kg'`. */
  displayFormat(format: Format): this;
  /** How an input writes it: `Intl` options, or a template whose text stands beside the input. */
  editorFormat(format: Format): this;
  /** What is shown for a missing value. */
  nullText(nullText: string): this;
  /** Anything else, for your own editors. */
  meta(key: string, value: unknown): this;
}

export function templateBuilder(draft: Draft, path: Template['path']): TemplateBuilder {
  const template = draft.template(path);
  const set = (name: keyof Template, value: unknown, ...types: string[]): TemplateBuilder => {
    draft.edit();
    demand(value == null || types.includes(typeof value), name, `a value of the type ${types.join(' or ')}`);
    Object.assign(template, { [name]: value });
    return builder;
  };
  const builder: TemplateBuilder = {
    label: (label) => set('label', label, 'string'),
    placeholder: (placeholder) => set('placeholder', placeholder, 'string'),
    dataType: (dataType) => set('dataType', dataType, 'string'),
    uiHint: (uiHint) => set('uiHint', uiHint, 'string'),
    hidden(options) {
      const { showValue = false } = demandOptions(options, ['showValue'], 'hidden');
      return set('hidden', Object.freeze({ showValue }), 'object');
    },
    editable: (editable = true) => set('editable', editable, 'boolean'),
    order: (order) => set('order', order, 'number'),
    displayFormat: (format) => set('displayFormat', format, 'string', 'object'),
    editorFormat: (format) => set('editorFormat', format, 'string', 'object'),
    nullText: (nullText) => set('nullText', nullText, 'string'),
    meta(key, value) {
      demand(typeof key === 'string', 'meta', 'a key and its value');
      return set('meta', Object.freeze({ ...template.meta, [key]: value }), 'object');
    },
  };
  return builder;
}

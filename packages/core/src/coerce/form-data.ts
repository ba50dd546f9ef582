import { isObject } from '../paths/read.js';
import { write } from '../values/copy.js';
import { withPlainNumbers } from './posted-numbers.js';
import { isNoFile } from './uploads.js';

/**
 * The input as a model. A `FormData` or `URLSearchParams` gives its fields, with a repeated name as a list. Under
 * `coerce: true`, the numbers of a rendered form are read as it says that it wrote them.
 */
export function modelFrom(input: unknown, coerce: boolean | 'locale'): unknown {
  if (!isObject(input)) return input;
  const isForm = /^\[object (?:FormData|URLSearchParams)]$/.test(Object.prototype.toString.call(input));
  const model = isForm && Symbol.iterator in input ? fieldsOf(input as never) : input;
  return coerce === true ? withPlainNumbers(model) : model;
}

function fieldsOf(form: Iterable<[string, unknown]>): object {
  const byName = new Map<string, unknown[]>();
  for (const [name, value] of form) {
    if (isNoFile(value)) continue;
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push(value);
  }
  const fields = {};
  for (const [name, values] of byName) write(fields, name, values.length > 1 ? values : values[0]);
  return fields;
}

import { demand, optionsOf } from './options.js';
import { modelFrom, plainEntries, type Entry } from './posted.js';

export interface ParseOptions {
  /** The most values that a body may hold. Default 10,000. */
  readonly maxFields?: number;
}

function pairsOf(body: unknown): unknown[][] {
  if (typeof body === 'string') return [...new URLSearchParams(body)];
  if (ArrayBuffer.isView(body)) return pairsOf(new TextDecoder().decode(body));
  const source = Object(body) as Record<string, unknown>;
  // Any of these would read as a form in which nothing is filled in.
  const isUnread = [source, source.then, source.formData, source.pipe].some((part) => typeof part === 'function');
  demand(!isUnread, 'parseForm', 'a body that has been read, not a request, a stream or a promise');
  return Symbol.iterator in source ? [...(source as Iterable<unknown>)].filter(Array.isArray) : Object.entries(source);
}

export function entriesOf(body: unknown, { maxFields = 10_000 }: ParseOptions): Entry[] {
  const flat = pairsOf(body).flatMap(([name, given]) =>
    typeof name === 'string' ? [given].flat().map((value): Entry => [name, value]) : [],
  );
  if (flat.length <= maxFields) return flat;
  // A few posted bytes make a whole row when the form is shown again. Frameworks answer with the error's status.
  const error = new RangeError(`The form has more than ${maxFields} fields.`);
  throw Object.assign(error, { code: 'VAL_TOO_MANY_FIELDS', statusCode: 413 });
}

/**
 * Turns names such as `lines[2].sku` into a model. It takes text, `URLSearchParams`, `FormData` or an object by name.
 * The values stay text, for a validator to read with `coerce: true`. In a form from `renderForm`, an unticked box is
 * `false`, a list without rows is `[]`, and a number typed as `12,50` in German is `'12.50'`.
 *
 * @example
 * parseForm('name=Ada&lines[0].sku=A1'); // { name: 'Ada', lines: [{ sku: 'A1' }] }
 */
export function parseForm(body: unknown, options?: ParseOptions): Record<string, unknown> {
  return modelFrom(plainEntries(entriesOf(body, optionsOf(options, 'parseForm'))));
}

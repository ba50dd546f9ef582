import { createValidator } from '@val/core';
import type { Format } from '@val/core/tree';
import { tagOf } from '../texts.js';
import type { Field } from './field.js';

const asDate = createValidator<Date>((v) =>
  v
    .ruleFor((date) => date)
    .required()
    .date(),
);
const asBoolean = createValidator<boolean>((v) =>
  v
    .ruleFor((flag) => flag)
    .required()
    .boolean(),
);

const EVERY_DIGIT = new Intl.NumberFormat('en', { maximumSignificantDigits: 21, useGrouping: false });

/** A Date, or ISO 8601 text as binding reads it. */
export function dateOf(value: unknown): Date | undefined {
  const result = asDate.validate(value);
  return result.isValid ? result.value : undefined;
}

/** A boolean, or text as binding reads it. */
export function booleanOf(value: unknown): boolean | undefined {
  const result = asBoolean.validate(typeof value === 'number' ? `${value}` : value, { coerce: true });
  return result.isValid ? result.value : undefined;
}

/** A value as it is posted. What has no such text, such as an object where text belongs, is blank. */
export function plainText(value: unknown): string {
  if (typeof value === 'object') return dateOf(value)?.toISOString() ?? '';
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? `${value as string}` : '';
}

/** What was typed as it is, and a stored value as JSON. */
export const jsonText = (value: unknown): string =>
  typeof value === 'object' && value !== null ? JSON.stringify(value, undefined, 2) : plainText(value);

/** A value as its editor holds it, with a number in the plain notation. Binding must read the same value back. */
export function editorText(value: unknown, editor: string, format?: Format): string {
  const iso = editor === 'date' || editor === 'datetime-local' ? dateOf(value)?.toISOString() : undefined;
  if (iso) return editor === 'date' ? iso.slice(0, 10) : iso.replace(/(?:(?::00)?\.000)?Z$/, '');
  if (typeof value !== 'number' || !Number.isFinite(value)) return plainText(value);
  // A format may add zeros. Were it to round, saving an untouched form would change the value.
  const { minimumFractionDigits = 0 } =
    typeof format === 'object' ? new Intl.NumberFormat('en', format).resolvedOptions() : {};
  const [whole, fraction = ''] = EVERY_DIGIT.format(value).split('.');
  return [whole, fraction.padEnd(minimumFractionDigits, '0')].filter(Boolean).join('.');
}

/** A number or a date for a reader. Dates are in UTC, as binding reads them, unless the format names a zone. */
export function displayText(field: Field): string {
  const { displayFormat, dataType = '', meta } = field.display;
  const options = typeof displayFormat === 'object' ? displayFormat : undefined;
  const language = tagOf(field.options.locale);
  const { value } = field;

  const isDated =
    typeof value === 'object' ||
    field.type === 'date' ||
    /^date/i.test(dataType) ||
    options ||
    field.checks('isoDate').length > 0;
  const date = isDated ? dateOf(value) : undefined;
  if (date) {
    const timed = dataType ? /time/i.test(dataType) : !date.toISOString().endsWith('T00:00:00.000Z');
    const usual = { dateStyle: 'medium', timeStyle: timed ? 'short' : undefined } as const;
    return new Intl.DateTimeFormat(language, { timeZone: 'UTC', ...(options ?? usual) }).format(date);
  }

  const isNumeric =
    typeof value === 'string' && (field.type === 'number' || options) && /^-?\d{1,15}(?:\.\d+)?$/.test(value);
  const number = isNumeric ? Number(value) : value;
  if (typeof number !== 'number' && typeof number !== 'bigint') return plainText(value);
  // Without a word about it, a number may be a year or an id, which take no separators.
  let usual: Intl.NumberFormatOptions = { useGrouping: false, maximumFractionDigits: 20 };
  if (dataType === 'percent') usual = { style: 'percent', maximumFractionDigits: 18 };
  if (dataType === 'currency') {
    usual =
      typeof meta?.currency === 'string' && /^[a-z]{3}$/i.test(meta.currency)
        ? { style: 'currency', currency: meta.currency }
        : { minimumFractionDigits: 2 };
  }
  return new Intl.NumberFormat(language, options ?? usual).format(number);
}

/** What a format such as `'{value} kg'` puts before and after the value. */
export function affixesOf(format: unknown): [before: string, after: string] {
  const [before = '', after] = typeof format === 'string' ? format.split('{value}') : [];
  return after === undefined ? ['', ''] : [before, after];
}

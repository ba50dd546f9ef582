import { parseDate } from '../checks/formats/date-time.js';
import type { Locale } from '../locales/locale.js';
import { isMap, isRecord, isSet } from '../paths/read.js';

function toNumber(text: string): number | undefined {
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return undefined;
  const number = Number(text);
  // Past this size a double holds only whole numbers, and not all of them.
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

const readers: Record<string, ((text: string) => unknown) | undefined> = {
  number: toNumber,
  integer: toNumber,
  // Parsing a bigint is more than linear in its digits.
  bigint: (text) => (/^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : undefined),
  boolean: (text) =>
    /^(?:true|1|on|yes)$/i.test(text) ? true : /^(?:false|0|off|no)$/i.test(text) ? false : undefined,
  date: parseDate,
  comparable: (text) => toNumber(text) ?? parseDate(text),
};

/** The options of a run that say how text is read. */
export interface Reading {
  readonly coerce: boolean | 'locale';
  readonly locale: Locale;
}

/** Reads a value as the declared type. What cannot be read stays as it is, for the check to refuse. */
export function readAs(type: string | undefined, value: unknown, { coerce }: Reading): unknown {
  if (!coerce) return type === 'date' && typeof value === 'string' ? (parseDate(value) ?? value) : value;
  if (value === '') return undefined;
  if (value == null || type === undefined) return value;
  if (type === 'array')
    return Array.isArray(value) || isSet(value) || isMap(value) || isRecord(value) ? value : [value];
  return typeof value === 'string' ? (readers[type]?.(value.trim()) ?? value) : value;
}

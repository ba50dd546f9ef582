import { parseDate } from '../checks/formats/date-time.js';
import { hasText } from '../checks/visible.js';
import type { Locale } from '../locales/locale.js';
import { isMap, isRecord, isSet } from '../paths/read.js';
import { inAscii, LONGEST_NUMBER, notationOf, toPlain } from './notation.js';
import { toBigint, toInteger, toNumber } from './plain-number.js';
import { isUpload, readUpload } from './uploads.js';

/** The options of a run that say how text is read. */
export interface Reading {
  readonly coerce: boolean | 'locale';
  readonly locale: Locale;
}

/**
 * Reads a value as the declared type. What cannot be read stays as it is, for the check to refuse. Two types say more
 * than a step declares: `integer` is a number that must be whole, and `digits` a bigint that JSON may carry as text.
 */
export function readAs(type: string | undefined, value: unknown, reading: Reading): unknown {
  if (isUpload(type)) return readAs(type === 'files' ? 'array' : 'object', readUpload(type!, value), reading);
  if (!reading.coerce) return typeof value === 'string' ? (fromJson(type, value) ?? value) : value;
  if (value === '') return undefined;
  if (value == null || type === undefined || type === 'string') return value;
  if (typeof value !== 'string') return type === 'array' && !isContainer(value) ? [value] : value;
  return hasText(value) ? (fromText(type, value, reading) ?? value) : undefined;
}

const isContainer = (value: unknown): boolean =>
  Array.isArray(value) || isSet(value) || isMap(value) || isRecord(value);

/** JSON has neither dates nor bigints, and carries them as text. */
function fromJson(type: string | undefined, text: string): unknown {
  if (type === 'date') return parseDate(text);
  return type === 'digits' ? toBigint(text) : undefined;
}

function fromText(type: string, text: string, reading: Reading): unknown {
  switch (type) {
    case 'number':
      return toNumber(numberText(text, reading));
    case 'integer':
      return toInteger(numberText(text, reading));
    case 'bigint':
    case 'digits':
      return toBigint(numberText(text, reading));
    case 'boolean':
      return toBoolean(text.trim());
    case 'date':
      return parseDate(dateText(text, reading));
    case 'comparable':
      return fromText('number', text, reading) ?? fromText('date', text, reading);
    case 'array':
      return [text];
    default:
      return undefined;
  }
}

function toBoolean(text: string): boolean | undefined {
  if (/^(?:true|1|on|yes)$/i.test(text)) return true;
  return /^(?:false|0|off|no)$/i.test(text) ? false : undefined;
}

/** The text in the plain notation. Digits alone are the same in every language. */
export const numberText = (text: string, { coerce, locale }: Reading): string =>
  coerce === 'locale' && !/^\d+$/.test(text) ? toPlain(text, notationOf(locale)) : text.trim();

const dateText = (text: string, { coerce }: Reading): string =>
  (coerce === 'locale' && text.length <= LONGEST_NUMBER ? inAscii(text) : text).trim();

import type { Params } from '../tree/rule.js';
import { notationOf } from './notation.js';
import { isPlainNumber, toNumber } from './plain-number.js';
import { AS_TYPED, looksNumeric } from './posted-numbers.js';
import { numberText, type Reading } from './read-as.js';

/** How a `type` error is worded, and what its message may show beside the error's parameters. */
export interface Advice {
  readonly wording: string;
  readonly values?: Params;
}

/** The wording for a value that was not read as the type that is expected. */
export function unreadable(expected: string, value: unknown, reading: Reading): Advice {
  const advice = typeof value === 'string' && adviceFor(expected, value, reading);
  // A locale of the user's own may have the general wording only.
  return advice && `type.${advice.wording}` in reading.locale.messages ? advice : { wording: expected };
}

function adviceFor(expected: string, text: string, reading: Reading): Advice | undefined {
  if (expected === 'date') return dateAdvice(text);
  if (!reading.coerce) return undefined;
  if (expected === 'boolean') return { wording: 'boolean.word' };
  return /^(?:number|integer|bigint)$/.test(expected) ? numberAdvice(expected, text, reading) : undefined;
}

/** Someone who wrote `04.03.2026` needs to hear the format. `2030-02-31` has it, and names no day. */
const dateAdvice = (text: string): Advice | undefined =>
  /\p{Nd}/u.test(text) && !/^\d{4}-\d\d-\d\d$/.test(text)
    ? { wording: 'date.example', values: { example: '2030-12-31' } }
    : undefined;

function numberAdvice(expected: string, text: string, reading: Reading): Advice {
  const plain = numberText(text, reading);
  if (expected !== 'bigint' && isPlainNumber(plain) && toNumber(plain) === undefined)
    return { wording: 'number.digits' };
  const wording = expected === 'number' ? 'number' : 'integer';
  if (!looksNumeric(text)) return { wording };

  const notation = notationOf(reading.locale);
  const isLocal = reading.coerce === 'locale' || text.startsWith(AS_TYPED);
  const fraction = isLocal ? `1${notation.at(-6)}234${notation.at(-2)}5` : '1234.5';
  return { wording: `${wording}.example`, values: { example: wording === 'number' ? fraction : '1200' } };
}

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
  if (expected === 'boolean' && reading.coerce) return { wording: 'boolean.word' };
  // Only someone who wrote digits is helped by hearing how to write them.
  if (!/\p{Nd}/u.test(text)) return undefined;
  if (expected === 'date') {
    // 2030-02-31 has the right form, and names no day.
    return /^\d{4}-\d\d-\d\d$/.test(text) ? undefined : { wording: 'date.example', values: { example: '2030-12-31' } };
  }
  if (!reading.coerce || !/^(?:number|integer|bigint)$/.test(expected)) return undefined;
  const plain = numberText(text, reading);
  if (isPlainNumber(plain) && toNumber(plain) === undefined && expected !== 'bigint')
    return { wording: 'number.digits' };
  if (!looksNumeric(text)) return undefined;
  if (expected !== 'number') return { wording: 'integer.example', values: { example: '1200' } };

  const notation = notationOf(reading.locale);
  const isLocal = reading.coerce === 'locale' || text.startsWith(AS_TYPED);
  const example = isLocal ? `1${notation.at(-6)}234${notation.at(-2)}5` : '1234.5';
  return { wording: 'number.example', values: { example } };
}

import type { IsoOrder } from '../../tree/rule.js';
import { valueTypes } from '../../values/value-types.js';

const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,30}))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;
const RFC_3339 = /^.{10}T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;

// The form of nearly every date, with any day but 29 February. JavaScript defines it, so `Date` reads it rightly.
const USUAL =
  /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/;

/** Reads an ISO 8601 date or date-time. No offset means UTC. A day or time that does not exist gives undefined. */
export function parseDate(text: string): Date | undefined {
  if (USUAL.test(text)) return new Date(text);
  const match = ISO_8601.exec(text);
  if (!match) return undefined;
  const part = (at: number): number => Number(match[at] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (date.getUTCMonth() !== part(2) - 1 || Math.max(part(4), part(9)) > 23 || Math.max(part(5), part(10)) > 59)
    return undefined;

  const offset = (part(9) * 60 + part(10)) * (match[8] === '-' ? -1 : 1);
  date.setUTCHours(part(4), part(5) - offset);
  // A leap second exists only at the end of a UTC day.
  if (part(6) > (date.getUTCHours() === 23 && date.getUTCMinutes() === 59 ? 60 : 59)) return undefined;
  date.setUTCSeconds(part(6), Number((match[7] ?? '').padEnd(3, '0').slice(0, 3)));
  return date;
}

const isDateText = (text: string): boolean => USUAL.test(text) || parseDate(text) !== undefined;

/** `full-date` of RFC 3339. */
export const isIsoDate = (text: string): boolean => text.length === 10 && isDateText(text);

/** `date-time` of RFC 3339: with seconds and an offset. */
export const isIsoDateTime = (text: string): boolean => isDateText(text) && RFC_3339.test(text);

/** The pattern of a time of day: hours and minutes, with or without seconds and their fraction. */
export const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?';
const WHOLE_TIME = new RegExp(`^${TIME}$`);

/** What a `time` input sends. */
export const isIsoTime = (text: string): boolean => WHOLE_TIME.test(text);

/** What a `datetime-local` input sends. It has no offset. */
export const isLocalDateTime = (text: string): boolean =>
  text[10] === 'T' && isIsoTime(text.slice(11)) && isIsoDate(text.slice(0, 10));

/** The time that ISO text or a Date names, from 1970 or from midnight. Text can be finer than a Date. */
export function nanosecondsOf(value: unknown, order: IsoOrder): bigint | undefined {
  if (order === 'date' && valueTypes.date(value)) return BigInt(value.getTime()) * 1_000_000n;
  if (typeof value !== 'string') return undefined;
  const date = parseDate(order === 'time' ? `1970-01-01T${value}` : value);
  if (!date) return undefined;
  const finer = /[.,]\d{3}(\d{1,6})/.exec(value)?.[1] ?? '';
  return BigInt(date.getTime()) * 1_000_000n + BigInt(finer.padEnd(6, '0'));
}

import { checks, readPath } from '@val/core/tree';

const DAY = 86_400_000;
const TIME = /^(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

const passes = (code: 'isoDate' | 'notEmpty', value: unknown): boolean =>
  checks[code].test(value, {}, undefined as never) === true;

/** The time of a Date or of ISO 8601 text, and NaN for anything else. No offset means UTC, wherever this runs. */
export function timeOf(value: unknown): number {
  if (typeof value === 'string') {
    const [day, time] = [value.slice(0, 10), TIME.exec(value.slice(10))];
    return time && passes('isoDate', day) ? Date.parse(`${day}T${time[1] ?? '00:00'}${time[2] ?? 'Z'}`) : NaN;
  }
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return NaN;
  }
}

type Pure = (...args: unknown[]) => unknown;

const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
const listOf = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) || value instanceof Set ? [...value] : undefined;

// Each of these gives null unless every argument has the type that it needs.
const ofTexts =
  (compute: (a: string, b: string) => unknown): Pure =>
  (...args) =>
    args.every((arg) => typeof arg === 'string') ? compute(args[0]!, args[1]!) : null;
const ofNumbers =
  (compute: (a: number, b?: number) => unknown): Pure =>
  (...args) =>
    args.every(isNumber) ? compute(...(args.map(Number) as [number])) : null;
const ofDates =
  (compute: (a: Date, b: Date) => unknown): Pure =>
  (...args) =>
    args.map(timeOf).some(Number.isNaN) ? null : compute(...(args.map((arg) => new Date(timeOf(arg))) as [Date, Date]));

/** Folds numbers and lists of numbers, leaving out what is missing. */
const folding =
  (fold: (a: number, b: number) => number, empty: number | null): Pure =>
  (...args) => {
    const present = args.flatMap((arg) => listOf(arg) ?? [arg]).filter((item) => item != null);
    if (present.length === 0) return empty;
    return present.every(isNumber) ? present.map(Number).reduce((a, b) => fold(a, b)) : null;
  };

function wholeYears(from: Date, to: Date): number {
  if (to < from) return 0 - wholeYears(to, from);
  const years = to.getUTCFullYear() - from.getUTCFullYear();
  return years - Number(from.setUTCFullYear(to.getUTCFullYear()) > +to);
}

export const functions = {
  length: (value) => (typeof value === 'string' ? Array.from(value) : listOf(value ?? []))?.length,
  isEmpty: (value) => !passes('notEmpty', value),
  contains: (whole, part) =>
    listOf(whole)?.some((item) => item === part) ?? ofTexts((a, b) => a.includes(b))(whole, part) ?? false,
  startsWith: ofTexts((text, start) => text.startsWith(start)),
  endsWith: ofTexts((text, end) => text.endsWith(end)),
  lower: ofTexts((text) => text.toLowerCase()),
  upper: ofTexts((text) => text.toUpperCase()),
  trim: ofTexts((text) => text.trim()),

  abs: ofNumbers(Math.abs),
  floor: ofNumbers(Math.floor),
  ceil: ofNumbers(Math.ceil),
  round: ofNumbers((number, digits = 0) => Math.round(number * 10 ** digits) / 10 ** digits),
  min: folding(Math.min, null),
  max: folding(Math.max, null),
  sum: folding((a, b) => a + b, 0),
  pluck: (list, key) => (typeof key === 'string' ? listOf(list)?.map((item) => readPath(item, [key])) : null),

  date: ofDates((date) => date),
  now: () => new Date(),
  today: () => new Date(Math.floor(Date.now() / DAY) * DAY),
  year: ofDates((date) => date.getUTCFullYear()),
  month: ofDates((date) => date.getUTCMonth() + 1),
  day: ofDates((date) => date.getUTCDate()),
  addDays: (date, days) => (isNumber(days) ? ofDates((from) => new Date(+from + Number(days) * DAY))(date) : null),
  daysBetween: ofDates((from, to) => (+to - +from) / DAY),
  yearsBetween: ofDates(wholeYears),
} satisfies Record<string, Pure>;

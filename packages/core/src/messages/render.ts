import type { Locale, Message } from '../locales/locale.js';
import { shorten } from '../paths/path.js';
import type { Params } from '../tree/rule.js';
import { valueTypes } from '../values/value-types.js';

// Making an Intl object takes far longer than a whole run, so each is made once, when a message first needs it.
const formatters = new WeakMap<Locale, Record<string, unknown>>();

export function formatter<F>(locale: Locale, name: string, create: (code: string) => F): F {
  let made = formatters.get(locale);
  if (!made) formatters.set(locale, (made = {}));
  try {
    return (made[name] ??= create(locale.code)) as F;
  } catch {
    // A tag that Intl refuses, such as `en_US`, must not turn bad input into an exception.
    return (made[name] = create('en'));
  }
}

// An argument can come from the input, and is repeated in each of up to a thousand messages.
export const MOST_LISTED = 50;
const LONGEST = 1000;
const DAY = 86_400_000;

// Four digits are as often a year or a code as an amount, so grouping starts at five.
const numberFormat = (code: string): Intl.NumberFormat =>
  new Intl.NumberFormat(code, { maximumSignificantDigits: 21, useGrouping: 'min2' });
const hasPlainDigits = (code: string): boolean => numberFormat(code).format(1234) === '1234';

function showNumber(value: number | bigint, locale: Locale): string {
  // Intl takes longer than the rest of a message, and most languages write such a number as JavaScript does.
  const isPlain = Number.isInteger(value) && value >= 0 && value < 10_000 && formatter(locale, 'plain', hasPlainDigits);
  return isPlain ? `${value}` : formatter(locale, 'number', numberFormat).format(value);
}

/** Writes any value for a reader, and never runs code that the value brings along. */
function show(value: unknown, locale: Locale, nested = false): string {
  if (typeof value === 'string') return shorten(value, LONGEST);
  if (typeof value === 'number' || typeof value === 'bigint') return showNumber(value, locale);
  if (valueTypes.date(value)) {
    const timeStyle = value.getTime() % DAY === 0 ? undefined : 'long';
    const options = { dateStyle: 'medium', timeStyle, timeZone: 'UTC' } as const;
    return formatter(locale, `date ${timeStyle}`, (code) => new Intl.DateTimeFormat(code, options)).format(value);
  }
  if (value == null) return '';
  if (Array.isArray(value) && !nested) {
    const listed = value.length > MOST_LISTED ? [...value.slice(0, MOST_LISTED), '…'] : value;
    return shorten(listed.map((item) => show(item, locale, true)).join(', '), LONGEST);
  }
  return typeof value === 'object' || typeof value === 'function' ? '…' : shorten(String(value as string), LONGEST);
}

// Asking Intl is slow, and the counts in messages are few.
const MOST_COUNTS = 1000;

function pluralsOf(code: string): (count: number) => Intl.LDMLPluralRule {
  const rules = new Intl.PluralRules(code);
  const known = new Map<number, Intl.LDMLPluralRule>();
  return (count) => {
    const category = known.get(count) ?? rules.select(count);
    if (known.size < MOST_COUNTS) known.set(count, category);
    return category;
  };
}

function templateOf(message: Message, values: Params, locale: Locale): string {
  if (typeof message === 'string') return message;
  const count = values[message.by];
  return (typeof count === 'number' && message[formatter(locale, 'plural', pluralsOf)(count)]) || message.other;
}

/** Fills a template in one pass, so that what is put in is never expanded. An unknown placeholder stays. */
export function render(message: Message, values: Params, locale: Locale): string {
  const template = templateOf(message, values, locale);
  let text = '';
  let written = 0;
  for (let start = template.indexOf('{'); start >= 0; start = template.indexOf('{', start + 1)) {
    const end = template.indexOf('}', start);
    if (end < 0) break;
    const name = template.slice(start + 1, end);
    if (start < written || !Object.hasOwn(values, name)) continue;
    text += template.slice(written, start) + show(values[name], locale);
    written = end + 1;
  }
  return text + template.slice(written);
}

import { en } from '../locales/en.js';
import type { Locale, Message } from '../locales/locale.js';
import { shorten } from '../paths/path.js';
import { read } from '../paths/read.js';
import type { Params } from '../tree/rule.js';
import { valueTypes } from '../values/value-types.js';

/** The locale's text for a code, in the given wording if it has that one. */
export function lookUp({ messages }: Locale, code: string, wording?: string): Message | undefined {
  return ((wording && read(messages, `${code}.${wording}`)) || read(messages, code)) as Message | undefined;
}

export const isBuiltInCode = (code: string): boolean => code === 'type' || Object.hasOwn(en.messages, code);

// Making an Intl object takes far longer than a whole run, so each is made once, when a message first needs it.
const formatters = new WeakMap<Locale, Record<string, unknown>>();

function formatter<F>(locale: Locale, name: string, create: (code: string) => F): F {
  let made = formatters.get(locale);
  if (!made) formatters.set(locale, (made = {}));
  return (made[name] ??= create(locale.code)) as F;
}

// An argument can come from the input, and is repeated in each of up to a thousand messages.
const MOST_LISTED = 50;
const LONGEST = 1000;
const DAY = 86_400_000;

/** Writes any value for a reader, and never runs code that the value brings along. */
function show(value: unknown, locale: Locale, nested = false): string {
  if (typeof value === 'number' || typeof value === 'bigint') {
    return formatter(locale, 'number', (code) => new Intl.NumberFormat(code, { maximumSignificantDigits: 21 })).format(
      value,
    );
  }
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

/** Fills a template in one pass, so that what is put in is never expanded. An unknown placeholder stays. */
export function render(message: Message, values: Params, locale: Locale): string {
  let template = message;
  if (typeof template !== 'string') {
    const count = values[template.by];
    const rules = formatter(locale, 'plural', (code) => new Intl.PluralRules(code));
    template = (typeof count === 'number' && template[rules.select(count)]) || template.other;
  }
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? show(values[name], locale) : placeholder,
  );
}

import { demand } from '../errors/val-error.js';
import { isObject } from '../paths/read.js';
import type { essential, further } from './en.js';

/** A message whose wording follows a number: the parameter named by `by` picks the `Intl.PluralRules` category. */
export type PluralMessage = { readonly by: string; readonly other: string } & {
  readonly [Category in Intl.LDMLPluralRule]?: string;
};

export type Message = string | PluralMessage;

/** Messages and labels in one language. It is plain data. */
export interface Locale {
  /** A BCP 47 tag, by which plurals, numbers and dates are written. */
  readonly code: string;
  /** By error code. A key such as `length.exact` is one wording of the code `length`. */
  readonly messages: Readonly<Record<string, Message>>;
  /** By path, with `[]` for any element: `lines[].sku`. */
  readonly labels?: Readonly<Record<string, string>>;
}

/** A locale that has every essential message. Where it lacks a further one, a plainer wording or English stands in. */
export interface CompleteLocale extends Locale {
  readonly messages: Readonly<Record<keyof typeof essential, Message> & Partial<Record<keyof typeof further, Message>>>;
}

const isMessage = (message: unknown): boolean =>
  typeof message === 'string' || (isObject(message) && typeof message.other === 'string');

const isTable = (table: unknown, fits: (entry: unknown) => boolean): boolean =>
  isObject(table) && Object.values(table).every((entry) => entry == null || fits(entry));

const isPartOfLocale = (part: unknown): boolean =>
  isObject(part) &&
  typeof (part.code ?? '') === 'string' &&
  isTable(part.messages ?? {}, isMessage) &&
  isTable(part.labels ?? {}, (label) => typeof label === 'string');

/**
 * A locale with texts added or replaced: messages by code, labels by path.
 *
 * @example
 * const german = extendLocale(de, { messages: { weak: '{label} ist zu schwach' }, labels: { password: 'Passwort' } });
 */
export function extendLocale(base: Locale, extension: Partial<Locale>): Locale {
  demand(isPartOfLocale(base) && base.messages, 'extendLocale', "a locale, such as one from '@val/core/locales'");
  demand(isPartOfLocale(extension), 'extendLocale', '{ code, messages, labels }, with texts by code and by path');
  const added = extension.messages ?? {};
  // A new text for a code, or for a wording, stands for all the wordings below it.
  const replaced = Object.keys(added).map((key) => `${key}.`);
  const kept = Object.entries(base.messages).filter(([key]) => !replaced.some((start) => key.startsWith(start)));
  return {
    code: extension.code ?? base.code,
    messages: { ...Object.fromEntries(kept), ...added },
    labels: { ...base.labels, ...extension.labels },
  };
}

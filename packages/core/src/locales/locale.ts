import type { en } from '../locales/en.js';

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

/** A locale that has every built-in message. */
export interface CompleteLocale extends Locale {
  readonly messages: Readonly<Record<keyof typeof en.messages, Message>>;
}

/**
 * A locale with texts added or replaced: messages by code, labels by path.
 *
 * @example
 * const german = extendLocale(de, { messages: { weak: '{label} ist zu schwach' }, labels: { password: 'Passwort' } });
 */
export function extendLocale(base: Locale, extension: Partial<Locale>): Locale {
  const added = extension.messages ?? {};
  // A new text for a code stands for all of its wordings.
  const kept = Object.entries(base.messages).filter(([key]) => !Object.hasOwn(added, key.split('.')[0]!));
  return {
    code: extension.code ?? base.code,
    messages: { ...Object.fromEntries(kept), ...added },
    labels: { ...base.labels, ...extension.labels },
  };
}

import { en } from '../locales/en.js';
import type { Locale, Message } from '../locales/locale.js';
import { read } from '../paths/read.js';
import type { Rule } from '../tree/rule.js';

/** Quotes `{other}` with the marks that the template has around `{label}`, unless it has some already. */
function quoteOther(template: string): string {
  const [, opening = '', closing = ''] = /(\p{QMark}\s?)\{label\}(\s?\p{QMark})/u.exec(template) ?? [];
  return template.replace(/\{other\}(?!\s?\p{QMark})/u, `${opening}{other}${closing}`);
}

/**
 * The locale's text for a code, in the closest wording that it has: `type.date.example`, else `type.date`, else `type`.
 * The wording `field` says that `{other}` is a label. The wording `default` stands in for the bare code, which is left
 * free for users' own rules and texts.
 */
export function lookUp(locale: Locale, code: string, wording?: string): Message | undefined {
  const text = (key: string): Message | undefined => read(locale.messages, key) as Message | undefined;
  if (!wording) return text(code);
  if (wording === 'default') return text(code) ?? text(`${code}.default`);
  const message =
    text(`${code}.${wording}`) ??
    lookUp(locale, code, wording.slice(0, Math.max(wording.lastIndexOf('.'), 0)) || 'default');
  return wording.endsWith('field') && typeof message === 'string' ? quoteOther(message) : message;
}

/** Whether the bare code is Val's, so that a locale's text for it is no translation of a user's own. */
const isBuiltInCode = (code: string): boolean => code === 'type' || Object.hasOwn(en.messages, code);

/** What the text of a failure is chosen by. */
export interface MessageSources<Own> {
  readonly code: string;
  /** The code whose message fits, which `withCode` does not change, and the wording of it. */
  readonly key: string;
  readonly wording?: string | undefined;
  /** Given with `withMessage` or `addError`. */
  readonly message?: Own | undefined;
  /** The rule's own message, and that in other languages. */
  readonly fallback?: string | undefined;
  readonly translations?: Rule['translations'] | undefined;
}

/** The text for the locale's tag, or else for its language. */
function translationIn(translations: Readonly<Record<string, string>>, { code }: Locale): string | undefined {
  const [language = ''] = `${code}`.split('-');
  return [translations[code], translations[language]].find((text) => typeof text === 'string');
}

export function messageFor<Own>(sources: MessageSources<Own>, locale: Locale): Message | Own {
  const { code, key, wording, message, fallback, translations } = sources;
  // A locale's text for a code of the user's own is the translation of what they wrote.
  const translated = code !== key && !isBuiltInCode(code) ? lookUp(locale, code) : undefined;
  const rules = (translations ? translationIn(translations, locale) : undefined) ?? fallback;
  return (
    translated ??
    message ??
    (isBuiltInCode(key) ? rules : undefined) ??
    lookUp(locale, key, wording) ??
    rules ??
    lookUp(en, key, wording) ??
    lookUp(locale, 'invalid') ??
    en.messages.invalid
  );
}

import type { Locale } from '@val/core';
import { own } from '../format/vocabulary.js';
import { ar } from './ar.js';
import { de } from './de.js';
import { en, type Messages } from './en.js';
import { fr } from './fr.js';

const LANGUAGES: Record<string, Messages> = { ar, de, fr };

/** Gives the template for a code: the locale's own `rules.<code>`, else ours in its language, else the English one. */
export function textsIn(locale: Locale | undefined): (key: keyof Messages) => string {
  const messages = own(LANGUAGES, locale?.code.split('-')[0]!.toLowerCase() ?? 'en') ?? en;
  return (key) => {
    const given = own(locale?.messages, `rules.${key}`);
    return typeof given === 'string' ? given : messages[key];
  };
}

import { extendLocale, type Locale } from '@val/core';
import { requestLocale } from '@val/core/adapter';
import * as builtIn from '@val/core/locales';
import type { FastifyRequest } from 'fastify';
import { ar } from '../texts/ar.js';
import { de } from '../texts/de.js';
import { en, type Texts } from '../texts/en.js';
import { fr } from '../texts/fr.js';

/** The languages of the pages, by code. */
export const LANGUAGES: Readonly<Record<string, Texts>> = { en, de, fr, ar };

/** The demo's own words in a locale's language, or else in English. */
export const textsOf = ({ code }: Locale): Texts => LANGUAGES[code] ?? en;

/** All of Val's languages, English first, with the demo's own messages and labels. */
export const locales: Locale[] = [builtIn.en, ...Object.values(builtIn).filter(({ code }) => code !== 'en')].map(
  (base) => extendLocale(base, { messages: textsOf(base).messages, labels: textsOf(base).labels }),
);

const pageLocales = locales.filter(({ code }) => code in LANGUAGES);

const chosen = new WeakMap<FastifyRequest, Locale>();

/** The language of a page: the one picked with the switch, or else the browser's. A page asks for each of its texts. */
export function localeOf(request: FastifyRequest): Locale {
  if (!chosen.has(request))
    chosen.set(request, requestLocale(request.cookies.lang ?? request.headers['accept-language'], pageLocales));
  return chosen.get(request)!;
}

export type Text = keyof Texts['pages'];

export const say = (request: FastifyRequest, text: Text): string => textsOf(localeOf(request)).pages[text];

export const labelOf = (request: FastifyRequest, path: keyof Texts['labels']): string =>
  textsOf(localeOf(request)).labels[path];

import { extendLocale, type Locale } from '@val/core';
import { requestLocale } from '@val/core/adapter';
import * as builtIn from '@val/core/locales';
import type { FastifyRequest } from 'fastify';
import { labels, LANGUAGES, messages, texts, type Language, type Text, type Translations } from './texts.js';

const CODES = Object.keys(LANGUAGES) as Language[];

/** One language's column of a table. A language that has none gets English. */
const column = (table: Translations, code: string): Record<string, string> =>
  Object.fromEntries(Object.entries(table).map(([key, row]) => [key, row[CODES.indexOf(code as Language)] ?? row[0]]));

/** All of Val's languages, English first, with the demo's own messages and labels. */
export const locales: Locale[] = [builtIn.en, ...Object.values(builtIn).filter(({ code }) => code !== 'en')].map(
  (base) => extendLocale(base, { messages: column(messages, base.code), labels: column(labels, base.code) }),
);

const pageLocales = locales.filter(({ code }) => CODES.includes(code as Language));

const chosen = new WeakMap<FastifyRequest, Locale>();

/** The language of a page: the one picked with the switch, or else the browser's. A page asks for each of its texts. */
export function localeOf(request: FastifyRequest): Locale {
  if (!chosen.has(request))
    chosen.set(request, requestLocale(request.cookies.lang ?? request.headers['accept-language'], pageLocales));
  return chosen.get(request)!;
}

export const say = (request: FastifyRequest, text: Text): string =>
  texts[text][CODES.indexOf(localeOf(request).code as Language)]!;

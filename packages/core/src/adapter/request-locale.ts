import { en } from '../locales/en.js';
import type { Locale } from '../locales/locale.js';
import { chooseLocale } from './accept-language.js';

/**
 * The locale for a request. English is always on offer, since it is built in. A request that asks for nothing on offer
 * gets the first of `locales`.
 *
 * @example
 * requestLocale(request.headers['accept-language'], [en, de, fr]);
 */
export function requestLocale(header: string | readonly string[] | undefined, locales: readonly Locale[] = []): Locale {
  return (header && locales.length > 0 ? chooseLocale(header, [...locales, en]) : undefined) ?? locales[0] ?? en;
}

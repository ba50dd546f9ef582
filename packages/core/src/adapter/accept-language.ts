import type { Locale } from '../locales/locale.js';

// Far more than a browser sends. The rest of a longer header is not read.
const LONGEST_HEADER = 1024;

/**
 * The locale that an `Accept-Language` header prefers, or undefined if it asks for none of them. `de-CH` is served by
 * `de`, and `pt` by `pt-BR` if there is no `pt`.
 *
 * @example
 * chooseLocale('de-CH, en;q=0.8', [en, de]); // de
 */
export function chooseLocale(
  header: string | readonly string[] | undefined,
  locales: readonly Locale[],
): Locale | undefined {
  const wishes = String(header ?? '')
    .slice(0, LONGEST_HEADER)
    .toLowerCase()
    .split(',')
    .map((entry) => {
      const [tag = '', ...parameters] = entry.split(';').map((part) => part.trim());
      return { tag, weight: Number(parameters.find((part) => part.startsWith('q='))?.slice(2) ?? 1) };
    });
  const refused = wishes.filter(({ weight }) => weight === 0).map(({ tag }) => tag);
  const offers = locales
    .map((locale) => ({ locale, code: locale.code.toLowerCase() }))
    .filter(({ code }) => !refused.includes(code));

  for (const { tag } of wishes.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)) {
    const broader = offers
      .filter(({ code }) => `${tag}-`.startsWith(`${code}-`))
      .sort((a, b) => b.code.length - a.code.length);
    const offer = broader[0] ?? offers.find(({ code }) => code.split('-')[0] === tag.split('-')[0]);
    if (offer) return offer.locale;
  }
  return undefined;
}

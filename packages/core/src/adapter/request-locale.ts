import { demand } from '../errors/val-error.js';
import { en } from '../locales/en.js';
import type { Locale } from '../locales/locale.js';

// Far more than a browser sends. The rest of a longer header is not read.
const LONGEST_HEADER = 1024;

/** One entry of `Accept-Language`. */
interface Wish {
  readonly tag: string;
  readonly weight: number;
}

interface Offer {
  readonly locale: Locale;
  readonly code: string;
  /** What the header's nearest entry gives it, if one names it. */
  readonly weight: number | undefined;
}

/**
 * The locale for a request. `de-CH` is served by `de`, and `pt` by `pt-BR` if there is no `pt`. English is always on
 * offer, since it is built in. A request that asks for nothing on offer gets the first that it does not refuse.
 *
 * @example
 * requestLocale(request.headers['accept-language'], [en, de, fr]);
 */
export function requestLocale(header: string | readonly string[] | undefined, locales: readonly Locale[] = []): Locale {
  demand(areLocales(locales), 'requestLocale', "a list of values from '@val/core/locales'");
  const text = Array.isArray(header) ? header.filter((one) => typeof one === 'string').join() : header;
  if (typeof text !== 'string' || locales.length === 0) return locales[0] ?? en;

  const wishes = wishesIn(text);
  const offers = [...locales, en].map((locale) => offerOf(locale, wishes)).filter(({ weight }) => weight !== 0);
  for (const { tag, weight } of wishes) {
    const offer = weight > 0 ? offerFor(tag, offers) : undefined;
    if (offer) return offer.locale;
  }
  return offers[0]?.locale ?? locales[0]!;
}

const areLocales = (locales: unknown): boolean =>
  Array.isArray(locales) && locales.every((one?: Locale) => typeof one?.code === 'string' && one.messages);

/** The most wanted first. An entry whose weight cannot be read is left out. */
function wishesIn(header: string): Wish[] {
  const wishes = header
    .slice(0, LONGEST_HEADER)
    .toLowerCase()
    .split(',')
    .map((entry) => {
      const [tag = '', ...parameters] = entry.replace(/\s/g, '').split(';');
      return { tag, weight: Number(parameters.find((part) => part.startsWith('q='))?.slice(2) ?? 1) };
    });
  return wishes.filter(({ weight }) => weight >= 0).sort((a, b) => b.weight - a.weight);
}

/** Whether a tag is the range itself or a kind of it, as `de-ch` is of `de`. */
const covers = (range: string, tag: string): boolean => tag === range || tag.startsWith(`${range}-`);

function offerOf(locale: Locale, wishes: readonly Wish[]): Offer {
  const code = locale.code.toLowerCase();
  const [nearest] = wishes.filter(({ tag }) => covers(tag, code)).sort((a, b) => b.tag.length - a.tag.length);
  return { locale, code, weight: nearest?.weight };
}

function offerFor(tag: string, offers: readonly Offer[]): Offer | undefined {
  if (tag === '*') return offers.find(({ weight }) => weight === undefined);
  const [nearest] = offers.filter(({ code }) => covers(code, tag)).sort((a, b) => b.code.length - a.code.length);
  return nearest ?? offers.find(({ code }) => covers(tag.split('-')[0]!, code));
}

import type { Locale } from '../locales/locale.js';
import { formatter } from '../messages/render.js';

/**
 * How a language writes numbers, told by how it writes 1234567.8: `1.234.567,8` in German, `12,34,567.8` in Hindi. As
 * text it can travel in a form, so browser and server agree whatever their `Intl` knows.
 */
export type Notation = string;

/**
 * How a locale writes 1234567.8 in ASCII digits, which shows its separators.
 *
 * @example
 * notationOf(de); // '1.234.567,8'
 */
export const notationOf = (locale: Locale): Notation => formatter(locale, 'notation', sampleIn);

// English comes second so that an unknown language is not read by that of the machine.
const sampleIn = (code: string): Notation =>
  new Intl.NumberFormat([code.replaceAll('_', '-'), 'en'], { numberingSystem: 'latn' })
    .format(1234567.8)
    .replace(/\s/g, ' ')
    .replaceAll('’', "'");

/** Unicode has each script's digits in a row from 0 to 9, and some of those rows adjoin. */
function digitValue(digit: string): number {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return before % 10;
}

/** The text with ASCII for each digit, minus and full-width sign, and without the marks that set its direction. */
export const inAscii = (text: string): string =>
  text.replace(/[^ -~]/gu, (sign) => {
    if (/\p{Nd}/u.test(sign)) return `${digitValue(sign)}`;
    // An override from right to left stays, and is refused, since it shows the digits in reverse.
    if (/[\u061C\u200E\u200F\u202A-\u202D\u2066-\u2069]/.test(sign)) return '';
    if (/[\s\uFF01-\uFF5E]/.test(sign)) return sign.normalize('NFKC');
    return { '−': '-', '’': "'" }[sign] ?? sign;
  });

// `_` stands for the language's group separator. A space may take its place, throughout.
const IN_THOUSANDS = /^[+-]?[1-9]\d{0,2}([_ ])(?:\d{3}\1)*\d{3}(?:\.\d*)?$/;
const IN_LAKHS = /^[+-]?[1-9]\d?(?:_\d\d)+_\d{3}(?:\.\d*)?$/;

/** Longer than any bigint that is read, with its separators. */
export const LONGEST_NUMBER = 2000;

/** Rewrites a number from a notation to the plain one. What was no number in its notation is no plain number either. */
export function toPlain(text: string, notation: Notation): string {
  if (text.length > LONGEST_NUMBER) return '';
  const marked = inAscii(text)
    .trim()
    .replace(/[^\d e+-]/gi, (sign) => {
      // The Arabic separators mean the same in every language.
      if (sign === notation.at(-2) || sign === '٫') return '.';
      return sign === notation.at(-6) || sign === '٬' ? '_' : '?';
    });
  const isGrouped = IN_THOUSANDS.test(marked) || (notation[1] === '2' && IN_LAKHS.test(marked));
  return isGrouped ? marked.replace(/[_ ]/g, '') : marked;
}

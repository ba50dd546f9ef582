// A plain number is written as programs write it: ASCII digits, a point before the fraction, and no groups.

const SHORT_INTEGER = /^-?\d{1,15}$/;
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}\.000$/;

export const isPlainNumber = (text: string): boolean => PLAIN_NUMBER.test(text);

/** The digits from the first to the last that is not zero. */
const significantDigits = (text: string): string | undefined =>
  /[1-9](?:\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ''))?.[0];

/** The number that the text names, unless it would come out as another. */
export function toNumber(text: string): number | undefined {
  if (SHORT_INTEGER.test(text)) return Number(text);
  if (!isPlainNumber(text)) return undefined;
  const number = Number(text);
  const size = Math.abs(number);
  // Past this size a double holds only whole numbers, and not all of them.
  if (size > Number.MAX_SAFE_INTEGER) return undefined;
  // A double holds any 15 digits, except close to zero.
  if (text.length <= 15 && size > 1e-300) return number;
  return significantDigits(text) === significantDigits(`${number}`) ? number : undefined;
}

/** Nobody writes a whole number with three decimals, and many write a thousand as `1.000`. */
export const toInteger = (text: string): number | undefined =>
  text.endsWith('.000') && THOUSANDS_OR_DECIMALS.test(text) ? undefined : toNumber(text);

/** Parsing a bigint is more than linear in its digits, so they are limited. */
export const toBigint = (text: string): bigint | undefined =>
  /^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : undefined;

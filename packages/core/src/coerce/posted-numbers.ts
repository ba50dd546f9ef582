import { toPlain, type Notation } from './notation.js';
import { isPlainNumber } from './plain-number.js';

// A post can mix notations: people type `12,50` into a text input, while a select, a slider, a hidden input or
// `<input type="number">` posts `12.5` in any language. So each typed number comes with a hidden input that has its
// notation and its name, as in `val:number=1.234.567,8:price`, and is made plain before any rule sees it.

export const MARKER = 'val:number';

/**
 * This invisible character stands before text that is not in the plain notation, although it may look so, as `12.50`
 * does in a German form. No number is read from such a text, and the form shows it again as it was typed.
 */
export const AS_TYPED = '\u2060';

/** Whether it was meant as a number: it has digits, and is neither a word nor a date. */
export const looksNumeric = (text: string): boolean => /\p{Nd}/u.test(text) && !/\p{L}|\d-\d/u.test(text);

/**
 * Gives the function that makes a posted value plain, by the values of the post's `val:number` inputs.
 *
 * @example
 * plainNumbers(['1.234.567,8:price'])('price', '1.200,5'); // '1200.5'
 */
export function plainNumbers(markers: readonly unknown[]): (name: string, value: unknown) => unknown {
  const notations = new Map<string, Notation>();
  for (const marker of markers) {
    const [, notation, name] = (typeof marker === 'string' && /^([^:]+):(.+)/s.exec(marker)) || [];
    if (name) notations.set(name, notation!);
  }
  return (name, value) => {
    const notation = notations.get(name);
    if (!notation || typeof value !== 'string') return value;
    const plain = toPlain(value, notation);
    if (isPlainNumber(plain)) return plain;
    return looksNumeric(value) || isPlainNumber(value.trim()) ? AS_TYPED + value : value;
  };
}

/**
 * A parsed form body or query whose typed numbers are plain, to be read with `coerce: true`. One that has no
 * `val:number` input comes back as it is.
 *
 * @example
 * withPlainNumbers({ price: '12,50', 'val:number': '1.234.567,8:price' }); // { price: '12.50' }
 */
export function withPlainNumbers<Fields>(fields: Fields): Fields {
  if (typeof fields !== 'object' || fields === null || !(MARKER in fields)) return fields;
  const { [MARKER]: markers, ...others } = fields as Record<string, unknown>;
  const plain = plainNumbers([markers].flat());
  const entries = Object.entries(others).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.map((item) => plain(name, item)) : plain(name, value),
  ]);
  return Object.fromEntries(entries);
}

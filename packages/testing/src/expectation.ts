/** Text must be equal, and a pattern must match. */
export const fitsText = (text: string, expected: string | RegExp): boolean =>
  typeof expected === 'string' ? text === expected : text.search(expected) >= 0;

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** Equal content. Prototypes are not compared, since a test runner may load the validator in another realm. */
export function sameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || a === b) return Object.is(a, b);
  if (tagOf(a) !== tagOf(b)) return false;
  if (tagOf(a) === '[object Date]') return Object.is(a.valueOf(), b.valueOf());
  if (!Array.isArray(a) && Symbol.iterator in a)
    return sameData([...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]);
  if (!Array.isArray(a) && tagOf(a) !== '[object Object]') return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && sameData(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

export function showValue(value: unknown): string {
  if (tagOf(value) === '[object RegExp]') return String(value);
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return typeof value === 'bigint' ? `${value}` : tagOf(value);
  }
}

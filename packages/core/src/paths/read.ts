import type { Path, Segment } from './path.js';

export type Bag = Record<Segment, unknown>;

/** Whether properties may be read from it: an object, and no array. */
export const isObject = (value: unknown): value is Bag =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

// `instanceof` misses values from another realm (Jest runs tests in one), and a tag or prototype can be faked.
// Only a method that needs the internal slot tells the truth.
function branded<T>(tag: string, probe: () => (this: never) => unknown): (value: unknown) => value is T {
  return (value): value is T => {
    if (typeof value !== 'object' || Object.prototype.toString.call(value) !== tag) return false;
    try {
      probe().call(value as never);
      return true;
    } catch {
      return false;
    }
  };
}

/* oxlint-disable typescript/unbound-method -- `branded` supplies `this` */
export const isDate = branded<Date>('[object Date]', () => Date.prototype.getTime);
export const isSet = branded<Set<unknown>>('[object Set]', () => Set.prototype.keys);
export const isMap = branded<Map<unknown, unknown>>('[object Map]', () => Map.prototype.keys);
/* oxlint-enable typescript/unbound-method */

/** An object whose content is its keys: a literal, or an instance of an ordinary class. No Date, Map or Buffer. */
export const isRecord = (value: unknown): value is Bag => Object.prototype.toString.call(value) === '[object Object]';

/** Reads a property. What `Object.prototype` supplies counts as missing. */
export function read(holder: object, key: Segment): unknown {
  const value = (holder as Bag)[key];
  return value === undefined || (Object.prototype as Bag)[key] === undefined || Object.hasOwn(holder, key)
    ? value
    : undefined;
}

/** Whether something has assigned to `Object.prototype`. If not, a key that it does not have can be read as it is. */
export function isPolluted(): boolean {
  // oxlint-disable-next-line no-unused-vars -- any key will do
  for (const _ in {}) return true;
  return false;
}

/** Whether `key` may be read from `holder`: an array has indices, and no properties. */
export function canHold(holder: unknown, key: Segment): holder is object {
  return typeof holder === 'object' && holder !== null && (typeof key === 'number' || !Array.isArray(holder));
}

/**
 * Reads the value at a path. It is `undefined` where a parent is missing or is no object.
 *
 * @example
 * readPath(order, ['lines', 2, 'sku']);
 */
export function readPath(model: unknown, path: Path): unknown {
  let value = model;
  for (const key of path) value = canHold(value, key) ? read(value, key) : undefined;
  return value;
}

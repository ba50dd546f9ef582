import { isMap, isRecord, isSet, read } from '../paths/read.js';
import { shallowCopy, write } from './copy.js';

/** Whether all the values are containers of one kind, whose parts can be compared. */
export const areAlike = (...values: unknown[]): boolean =>
  [Array.isArray, isSet, isMap, isRecord].some((is) => values.every(is)) &&
  values.every((value) => Object.getPrototypeOf(value) === Object.getPrototypeOf(values[0]));

/**
 * Joins two changed copies of one value. Where both have changed the same part, `winner` has its way. That includes an
 * object which each has replaced as a whole, as `replaced` tells.
 *
 * @example
 * merge({ a: '1', b: '2' }, { a: 1, b: '2' }, { a: '1', b: 2 }); // { a: 1, b: 2 }
 */
export function merge(original: unknown, winner: unknown, other: unknown, replaced?: ReadonlySet<unknown>): unknown {
  if (Object.is(winner, original)) return other;
  if (Object.is(other, original) || other === winner || !areAlike(original, winner, other)) return winner;
  if (replaced?.has(winner) && replaced.has(other)) return winner;
  if (isSet(winner)) return new Set(merge([...(original as [])], [...winner], [...(other as [])], replaced) as []);
  if (isMap(winner)) {
    const [before, theirs] = [original, other] as [Map<unknown, unknown>, Map<unknown, unknown>];
    return new Map([...winner].map(([key, part]) => [key, merge(before.get(key), part, theirs.get(key), replaced)]));
  }
  const copy = shallowCopy(winner as object);
  for (const key of new Set([...Object.keys(copy), ...Object.keys(other as object)])) {
    const part = merge(read(original as object, key), read(copy, key), read(other as object, key), replaced);
    if (part !== undefined) write(copy, key, part);
    else if (read(copy, key) !== undefined) delete copy[key];
  }
  return copy;
}

import type { Segment } from '../paths/path.js';
import { isDate, isMap, isRecord, isSet, read, type Bag } from '../paths/read.js';

const isLiteral = (value: object): boolean => !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Writes an own property. Plain assignment would run a setter, and that of `__proto__` changes the prototype. */
export function write(target: object, key: Segment, value: unknown): void {
  if (!(key in target) || Object.hasOwn(target, key)) (target as Bag)[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Writes a bound value. One that binding made missing loses its key. */
export function put(target: Bag, key: Segment, value: unknown): void {
  if (value === undefined && Object.hasOwn(target, key)) delete target[key];
  else write(target, key, value);
}

/** Gives a fresh object the prototype of the one that it copies. */
export function likewise(copy: Bag, original: object): Bag {
  const prototype: object | null = Object.getPrototypeOf(original);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

export const shallowCopy = (original: object): Bag =>
  Array.isArray(original) ? (original.slice() as unknown as Bag) : likewise({ ...original }, original);

/** A deep copy of arrays, literals, Sets, Maps and dates, so that a rule's constant is shared with nobody. */
export function copyData(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyData);
  if (isDate(value)) return new Date(value);
  if (isSet(value)) return new Set([...value].map(copyData));
  if (isMap(value)) return new Map([...value].map(([key, entry]) => [key, copyData(entry)]));
  if (!isRecord(value) || !isLiteral(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, copyData(entry)]));
}

/** A value to put at a place. A Set's element is named by its index, and a Map's by its key. */
export type Patch = readonly [keys: readonly unknown[], value: unknown];

/** Applies patches to a copy. Each container on their way is copied once. */
export function patched(root: unknown, patches: readonly Patch[], depth = 0): unknown {
  let base = root;
  const below = new Map<unknown, Patch[]>();
  for (const patch of patches) {
    const [keys, value] = patch;
    if (keys.length === depth) base = value;
    else if (!below.get(keys[depth])?.push(patch)) below.set(keys[depth], [patch]);
  }
  if (below.size === 0 || typeof base !== 'object' || base === null) return base;
  if (isSet(base)) return new Set(patched([...base], [...below.values()].flat(), depth) as unknown[]);

  const copy = isMap(base) ? new Map(base) : shallowCopy(base);
  for (const [key, inner] of below) {
    if (isMap(copy)) copy.set(key, patched(copy.get(key), inner, depth + 1));
    else write(copy, key as Segment, patched(read(copy, key as Segment), inner, depth + 1));
  }
  return copy;
}

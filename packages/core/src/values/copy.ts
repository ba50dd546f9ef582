import type { Segment } from '../paths/path.js';
import { isDate, isMap, isRecord, isSet, type Bag } from '../paths/read.js';

const isLiteral = (value: object): boolean => !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Writes an own property. Plain assignment would run a setter, and that of `__proto__` changes the prototype. */
export function write(target: object, key: Segment, value: unknown): void {
  if (!(key in target) || Object.hasOwn(target, key)) (target as Bag)[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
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

/** The value as JSON carries it, with a bigint as its digits. */
export const asJson = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, inner: unknown) => (typeof inner === 'bigint' ? `${inner}` : inner)));

import { timeOf } from '../expressions/functions.js';
import { ownMembers } from './vocabulary.js';

// A constant is plain JSON. What JSON lacks is an object with one of the keys date, bigint, number, pattern or object.

export function decode(stored: unknown, Pattern: new (source: string, flags?: string) => RegExp = RegExp): unknown {
  if (Array.isArray(stored)) return stored.map((item) => decode(item, Pattern));
  if (typeof stored !== 'object' || stored === null) return stored;
  const { date, bigint, number, pattern, flags, object } = ownMembers(stored) as Record<string, string | undefined>;
  if (date !== undefined) return new Date(timeOf(date));
  if (bigint) return BigInt(bigint);
  if (number) return Number(number);
  if (pattern) return new Pattern(pattern, flags);
  return Object.fromEntries(Object.entries(object!).map(([key, member]) => [key, decode(member, Pattern)]));
}

/** Gives undefined for what cannot be stored: a function, an instance of a class, a cycle. */
export function encode(value: unknown, around: readonly unknown[] = []): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return { bigint: `${value}` };
  if (Object.is(value, -0)) return { number: '-0' };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { number: `${value}` };
  if (typeof value !== 'object' || around.includes(value)) return undefined;

  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Date]') {
    const date = (value as Date).toJSON();
    return Number.isNaN(timeOf(date)) ? undefined : { date: date.replace('T00:00:00.000Z', '') };
  }
  if (tag === '[object RegExp]') {
    const { source, flags } = value as RegExp;
    return { pattern: source, ...(flags && { flags }) };
  }
  const inner = (member: unknown): unknown => encode(member, [...around, value]);
  if (Array.isArray(value)) {
    const items = Array.from(value, inner);
    return items.includes(undefined) ? undefined : items;
  }
  if (!isPlain(value)) return undefined;
  const members = Object.entries(value).map(([key, member]) => [key, inner(member)] as const);
  return members.some(([, member]) => member === undefined) ? undefined : { object: Object.fromEntries(members) };
}

/** A literal or an object without a prototype, from any realm. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null
  );
}

/** What JSON holds that is no list and no object. */
export const isScalar = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

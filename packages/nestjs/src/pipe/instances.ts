import type { Type } from '@nestjs/common';

export type Bag = Record<string, unknown>;

/** An object whose content is its keys: no array, Date or Buffer. */
export const isRecord = (value: unknown): value is Bag => Object.prototype.toString.call(value) === '[object Object]';

/** Bytes, a `File`, or a multipart part. */
export const isFile = (value: unknown): boolean =>
  ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === '[object File]';

const isProtoKey = (key: string): boolean => key === '__proto__' || key === 'constructor' || key === 'prototype';

/** Leaves out the keys that Nest's pipe deletes, at the top, where a handler spreads or assigns them. */
export function withoutProtoKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!Object.hasOwn(value, '__proto__') && !Object.hasOwn(value, 'constructor') && !Object.hasOwn(value, 'prototype'))
    return value;
  return isRecord(value) ? Object.fromEntries(Object.entries(value).filter(([key]) => !isProtoKey(key))) : value;
}

/** The values that a class's initialisers give. They are made anew each time, since a handler may change them. */
export const defaultsOf = (model: Type): [string, unknown][] =>
  Object.entries(new model() as Bag).filter(([, value]) => value !== undefined);

/** A class whose constructor cannot do without arguments has no defaults to give. */
export function hasDefaults(model: Type): boolean {
  try {
    return defaultsOf(model).length > 0;
  } catch {
    return false;
  }
}

/** A copy in which the absent properties have the class's defaults. */
export function withDefaults(value: Bag, model: Type, isWanted: (key: string) => boolean = () => true): Bag {
  const copy = { ...value };
  for (const [key, fallback] of defaultsOf(model)) if (copy[key] === undefined && isWanted(key)) copy[key] = fallback;
  return copy;
}

/**
 * An instance with the value's properties. As in class-transformer, input replaces no method and no getter.
 * A field that was not sent is no key of it.
 */
export function instantiate(model: Type, value: Bag): unknown {
  const instance = new model() as Bag;
  for (const key of Object.keys(value)) {
    // `Reflect.set` declines a getter without a setter, where an assignment would throw.
    if (!isProtoKey(key) && !isMethod(instance, key)) Reflect.set(instance, key, value[key]);
  }
  for (const key of Object.keys(instance)) if (instance[key] === undefined) Reflect.deleteProperty(instance, key);
  return instance;
}

function isMethod(instance: object, key: string): boolean {
  for (let owner: object | null = instance; owner && key in owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return typeof descriptor.value === 'function';
  }
  return false;
}

/**
 * Takes away the keys that hold `undefined`, in what class-transformer made. A class field such as
 * `zip?: string` is such a key, and would wipe the stored value in `{ ...stored, ...dto }`.
 */
export function dropUnsentFields(value: unknown, seen = new Set<unknown>()): void {
  if ((!Array.isArray(value) && !isRecord(value)) || seen.has(value)) return;
  seen.add(value);
  for (const [key, inner] of Object.entries(value)) {
    if (inner === undefined && isRecord(value)) Reflect.deleteProperty(value, key);
    else dropUnsentFields(inner, seen);
  }
}

/** Whether a value nests deeper than a limit. The limit also bounds the recursion. */
export function isDeeperThan(limit: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (limit < 0) return true;
  if (!Array.isArray(value) && !isRecord(value)) return false;
  return Object.values(value).some((inner) => isDeeperThan(limit - 1, inner));
}

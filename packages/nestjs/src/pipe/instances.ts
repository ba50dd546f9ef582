import type { Type } from '@nestjs/common';

export type Bag = Record<string, unknown>;

/** An object whose content is its keys: no array, Date or Buffer. */
export const isRecord = (value: unknown): value is Bag => Object.prototype.toString.call(value) === '[object Object]';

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

/** An instance with the value's properties. As in class-transformer, input replaces no method and no getter. */
export function instantiate(model: Type, value: Bag): unknown {
  const instance = new model() as Bag;
  for (const key of Object.keys(value)) {
    // `Reflect.set` declines a getter without a setter, where an assignment would throw.
    if (!isProtoKey(key) && !isMethod(instance, key)) Reflect.set(instance, key, value[key]);
  }
  return instance;
}

function isMethod(instance: object, key: string): boolean {
  for (let owner: object | null = instance; owner && key in owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return typeof descriptor.value === 'function';
  }
  return false;
}

/** Whether a value nests deeper than a limit. It goes level by level, so that no depth overflows the stack. */
export function isDeeperThan(limit: number, value: unknown): boolean {
  let level = new Set([value]);
  for (let depth = 0; level.size > 0; depth++) {
    if (depth > limit) return true;
    const next = new Set<unknown>();
    for (const holder of level) {
      if (!Array.isArray(holder) && !isRecord(holder)) continue;
      for (const inner of Object.values(holder)) if (typeof inner === 'object' && inner !== null) next.add(inner);
    }
    level = next;
  }
  return false;
}

import type { Type } from '@nestjs/common';
import { decoratedClasses, decorationsOf } from '../peers/class-validator.js';
import { hasRules } from '../validators/resolver.js';

// `@nestjs/mapped-types`, `@nestjs/swagger` and `@nestjs/graphql` keep no record of how a mapped type was made. But its
// constructor makes an instance of each source and lists its property names to copy the initialisers, so that one
// synchronous call is watched.

const looksMapped = (type: Type): boolean =>
  Function.prototype.toString.call(type).includes('inheritPropertyInitializers');

/**
 * Whether a mapped type's sources are decorated classes without Val's rules, as far as that shows without constructing
 * them. A copy of a decorator has its original's constraint class, and an intersection is named after its sources.
 */
export function isOverDecoratorsAlone(type: Type): boolean {
  if (!looksMapped(type)) return true;
  const copied = new Set<unknown>(decorationsOf(type).flatMap(({ constraintCls }) => constraintCls ?? []));
  const sharing = [...decoratedClasses()].flatMap(([other, decorations]) =>
    other !== type && decorations.some(({ constraintCls }) => copied.has(constraintCls)) ? [other] : [],
  );
  const names = sharing.map(({ name }) => name).toSorted((a, b) => b.length - a.length);
  const unaccounted = names.reduce(
    (rest, name) => rest.replace(name, ''),
    /^Intersection(.*)/.exec(type.name)?.[1] ?? '',
  );
  return sharing.length > 0 && unaccounted === '' && !sharing.some(hasRules);
}

/** An instance of one of Nest's mapped types, unless the class is none. */
function constructWatching(type: Type, onSource: (instance: object) => void): object | undefined {
  if (!looksMapped(type)) return undefined;
  const { getOwnPropertyNames } = Object;
  try {
    Object.getOwnPropertyNames = (instance: object) => {
      onSource(instance);
      return getOwnPropertyNames(instance);
    };
    return Reflect.construct(type, []);
  } catch {
    // `Object` is frozen, or the class only looks like a mapped type.
    return undefined;
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }
}

/** The classes of which Nest made a mapped type; none for any other class. */
export function sourcesOfNestMappedType(type: Type): Type[] {
  const sources = new Set<Type>();
  constructWatching(type, (instance) => sources.add(instance.constructor as Type));
  return [...sources].filter((source) => source !== type);
}

/** Which of a source's properties the mapped type has: those whose initialisers it would copy. */
export function keysKeptBy(type: Type, source: Type, keys: readonly string[]): string[] {
  const made = constructWatching(type, (instance) => {
    if (instance.constructor !== source) return;
    for (const key of keys) Reflect.defineProperty(instance, key, { value: true });
  });
  return keys.filter((key) => !made || Reflect.get(made, key) !== undefined);
}

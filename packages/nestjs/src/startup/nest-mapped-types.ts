import type { Type } from '@nestjs/common';

/**
 * The classes of which `@nestjs/mapped-types`, `@nestjs/swagger` or `@nestjs/graphql` made a mapped type; none for any
 * other class. They keep no record of it. But the type's constructor makes an instance of each source and lists its
 * property names to copy the initialisers, so that one synchronous call is watched.
 */
export function sourcesOfNestMappedType(type: Type): Type[] {
  if (!Function.prototype.toString.call(type).includes('inheritPropertyInitializers')) return [];
  const { getOwnPropertyNames } = Object;
  const sources = new Set<Type>();
  try {
    Object.getOwnPropertyNames = (instance: object) => {
      sources.add(instance.constructor as Type);
      return getOwnPropertyNames(instance);
    };
    Reflect.construct(type, []);
  } catch {
    // `Object` is frozen, or the class only looks like a mapped type.
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }
  return [...sources].filter((source) => source !== type);
}

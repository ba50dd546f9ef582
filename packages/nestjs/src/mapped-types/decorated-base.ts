import type { Type } from '@nestjs/common';
import { lineageOf, transformerTables, type Table } from '../peers/class-transformer.js';
import { decoratedKeysOf, decorationsOf, decoratorStorage, installedValidator } from '../peers/class-validator.js';
import { defaultsOf, hasDefaults } from '../pipe/instances.js';
import type { Mapping } from './mappings.js';

// What `@nestjs/mapped-types` does. It cannot be a dependency: the release for Nest 12 is an ES module, which Jest
// cannot load, and the release for Nest 11 refuses Nest 12 as a peer.

type Keeps = Mapping['keeps'];

/** A class with the initialisers and the decorators that its sources have for some of their properties. */
export function decoratedBase(prefix: string, { sources, keeps }: Mapping): Type {
  class Mapped {
    constructor() {
      for (const [key, value] of sources.filter(hasDefaults).flatMap(defaultsOf)) {
        if (keeps(key) && Reflect.get(this, key) === undefined) Reflect.set(this, key, value);
      }
    }
  }
  for (const source of sources) {
    copyValidation(source, Mapped, keeps);
    for (const table of transformerTables() ?? []) copyTransformation(table, source, Mapped, keeps);
  }
  return Object.defineProperty(Mapped, 'name', { value: prefix + sources.map(({ name }) => name).join('') });
}

function copyValidation(source: Type, target: Type, keeps: Keeps): void {
  for (const decoration of decorationsOf(source)) {
    const key = decoration.propertyName;
    if (!keeps(key)) continue;
    decoratorStorage()!.addValidationMetadata({ ...decoration, target });
    const type: unknown = Reflect.getMetadata('design:type', source.prototype, key);
    if (type) Reflect.defineMetadata('design:type', type, target.prototype, key);
  }
}

function copyTransformation(table: Table, source: Type, target: Type, keeps: Keeps): void {
  const retarget = (entry: unknown): object => ({ ...(entry as object), target });
  const earlier = new Set(table.get(target)?.keys());
  for (const [key, entry] of lineageOf(source).flatMap((type) => [...(table.get(type) ?? [])])) {
    if (key !== undefined && (!keeps(key) || earlier.has(key))) continue;
    const own = table.get(target) ?? table.set(target, new Map()).get(target)!;
    // The `@Transform()`s of a class and its ancestors add up. Of the other decorators the nearest wins.
    if (Array.isArray(entry)) own.set(key, [...entry.map(retarget), ...((own.get(key) as object[] | undefined) ?? [])]);
    else if (!own.has(key)) own.set(key, retarget(entry));
  }
}

/** Lets each property that has class-validator's decorators be left out. */
export function makeDecoratedOptional(target: Type, skipsNull: boolean): void {
  for (const key of decoratedKeysOf(target)) {
    const library = installedValidator()!;
    const decorate = skipsNull ? library.IsOptional() : library.ValidateIf((_, value) => value !== undefined);
    decorate(target.prototype, key);
  }
}

import type { Type } from '@nestjs/common';
import type { RuleTree } from '@val/core';
import { declaredValidator } from '@val/core/adapter';
import { nestedModelsOf } from '../peers/class-transformer.js';

// Which DTO class a nested validator is for. The rules do not say, so it is read from the classes' metadata.

const PROPERTY = 'swagger/apiModelProperties';
const PROPERTIES = 'swagger/apiModelPropertiesArray';
const BUILT_IN = new Set<unknown>([Object, Array, String, Number, Boolean, Date, Map, Set, BigInt]);

const isModel = (type: unknown): type is Type =>
  typeof type === 'function' && 'prototype' in type && !BUILT_IN.has(type);

/** The classes at the end of a path of properties, if `@Type()` leads all the way there. */
export const transformedAt = (root: Type | undefined, path: readonly string[]): Type[] =>
  path.reduce((owners, key) => owners.flatMap((owner) => transformedIn(owner, key)), root ? [root] : []);

const transformedIn = (owner: Type, key: string): Type[] =>
  nestedModelsOf(owner).flatMap(([property, type]) => (property === key && isModel(type) ? [type] : []));

/** What `@Type()`, `@ApiProperty({ type })` and the property's declared type say. */
function declaredIn(owner: Type, key: string): Type[] {
  const { type: documented } = (Reflect.getMetadata(PROPERTY, owner.prototype, key) ?? {}) as { type?: unknown };
  const isLazy = typeof documented === 'function' && !documented.prototype;
  const types = [isLazy ? documented() : documented, Reflect.getMetadata('design:type', owner.prototype, key)].flat();
  return [...transformedIn(owner, key), ...types.filter(isModel)];
}

/** The classes among these types, and all that their documented properties lead to. */
export function reachableModels(types: readonly unknown[]): Type[] {
  const models = new Set(types.filter(isModel));
  for (const model of models) {
    // Swagger lists a property as `:name`.
    const listed: string[] = Reflect.getMetadata(PROPERTIES, model.prototype) ?? [];
    for (const nested of listed.flatMap((entry) => declaredIn(model, entry.slice(1)))) models.add(nested);
  }
  return [...models];
}

/** Whether these are the class's rules, and not just those that it inherits. */
function hasTree(model: Type, tree: RuleTree): boolean {
  const declared = declaredValidator(model);
  if (!declared || declared === declaredValidator(Object.getPrototypeOf(model))) return false;
  const { name } = typeof declared === 'function' ? declared : declared.describe();
  if (name !== 'Validator') return name === tree.name;
  return typeof declared !== 'function' && declared.describe() === tree;
}

/** The class of the object at a path: that of its property, or else the one among `known` that has its rules. */
export function modelAt(
  root: Type | undefined,
  path: readonly string[],
  tree: RuleTree | undefined,
  known: readonly Type[],
): Type | undefined {
  const declared = path.reduce((owners, key) => owners.flatMap((owner) => declaredIn(owner, key)), root ? [root] : []);
  const withTree = (models: readonly Type[]): Type[] => (tree ? models.filter((model) => hasTree(model, tree)) : []);
  const [elsewhere, ...rivals] = withTree(known);
  // A variant has the path of the object that it is a variant of, and a class of its own.
  const isVariant = declared.length === 0 || declared.some((model) => elsewhere?.prototype instanceof model);
  return withTree(declared)[0] ?? (rivals.length === 0 && isVariant ? elsewhere : undefined) ?? declared[0];
}

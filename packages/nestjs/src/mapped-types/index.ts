import type { Type } from '@nestjs/common';
import { decoratedBase, makeDecoratedOptional } from './decorated-base.js';
import { deriveRules } from './derive.js';
import { intersectionOf, omitOf, partialOf, partialOptionsOf, pickOf, type PartialTypeOptions } from './mappings.js';

/** A mapped type has its source's data and none of its methods. */
type Data<T> = {
  [
    K in keyof T as NonNullable<T[K]> extends (...args: never[]) => unknown ? (0 extends 1 & T[K] ? K : never) : K
  ]: T[K];
};
/** The class that a mapped type gives. */
export type MappedType<T> = new () => Data<T>;
/** A class whose type shows that it has rules. Then that of a mapped type shows it too. */
type Ruled<T> = Type<T> & ({ rules(validator: never): unknown } | HasRules);
/** It is not there at run time. */
type HasRules = { readonly '~rules': true };
type RulesOf<Source> = [Extract<Source, Ruled<unknown>>] extends [never] ? unknown : HasRules;
export type Intersection<Sources extends readonly Type[]> = Sources extends readonly [
  Type<infer First>,
  ...infer Rest extends Type[],
]
  ? First & Intersection<Rest>
  : unknown;

/**
 * A DTO in which each top-level property may be left out. A nested object that is sent must be whole.
 *
 * @example
 * class UpdateUser extends PartialType(CreateUser) {}
 */
export function PartialType<T>(source: Ruled<T>, options?: PartialTypeOptions): MappedType<Partial<T>> & HasRules;
export function PartialType<T>(source: Type<T>, options?: PartialTypeOptions): MappedType<Partial<T>>;
export function PartialType(source: Type, options?: PartialTypeOptions): Type {
  const mapping = partialOf(source, options);
  const base = decoratedBase('Partial', mapping);
  makeDecoratedOptional(base, partialOptionsOf(options).skipNullProperties !== false);
  return deriveRules(mapping, base);
}

/**
 * A DTO with some of another's properties and their rules. A rule that needs one of the others is dropped.
 *
 * @example
 * class Login extends PickType(CreateUser, ['email', 'password']) {}
 */
export function PickType<T, K extends keyof T>(source: Ruled<T>, keys: readonly K[]): MappedType<Pick<T, K>> & HasRules;
export function PickType<T, K extends keyof T>(source: Type<T>, keys: readonly K[]): MappedType<Pick<T, K>>;
export function PickType(source: Type, keys: readonly PropertyKey[]): Type {
  const mapping = pickOf(source, keys);
  return deriveRules(mapping, decoratedBase('Pick', mapping));
}

/**
 * A DTO without some of another's properties. A rule that needs one of them is dropped.
 *
 * @example
 * class Profile extends OmitType(CreateUser, ['password']) {}
 */
export function OmitType<T, K extends keyof T>(source: Ruled<T>, keys: readonly K[]): MappedType<Omit<T, K>> & HasRules;
export function OmitType<T, K extends keyof T>(source: Type<T>, keys: readonly K[]): MappedType<Omit<T, K>>;
export function OmitType(source: Type, keys: readonly PropertyKey[]): Type {
  const mapping = omitOf(source, keys);
  return deriveRules(mapping, decoratedBase('Omit', mapping));
}

/**
 * A DTO with the properties and the rules of all its sources.
 *
 * @example
 * class Search extends IntersectionType(Paging, Filter) {}
 */
export function IntersectionType<Sources extends Type[]>(
  ...sources: Sources
): MappedType<Intersection<Sources>> & RulesOf<Sources[number]> {
  const mapping = intersectionOf(sources);
  return deriveRules(mapping, decoratedBase('Intersection', mapping)) as never;
}

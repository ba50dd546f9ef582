import type { Type } from '@nestjs/common';
import { decoratedBase, makeDecoratedOptional } from './decorated-base.js';
import { deriveRules, keyFilter } from './derive.js';
import { keeping, partial } from './rules.js';

/** A mapped type has its source's data and none of its methods. */
type Data<T> = {
  [
    K in keyof T as NonNullable<T[K]> extends (...args: never[]) => unknown ? (0 extends 1 & T[K] ? K : never) : K
  ]: T[K];
};
/** The class that a mapped type gives. */
export type MappedType<T> = new () => Data<T>;
export type Intersection<Sources extends readonly Type[]> = Sources extends readonly [
  Type<infer First>,
  ...infer Rest extends Type[],
]
  ? First & Intersection<Rest>
  : unknown;

export interface PartialTypeOptions {
  /** Whether null counts as left out. Unless this is set it does for class-validator, as in Nest, and not for Val. */
  readonly skipNullProperties?: boolean;
}

/**
 * A DTO in which each top-level property may be left out. A nested object that is sent must be whole.
 *
 * @example
 * class UpdateUser extends PartialType(CreateUser) {}
 */
export function PartialType<T>(
  source: Type<T>,
  { skipNullProperties }: PartialTypeOptions = {},
): MappedType<Partial<T>> {
  const base = decoratedBase(`Partial${source.name}`, [source], () => true);
  makeDecoratedOptional(base, skipNullProperties !== false);
  return deriveRules(base, [source], partial(skipNullProperties === true));
}

/**
 * A DTO with some of another's properties and their rules. A rule that needs one of the others is dropped.
 *
 * @example
 * class Login extends PickType(CreateUser, ['email', 'password']) {}
 */
export function PickType<T, K extends keyof T>(source: Type<T>, keys: readonly K[]): MappedType<Pick<T, K>> {
  const keeps = keyFilter(keys, true);
  return deriveRules(decoratedBase(`Pick${source.name}`, [source], keeps), [source], keeping(keeps));
}

/**
 * A DTO without some of another's properties. A rule that needs one of them is dropped.
 *
 * @example
 * class Profile extends OmitType(CreateUser, ['password']) {}
 */
export function OmitType<T, K extends keyof T>(source: Type<T>, keys: readonly K[]): MappedType<Omit<T, K>> {
  const keeps = keyFilter(keys, false);
  return deriveRules(decoratedBase(`Omit${source.name}`, [source], keeps), [source], keeping(keeps));
}

/**
 * A DTO with the properties and the rules of all its sources.
 *
 * @example
 * class Search extends IntersectionType(Paging, Filter) {}
 */
export function IntersectionType<Sources extends Type[]>(...sources: Sources): MappedType<Intersection<Sources>> {
  const name = `Intersection${sources.map((source) => source.name).join('')}`;
  return deriveRules(
    decoratedBase(name, sources, () => true),
    sources,
  );
}

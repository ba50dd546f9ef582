import type { Type } from '@nestjs/common';
import { omit, partial, pick, ValError } from '@val/core';
import { demand, ValSetupError } from '../errors.js';
import { isClass, readOptions } from '../read-options.js';
import { perValidator, type AnyValidator } from '../validators/combine.js';
import type { Recipe } from '../validators/recipes.js';

/** The recipe of a mapped type, and which of its sources' properties it has. */
export interface Mapping extends Recipe {
  readonly sources: readonly Type[];
  readonly keeps: (key: string) => boolean;
}

export interface PartialTypeOptions {
  /** Whether null counts as left out. Unless this is set it does for class-validator, as in Nest, and not for Val. */
  readonly skipNullProperties?: boolean;
}

function mapping(
  call: string,
  sources: readonly Type[],
  derive: Recipe['derive'],
  keeps: Mapping['keeps'] = () => true,
): Mapping {
  // An import cycle leaves a class undefined.
  demand(sources.every(isClass), call, 'a class');
  const deriveOrRefuse = (rules: AnyValidator): AnyValidator => {
    try {
      return derive(rules);
    } catch (error) {
      if (!(error instanceof ValError) || error.code !== 'VAL_UNMAPPABLE') throw error;
      throw new ValSetupError('VAL_UNMAPPABLE', `${call}(${sources[0]!.name}): ${error.message}`);
    }
  };
  return { sources, derive: perValidator(deriveOrRefuse), keeps };
}

function namesOf(keys: readonly PropertyKey[], call: string): string[] {
  const isKey = (key: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof key);
  demand(Array.isArray(keys) && keys.every(isKey), call, 'a list of property names');
  return keys.map(String);
}

export const partialOptionsOf = (options: PartialTypeOptions | undefined): PartialTypeOptions =>
  readOptions(options, 'PartialType');

export function partialOf(source: Type, options: PartialTypeOptions | undefined): Mapping {
  const skipNull = partialOptionsOf(options).skipNullProperties === true;
  return mapping('PartialType', [source], (rules) => partial(rules, { skipNull }) as AnyValidator);
}

export function pickOf(source: Type, keys: readonly PropertyKey[]): Mapping {
  const names = namesOf(keys, 'PickType');
  return mapping(
    'PickType',
    [source],
    (rules) => pick(rules, names as never[]) as AnyValidator,
    (key) => names.includes(key),
  );
}

export function omitOf(source: Type, keys: readonly PropertyKey[]): Mapping {
  const names = namesOf(keys, 'OmitType');
  return mapping(
    'OmitType',
    [source],
    (rules) => omit(rules, names as never[]) as AnyValidator,
    (key) => !names.includes(key),
  );
}

export const intersectionOf = (sources: readonly Type[]): Mapping =>
  mapping('IntersectionType', sources, (rules) => rules);

import type { RuleTree, ValidateOptions, Validator } from '@val/core';
import { defaultOptionsOf, fromTree } from '@val/core/tree';
import { merged } from '../options.js';

export type AnyValidator = Validator<unknown>;

const pairs = new WeakMap<AnyValidator, WeakMap<AnyValidator, AnyValidator>>();

function pair(first: AnyValidator, second: AnyValidator): AnyValidator {
  if (first === second) return first;
  const known = pairs.get(first) ?? pairs.set(first, new WeakMap()).get(first)!;
  if (!known.has(second)) {
    const rules = [first, second].map((part) => ({ kind: 'include' as const, tree: part.describe() }));
    const both = fromTree({ name: rules[0]!.tree.name, rules, templates: [], before: [], after: [] });
    known.set(second, both.withOptions(defaultOptionsOf(first)).withOptions(defaultOptionsOf(second)));
  }
  return known.get(second)!;
}

/** One validator with the rules of all. The same parts give the same instance, which keeps core's caches warm. */
export const combine = (parts: readonly AnyValidator[]): AnyValidator => parts.reduce(pair);

/** A validator with other rules, and the defaults that `withOptions` gave the original. */
export const withTree = (original: AnyValidator, tree: RuleTree): AnyValidator =>
  fromTree(tree).withOptions(defaultOptionsOf(original));

const NO_DEFAULTS: ValidateOptions = merged();

/** The options that `withOptions` gave a validator. */
export const runDefaultsOf = (validator: AnyValidator | undefined): ValidateOptions =>
  validator ? defaults(validator) : NO_DEFAULTS;

const defaults = perValidator((validator) => merged<ValidateOptions>(defaultOptionsOf(validator)));

/** Remembers what is made of each validator, for as long as that validator lives. */
export function perValidator<Made>(make: (validator: AnyValidator) => Made): (validator: AnyValidator) => Made {
  const made = new WeakMap<AnyValidator, Made>();
  return (validator) => made.get(validator) ?? made.set(validator, make(validator)).get(validator)!;
}

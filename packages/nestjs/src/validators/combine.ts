import type { Validator } from '@val/core';
import { fromTree } from '@val/core/tree';

export type AnyValidator = Validator<unknown>;

const pairs = new WeakMap<AnyValidator, WeakMap<AnyValidator, AnyValidator>>();

function pair(first: AnyValidator, second: AnyValidator): AnyValidator {
  if (first === second) return first;
  const known = pairs.get(first) ?? pairs.set(first, new WeakMap()).get(first)!;
  if (!known.has(second)) {
    const rules = [first, second].map((part) => ({ kind: 'include' as const, tree: part.describe() }));
    known.set(second, fromTree({ name: rules[0]!.tree.name, rules, templates: [], before: [], after: [] }));
  }
  return known.get(second)!;
}

/** One validator with the rules of all. The same parts give the same instance, which keeps core's caches warm. */
export const combine = (parts: readonly AnyValidator[]): AnyValidator => parts.reduce(pair);

/** Remembers what is made of each validator, for as long as that validator lives. */
export function perValidator<Made>(make: (validator: AnyValidator) => Made): (validator: AnyValidator) => Made {
  const made = new WeakMap<AnyValidator, Made>();
  return (validator) => made.get(validator) ?? made.set(validator, make(validator)).get(validator)!;
}

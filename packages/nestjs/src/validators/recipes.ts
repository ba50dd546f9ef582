import type { AnyValidator } from './combine.js';

/** How a mapped type gets its rules from those of other DTOs, which may have to come from the container. */
export interface Recipe {
  readonly sources: readonly object[];
  readonly derive: (rules: AnyValidator) => AnyValidator;
  /** Set by `createDto`: a subclass's `@ValidateWith` and `static rules` add to those of its parents. */
  readonly addsUp?: boolean;
}

/** By mapped class, and by the validator class that stands for its rules in core's registry. */
export const recipes = new WeakMap<object, Recipe>();

/** The recipe of the mapped type that a class is or extends. */
export function inheritedRecipe(model: unknown): Recipe | undefined {
  if (typeof model !== 'function') return undefined;
  return recipes.get(model) ?? inheritedRecipe(Object.getPrototypeOf(model));
}

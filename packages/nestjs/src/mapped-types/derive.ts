import type { Type } from '@nestjs/common';
import { registerValidator, Validator, type RuleTree } from '@val/core';
import type { AnyValidator } from '../validators/combine.js';
import { recipes, type Recipe } from '../validators/recipes.js';
import { hasRules, withoutContainer } from '../validators/resolver.js';

function mayHaveRules(source: object): boolean {
  try {
    return hasRules(source);
  } catch {
    // `@ValidateWith(() => TheValidator)` names a class that is declared further down.
    return true;
  }
}

/** Gives a mapped class the rules that its recipe makes of its sources' rules. */
export function deriveRules<Mapped extends Type>(recipe: Recipe, mapped: Mapped): Mapped {
  recipes.set(mapped, recipe);
  if (!recipe.sources.some(mayHaveRules)) return mapped;

  // What `validatorFor` finds, outside Nest. The pipe follows the recipe instead, through the container.
  class MappedValidator extends Validator<unknown> {
    override describe(): RuleTree {
      super.describe();
      return (withoutContainer.demand(MappedValidator) as AnyValidator).describe();
    }
  }
  recipes.set(MappedValidator, recipe);
  registerValidator(mapped, MappedValidator);
  return mapped;
}

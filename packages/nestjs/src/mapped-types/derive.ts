import type { Type } from '@nestjs/common';
import { registerValidator, Validator, type RuleTree } from '@val/core';
import { perValidator, withTree, type AnyValidator } from '../validators/combine.js';
import { recipes, type Recipe } from '../validators/recipes.js';
import { isRules, Resolver, withoutContainer } from '../validators/resolver.js';

function mayHaveRules(source: object): boolean {
  try {
    return isRules(source);
  } catch {
    // `@ValidateWith(() => TheValidator)` names a class that is declared further down.
    return true;
  }
}

/** The static method that core's `validatorFor` calls, if a class has it. */
const FIND_VALIDATOR = Symbol.for('val.findValidator');

function findValidator(this: Type, construct: (type: Type<AnyValidator>) => AnyValidator): AnyValidator | undefined {
  const validator = new Resolver(undefined, construct).find(this) as AnyValidator | undefined;
  if (validator?.describe().name !== 'Validator') return validator;
  // Nested in another validator, it has the class's name in OpenAPI.
  if (!namers.has(this))
    namers.set(
      this,
      perValidator((rules) => withTree(rules, { ...rules.describe(), name: this.name })),
    );
  return namers.get(this)!(validator);
}

const namers = new WeakMap<Type, (rules: AnyValidator) => AnyValidator>();

/** Gives a mapped class the rules that its recipe makes of its sources' rules. */
export function deriveRules<Mapped extends Type>(recipe: Recipe, mapped: Mapped): Mapped {
  recipes.set(mapped, recipe);
  Reflect.set(mapped, FIND_VALIDATOR, findValidator);
  if (!recipe.sources.some(mayHaveRules)) return mapped;

  // What `declaredValidator` finds. The pipe and `validatorFor` follow the recipe instead.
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

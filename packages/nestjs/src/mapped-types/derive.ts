import type { Type } from '@nestjs/common';
import { registerValidator, Validator, type RuleTree, type ValidationResult } from '@val/core';
import type { AnyValidator } from '../validators/combine.js';
import { inheritedRecipe, recipes, type Recipe } from '../validators/recipes.js';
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

type Construct = (type: Type<AnyValidator>) => AnyValidator;

/** Finds its rules when it is first used, since they may name classes that are not declared yet, or itself. */
class LateValidator extends Validator<unknown> {
  #found: AnyValidator | undefined;

  constructor(private readonly find: () => unknown) {
    super();
  }

  get #rules(): AnyValidator {
    return (this.#found ??= this.find() as AnyValidator);
  }

  override describe(): RuleTree {
    super.describe();
    return this.#rules.describe();
  }

  override validate(...args: Parameters<AnyValidator['validate']>): ValidationResult<unknown> {
    return this.#rules.validate(...args);
  }

  override async validateAsync(...args: Parameters<AnyValidator['validate']>): Promise<ValidationResult<unknown>> {
    return this.#rules.validateAsync(...args);
  }

  override get '~options'(): AnyValidator['~options'] {
    return this.#rules['~options'];
  }

  override get '~standard'(): never {
    return this.#rules['~standard'] as never;
  }
}

const found = new WeakMap<Type, AnyValidator>();

function findValidator(this: Type, construct: Construct | undefined): AnyValidator | undefined {
  // A class that has `rules` is not asked for them, since they may be the ones that are being written.
  if (!declaringRules.has(inheritedRecipe(this)!) && !('rules' in this) && !mayHaveRules(this)) return undefined;
  if (construct) return new LateValidator(() => new Resolver(undefined, construct).demand(this));
  return found.get(this) ?? found.set(this, new LateValidator(() => withoutContainer.demand(this))).get(this);
}

/** The recipes whose sources have rules. */
const declaringRules = new WeakSet<Recipe>();

/** Gives a mapped class the rules that its recipe makes of its sources' rules. */
export function deriveRules<Mapped extends Type>(recipe: Recipe, mapped: Mapped): Mapped {
  recipes.set(mapped, recipe);
  Reflect.set(mapped, FIND_VALIDATOR, findValidator);
  if (!recipe.sources.some(mayHaveRules)) return mapped;
  declaringRules.add(recipe);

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

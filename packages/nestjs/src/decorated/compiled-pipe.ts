import type { ValidationError } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import type { CompiledClasses } from './compiled-classes.js';
import { isPromise, type Bag, type Model } from './metadata.js';
import type { NestPipe, NestSteps } from './nest-steps.js';
import { NestedValues, type FindRules, type NestedRules } from './nested-values.js';
import { mayHaveGaps } from './plain-data.js';
import { refusing } from './through-nest.js';
import type { Found } from './validate/validation.js';

const SETTLED = Promise.resolve();

/**
 * Nest's `transform` for a plain object, over compiled classes. Nest runs the pipes of a handler's arguments side by
 * side and sends the first error, so this settles after just as many ticks as Nest's does.
 */
export class CompiledPipe {
  constructor(
    private readonly pipe: NestPipe,
    private readonly steps: NestSteps,
    private readonly classes: CompiledClasses,
  ) {}

  transform(value: Bag, model: Model, findRules: FindRules | undefined): Promise<unknown> {
    const check = (): PromiseLike<unknown> => this.#check(value, model, findRules);
    return this.steps.awaitsPackages ? SETTLED.then().then(check) : new Promise((resolve) => resolve(check()));
  }

  /** To take on the promise that this returns takes two ticks, as it does to await class-validator. */
  #check(value: Bag, model: Model, findRules: FindRules | undefined): PromiseLike<unknown> {
    const { pipe, steps } = this;
    const entity = this.classes.instantiator(pipe.transformOptions).instantiate(model, value);
    if (steps.closesGapsInEntity && mayHaveGaps(entity)) pipe.closeArrayGaps(entity);
    // A constructor may return any object.
    const isForeign = entity.constructor !== model;
    if (isForeign) entity.constructor = model;

    const checker = this.classes.checker(pipe.validatorOptions, completed);
    const plan = checker.planOf(model);
    if (plan.nestedKeys.length > 0) {
      const { hasBinary, rules } = new NestedValues(entity, plan.nestedKeys, checker, findRules);
      const errors = hasBinary ? pipe.findNestedBinaryValues(entity) : [];
      if (errors.length > 0) return rejection(this.#exceptionFor(errors));
      if (rules) return this.#withRules(entity, rules);
    }

    const found = checker.validate(entity, plan);
    if (!found && pipe.isTransformEnabled && !isForeign) return Promise.resolve(entity);
    return this.#conclude(found, entity, value, isForeign);
  }

  #conclude(found: Found, entity: Bag, value: Bag, isForeign: boolean): PromiseLike<unknown> {
    const { pipe } = this;
    return adoptable((resolve, reject) => {
      Promise.resolve(found).then((errors) => {
        try {
          if (isForeign) Reflect.deleteProperty(entity, 'constructor');
          // Not thrown, which would take as long as all the checks.
          if (errors?.length) Promise.resolve(this.#exceptionFor(errors)).then(reject, reject);
          // With no option but its own `forbidUnknownValues`, Nest hands over the input.
          else if (!pipe.isTransformEnabled && Object.keys(pipe.validatorOptions).length <= 1) resolve(value);
          else resolve(this.#outputOf(entity));
        } catch (error) {
          reject(error);
        }
      }, reject);
    });
  }

  #withRules(entity: Bag, rules: NestedRules): Promise<unknown> {
    return refusing(rules, async () => {
      const errors = await rules.validate(entity, completed(this.pipe.validatorOptions));
      if (errors.length > 0) throw await this.#exceptionFor(errors);
      const output = this.#outputOf(entity);
      rules.finish(output);
      return output;
    });
  }

  #exceptionFor(errors: ValidationError[]): unknown {
    const { pipe } = this;
    if (pipe.validatorOptions.validationError?.value === undefined) {
      pipe.stripParentErrorValues(errors);
    }
    return pipe.exceptionFactory(errors);
  }

  #outputOf(entity: Bag): unknown {
    const { pipe, classes } = this;
    return pipe.isTransformEnabled ? entity : classes.libraries.transformer.classToPlain(entity, pipe.transformOptions);
  }
}

/** The options as Nest gives them to class-validator. */
const completed = (options: ValidationPipeOptions): ValidationPipeOptions => ({
  ...options,
  validationError: { target: false, ...options.validationError },
});

type Settle = (outcome: unknown) => void;

/** When a promise is resolved with this, `start` is called one tick later, and settles that promise directly. */
const adoptable = (start: (resolve: Settle, reject: Settle) => void): PromiseLike<unknown> =>
  // oxlint-disable-next-line unicorn/no-thenable -- a promise in between would add a tick
  ({ then: start }) as PromiseLike<unknown>;

/** Rejects when `throw await exception` would. */
function rejection(exception: unknown): PromiseLike<unknown> {
  return adoptable((_, reject) => (isPromise(exception) ? exception.then(reject, reject) : reject(exception)));
}

import type { ValidationError } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import { Instantiator } from './instantiate/instantiator.js';
import type { Libraries } from './libraries.js';
import { isPromise, type Bag, type Model } from './metadata.js';
import type { NestPipe, NestSteps } from './nest-steps.js';
import { NestedValues, type FindRules, type NestedRules } from './nested-values.js';
import { mayHaveGaps } from './plain-data.js';
import { refusing } from './through-nest.js';
import { Checker } from './validate/checker.js';
import { OptionsWatch } from './watch.js';

/** Awaiting it takes one tick. */
const TICK = Promise.resolve();

/**
 * Nest's `transform` for a plain object, over compiled classes. Nest runs the pipes of a handler's arguments side by
 * side and sends the first error, so this settles after just as many ticks as Nest's does.
 */
export class CompiledPipe {
  #instantiator: { readonly watch: OptionsWatch; readonly current: Instantiator } | undefined;
  #checker: { readonly watch: OptionsWatch; readonly current: Checker } | undefined;

  constructor(
    private readonly pipe: NestPipe,
    private readonly steps: NestSteps,
    private readonly libraries: Libraries,
  ) {}

  async transform(value: Bag, model: Model, findRules: FindRules | undefined): Promise<unknown> {
    const { pipe, steps } = this;
    if (steps.awaitsPackages) {
      await TICK;
      await TICK;
    }
    const entity = this.#currentInstantiator().instantiate(model, value);
    if (steps.closesGapsInEntity && mayHaveGaps(entity)) pipe.closeArrayGaps!(entity);
    // A constructor may return any object.
    const isForeign = entity.constructor !== model;
    if (isForeign) entity.constructor = model;

    const checker = this.#currentChecker();
    const plan = checker.planOf(model);
    const nested =
      plan.nestedKeys.length > 0 ? new NestedValues(entity, plan.nestedKeys, checker, findRules) : undefined;
    let errors = steps.refusesBinary && nested?.hasBinary ? pipe.findNestedBinaryValues!(entity) : undefined;
    if (!errors?.length) {
      if (nested?.rules) return this.#withRules(entity, nested.rules);
      const found = checker.validate(entity, plan);
      if (found instanceof Promise) errors = await found;
      else {
        errors = found;
        await TICK;
        await TICK;
      }
    }
    if (isForeign && steps.refusesBinary) Reflect.deleteProperty(entity, 'constructor');

    if (errors?.length) {
      const exception = this.#exceptionFor(errors);
      if (isPromise(exception)) throw await exception;
      return rejection(exception);
    }
    // With no more than its own `forbidUnknownValues`, Nest hands over the input.
    return pipe.isTransformEnabled || Object.keys(pipe.validatorOptions).length > 1 ? this.#outputOf(entity) : value;
  }

  #withRules(entity: Bag, rules: NestedRules): Promise<unknown> {
    return refusing(rules, async () => {
      const errors = await rules.validate(entity, this.#validatorOptions());
      if (errors.length > 0) throw await this.#exceptionFor(errors);
      const output = this.#outputOf(entity);
      rules.finish(output);
      return output;
    });
  }

  #exceptionFor(errors: ValidationError[]): unknown {
    const { pipe, steps } = this;
    if (steps.dropsParentValues && pipe.validatorOptions.validationError?.value === undefined) {
      pipe.stripParentErrorValues!(errors);
    }
    return pipe.exceptionFactory(errors);
  }

  #outputOf(entity: Bag): unknown {
    const { pipe, libraries } = this;
    return pipe.isTransformEnabled ? entity : libraries.transformer.classToPlain(entity, pipe.transformOptions);
  }

  /** As Nest gives them to class-validator. */
  #validatorOptions(): ValidationPipeOptions {
    const options = this.pipe.validatorOptions;
    return this.steps.hidesTarget
      ? { ...options, validationError: { target: false, ...options.validationError } }
      : options;
  }

  #currentInstantiator(): Instantiator {
    const options = this.pipe.transformOptions;
    if (!this.#instantiator?.watch.matches(options)) {
      this.#instantiator = { watch: new OptionsWatch(options), current: new Instantiator(this.libraries, options) };
    }
    return this.#instantiator.current;
  }

  #currentChecker(): Checker {
    const options = this.pipe.validatorOptions;
    if (!this.#checker?.watch.matches(options)) {
      const current = new Checker(this.libraries, this.#validatorOptions());
      this.#checker = { watch: new OptionsWatch(options), current };
    }
    return this.#checker.current;
  }
}

/** Returned from an async function, it does what `throw await exception` does, without the microseconds of a throw. */
function rejection(exception: unknown): unknown {
  // oxlint-disable-next-line unicorn/no-thenable -- see above
  return { then: (_: unknown, reject: (reason: unknown) => void) => reject(exception) };
}

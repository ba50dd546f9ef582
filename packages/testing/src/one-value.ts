import { ValError, type Path, type ValidateOptions, type ValidationResult, type Validator } from '@val/core';
import { formatPath, hasAsyncRules, pathOf, runnerFor } from '@val/core/tree';
import { demand, demandOptions, demandValidator } from './arguments.js';
import { coverOf, isWithin, notCovered } from './covers.js';
import { placeOf } from './failure.js';
import {
  expectedNone,
  expectedSome,
  FailureAssertion,
  optionsOfRun,
  type List,
  type Name,
  type Trial,
} from './test-result.js';

export interface OneValueOptions<T, Context> extends Omit<ValidateOptions<Context>, 'only'> {
  /** The rest of the model, for rules and conditions that read other properties. */
  readonly model?: Partial<T>;
}

type Args<T, C> = [validator: Validator<T, C>, property: Name<T>, value: unknown, options?: OneValueOptions<T, C>];
type Raise = (message: string) => Error;

function withValue(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue((holder as Record<string, unknown> | undefined)?.[key], rest, value);
  if (typeof key === 'string' || (holder != null && !Array.isArray(holder)))
    return { ...(holder as object), [key]: inner };
  return Object.assign([...((holder as unknown[] | undefined) ?? [])], { [key]: inner });
}

/** One property with one value, and what its rules said. Errors below the property count as its own. */
class Probe<T, C> {
  readonly #validator: Validator<T, C>;
  readonly #segments: Path;
  readonly #path: string;
  readonly #model: unknown;
  readonly #options: ValidateOptions<C>;
  readonly #raise: Raise;
  #trial!: Trial;

  constructor(entry: (...args: never[]) => unknown, [validator, property, value, given = {}]: Args<T, C>) {
    demandValidator(validator, entry.name);
    const { model, ...options } = demandOptions(given, entry.name);
    demand(model === undefined || typeof model === 'object', entry.name, 'the option model to be an object');
    this.#raise = placeOf(entry);
    this.#validator = validator;
    this.#segments = pathOf(property);
    this.#path = formatPath(this.#segments);
    this.#model = withValue(model, this.#segments, value);
    this.#options = { ...optionsOfRun(validator, options), only: [this.#path] };
  }

  run(): this {
    const validator = this.#validator;
    // Async rules of other properties are no reason to make this test async.
    if (!hasAsyncRules(validator)) return this.#keep(validator.validate(this.#model, this.#options));
    try {
      return this.#keep(runnerFor(validator.describe())(this.#model, this.#options));
    } catch (error) {
      if (!(error instanceof ValError && error.code === 'VAL_ASYNC_RULES')) throw error;
      throw new ValError(
        error.code,
        `"${this.#path}" has async rules. Use the Async form, such as shouldHaveErrorForAsync().`,
      );
    }
  }

  async runAsync(): Promise<this> {
    return this.#keep(await this.#validator.validateAsync(this.#model, this.#options));
  }

  #keep(result: ValidationResult<unknown>): this {
    this.#trial = { result, validator: this.#validator, options: this.#options };
    return this;
  }

  some(list: List): FailureAssertion<T> {
    const all = this.#trial.result[list];
    const own = all.filter((failure) => isWithin(this.#segments, failure));
    if (own.length === 0) throw this.#raise(expectedSome(list, this.#path, all));
    return new FailureAssertion(this.#trial, list, own);
  }

  noError(): void {
    // Any error here is this value's doing, even one that `withPath` sent elsewhere.
    const { errors } = this.#trial.result;
    if (errors.length > 0) throw this.#raise(expectedNone('errors', this.#path, errors));
    const cover = coverOf(this.#validator, this.#segments, this.#options, true);
    if (cover === 'none') throw this.#raise(notCovered(this.#path));
  }
}

/**
 * Runs one property's rules on one value, and fails unless they find an error in it.
 *
 * @example
 * shouldHaveErrorFor(validator, (m) => m.password, 'weakpass').withCode('matches');
 */
export function shouldHaveErrorFor<T, C>(...args: Args<T, C>): FailureAssertion<T> {
  return new Probe(shouldHaveErrorFor, args).run().some('errors');
}

/**
 * Runs one property's rules on one value, and fails if they find an error, or if the property has no rules.
 *
 * @example
 * shouldNotHaveErrorFor(validator, (m) => m.password, 'SecretPassword123');
 */
export function shouldNotHaveErrorFor<T, C>(...args: Args<T, C>): void {
  new Probe(shouldNotHaveErrorFor, args).run().noError();
}

/**
 * Runs one property's rules on one value, and fails unless they warn.
 *
 * @example
 * shouldHaveWarningFor(validator, (m) => m.nickname, 'x');
 */
export function shouldHaveWarningFor<T, C>(...args: Args<T, C>): FailureAssertion<T> {
  return new Probe(shouldHaveWarningFor, args).run().some('warnings');
}

/**
 * `shouldHaveErrorFor` for a property with async rules.
 *
 * @example
 * await shouldHaveErrorForAsync(validator, (m) => m.email, 'taken@example.com');
 */
export async function shouldHaveErrorForAsync<T, C>(...args: Args<T, C>): Promise<FailureAssertion<T>> {
  return (await new Probe(shouldHaveErrorForAsync, args).runAsync()).some('errors');
}

/**
 * `shouldNotHaveErrorFor` for a property with async rules.
 *
 * @example
 * await shouldNotHaveErrorForAsync(validator, (m) => m.email, 'new@example.com');
 */
export async function shouldNotHaveErrorForAsync<T, C>(...args: Args<T, C>): Promise<void> {
  (await new Probe(shouldNotHaveErrorForAsync, args).runAsync()).noError();
}

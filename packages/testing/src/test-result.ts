import type { Failure, Selector, ValidateOptions, ValidationResult, Validator } from '@val/core';
import { defaultOptionsOf, formatPath, pathOf, type Describable } from '@val/core/tree';
import { demandMessage, demandRun, demandText } from './arguments.js';
import { coverOf, cutShort, failuresAgainst, notCovered } from './covers.js';
import { fitsText, sameData, showValue } from './expectation.js';
import { errorAt, listFailures, showPath } from './failure.js';

/* oxlint-disable typescript/unbound-method -- a method is passed only to mark where a stack trace starts */

export type Name<T> = Selector<T> | string;

export interface Trial {
  readonly result: ValidationResult<unknown>;
  readonly validator: Describable;
  readonly options: ValidateOptions;
}

/** The options that a run has: those of the call, over those from `withOptions`. */
export function optionsOfRun<T, C>(
  validator: Validator<T, C>,
  options: ValidateOptions<C> | undefined,
): ValidateOptions<C> {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  return { ...defaultOptionsOf(validator), ...Object.fromEntries(given) } as ValidateOptions<C>;
}

export const TRIAL = Symbol.for('val.testing.trial');

/** A result with assertions. Each throws a plain error that lists what was found. */
export class TestResult<T> {
  readonly isValid: boolean;
  readonly value: unknown;
  readonly errors: Failure[];
  readonly warnings: Failure[];
  readonly truncated: boolean;
  declare readonly [TRIAL]: Trial;

  constructor(trial: Trial) {
    ({
      isValid: this.isValid,
      value: this.value,
      errors: this.errors,
      warnings: this.warnings,
      truncated: this.truncated,
    } = trial.result);
    Object.defineProperty(this, TRIAL, { value: trial });
  }

  /** There is an error at exactly this path. */
  shouldHaveErrorFor(property: Name<T>): FailureAssertion<T> {
    return this.#find('errors', property, this.shouldHaveErrorFor);
  }

  shouldHaveWarningFor(property: Name<T>): FailureAssertion<T> {
    return this.#find('warnings', property, this.shouldHaveWarningFor);
  }

  /**
   * There is no error at this path; nor inside it, if it has no check of its own. It fails if no rule could have put one
   * there.
   */
  shouldNotHaveErrorFor(property: Name<T>): this {
    return this.#findNone('errors', property, this.shouldNotHaveErrorFor);
  }

  /** `shouldNotHaveErrorFor` for warnings. */
  shouldNotHaveWarningFor(property: Name<T>): this {
    return this.#findNone('warnings', property, this.shouldNotHaveWarningFor);
  }

  shouldBeValid(): this {
    if (!this.isValid) throw errorAt(this.shouldBeValid, expectedValid(this.errors));
    return this;
  }

  shouldBeInvalid(): this {
    if (this.isValid) throw errorAt(this.shouldBeInvalid, EXPECTED_INVALID);
    return this;
  }

  #find(list: List, property: Name<T>, entry: (property: never) => unknown): FailureAssertion<T> {
    const path = formatPath(pathOf(property));
    const found = this[list].filter((failure) => failure.path === path);
    if (found.length === 0) throw errorAt(entry, expectedSome(list, path, this[list]));
    return new FailureAssertion(this[TRIAL], list, found);
  }

  #findNone(list: List, property: Name<T>, entry: (property: never) => unknown): this {
    const segments = pathOf(property);
    const path = formatPath(segments);
    const { validator, options } = this[TRIAL];
    const cover = coverOf(validator, segments, options);
    const [found] = failuresAgainst(segments, cover, this[list]);
    if (found) throw errorAt(entry, expectedNone(list, path, this[list], found.path));
    if (cover === 'none') throw errorAt(entry, notCovered(path));
    if (this.truncated) throw errorAt(entry, cutShort(path));
    return this;
  }
}

export type List = 'errors' | 'warnings';

export const EXPECTED_INVALID = 'Expected the model to be invalid. There were no errors.';
export const expectedValid = (errors: readonly Failure[]): string =>
  `Expected the model to be valid. ${listFailures(errors)}`;
export const expectedSome = (list: List, path: string, all: readonly Failure[]): string =>
  `Expected ${list === 'errors' ? 'an error' : 'a warning'} for ${showPath(path)}. ${listFailures(all, list)}`;
export function expectedNone(list: List, path: string, all: readonly Failure[], foundAt = path): string {
  const inside = foundAt === path ? '' : `, but ${showPath(foundAt)} has one`;
  return `Expected no ${list.slice(0, -1)} for ${showPath(path)}${inside}. ${listFailures(all, list)}`;
}

/** The failures found for a path. Each `with` narrows them, so a chain of those must hold of one failure. */
export class FailureAssertion<T> extends TestResult<T> {
  readonly #list: List;
  readonly #found: readonly Failure[];

  constructor(trial: Trial, list: List, found: readonly Failure[]) {
    super(trial);
    this.#list = list;
    this.#found = found;
  }

  withCode(code: string): FailureAssertion<T> {
    demandText(code, 'withCode');
    return this.#some(this.withCode, `the code "${code}"`, (failure) => failure.code === code);
  }

  /** The whole message, or a pattern that matches it. */
  withMessage(message: string | RegExp): FailureAssertion<T> {
    demandMessage(message, 'withMessage');
    return this.#some(this.withMessage, `the message ${showValue(message)}`, (failure) =>
      fitsText(failure.message, message),
    );
  }

  withState(state: unknown): FailureAssertion<T> {
    const found = this.#found.map((failure) => showValue(failure.state)).join(', ');
    return this.#some(this.withState, `the state ${showValue(state)}, not ${found}`, (failure) =>
      sameData(failure.state, state),
    );
  }

  withParam(name: string, value: unknown): FailureAssertion<T> {
    demandText(name, 'withParam');
    const found = this.#found.map((failure) => showValue(failure.params[name])).join(', ');
    const fits = ({ params }: Failure): boolean => Object.hasOwn(params, name) && sameData(params[name], value);
    return this.#some(this.withParam, `the parameter ${name} = ${showValue(value)}, not ${found}`, fits);
  }

  withoutCode(code: string): this {
    demandText(code, 'withoutCode');
    return this.#none(this.withoutCode, `the code "${code}"`, (failure) => failure.code === code);
  }

  withoutMessage(message: string | RegExp): this {
    demandMessage(message, 'withoutMessage');
    return this.#none(this.withoutMessage, `the message ${showValue(message)}`, (failure) =>
      fitsText(failure.message, message),
    );
  }

  /** The result has no other error; or, after `shouldHaveWarningFor`, no other warning and no error. */
  only(): this {
    const all = this.#list === 'errors' ? this.errors : [...this.errors, ...this.warnings];
    const others = all.filter((failure) => !this.#found.includes(failure));
    if (others.length > 0) throw errorAt(this.only, `Expected nothing else. ${listFailures(others, 'others')}`);
    return this;
  }

  #some(entry: (...args: never[]) => unknown, what: string, fits: (failure: Failure) => boolean): FailureAssertion<T> {
    const found = this.#found.filter(fits);
    if (found.length === 0) throw errorAt(entry, this.#explain('one', what));
    return new FailureAssertion(this[TRIAL], this.#list, found);
  }

  #none(entry: (...args: never[]) => unknown, what: string, fits: (failure: Failure) => boolean): this {
    if (this.#found.some(fits)) throw errorAt(entry, this.#explain('none', what));
    return this;
  }

  #explain(count: string, what: string): string {
    const list = this.#list;
    return `Expected ${count} of the ${list} for ${showPath(this.#found[0]!.path)} to have ${what}. ${listFailures(this[list], list)}`;
  }
}

/**
 * Validates a model, for assertions on the result.
 *
 * @example
 * testValidate(validator, order).shouldHaveErrorFor((m) => m.lines[2].sku).withCode('matches').only();
 */
export function testValidate<T, C>(
  validator: Validator<T, C>,
  model: unknown,
  options?: ValidateOptions<C>,
): TestResult<T> {
  demandRun(validator, options, 'testValidate');
  const result = validator.validate(model, options);
  return new TestResult({ result, validator, options: optionsOfRun(validator, options) });
}

/**
 * `testValidate` for a validator with async rules.
 *
 * @example
 * (await testValidateAsync(validator, signup)).shouldHaveErrorFor((m) => m.email);
 */
export async function testValidateAsync<T, C>(
  validator: Validator<T, C>,
  model: unknown,
  options?: ValidateOptions<C>,
): Promise<TestResult<T>> {
  demandRun(validator, options, 'testValidateAsync');
  const result = await validator.validateAsync(model, options);
  return new TestResult({ result, validator, options: optionsOfRun(validator, options) });
}

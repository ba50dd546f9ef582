// `@val/testing/matchers`: `toHaveErrorFor` and `toBeValid` for Vitest and Jest.

import { ValError, type Failure, type ValidationResult } from '@val/core';
import { formatPath, pathOf } from '@val/core/tree';
import type {} from 'expect';
import { demand, demandMessage, demandOptions, demandText } from './arguments.js';
import { coverOf, cutShort, failuresAgainst, notCovered } from './covers.js';
import { fitsText, showValue } from './expectation.js';
import { listFailures, showPath } from './failure.js';
import { EXPECTED_INVALID, expectedValid, TRIAL, type Name, type Trial } from './test-result.js';

/** A code, or what else the error must have. */
export type ExpectedError = string | { readonly code?: string; readonly message?: string | RegExp };

interface Verdict {
  readonly pass: boolean;
  readonly message: () => string;
}

// oxlint-disable-next-line typescript/no-explicit-any -- `expect` does not know the model's type
type AnyName = string | ((model: any) => unknown);

export interface ValMatchers<R = unknown> {
  /** `expect(result).toHaveErrorFor('lines[2].sku', { code: 'matches' })` */
  toHaveErrorFor(property: AnyName, expected?: ExpectedError): R;
  /** `expect(validator.validate(order)).toBeValid()` */
  toBeValid(): R;
}

// Vitest's assertions extend `jest.Matchers` too. The module `expect` serves `@jest/globals`.
declare global {
  namespace jest {
    // oxlint-disable-next-line no-unused-vars -- it must repeat the parameters of the declaration that it merges with
    interface Matchers<R, T> extends ValMatchers<R> {
      readonly '~val'?: T;
    }
  }
}
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T> extends ValMatchers<R> {
    readonly '~val'?: T;
  }
}

/** Throws where `pass: false` would let `.not` succeed on a promise that nobody awaited. */
function resultIn(received: unknown): ValidationResult<unknown> & { [TRIAL]?: Trial } {
  const result = received as ValidationResult<unknown> | undefined;
  if (typeof result?.isValid === 'boolean' && Array.isArray(result.errors)) return result;
  const message = 'Expected the result of validate() or testValidate(). If it is a promise, await it.';
  throw new ValError('VAL_INVALID_ARGUMENT', message);
}

export function toBeValid(received: unknown): Verdict {
  const { isValid, errors } = resultIn(received);
  return { pass: isValid, message: () => (isValid ? EXPECTED_INVALID : expectedValid(errors)) };
}

function detailsOf(expected: ExpectedError): Exclude<ExpectedError, string> {
  const given: Exclude<ExpectedError, string> =
    typeof expected === 'string' ? { code: expected } : demandOptions(expected, 'toHaveErrorFor');
  const { code, message, ...others } = given;
  demand(Object.keys(others).length === 0, 'toHaveErrorFor', 'a code, or an object with only code and message');
  if (code !== undefined) demandText(code, 'toHaveErrorFor');
  if (message !== undefined) demandMessage(message, 'toHaveErrorFor');
  return given;
}

export function toHaveErrorFor(
  this: { readonly isNot?: boolean } | void,
  received: unknown,
  property: AnyName,
  expected: ExpectedError = {},
): Verdict {
  const { errors, truncated, [TRIAL]: trial } = resultIn(received);
  const segments = pathOf(property as Name<unknown>);
  const path = formatPath(segments);
  const { code, message } = detailsOf(expected);
  const isNot = this?.isNot === true;
  // A plain result does not say which rules there were.
  const cover = trial ? coverOf(trial.validator, segments, trial.options) : 'itself';
  const fits = (error: Failure): boolean =>
    (code === undefined || error.code === code) && (message === undefined || fitsText(error.message, message));
  const pass = failuresAgainst(segments, isNot ? cover : 'itself', errors).some(fits);
  if (!pass && cover === 'none') throw new Error(notCovered(path));
  if (!pass && isNot && truncated) throw new Error(cutShort(path));

  const details = `${code === undefined ? '' : ` with the code "${code}"`}${message === undefined ? '' : ` with the message ${showValue(message)}`}`;
  return {
    pass,
    message: () => `Expected ${pass ? 'no' : 'an'} error for ${showPath(path)}${details}. ${listFailures(errors)}`,
  };
}

/**
 * For `expect.extend(matchers)`. Importing this module does that already, where the runner has a global `expect`.
 *
 * @example
 * import '@val/testing/matchers';
 * expect(validator.validate({})).toHaveErrorFor('email', 'required');
 */
export const matchers = { toBeValid, toHaveErrorFor };

type Extensible = { extend?: (added: typeof matchers) => void } | undefined;
const globals = globalThis as Record<string | symbol, unknown>;
// Vitest keeps its `expect` under this symbol even without `globals: true`.
((globals.expect ?? globals[Symbol.for('expect-global')]) as Extensible)?.extend?.(matchers);

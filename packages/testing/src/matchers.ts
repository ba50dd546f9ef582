// `@val/testing/matchers`: `toHaveErrorFor` and `toBeValid` for Vitest and Jest.

import type { Failure, ValidationResult } from '@val/core';
import { formatPath, pathOf } from '@val/core/tree';
import type {} from 'expect';
import { covers, notCovered } from './covers.js';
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
  throw new Error('Expected the result of validate() or testValidate(). If it is a promise, await it.');
}

export function toBeValid(received: unknown): Verdict {
  const { isValid, errors } = resultIn(received);
  return { pass: isValid, message: () => (isValid ? EXPECTED_INVALID : expectedValid(errors)) };
}

export function toHaveErrorFor(received: unknown, property: AnyName, expected: ExpectedError = {}): Verdict {
  const { errors, [TRIAL]: trial } = resultIn(received);
  const segments = pathOf(property as Name<unknown>);
  const path = formatPath(segments);
  const { code, message } = typeof expected === 'string' ? { code: expected, message: undefined } : expected;
  const fits = (error: Failure): boolean =>
    error.path === path &&
    (code === undefined || error.code === code) &&
    (message === undefined || fitsText(error.message, message));
  const pass = errors.some(fits);
  if (!pass && trial && !covers(trial.validator, segments, trial.options, false)) throw new Error(notCovered(path));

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

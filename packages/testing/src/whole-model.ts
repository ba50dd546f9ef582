import type { ValidateOptions, Validator } from '@val/core';
import { demandRun } from './arguments.js';
import { errorAt } from './failure.js';
import { EXPECTED_INVALID, expectedValid, testValidate, type TestResult } from './test-result.js';

/**
 * Fails if the model has an error.
 *
 * @example
 * shouldBeValid(validator, { email: 'ada@example.com' });
 */
export function shouldBeValid<T, C>(
  validator: Validator<T, C>,
  model: unknown,
  options?: ValidateOptions<C>,
): TestResult<T> {
  demandRun(validator, options, 'shouldBeValid');
  const result = testValidate(validator, model, options);
  if (!result.isValid) throw errorAt(shouldBeValid, expectedValid(result.errors));
  return result;
}

/**
 * Fails unless the model has an error.
 *
 * @example
 * shouldBeInvalid(validator, {});
 */
export function shouldBeInvalid<T, C>(
  validator: Validator<T, C>,
  model: unknown,
  options?: ValidateOptions<C>,
): TestResult<T> {
  demandRun(validator, options, 'shouldBeInvalid');
  const result = testValidate(validator, model, options);
  if (result.isValid) throw errorAt(shouldBeInvalid, EXPECTED_INVALID);
  return result;
}

export { shouldHaveChildValidator } from './child-validator.js';
export { trackCoverage, type Coverage, type UncoveredCheck } from './coverage.js';
export { shouldHaveNoGaps, type NoGapsOptions } from './gaps.js';
export {
  shouldHaveErrorFor,
  shouldHaveErrorForAsync,
  shouldHaveWarningFor,
  shouldNotHaveErrorFor,
  shouldNotHaveErrorForAsync,
  type OneValueOptions,
} from './one-value.js';
export { testValidate, testValidateAsync, type FailureAssertion, type TestResult } from './test-result.js';
export { shouldBeInvalid, shouldBeValid } from './whole-model.js';

import { hasValidatorBrand } from '../tree/brand.js';
import type { Validator } from './validator.js';

/**
 * Whether the value is a validator, from this or another loaded copy of core.
 *
 * @example
 * if (isValidator(route.schema.body)) route.schema.body.validate(input);
 */
export function isValidator(value: unknown): value is Validator<unknown> {
  return hasValidatorBrand(value);
}

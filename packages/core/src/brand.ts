import type { Validator } from './validator.js';

export const VALIDATOR = Symbol.for('val.Validator');

/**
 * Whether the value is a validator, from this or another loaded copy of core.
 *
 * @example
 * if (isValidator(route.schema.body)) route.schema.body.validate(input);
 */
export function isValidator(value: unknown): value is Validator<unknown> {
  return typeof value === 'object' && value !== null && VALIDATOR in value;
}

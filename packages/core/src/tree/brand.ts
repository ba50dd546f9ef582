import type { Describable } from './nodes.js';

export const VALIDATOR = Symbol.for('val.Validator');

/** Whether the value is a validator, from this or another loaded copy of core. */
export const hasValidatorBrand = (value: unknown): value is Describable =>
  typeof value === 'object' && value !== null && VALIDATOR in value;

import type { Describable } from '../tree/nodes.js';
import type { ValidateOptions } from './options.js';

/**
 * The options that `withOptions` gave a validator. Its tree does not carry them, so a validator that is made from the
 * tree needs them again.
 *
 * @example
 * fromTree(validator.describe()).withOptions(defaultOptionsOf(validator));
 */
export function defaultOptionsOf(validator: Describable): ValidateOptions {
  return (validator as { '~options'?: ValidateOptions })['~options'] ?? {};
}

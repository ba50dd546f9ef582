import { resultOf } from '../run/conclude.js';
import { DEFAULTS, settingsOf, type ValidateOptions } from '../run/options.js';
import type { ValidationResult } from '../run/result.js';
import type { RuleTree } from '../tree/nodes.js';
import { callWith, Engine } from './engine.js';

/**
 * Gives the sync `validate` of a tree. It always uses the walker, and brings neither the builder, the compiler nor the
 * JSON Schema export into a bundle. A nested validator can be as little as `{ describe: () => tree }`. Async
 * rules make it throw only if the run comes to one.
 *
 * @example
 * const validate = runnerFor(validator.describe());
 */
export function runnerFor(tree: RuleTree): (input: unknown, options?: ValidateOptions) => ValidationResult<unknown> {
  const engine = new Engine(tree);
  return (input, options) =>
    resultOf(engine.run(input, callWith(options ? settingsOf(options) : DEFAULTS), false)) as ValidationResult<unknown>;
}

import type { RuleTree } from '../tree/nodes.js';
import { Validator } from './validator.js';

/**
 * A validator that runs a tree which was put together or filtered by hand. The tree must not change afterwards.
 *
 * @example
 * const tree = validator.describe();
 * const firstRuleOnly = fromTree({ ...tree, rules: tree.rules.slice(0, 1) });
 */
export function fromTree<T = unknown, Context = unknown>(tree: RuleTree): Validator<T, Context> {
  return new (class extends Validator<T, Context> {
    override describe(): RuleTree {
      // Closes the validator's own draft, so that a rule added later is refused and not ignored.
      super.describe();
      return tree;
    }
  })();
}

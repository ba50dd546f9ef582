import type { Rule, RuleTree } from '@val/core';
import { chainsOf, stepsOf, validatorsOf, type Step } from '@val/core/tree';
import { KNOWN_CHECKS } from '../check/schema.js';
import { encode } from '../format/constants.js';

export const treesOf = (step: Step): RuleTree[] => validatorsOf(step).map((validator) => validator.describe());

/** What must be known of the whole validator before any of it is written. */
export interface Survey {
  /** The validators that are nested more than once. */
  readonly shared: ReadonlySet<RuleTree>;
  /** The codes that do not name one check, so that a reader could supply the wrong one. */
  readonly ambiguous: ReadonlySet<string>;
}

export function survey(root: RuleTree): Survey {
  const [trees, shared] = [new Set([root]), new Set<RuleTree>()];
  const [named, ambiguous] = [new Map<string, Rule>(), new Set(KNOWN_CHECKS)];
  for (const tree of trees) {
    for (const step of chainsOf(tree.rules).flatMap(stepsOf)) {
      for (const nested of treesOf(step)) (trees.has(nested) ? shared : trees).add(nested);
      if (step.kind !== 'check' || step.rule.builtIn || 'switchedOff' in step.rule) continue;
      const { rule } = step;
      if (!isSameCheck(named.get(rule.code) ?? rule, rule)) ambiguous.add(rule.code);
      named.set(rule.code, rule);
    }
  }
  return { shared, ambiguous };
}

/** Two instances of a class are one check if they differ in nothing but `params`, which the document holds. */
function isSameCheck(a: Rule, b: Rule): boolean {
  const keys = [...new Set(['test', ...Object.keys(a), ...Object.keys(b)])].filter((key) => key !== 'params');
  return keys.every((key) => {
    const [x, y]: unknown[] = [Reflect.get(a, key), Reflect.get(b, key)];
    return x === y || (encode(x) !== undefined && JSON.stringify(encode(x)) === JSON.stringify(encode(y)));
  });
}

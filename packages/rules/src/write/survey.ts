import type { Rule, RuleTree } from '@val/core';
import { chainsOf, stepsOf, validatorsOf, type Step } from '@val/core/tree';
import { encode } from '../format/constants.js';
import { RESERVED_NAMES } from '../format/rules.js';
import { unguarded } from '../patterns/own-checks.js';

export const treesOf = (step: Step): RuleTree[] => validatorsOf(step).map((validator) => validator.describe());

/** Whether it is another check with its test replaced, as `partial` makes. Its name would load the check as it was. */
export const isAltered = (rule: Rule): boolean =>
  Object.hasOwn(rule, 'test') && !Object.hasOwn(rule, 'code') && 'test' in Object(Object.getPrototypeOf(rule));

/** What must be known of the whole validator before any of it is written. */
export interface Survey {
  /** The validators that are nested more than once. */
  readonly shared: ReadonlySet<RuleTree>;
  /** The codes that do not name one check, so that a reader could supply the wrong one. */
  readonly ambiguous: ReadonlySet<string>;
  /** The checks of Val's whose names an application may have given to its own. */
  readonly builtIn: ReadonlySet<string>;
}

export function survey(root: RuleTree): Survey {
  const [trees, shared] = [new Set([root]), new Set<RuleTree>()];
  const [named, ambiguous] = [new Map<string, Rule>(), new Set(RESERVED_NAMES)];
  const builtIn = new Set<string>();
  for (const tree of trees) {
    for (const step of chainsOf(tree.rules).flatMap(stepsOf)) {
      for (const nested of treesOf(step)) (trees.has(nested) ? shared : trees).add(nested);
      if (step.kind !== 'check' || 'switchedOff' in step.rule || isAltered(step.rule)) continue;
      const rule = unguarded(step.rule);
      if (rule.builtIn) {
        if (!RESERVED_NAMES.includes(rule.code)) builtIn.add(rule.code);
      } else {
        if (!isSameCheck(named.get(rule.code) ?? rule, rule)) ambiguous.add(rule.code);
        named.set(rule.code, rule);
      }
    }
  }
  return { shared, ambiguous, builtIn };
}

/** Two instances of a class are one check if they differ in nothing but `params`, which the document holds. */
function isSameCheck(a: Rule, b: Rule): boolean {
  const keys = [...new Set(['test', ...Object.keys(a), ...Object.keys(b)])].filter((key) => key !== 'params');
  return keys.every((key) => {
    const [x, y]: unknown[] = [Reflect.get(a, key), Reflect.get(b, key)];
    return x === y || (encode(x) !== undefined && JSON.stringify(encode(x)) === JSON.stringify(encode(y)));
  });
}

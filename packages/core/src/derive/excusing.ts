import type { Step } from '../tree/nodes.js';
import type { Rule } from '../tree/rule.js';
import type { Run } from '../tree/run.js';

/** Whether the step is run on undefined and null, which most steps skip. */
export const seesMissing = (step: Step): boolean =>
  step.kind === 'custom' || (step.kind === 'check' && step.rule.seesMissing === true);

/**
 * The same step, passing some missing values. A condition would do too, but JSON Schema cannot say a condition.
 *
 * @example
 * rewriteTree(tree, { step: (step) => excusing(step, (value) => value === null) });
 */
export function excusing(step: Step, isExcused: (value: unknown, run: Run) => boolean): Step {
  if (step.kind === 'custom') {
    return { ...step, check: (value, run) => isExcused(value, run) || step.check(value, run) };
  }
  if (step.kind !== 'check' || !seesMissing(step)) return step;
  const { rule } = step;
  const withRun: Rule['test'] = (value, params, run) => isExcused(value, run) || rule.test(value, params, run);
  // The engine reads from the number of parameters whether a test wants `run`.
  const wantsRun = rule.test.length > 2 || isExcused.length > 1;
  const test: Rule['test'] = wantsRun ? withRun : (value, params) => withRun(value, params, undefined as never);
  return { ...step, rule: Object.create(rule, { test: { value: test }, specialise: { value: undefined } }) as Rule };
}

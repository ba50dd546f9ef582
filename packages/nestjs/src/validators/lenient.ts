import type { Params, Rule, RuleTree, Run } from '@val/core';
import { fromTree, type ChainNode, type Describable, type Pipeline, type RuleNode, type Step } from '@val/core/tree';
import { perValidator, type AnyValidator } from './combine.js';

/** The same check, passing some missing values. A condition would do too, but JSON Schema cannot say a condition. */
export function excusing(step: Step, isExcused: (value: unknown) => boolean): Step {
  if (step.kind === 'custom') return { ...step, check: (value, run) => isExcused(value) || step.check(value, run) };
  if (step.kind !== 'check' || !step.rule.seesMissing) return step;
  const { rule } = step;
  // The engine reads from the number of parameters whether a test wants `run`.
  const test: Rule['test'] =
    rule.test.length > 2
      ? (value: unknown, params: Params, run: Run) => isExcused(value) || rule.test(value, params, run)
      : (value: unknown, params: Params) => isExcused(value) || rule.test(value, params, undefined as never);
  return { ...step, rule: Object.create(rule, { test: { value: test }, specialise: { value: undefined } }) as Rule };
}

const trees = new WeakMap<RuleTree, RuleTree>();

function lenientTree(tree: RuleTree): RuleTree {
  return trees.get(tree) ?? trees.set(tree, { ...tree, rules: tree.rules.map(lenientRule) }).get(tree)!;
}

// Lazy, since a validator may nest itself.
const lenientChild = (child: Describable): Describable => ({ describe: () => lenientTree(child.describe()) });

function lenientRule(node: RuleNode): RuleNode {
  if (node.kind === 'include') return { ...node, tree: lenientTree(node.tree) };
  if (node.kind === 'set') return { ...node, rules: node.rules.map(lenientRule) };
  if (node.kind === 'when')
    return { ...node, rules: node.rules.map(lenientRule), otherwise: node.otherwise.map(lenientRule) };
  const isProperty = node.path.length > 0;
  return { ...lenientPipeline<ChainNode>(node, isProperty), dependents: node.dependents.map(lenientRule) };
}

function lenientPipeline<P extends Pipeline>(pipeline: P, isProperty: boolean): P {
  const steps = pipeline.steps.map((step): Step => {
    if (step.kind === 'each') return { ...step, pipeline: lenientPipeline(step.pipeline, false) };
    if (step.kind === 'child') return { ...step, validator: () => lenientChild(step.validator()) };
    if (step.kind === 'variants') {
      const cases = Object.entries(step.cases).map(([kind, child]) => [kind, lenientChild(child)]);
      return { ...step, cases: Object.fromEntries(cases) };
    }
    const isAboutNull = step.kind === 'check' && (step.rule.code === 'notNull' || step.rule.code === 'rejectNull');
    return isProperty && !isAboutNull ? excusing(step, (value) => value === null) : step;
  });
  return { ...pipeline, steps };
}

/** The rules under `skipNullProperties`: a null property passes, at any depth, but for `notNull` and `rejectNull`. */
export const skippingNull = perValidator((validator): AnyValidator => fromTree(lenientTree(validator.describe())));

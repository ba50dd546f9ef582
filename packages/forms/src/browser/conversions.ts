import type { RuleTree } from '@val/core';
import {
  chainsOf,
  overlaps,
  pathsNamedBy,
  pipelinesOf,
  rewriteTree,
  stepsWithin,
  validatorsOf,
  visitRules,
  type ChainNode,
  type Condition,
  type Pipeline,
  type RuleNode,
  type Step,
} from '@val/core/tree';

// `convert` and `parse` are left to the server, and so is every rule that reads what they make.

export const NEVER: Condition = { test: () => false, negated: false, async: false };

const isConversion = (step: Step): boolean => step.kind === 'parse' && step.converts === true;

/** For each rule of a validator and of those that it nests, the chains of its model that convert something. */
function convertersByRule(root: RuleTree): Map<RuleNode, ChainNode[]> {
  const nested = chainsOf(root.rules).flatMap(stepsWithin).flatMap(validatorsOf);
  const byRule = new Map<RuleNode, ChainNode[]>();
  for (const { rules } of new Set([root, ...nested.map((validator) => validator.describe())])) {
    const converters = chainsOf(rules).filter((chain) => !chain.compute && stepsWithin(chain).some(isConversion));
    if (converters.length > 0)
      visitRules(rules, (node) => byRule.set(node, [...(byRule.get(node) ?? []), ...converters]));
  }
  return byRule;
}

/** A function that throws where the given one reads a converted property of the model, its argument at `position`. */
function guarded<Call extends (...args: never[]) => unknown>(
  call: Call,
  position: number,
  converters: ChainNode[],
): Call {
  const get = (model: object, key: string | symbol): unknown => {
    if (converters.some(({ path }) => path.length === 0 || `${path[0]}` === key)) throw new Error('Not converted.');
    return Reflect.get(model, key);
  };
  const guard = (arg: unknown, index: number): unknown =>
    index === position ? new Proxy(arg as object, { get }) : arg;
  return ((...args: unknown[]) => call(...(args.map(guard) as never[]))) as unknown as Call;
}

const guardedCondition = (condition: Condition, converters: ChainNode[]): Condition => ({
  ...condition,
  test: guarded(condition.test, 0, converters),
});

function guardedStep(given: Step, converters: ChainNode[]): Step {
  const step = { ...given, conditions: given.conditions.map((one) => guardedCondition(one, converters)) };
  const isCompared = pathsNamedBy(step).some((other) => converters.some(({ path }) => overlaps(path, other)));
  if (isCompared || step.kind === 'custom') return { ...step, conditions: [NEVER] };
  if (step.kind === 'must') return { ...step, test: guarded(step.test, 1, converters) };
  if (step.kind === 'each') return { ...step, where: step.where.map((test) => guarded(test, 1, converters)) };
  if (step.kind !== 'check') return step;
  const args = Object.entries(step.args).map(([name, arg]) => [
    name,
    arg.kind === 'computed' ? { ...arg, compute: guarded(arg.compute, 0, converters) } : arg,
  ]);
  return { ...step, args: Object.fromEntries(args) };
}

/** A pipeline up to its first conversion. After one inside the value, only what counts the value's parts is kept. */
function cut<Own extends Pipeline>(pipeline: Own, original: Pipeline): Own {
  const steps: Step[] = [];
  let hasConvertedParts = false;
  for (const [index, step] of pipeline.steps.entries()) {
    if (step.kind === 'parse') break;
    const before = original.steps[index]!;
    const inner = pipelinesOf(step).map((one, at) => cut(one, pipelinesOf(before)[at]!));
    if (step.kind === 'check' && /^(?:required|m(?:in|ax)Items)$/.test(step.rule.code)) steps.push(step);
    else if (hasConvertedParts) continue;
    else if (step.kind === 'each') steps.push({ ...step, pipeline: inner[0]! });
    else if (step.kind === 'tuple') steps.push({ ...step, slots: inner });
    else steps.push(step.kind === 'anyOf' ? { ...step, alternatives: inner } : step);
    hasConvertedParts ||= stepsWithin({ steps: [before] }).some(({ kind }) => kind === 'parse');
    if (hasConvertedParts && step.kind === 'anyOf') break;
  }
  return { ...pipeline, steps };
}

/** The tree without conversions and the checks of their results. A function that reads such a result throws. */
export function withoutConversions(root: RuleTree): RuleTree {
  const byRule = convertersByRule(root);
  return rewriteTree(root, {
    nested: true,
    step: (step, { chain }) => (byRule.has(chain) ? guardedStep(step, byRule.get(chain)!) : step),
    rule(node, original) {
      const converters = byRule.get(original);
      if (converters && node.kind === 'when')
        return { ...node, condition: guardedCondition(node.condition, converters) };
      if (node.kind !== 'chain') return node;
      const chain = cut(node, original as ChainNode);
      if (!converters) return chain;
      if (chain.compute) return { ...chain, compute: guarded(chain.compute, 0, converters) };
      const isConverted = converters.some((other) => other !== original && overlaps(other.path, chain.path));
      return isConverted ? { kind: 'when', condition: NEVER, rules: [chain], otherwise: [] } : chain;
    },
  });
}

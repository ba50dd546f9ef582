import type { Rule, RuleTree, Run } from '@val/core';
import { rewriteTree, type Condition, type Pipeline, type RuleNode, type Step, type StepOf } from '@val/core/tree';
import { NEVER, withoutConversions } from './conversions.js';

// A validator's functions run in the browser too. One that is async, or throws because it needs something of the
// server's, decides nothing here: what depends on it is left to the server.

/** Stands in for a `context` that was not given, so that a function which looks into it throws. */
export const SERVER_CONTEXT: unknown = new Proxy(
  {},
  {
    get() {
      throw new Error(
        "This rule reads the server's context. Pass attach() a context, or leave the rule to the server.",
      );
    },
  },
);

const isPromise = (value: unknown): value is Promise<unknown> => value instanceof Promise;

function orElse<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  fallback: Result,
): (...args: Args) => Result {
  return (...args) => {
    try {
      const result = callback(...args);
      if (!isPromise(result)) return result;
      result.catch(() => {});
    } catch {}
    return fallback;
  };
}

const sync = (test: Condition['test']): Condition => ({ test: orElse(test, false), negated: false, async: false });

function known({ test, negated, async }: Condition, wanted = true): Condition {
  return async ? NEVER : sync((model, run) => (Boolean(test(model, run)) !== negated) === wanted);
}

const succeeds = (compute: Condition['test']): Condition => sync((model, run) => [compute(model, run)]);

const QUIET = { before: [], after: [] };

/** The tree without listeners and without anything that must be awaited. */
export const syncTree = (root: RuleTree): RuleTree =>
  rewriteTree(withoutConversions(root), {
    nested: true,
    tree: (tree) => ({ ...tree, ...QUIET }),
    rule: syncRule,
    step: (step) => syncStep({ ...step, state: undefined, conditions: step.conditions.map((one) => known(one)) }),
  });

const under = (condition: Condition, rules: readonly RuleNode[]): RuleNode => ({
  kind: 'when',
  condition,
  rules,
  otherwise: [],
});

function syncRule(node: RuleNode): RuleNode | RuleNode[] {
  // Where the condition cannot be known, neither branch runs.
  if (node.kind === 'when')
    return [under(known(node.condition), node.rules), under(known(node.condition, false), node.otherwise)];
  if (node.kind !== 'chain') return node;
  const chain = { ...syncPipeline(node), ...QUIET };
  return node.compute ? under(succeeds(node.compute), [chain]) : chain;
}

function syncPipeline<Own extends Pipeline>(pipeline: Own): Own {
  const { labelFrom } = pipeline;
  return { ...pipeline, labelFrom: labelFrom && orElse(labelFrom, undefined) };
}

function syncStep(step: Step): Step {
  switch (step.kind) {
    case 'check':
      return syncCheck(step);
    case 'must':
      return { ...step, async: false, test: step.async ? () => true : orElse(step.test, true) };
    case 'custom':
      return { ...step, async: false, check: step.async ? () => {} : orElse(step.check, undefined) };
    case 'each':
      return { ...step, where: step.where.map((test) => orElse(test, false)), pipeline: syncPipeline(step.pipeline) };
    case 'tuple':
      return { ...step, slots: step.slots.map(syncPipeline) };
    case 'anyOf':
      return { ...step, alternatives: step.alternatives.map(syncPipeline) };
    case 'schema': {
      const standard = step.schema['~standard'];
      const validate = (value: unknown): never => orElse(() => standard.validate(value), { value })() as never;
      return { ...step, schema: { '~standard': { ...standard, validate } } };
    }
    default:
      return step;
  }
}

function syncCheck(step: StepOf<'check'>): Step {
  const conditions = [...step.conditions];
  const args = { ...step.args };
  for (const [name, arg] of Object.entries(args)) {
    if (arg.kind !== 'computed') continue;
    // A check whose argument is missing is skipped, but one for equality is not, so a condition does it.
    conditions.push(arg.async ? NEVER : succeeds(arg.compute));
    args[name] = { ...arg, async: false };
  }
  return { ...step, conditions, args, rule: step.rule.builtIn ? step.rule : lenient(step.rule) };
}

/** The members of a class's instance may be getters over private fields, so they are read from the rule itself. */
function lenient(rule: Rule): Rule {
  const { code, type, params, message, seesMissing, endsChain, async } = rule;
  const own = orElse(
    (value: unknown, given: object, run: Run) => async === true || rule.test(value, given as never, run),
    true,
  );
  const test: Rule['test'] = (value, given, run) => own(value, given, run);
  return {
    ...(rule as object),
    code,
    type,
    params,
    message,
    seesMissing,
    endsChain,
    async: false,
    test,
    accepts: rule.accepts?.bind(rule),
  };
}

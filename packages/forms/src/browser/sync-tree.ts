import type { Rule, RuleTree, Run } from '@val/core';
import type { Condition, Describable, Pipeline, RuleNode, Step } from '@val/core/tree';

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
const NEVER = sync(() => false);

function known({ test, negated, async }: Condition, wanted = true): Condition {
  return async ? NEVER : sync((model, run) => (Boolean(test(model, run)) !== negated) === wanted);
}

const succeeds = (compute: Condition['test']): Condition => sync((model, run) => [compute(model, run)]);

/** The tree without listeners and without anything that must be awaited. */
export function syncTree(root: RuleTree): RuleTree {
  const made = new Map<RuleTree, RuleTree>();
  const quiet = { before: [], after: [] };

  const treeOf = (tree: RuleTree): RuleTree =>
    made.get(tree) ?? made.set(tree, { ...tree, ...quiet, rules: nodesOf(tree.rules) }).get(tree)!;
  const nested = (validator: () => Describable): Describable => ({ describe: () => treeOf(validator().describe()) });
  const under = (condition: Condition, rules: RuleNode[]): RuleNode => ({
    kind: 'when',
    condition,
    rules,
    otherwise: [],
  });

  const nodesOf = (nodes: readonly RuleNode[]): RuleNode[] =>
    nodes.flatMap((node): RuleNode[] => {
      if (node.kind === 'include') return [{ ...node, tree: treeOf(node.tree) }];
      if (node.kind === 'set') return [{ ...node, rules: nodesOf(node.rules) }];
      if (node.kind === 'when') {
        return [
          under(known(node.condition), nodesOf(node.rules)),
          under(known(node.condition, false), nodesOf(node.otherwise)),
        ];
      }
      const chain = { ...pipelineOf(node), ...quiet, dependents: nodesOf(node.dependents) };
      return [node.compute ? under(succeeds(node.compute), [chain]) : chain];
    });

  const pipelineOf = <Own extends Pipeline>(pipeline: Own): Own => ({
    ...pipeline,
    steps: pipeline.steps.map((step) =>
      stepOf({ ...step, state: undefined, conditions: step.conditions.map((one) => known(one)) }),
    ),
  });

  function stepOf(step: Step): Step {
    switch (step.kind) {
      case 'must':
        return { ...step, async: false, test: step.async ? () => true : orElse(step.test, true) };
      case 'custom':
        return { ...step, async: false, check: step.async ? () => {} : orElse(step.check, undefined) };
      case 'child':
        return { ...step, validator: () => nested(step.validator) };
      case 'variants': {
        const cases = Object.entries(step.cases).map(([kind, variant]) => [kind, nested(() => variant)]);
        return { ...step, cases: Object.fromEntries(cases) };
      }
      case 'each':
        return { ...step, where: step.where.map((test) => orElse(test, false)), pipeline: pipelineOf(step.pipeline) };
      case 'schema': {
        const standard = step.schema['~standard'];
        const validate = (value: unknown): never => orElse(() => standard.validate(value), { value })() as never;
        return { ...step, schema: { '~standard': { ...standard, validate } } };
      }
      case 'check': {
        const conditions = [...step.conditions];
        const args = { ...step.args };
        for (const [name, arg] of Object.entries(args)) {
          // A check whose argument is missing is skipped, but one for equality is not, so a condition does it.
          if (arg.kind === 'computed') conditions.push(arg.async ? NEVER : succeeds(arg.compute));
          if (arg.kind === 'computed') args[name] = { ...arg, async: false };
        }
        return { ...step, conditions, args, rule: step.rule.builtIn ? step.rule : lenient(step.rule) };
      }
      default:
        return step;
    }
  }

  return treeOf(root);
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

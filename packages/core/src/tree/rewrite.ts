import type { ChainNode, Describable, Pipeline, RuleNode, RuleTree, Step } from './nodes.js';

/** Where a step stands. */
export interface StepPlace {
  /** Its chain, as it was before the rewrite. */
  readonly chain: ChainNode;
  /** The steps around it, outermost first: loops, tuples and unions. It is empty for a step of the chain itself. */
  readonly within: readonly Step[];
}

/**
 * What to change in a tree. Each function gets a part whose own parts are rewritten already, and gives what takes its
 * place: the part, another, or a list of any length.
 */
export interface Rewrite {
  /** For the tree itself, and those that it includes or nests. */
  tree?(tree: RuleTree): RuleTree;
  rule?(node: RuleNode, original: RuleNode): RuleNode | readonly RuleNode[];
  step?(step: Step, place: StepPlace): Step | readonly Step[];
  /** Whether the validators that a step nests are rewritten too. By default they are left as they are. */
  nested?: boolean | ((step: Step, place: StepPlace) => boolean);
}

/**
 * A changed copy of a tree. Nested validators are rewritten when they are first read, so recursion stays recursion.
 *
 * @example
 * const withoutWarnings = rewriteTree(validator.describe(), { nested: true, step: (step) => (step.warning ? [] : step) });
 */
export function rewriteTree(root: RuleTree, rewrite: Rewrite): RuleTree {
  const done = new Map<RuleTree, RuleTree>();

  function treeOf(tree: RuleTree): RuleTree {
    if (!done.has(tree)) {
      const copy = { ...tree, rules: rulesOf(tree.rules) };
      done.set(tree, Object.freeze(rewrite.tree?.(copy) ?? copy));
    }
    return done.get(tree)!;
  }

  function rulesOf(nodes: readonly RuleNode[]): RuleNode[] {
    return nodes.flatMap((node) => {
      const copy = withinRule(node);
      return rewrite.rule?.(copy, node) ?? copy;
    });
  }

  function withinRule(node: RuleNode): RuleNode {
    if (node.kind === 'include') return { ...node, tree: treeOf(node.tree) };
    if (node.kind === 'set') return { ...node, rules: rulesOf(node.rules) };
    if (node.kind === 'when') return { ...node, rules: rulesOf(node.rules), otherwise: rulesOf(node.otherwise) };
    return { ...pipelineOf(node, { chain: node, within: [] }), dependents: rulesOf(node.dependents) };
  }

  function pipelineOf<Own extends Pipeline>(pipeline: Own, place: StepPlace): Own {
    const steps = pipeline.steps.flatMap((step) => {
      const copy = withinStep(step, place);
      return rewrite.step?.(copy, place) ?? copy;
    });
    return { ...pipeline, steps };
  }

  function withinStep(step: Step, place: StepPlace): Step {
    const inner = (pipeline: Pipeline): Pipeline => pipelineOf(pipeline, { ...place, within: [...place.within, step] });
    if (step.kind === 'each') return { ...step, pipeline: inner(step.pipeline) };
    if (step.kind === 'tuple') return { ...step, slots: step.slots.map(inner) };
    if (step.kind === 'anyOf') return { ...step, alternatives: step.alternatives.map(inner) };
    if (step.kind !== 'child' && step.kind !== 'variants') return step;

    if (!(typeof rewrite.nested === 'function' ? rewrite.nested(step, place) : rewrite.nested)) return step;
    if (step.kind === 'child') return { ...step, validator: () => lazily(step.validator()) };
    const cases = Object.entries(step.cases).map(([kind, validator]) => [kind, lazily(validator)]);
    return { ...step, cases: Object.fromEntries(cases) };
  }

  const lazily = (validator: Describable): Describable => ({ describe: () => treeOf(validator.describe()) });

  return treeOf(root);
}

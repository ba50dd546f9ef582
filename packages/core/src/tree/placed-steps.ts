import { overlaps, type PathPattern } from '../paths/path.js';
import type { ChainNode, Describable, Pipeline, RuleTree, Step } from './nodes.js';
import { isRunning, validatorsOf, visitRules } from './traverse.js';

/** A step, and the value that it is about. */
export interface PlacedStep {
  readonly step: Step;
  readonly chain: ChainNode;
  /** The validator that has the chain, itself or through `include`. */
  readonly tree: RuleTree;
  /** From the root, with `null` for each element of a list or record. */
  readonly path: PathPattern;
  /** The same, as `withPath` reports it. */
  readonly reportedPath: PathPattern;
}

export interface StepFilter {
  /** Only the steps at, above or below this path. A recursive validator is followed as deep as the path goes. */
  readonly near?: PathPattern;
  /** The sets that are running. The default is all. */
  readonly ruleSets?: readonly string[];
}

/**
 * Lists a validator's steps and those of all that it nests, in declaration order.
 *
 * @example
 * placedSteps(validator, { near: ['lines', 0, 'sku'] }).map(({ step }) => step.kind);
 */
export function placedSteps(validator: Describable, { near = [], ruleSets = ['*'] }: StepFilter = {}): PlacedStep[] {
  const found: PlacedStep[] = [];
  const open: [tree: RuleTree, depth: number][] = [];

  const addTree = (tree: RuleTree, base: PathPattern, reportedBase: PathPattern): void => {
    if (open.some(([outer, depth]) => outer === tree && (depth === base.length || base.length > near.length))) return;
    open.push([tree, base.length]);
    visitRules(tree.rules, (chain, around) => {
      if (chain.kind !== 'chain' || around.some((node) => node.kind === 'set' && !isRunning(node.names, ruleSets)))
        return;
      addPipeline(
        chain,
        { chain, tree },
        [...base, ...chain.path],
        [...reportedBase, ...(chain.reportAs ?? chain.path)],
      );
    });
    open.pop();
  };

  const addPipeline = (
    pipeline: Pipeline,
    owner: Pick<PlacedStep, 'chain' | 'tree'>,
    path: PathPattern,
    reportedPath: PathPattern,
  ): void => {
    if (!overlaps(near, path) && !overlaps(near, reportedPath)) return;
    for (const step of pipeline.steps) {
      found.push({ step, ...owner, path, reportedPath });
      if (step.kind === 'each') addPipeline(step.pipeline, owner, [...path, null], [...reportedPath, null]);
      if (step.kind === 'anyOf') for (const one of step.alternatives) addPipeline(one, owner, path, reportedPath);
      if (step.kind === 'tuple')
        step.slots.forEach((slot, index) => addPipeline(slot, owner, [...path, index], [...reportedPath, index]));
      for (const nested of validatorsOf(step)) addTree(nested.describe(), path, reportedPath);
    }
  };

  addTree(validator.describe(), [], []);
  return found;
}

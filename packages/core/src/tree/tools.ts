import { isRunning } from '../bind/sources.js';
import { globalState, subscribe } from '../global-state.js';
import { overlaps, type PathPattern } from '../paths/path.js';
import { Validator } from '../validator.js';
import { factsOf, type Facts } from './facts.js';
import type { ChainNode, Describable, Pipeline, RuleTree, Step } from './nodes.js';
import { validatorsOf, visitRules } from './traverse.js';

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
      super.describe();
      return tree;
    }
  })();
}

const known = new WeakMap<Describable, Facts>();

// An adapter asks on every request.
const factsFor = (validator: Describable): Facts =>
  known.get(validator) ?? known.set(validator, factsOf(validator.describe())).get(validator)!;

/** The names of the rule sets in a validator and in all that it nests. */
export const ruleSetsOf = (validator: Describable): string[] => [...factsFor(validator).sets];

/** Whether the validator, or one that it nests, has async rules, so that `validate` would throw. */
export const hasAsyncRules = (validator: Describable): boolean => factsFor(validator).async;

/** Calls the observer with each step that fails, in any validator. It returns the function that unsubscribes. */
export const observeFailures = (observer: (step: Step) => void): (() => void) => subscribe('observers', observer);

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
      for (const nested of validatorsOf(step)) addTree(nested.describe(), path, reportedPath);
    }
  };

  addTree(validator.describe(), [], []);
  return found;
}

/** Whether a run might have to wait: for an async rule, another library's schema or a listener. If not, `validate` will do. */
export function mayWait(validator: Describable): boolean {
  const { async, schemas, listens } = factsFor(validator);
  return async || schemas || listens || globalState.watched;
}

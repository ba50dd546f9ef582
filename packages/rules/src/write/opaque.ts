import type { RuleTree } from '@val/core';
import {
  chainsOf,
  overlaps,
  pipelinesOf,
  type Cleaner,
  type PathPattern,
  type Pipeline,
  type Step,
} from '@val/core/tree';
import { encode } from '../format/constants.js';
import { treesOf } from './survey.js';

// A value that a function cleans is opaque: without the function, nobody can say what the checks will see there.

export const isOpaqueCleaner = (cleaner: Cleaner): boolean =>
  cleaner.kind === 'transform' ||
  (cleaner.kind === 'default' && (cleaner.forNull === 'only' || encode(cleaner.value) === undefined));

export const cleansOpaquely = ({ cleaners }: Pipeline): boolean => cleaners.some(isOpaqueCleaner);

/** The place of the value that one of a step's pipelines is about. An alternative is about the step's own value. */
export function pathWithin(step: Step, path: PathPattern, index: number): PathPattern {
  if (step.kind === 'anyOf') return path;
  return [...path, step.kind === 'tuple' ? index : null];
}

/** What to look for in `isAffected`. */
export interface Search {
  /** Whether a pipeline's own cleaners or steps have the effect. */
  readonly has: (pipeline: Pipeline) => boolean;
  /** Also look at the values inside the one in question. */
  readonly deep: boolean;
  /** A chain to leave out, or a step whose validators are. */
  readonly except?: Pipeline | Step | undefined;
}

/** Whether some rule has an effect on the value at `path`, or on one that holds it. */
export function isAffected(root: RuleTree, path: PathPattern, { has, deep, except }: Search): boolean {
  const seen = new Map<RuleTree, Set<number>>();

  const inTree = (tree: RuleTree, rest: PathPattern, skip?: Search['except']): boolean =>
    chainsOf(tree.rules).some((chain) => !chain.compute && chain !== skip && inPipeline(chain, chain.path, rest, skip));

  const inNested = (tree: RuleTree, rest: PathPattern): boolean => {
    const lengths = seen.get(tree) ?? new Set();
    if (lengths.has(rest.length)) return false;
    seen.set(tree, lengths.add(rest.length));
    return inTree(tree, rest);
  };

  const inPipeline = (pipeline: Pipeline, at: PathPattern, rest: PathPattern, skip?: Search['except']): boolean => {
    if (!overlaps(at, rest) || (at.length > rest.length && !deep)) return false;
    return (
      has(pipeline) ||
      pipeline.steps.some(
        (step) =>
          pipelinesOf(step).some((inner, index) => inPipeline(inner, pathWithin(step, at, index), rest, skip)) ||
          (step !== skip && treesOf(step).some((tree) => inNested(tree, rest.slice(at.length)))),
      )
    );
  };

  return inTree(root, path, except);
}

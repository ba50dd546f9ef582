import type { Path } from '../paths/path.js';
import type { ChainNode, Pipeline, RuleTree, Step } from '../tree/nodes.js';
import type { Place } from './nodes.js';

/** A place that has its own keys as its real path, and is not the model. The other places start from this one. */
export function placeAt(tree: RuleTree, within: Place['within'], keys: Path, labels?: Place['labels']): Place {
  return {
    tree,
    within,
    keys,
    path: keys,
    isStored: true,
    isModel: false,
    labels,
    text: undefined,
    suffix: undefined,
    name: undefined,
  };
}

export function placeOfChain(tree: RuleTree, chain: ChainNode): Place {
  // A frozen array is slower to read than a plain one.
  const path = [...chain.path];
  return {
    tree,
    within: 'model',
    keys: chain.reportAs ? [...chain.reportAs] : path,
    path,
    isStored: !chain.compute,
    isModel: chain.path.length === 0,
    labels: chain,
    text: undefined,
    suffix: undefined,
    name: undefined,
  };
}

/** The place of a pipeline inside a step. `index` is its position among the step's pipelines. */
export function placeWithin(outer: Place, step: Step, pipeline: Pipeline, index: number): Place {
  if (step.kind === 'tuple') return placeAt(outer.tree, 'value', [index], pipeline);
  if (step.kind === 'each') {
    const element = placeAt(outer.tree, 'list', [], pipeline);
    return step.over === 'keys' ? { ...element, isStored: false } : element;
  }
  // An alternative is about the same value as its union.
  const isLabelled = pipeline.label !== undefined || pipeline.labelFrom !== undefined;
  return { ...placeAt(outer.tree, 'value', [], isLabelled ? pipeline : outer.labels), isModel: outer.isModel };
}

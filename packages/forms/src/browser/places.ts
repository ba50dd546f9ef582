import type { Path, RuleTree } from '@val/core';
import { chainsOf, readPath, type ChainNode, type Pipeline } from '@val/core/tree';

/** Each chain of a tree and of what it nests, with the path of each model in the input that it applies to. */
export function placedChains(root: RuleTree, input: unknown): [chain: ChainNode, base: Path][] {
  const found: [ChainNode, Path][] = [];

  const inTree = (tree: RuleTree, base: Path): void => {
    for (const chain of chainsOf(tree.rules)) {
      found.push([chain, base]);
      inPipeline(chain, [...base, ...chain.path]);
    }
  };

  const inPipeline = ({ steps }: Pipeline, path: Path): void => {
    const value = readPath(input, path);
    if (typeof value !== 'object' || !value) return;
    for (const step of steps) {
      if (step.kind === 'each') {
        for (const key of Array.isArray(value) ? value.keys() : Object.keys(value))
          inPipeline(step.pipeline, [...path, key]);
      }
      if (step.kind === 'tuple') step.slots.forEach((slot, index) => inPipeline(slot, [...path, index]));
      if (step.kind === 'child') inTree(step.validator().describe(), path);
      if (step.kind !== 'variants') continue;
      for (const [kind, variant] of Object.entries(step.cases)) {
        if (kind === String(readPath(value, step.path))) inTree(variant.describe(), path);
      }
    }
  };

  inTree(root, []);
  return found;
}

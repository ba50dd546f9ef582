import type { RuleTree } from '@val/core';
import { pathsNamedBy, templatesOf, visitRules, type Pipeline, type Step, type Template } from '@val/core/tree';

export const ITEMS = Symbol('items');
export const VALUES = Symbol('values');
export type Key = string | number | typeof ITEMS | typeof VALUES;

/** One thing that the rules say of a place in the model, or of a place below it. */
export interface Mention {
  /** The way on from here. */
  readonly rest: readonly Key[];
  /** It holds whatever the conditions. */
  readonly certain: boolean;
  /** How many validators are around the one that says it. */
  readonly depth: number;
  readonly pipeline?: Pipeline;
  readonly template?: Template;
  readonly tree?: RuleTree;
  /** The place chooses among these variants. */
  readonly kinds?: readonly string[];
  /** It comes from a rule set that is not running. */
  readonly idle?: boolean;
}

export interface Use {
  readonly step: Step;
  readonly certain: boolean;
}

export const usesOf = ({ pipeline, certain }: Mention): Use[] =>
  (pipeline?.steps ?? []).map((step) => ({ step, certain: certain && step.conditions.length === 0 && !step.warning }));

/** Adds all that the mentions of a place lead to: the rules of its validators, and the validators that those nest. */
export function expand(given: readonly Mention[], ruleSets: readonly string[]): Mention[] {
  const mentions = [...given];
  const entered = new Set<RuleTree>();
  for (const mention of mentions) {
    const { rest, tree, depth } = mention;
    if (rest.length > 0) continue;
    if (tree && !entered.has(tree)) mentions.push(...mentionsIn(tree, mention, ruleSets));
    if (tree) entered.add(tree);
    for (const { step, certain } of usesOf(mention)) {
      if (step.kind === 'child') mentions.push({ rest, certain, depth: depth + 1, tree: step.validator().describe() });
      if (step.kind === 'each') {
        const key = step.over === 'items' ? ITEMS : VALUES;
        mentions.push({ rest: [key], certain: certain && step.where.length === 0, depth, pipeline: step.pipeline });
      }
      if (step.kind !== 'variants') continue;
      mentions.push({ rest: step.path, certain, depth, kinds: Object.keys(step.cases) });
      for (const variant of Object.values(step.cases)) {
        mentions.push({ rest, certain: false, depth: depth + 1, tree: variant.describe() });
      }
    }
  }
  return mentions;
}

function mentionsIn(tree: RuleTree, { certain, depth }: Mention, ruleSets: readonly string[]): Mention[] {
  const [chains, named]: [Mention[], Mention[]] = [[], []];
  const runs = (names: readonly string[]): boolean => ruleSets.some((set) => set === '*' || names.includes(set));
  visitRules(tree.rules, (chain, around) => {
    if (chain.kind !== 'chain') return;
    const idle = around.some((node) => node.kind === 'set' && !runs(node.names));
    const guarded = around.some(({ kind }) => kind === 'when' || kind === 'chain');
    if (!chain.compute)
      chains.push({
        rest: chain.path,
        certain: certain && !guarded,
        depth,
        ...(idle ? { idle } : { pipeline: chain }),
      });
    const paths = chain.steps.flatMap(pathsNamedBy);
    if (!idle) for (const rest of [...paths, ...(chain.remote ?? [])]) named.push({ rest, certain: false, depth });
  });
  const templates = templatesOf(tree).map((template) => ({ rest: template.path, certain, depth, template }));
  return [...chains, ...named, ...templates];
}

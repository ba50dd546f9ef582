import type { Path, RuleTree } from '@val/core';
import {
  chainsOf,
  declaredType,
  formatPath,
  pathsNamedBy,
  templatesOf,
  visitRules,
  type ChainNode,
  type Pipeline,
  type Step,
  type Template,
} from '@val/core/tree';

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
  /** The model of the validator that says it. */
  readonly model?: unknown;
  /** The type of a property that the place is compared with. */
  readonly hint?: string;
  /** The place holds a single value, which is to pass one of these. */
  readonly alternatives?: readonly Pipeline[];
}

export type Shape = 'value' | 'list' | 'object';

export interface Use {
  readonly step: Step;
  readonly certain: boolean;
}

/** The steps that see the value as it is posted. Those after `parse` see what that makes of it. */
export function stepsBeforeParse({ steps }: Pipeline): readonly Step[] {
  const end = steps.findIndex(({ kind }) => kind === 'parse');
  return end < 0 ? steps : steps.slice(0, end);
}

export const usesOf = ({ pipeline, certain }: Mention): Use[] =>
  (pipeline ? stepsBeforeParse(pipeline) : []).map((step) => ({
    step,
    certain: certain && step.conditions.length === 0 && !step.warning,
  }));

/** Adds all that the mentions of a place lead to: the rules of its validators, and the validators that those nest. */
export function expand(given: readonly Mention[], ruleSets: readonly string[], value: unknown): Mention[] {
  const mentions = [...given];
  const entered = new Set<RuleTree>();
  for (const mention of mentions) {
    const { rest, tree } = mention;
    if (rest.length > 0) continue;
    if (tree && !entered.has(tree)) mentions.push(...mentionsIn(tree, { ...mention, model: value }, ruleSets));
    if (tree) entered.add(tree);
    for (const use of usesOf(mention)) mentions.push(...mentionsBy(use, mention, value));
  }
  return mentions;
}

function mentionsBy({ step, certain }: Use, { depth, model }: Mention, value: unknown): Mention[] {
  const here = { rest: [], certain, depth, model };
  switch (step.kind) {
    case 'child':
      return [{ ...here, depth: depth + 1, tree: step.validator().describe() }];
    case 'variants':
      return [
        { ...here, rest: step.path, kinds: Object.keys(step.cases) },
        ...Object.values(step.cases).map((one) => ({
          ...here,
          certain: false,
          depth: depth + 1,
          tree: one.describe(),
        })),
      ];
    case 'each': {
      // A form edits a record's values. Its keys are the inputs' names.
      if (step.over === 'keys') return [];
      const rest = [step.over === 'items' ? ITEMS : VALUES] as const;
      return [{ ...here, rest, certain: certain && step.where.length === 0, pipeline: step.pipeline }];
    }
    case 'tuple':
      return step.slots.map((pipeline, index) => ({ ...here, rest: [index], pipeline }));
    case 'anyOf': {
      const alternatives = alternativesFor(value, step.alternatives);
      if (shapeOf(alternatives[0]!) === 'value') return [{ ...here, alternatives }];
      return alternatives.map((pipeline) => ({ ...here, certain: false, pipeline }));
    }
    default:
      return [];
  }
}

function shapeOf(pipeline: Pipeline): Shape {
  const types = stepsBeforeParse(pipeline).map((step) => (step.kind === 'child' ? 'object' : declaredType(step)));
  if (types.includes('array')) return 'list';
  return types.includes('object') ? 'object' : 'value';
}

/** A form shows one shape of a union: that of the value, or else that of the first alternative. */
function alternativesFor(value: unknown, alternatives: readonly Pipeline[]): Pipeline[] {
  const ofShape = (shape: Shape): Pipeline[] => alternatives.filter((pipeline) => shapeOf(pipeline) === shape);
  const isObject = Object.prototype.toString.call(value) === '[object Object]';
  const fitting = value == null ? [] : ofShape(Array.isArray(value) ? 'list' : isObject ? 'object' : 'value');
  return fitting.length > 0 ? fitting : ofShape(shapeOf(alternatives[0]!));
}

/** Binding reads two properties that are compared as the same type, although only one may declare it. */
function comparisonsIn(chain: ChainNode, tree: RuleTree): { rest: Path; hint: string | undefined }[] {
  const typeAt = (path: Path): string | undefined =>
    chainsOf(tree.rules)
      .flatMap((other) => (formatPath(other.path) === formatPath(path) ? other.steps.map(declaredType) : []))
      .find((type) => type && type !== 'comparable');

  return chain.steps.flatMap((step) =>
    Object.entries(step.kind === 'check' && !chain.compute ? step.args : {}).flatMap(([name, arg]) => {
      if (arg.kind !== 'property' || (name !== 'other' && declaredType(step) !== 'comparable')) return [];
      const hint = typeAt(chain.path) ?? typeAt(arg.path) ?? declaredType(step);
      return [chain.path, arg.path].map((rest) => ({ rest, hint }));
    }),
  );
}

function mentionsIn(tree: RuleTree, { certain, depth, model }: Mention, ruleSets: readonly string[]): Mention[] {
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
        model,
        ...(idle ? { idle } : { pipeline: chain }),
      });
    if (idle) return;
    const paths = [...chain.steps.flatMap(pathsNamedBy), ...(chain.remote ?? [])].map((rest) => ({ rest }));
    for (const other of [...paths, ...comparisonsIn(chain, tree)]) named.push({ ...other, certain: false, depth });
  });
  const templates = templatesOf(tree).map((template) => ({ rest: template.path, certain, depth, template }));
  return [...chains, ...named, ...templates];
}

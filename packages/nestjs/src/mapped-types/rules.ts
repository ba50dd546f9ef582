import type { RuleTree } from '@val/core';
import {
  fromTree,
  pathsNamedBy,
  type ChainNode,
  type Condition,
  type Pipeline,
  type RuleNode,
  type Step,
} from '@val/core/tree';
import { ValSetupError } from '../errors.js';
import { perValidator, type AnyValidator } from '../validators/combine.js';
import { excusing } from '../validators/lenient.js';
import { computedApplies, Forgiving, watchedStep, type Exemption } from './opaque-rules.js';

/** What a mapped type does to the top level of a model. */
interface Mapping {
  readonly keeps: (key: string) => boolean;
  /** For a partial type, the values that count as left out. */
  readonly isLeftOut?: (value: unknown) => boolean;
  readonly exemption: Exemption;
  readonly forgiving: Forgiving;
}

const keyOf = (path: readonly (string | number)[]): string => `${path[0]}`;

function mapTree(tree: RuleTree, mapping: Mapping): RuleTree {
  const templates = tree.templates.filter(({ path }) => mapping.keeps(keyOf(path)));
  return { ...tree, templates, rules: mapRules(tree.rules, mapping) };
}

function mapRules(rules: readonly RuleNode[], mapping: Mapping): RuleNode[] {
  return rules.flatMap((node): RuleNode[] => {
    if (node.kind === 'include') return [{ ...node, tree: mapTree(node.tree, mapping) }];
    if (node.kind === 'set') return [{ ...node, rules: mapRules(node.rules, mapping) }];
    if (node.kind === 'when') {
      const [then, otherwise] = [mapRules(node.rules, mapping), mapRules(node.otherwise, mapping)];
      return [{ ...node, condition: mapping.forgiving.condition(node.condition), rules: then, otherwise }];
    }

    const dependents = mapRules(node.dependents, mapping);
    const isProperty = node.path.length > 0 && !node.compute;
    if (isProperty && !mapping.keeps(keyOf(node.path))) return dependents;
    const remote = node.remote?.filter((path) => mapping.keeps(keyOf(path)));
    const chain = { ...mapPipeline(node, node.path.length === 0 && !node.compute, mapping), remote, dependents };
    if (node.compute) {
      const condition = computedApplies(node.compute, mapping.exemption);
      return [{ kind: 'when', condition, rules: [Object.freeze(chain)], otherwise: dependents }];
    }
    // Frozen, like every finished chain, so that a validator which includes these rules leaves it as it is.
    return [Object.freeze(isProperty && mapping.isLeftOut ? optional(chain, mapping.isLeftOut) : chain)];
  });
}

const guarded = (chain: ChainNode, condition: Condition, needs: (step: Step) => boolean): ChainNode => ({
  ...chain,
  steps: chain.steps.map((step) => (needs(step) ? { ...step, conditions: [condition, ...step.conditions] } : step)),
});

/** A chain that passes where its top-level property is left out. What is there is checked in full. */
function optional(chain: ChainNode, isLeftOut: (value: unknown) => boolean): ChainNode {
  if (chain.path.length === 1) {
    const cleaners = chain.cleaners.filter(({ kind }) => kind !== 'default');
    return { ...chain, cleaners, steps: chain.steps.map((step) => excusing(step, isLeftOut)) };
  }
  const test = (model: unknown): boolean => !isLeftOut(Reflect.get(Object(model), keyOf(chain.path)));
  const seesMissing = (step: Step): boolean =>
    step.kind === 'custom' || (step.kind === 'check' && step.rule.seesMissing === true);
  return guarded(chain, { test, negated: false, async: false }, seesMissing);
}

function mapPipeline<P extends Pipeline>(pipeline: P, isModel: boolean, mapping: Mapping): P {
  return {
    ...pipeline,
    steps: pipeline.steps.flatMap((step) => mapStep(mapping.forgiving.step(step), isModel, mapping) ?? []),
  };
}

function mapStep(step: Step, isModel: boolean, mapping: Mapping): Step | undefined {
  if (step.kind === 'check') return mapCheck(step, mapping);
  if (step.kind === 'each') return { ...step, pipeline: mapPipeline(step.pipeline, false, mapping) };
  if (step.kind === 'must' || step.kind === 'custom') {
    // In a partial type a property that was sent is checked, whatever else is left out, for as long as that can be done.
    const isSent = !isModel && mapping.isLeftOut !== undefined;
    return watchedStep(step, isModel, (reads, threw) => (threw || !isSent) && mapping.exemption(reads, threw));
  }
  if (!isModel) return step;

  if (step.kind === 'child') {
    let mapped: AnyValidator | undefined;
    return { ...step, validator: () => (mapped ??= fromTree(mapTree(step.validator().describe(), mapping))) };
  }
  if (step.kind === 'variants' && mapping.keeps(keyOf(step.path))) {
    const cases = Object.entries(step.cases).map(([kind, one]) => [kind, fromTree(mapTree(one.describe(), mapping))]);
    return { ...step, cases: Object.fromEntries(cases) };
  }
  const cause =
    step.kind === 'schema' ? "is checked by another library's schema" : 'loses the property that picks its variant';
  throw new ValSetupError('VAL_UNMAPPABLE', `A mapped type's model ${cause}. Write its rules by hand.`);
}

/** A comparison with a property that is gone is dropped, since to name the property would let it through `whitelist`. */
function mapCheck(step: Step & { kind: 'check' }, { keeps, isLeftOut }: Mapping): Step | undefined {
  if (!pathsNamedBy(step).every((path) => keeps(keyOf(path)))) return undefined;
  const group = Object.values(step.args).flatMap((arg) => (arg.kind === 'properties' ? arg.paths : []));
  if (!isLeftOut || group.length === 0) return step;
  const test = (model: unknown): boolean => group.some((path) => !isLeftOut(Reflect.get(Object(model), keyOf(path))));
  return { ...step, conditions: [{ test, negated: false, async: false }, ...step.conditions] };
}

type Derive = (rules: AnyValidator) => AnyValidator;

function deriving(partOf: Omit<Mapping, 'forgiving'>): Derive {
  const mapping = { ...partOf, forgiving: new Forgiving(partOf.exemption) };
  return perValidator((rules): AnyValidator => fromTree(mapTree(rules.describe(), mapping)));
}

/** Keeps the rules of some properties. A function that reads one of the others no longer applies. */
export const keeping = (keeps: (key: string) => boolean): Derive =>
  deriving({ keeps, exemption: (reads) => [...reads.keys()].some((key) => !keeps(key)) });

/** Lets each top-level property be left out. A function does not apply if all that it reads is, or if that trips it. */
export function partial(skipsNull: boolean): Derive {
  const isLeftOut = (value: unknown): boolean => value === undefined || (skipsNull && value === null);
  const exemption: Exemption = (reads, threw) => {
    const values = [...reads.values()];
    return values.some(isLeftOut) && (threw || values.every(isLeftOut));
  };
  return deriving({ keeps: () => true, isLeftOut, exemption });
}

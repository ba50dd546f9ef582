import { ValError } from '../errors/val-error.js';
import type { Derived, IfSent, OnlyProof } from '../gaps/proofs.js';
import type { Path } from '../paths/path.js';
import { wasSentBlank } from '../run/run-view.js';
import type { ChainNode, Cleaner, Condition, RuleNode, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { rewriteTree, type StepPlace } from '../tree/rewrite.js';
import type { Run } from '../tree/run.js';
import { chainsOf, isConversion, pathsNamedBy, stepsOf, validatorsOf } from '../tree/traverse.js';
import { computedApplies, Forgiving, watchedStep, type Exemption } from './callbacks.js';
import { excusing, seesMissing } from './excusing.js';

type IsLeftOut = (value: unknown) => boolean;

/** What a derived validator does to the top level of a model. */
export interface Mapping {
  readonly keeps: (key: string) => boolean;
  /** For a partial validator, the values that count as left out. */
  readonly isLeftOut?: IsLeftOut;
  /** For a partial validator, the keys that stay as they are. */
  readonly except?: ReadonlySet<string>;
  readonly exemption: Exemption;
}

const keyOf = (path: Path): string => `${path[0]}`;

/** Whether the step's value is the model itself. */
export const isOnModel = ({ chain, within }: StepPlace): boolean =>
  chain.path.length === 0 && !chain.compute && within.every(({ kind }) => kind === 'anyOf');

export function mapTree(root: RuleTree, mapping: Mapping): RuleTree {
  const forgiving = new Forgiving(mapping.exemption);
  return rewriteTree(root, {
    nested: (_, place) => isOnModel(place),
    tree: ({ examples, ...tree }) => ({
      ...tree,
      // An example has all the keys, which only `partial` keeps.
      ...(examples && mapping.isLeftOut && { examples }),
      templates: tree.templates.filter(({ path }) => mapping.keeps(keyOf(path))),
    }),
    step: (step, place) => mapStep(forgiving.step(step), place, mapping),
    rule(node, original) {
      if (node.kind === 'when') return { ...node, condition: forgiving.condition(node.condition) };
      if (node.kind !== 'chain') return node;
      const { steps, cleaners } = original as ChainNode;
      const chain: ChainNode & Derived = {
        ...node,
        ...(node.labelFrom && { labelFrom: forgiving.callback(node.labelFrom) }),
        ...(steps.length + cleaners.length > 0 && { hadChecks: true }),
      };
      return mapChain(chain, mapping);
    },
  });
}

function mapChain(node: ChainNode, { keeps, isLeftOut, except, exemption }: Mapping): RuleNode | readonly RuleNode[] {
  const isProperty = node.path.length > 0 && !node.compute;
  if (isProperty && !keeps(keyOf(node.path))) return node.dependents;
  const chain = { ...node, remote: node.remote?.filter((path) => keeps(keyOf(path))) };
  if (node.compute) {
    const condition = computedApplies(node.compute, exemption);
    return { kind: 'when', condition, rules: [chain], otherwise: node.dependents };
  }
  return isProperty && isLeftOut && !except?.has(keyOf(node.path)) ? optional(chain, isLeftOut) : chain;
}

/** Holds if the top-level property of one of the paths was sent. */
function anySent(paths: readonly Path[], isLeftOut: IsLeftOut): Condition {
  const test = (model: unknown): boolean => paths.some((path) => !isLeftOut(Reflect.get(Object(model), keyOf(path))));
  return { test, negated: false, async: false };
}

const guarded = (step: Step, condition: Condition): Step => ({ ...step, conditions: [condition, ...step.conditions] });

/** A chain that passes where its top-level property is left out. What is there is checked in full. */
function optional(chain: ChainNode, isLeftOut: IsLeftOut): ChainNode {
  if (chain.path.length === 1) {
    const cleaners = chain.cleaners.flatMap((cleaner) =>
      cleaner.kind === 'default' ? forNullAlone(cleaner) : cleaner,
    );
    const isExcused = (value: unknown, run: Run): boolean => isLeftOut(value) && !wasSentBlank(run);
    return { ...chain, cleaners, steps: chain.steps.map((step) => excusing(step, isExcused)) };
  }
  const sent: Condition & IfSent = { ...anySent([chain.path], isLeftOut), ifSent: true };
  return { ...chain, steps: chain.steps.map((step) => (seesMissing(step) ? guarded(step, sent) : step)) };
}

const losesProperties = (chain: ChainNode, { keeps }: Mapping): boolean =>
  stepsOf(chain)
    .flatMap(validatorsOf)
    .flatMap((validator) => chainsOf(validator.describe().rules))
    .some(({ path, compute }) => path.length > 0 && !compute && !keeps(keyOf(path)));

/** A default fills nothing that is left out. A null that was sent it still replaces, if it is for that. */
const forNullAlone = (cleaner: Cleaner & { kind: 'default' }): Cleaner[] =>
  cleaner.forNull ? [{ ...cleaner, forNull: 'only' }] : [];

function mapStep(step: Step & OnlyProof, place: StepPlace, mapping: Mapping): Step | Step[] {
  const isModel = isOnModel(place);
  if (step.kind === 'check') return mapCheck(step, mapping);
  // To set a type guard aside would pass a value that has not the type which the validator promises.
  if (step.kind === 'must' && step.isOnlyProof && !isModel)
    return watchedStep(step, false, (reads, threw) => threw && mapping.exemption(reads, threw), false);
  if (step.kind === 'anyOf' && isModel) {
    if (mapping.isLeftOut) return { ...step, loosened: 'optional' };
    return losesProperties(place.chain, mapping) ? { ...step, loosened: 'omitted' } : step;
  }
  if (step.kind === 'must' || step.kind === 'custom') {
    // A property that was sent is checked, whatever else is left out, for as long as that can be done.
    const isSent = !isModel && mapping.isLeftOut !== undefined;
    return watchedStep(step, isModel, (reads, threw) => (threw || !isSent) && mapping.exemption(reads, threw));
  }
  const obstacle = isModel && obstacleIn(step, mapping);
  if (obstacle)
    throw new ValError('VAL_UNMAPPABLE', `A derived validator's model ${obstacle}. Write its rules by hand.`);
  return step;
}

/** Why a step on the whole model cannot be made to fit a part of it. */
function obstacleIn(step: Step, { keeps }: Mapping): string | undefined {
  if (step.kind === 'schema') return "is checked by another library's schema";
  if (step.kind === 'parse' || step.kind === 'tuple')
    return `is handed whole to ${isConversion(step) ? 'convert' : step.kind}()`;
  if (step.kind === 'variants' && !keeps(keyOf(step.path))) return 'loses the property that picks its variant';
  return undefined;
}

/** A comparison with a property that is gone is dropped, since to name the property would keep it from being stripped. */
function mapCheck(step: StepOf<'check'>, { keeps, isLeftOut }: Mapping): Step | Step[] {
  if (!pathsNamedBy(step).every((path) => keeps(keyOf(path)))) return [];
  const group = Object.values(step.args).flatMap((arg) => (arg.kind === 'properties' ? arg.paths : []));
  return isLeftOut && group.length > 0 ? guarded(step, anySent(group, isLeftOut)) : step;
}

import { constantsOf, isConstant, neededType } from '../tree/declared-type.js';
import { factsFor, isAsync } from '../tree/facts.js';
import type { ChainNode, Condition, Pipeline, Step, StepOf } from '../tree/nodes.js';
import type { AnyRule, Params } from '../tree/rule.js';
import { pipelinesOf, validatorsOf } from '../tree/traverse.js';
import { valueTypes } from '../values/value-types.js';
import type { ImpliedStep, PipelinePlan, Place, StepPlan, Test } from './nodes.js';
import { placeOfChain, placeWithin } from './place.js';
import type { Owner } from './plan.js';

const NONE: readonly never[] = [];
const NO_PARAMS: Params = {};

/** Where the steps of one pipeline stand. */
interface Standing {
  readonly owner: Owner;
  readonly pipeline: Pipeline;
  readonly place: Place;
  /** The value is the model itself, and not computed from it. */
  readonly isRoot: boolean;
}

export function planChainPipeline(chain: ChainNode, owner: Owner): PipelinePlan {
  const place = placeOfChain(owner.tree, chain);
  return planPipeline({ owner, pipeline: chain, place, isRoot: place.isModel && !chain.compute });
}

function planPipeline(standing: Standing): PipelinePlan {
  const { pipeline, place } = standing;
  const steps: StepPlan[] = [];
  if (pipeline.cleaners.some(({ kind }) => kind === 'json')) steps.push(planImplied('json', NONE));
  for (const step of pipeline.steps) steps.push(planStep(step, standing));
  return { node: pipeline, place, steps, waits: steps.some((step) => step.waits) };
}

/** A parent of the wrong type is an error, unless conditions switch off every step of the chain. */
export function planBlocked({ path, steps, compute }: ChainNode): readonly StepPlan[] {
  // The model of a chain on one of its own properties is known to be an object.
  if (compute || path.length === 0 || (path.length === 1 && typeof path[0] === 'string')) return NONE;
  const planned: StepPlan[] = [];
  for (const { conditions } of steps.length > 0 ? steps : [{ conditions: NONE }]) {
    planned.push(planImplied('parent', conditions));
    if (conditions.length === 0) break;
  }
  return planned;
}

function planImplied(kind: ImpliedStep['kind'], conditions: readonly Condition[]): StepPlan {
  return {
    kind,
    node: { kind, conditions, warning: false, stop: true },
    conditions: [...conditions],
    type: undefined,
    hasType: undefined,
    seesMissing: kind === 'parent',
    ends: true,
    needsValid: false,
    waits: conditions.some((condition) => condition.async),
    test: undefined,
    params: NO_PARAMS,
    pipelines: NONE,
    rest: undefined,
    isWatched: false,
    nested: undefined,
    complaint: undefined,
    typeComplaint: undefined,
  } as StepPlan;
}

function planStep(node: Step, standing: Standing): StepPlan {
  const { owner, pipeline } = standing;
  const type = neededType(node);
  const params = node.kind === 'check' ? constantsOf(node) : NO_PARAMS;
  const pipelines = planInner(node, standing);
  const async = isAsync(node);
  return {
    kind: node.kind,
    node,
    conditions: node.conditions.length > 0 ? [...node.conditions] : NONE,
    type,
    hasType: type && valueTypes[type],
    seesMissing: seesMissing(node, standing),
    ends: pipeline.cascade === 'stop' || alwaysEnds(node),
    needsValid: async || node.kind === 'parse',
    waits: async || waitsWithin(node, owner) || pipelines.some((inner) => inner.waits),
    test: node.kind === 'check' ? directTest(node, params) : undefined,
    params,
    pipelines,
    rest: node.kind === 'parse' ? restAfter(node, pipeline) : undefined,
    isWatched: owner.isWatched,
    nested: undefined,
    complaint: undefined,
    typeComplaint: undefined,
  } as StepPlan;
}

function planInner(step: Step, { owner, place, isRoot }: Standing): readonly PipelinePlan[] {
  if (step.kind === 'check') return NONE;
  return pipelinesOf(step).map((pipeline, index) =>
    planPipeline({
      owner,
      pipeline,
      place: placeWithin(place, step, pipeline, index),
      isRoot: isRoot && step.kind === 'anyOf',
    }),
  );
}

function seesMissing(step: Step, { isRoot }: Standing): boolean {
  if (step.kind === 'check') return step.rule.seesMissing === true;
  if (step.kind === 'must' || step.kind === 'parse') return false;
  // A missing root must not slip past the steps that would look inside it.
  return step.kind === 'custom' || isRoot;
}

const alwaysEnds = (step: Step): boolean =>
  step.stop || step.kind === 'parse' || (step.kind === 'check' && step.rule.endsChain === true);

/** Whether the step may wait for one of its conditions, or for what it hands its value to. */
function waitsWithin(step: Step, { isWatched }: Owner): boolean {
  if (step.kind === 'schema' || step.conditions.some((condition) => condition.async)) return true;
  return validatorsOf(step).some((validator) => {
    const { async, schemas, listens } = factsFor(validator);
    return isWatched || async || schemas || listens;
  });
}

/** The test of a check that can be called at once, with nothing to look up and no `run` to give it. */
function directTest(step: StepOf<'check'>, params: Params): Test | undefined {
  const rule: AnyRule = step.rule;
  if (!isConstant(step) || rule.async || rule.test.length > 2) return undefined;
  // oxlint-disable-next-line typescript/unbound-method -- a built-in test uses no `this`
  return (rule.builtIn ? (rule.specialise?.(params) ?? rule.test) : rule.test.bind(rule)) as Test;
}

function restAfter(step: Step, { steps, cascade }: Pipeline): Pipeline | undefined {
  const rest = steps.slice(steps.indexOf(step) + 1);
  return rest.length > 0 ? { cleaners: [], steps: rest, cascade } : undefined;
}

/** Whether the value is of a type that the step refuses before it tests anything. */
export const isMistyped = (step: StepPlan, value: unknown): boolean =>
  step.hasType !== undefined && (value != null || step.kind !== 'check') && !step.hasType(value);

/** Whether a step that has failed on this value is its chain's last. */
export const endsChain = (step: StepPlan, value: unknown): boolean => step.ends || isMistyped(step, value);

import { constantsOf, isConstant, neededType } from '../tree/declared-type.js';
import { factsFor, factsOfPipeline, hasAsyncCondition, isAsync } from '../tree/facts.js';
import type { ChainNode, Condition, Pipeline, Step, StepOf } from '../tree/nodes.js';
import type { AnyRule, Params } from '../tree/rule.js';
import { pipelinesOf, validatorsOf } from '../tree/traverse.js';
import { valueTypes, type ValueType } from '../values/value-types.js';
import { implies } from './implies.js';
import type { Changes, ImpliedStep, PipelinePlan, Place, Planning, StepPlan, Test } from './nodes.js';
import { placeOfChain, placeWithin } from './place.js';
import type { Owner } from './plan.js';
import type { Shape } from './shape.js';

const NONE: readonly never[] = [];
const NO_PARAMS: Params = {};

/** Where the steps of one pipeline stand. */
interface PipelineContext {
  readonly owner: Owner;
  readonly pipeline: Pipeline;
  readonly place: Place;
  /** The value is the model itself, and not computed from it. */
  readonly isRoot: boolean;
  /** That of the value as the step at hand gets it. */
  shape: Shape | undefined;
  /** The type that the value has by then, if it is not missing. */
  type?: ValueType | undefined;
  /** An earlier step has replaced the value. */
  isParsed?: boolean;
}

export function planChainPipeline(chain: ChainNode, owner: Owner, shape: Shape | undefined): PipelinePlan {
  const place = placeOfChain(owner.tree, chain);
  return planPipeline({ owner, pipeline: chain, place, isRoot: place.isModel && !chain.compute, shape });
}

function planPipeline(context: PipelineContext): PipelinePlan {
  const { owner, pipeline, place, shape } = context;
  const steps: StepPlan[] = [];
  if (pipeline.cleaners.some(({ kind }) => kind === 'json')) steps.push(planImplied('json', NONE, owner));
  let [waits, converts, parses] = [false, false, false];
  for (const node of pipeline.steps) {
    if (node.kind === 'parse') context.shape = context.shape!.after(node, pipeline);
    const step = planStep(node, context);
    steps.push(step);
    context.type = typeAfter(step, context.type);
    context.isParsed ||= node.kind === 'parse' || step.parses;
    waits ||= step.waits;
    converts ||= step.converts;
    parses ||= step.parses;
  }
  return { node: pipeline, shape, place, steps, waits, converts, parses, isPlain: steps.every(isPlainTest) };
}

const UNCHANGED: Changes = { converts: false, parses: false };

/** A union converts its value only if binding has something to do in its alternatives. */
export function changesOf({ steps, cascade }: Pipeline, { coerces, strips }: Planning): Changes {
  const { converts, parses, unions, cleans } = factsOfPipeline({ cleaners: NONE, steps, cascade });
  return { converts: converts || (unions && (coerces || strips || cleans)), parses };
}

export const isPlainTest = (step: StepPlan): boolean =>
  step.isPure && step.test !== undefined && step.conditions.length === 0;

/** The type that a value which is not missing has, if its chain has come past the step. */
export function typeAfter(step: StepPlan, known: ValueType | undefined): ValueType | undefined {
  if (step.converts || step.parses) return undefined;
  const isSettled = step.conditions.length === 0 && !step.node.warning;
  return isSettled && step.type && !implies(known, step.type) ? step.type : known;
}

/** A parent of the wrong type is an error, unless conditions switch off every step of the chain. */
export function planBlocked({ path, steps, compute }: ChainNode, owner: Owner): readonly StepPlan[] {
  if (compute || path.length === 0 || (owner.isObject && path.length === 1 && typeof path[0] === 'string')) return NONE;
  const planned: StepPlan[] = [];
  for (const { conditions } of steps.length > 0 ? steps : [{ conditions: NONE }]) {
    planned.push(planImplied('parent', conditions, owner));
    if (conditions.length === 0) break;
  }
  return planned;
}

function planImplied(kind: ImpliedStep['kind'], conditions: readonly Condition[], { planning }: Owner): StepPlan {
  return {
    kind,
    node: { kind, conditions, warning: false, stop: true },
    conditions: [...conditions],
    type: undefined,
    hasType: undefined,
    seesMissing: kind === 'parent',
    ends: true,
    isAsync: false,
    waits: conditions.some((condition) => condition.async),
    test: undefined,
    params: NO_PARAMS,
    explain: undefined,
    isPure: false,
    pipelines: NONE,
    converts: false,
    parses: false,
    shape: undefined,
    planning,
    comparesParsed: false,
    sharesValue: false,
    nested: undefined,
    template: undefined,
    typeTemplate: undefined,
  } as StepPlan;
}

function planStep(node: Step, context: PipelineContext): StepPlan {
  const { owner, pipeline, shape, type: known } = context;
  const { converts, parses } =
    shape && node.kind !== 'check' ? changesOf({ ...pipeline, steps: [node] }, owner.planning) : UNCHANGED;
  const type = neededType(node);
  const params = node.kind === 'check' ? constantsOf(node) : NO_PARAMS;
  const pipelines = planInner(node, context);
  const async = isAsync(node);
  return {
    kind: node.kind,
    node,
    conditions: node.conditions.length > 0 ? [...node.conditions] : NONE,
    type,
    hasType: !type || (node.kind === 'check' && implies(known, type)) ? undefined : valueTypes[type],
    seesMissing: seesMissing(node, context),
    ends: pipeline.cascade === 'stop' || alwaysEnds(node),
    isAsync: async,
    waits: async || waitsWithin(node, owner) || pipelines.some(mayWait),
    test: node.kind === 'check' ? directTest(node, params) : undefined,
    params,
    // oxlint-disable-next-line typescript/unbound-method -- a trait uses no `this`
    explain: node.kind === 'check' ? (node.rule as AnyRule).explain : undefined,
    isPure: node.kind === 'check' && node.rule.builtIn === true && !hasFunction(params),
    pipelines,
    converts,
    parses,
    shape,
    planning: owner.planning,
    comparesParsed: context.isParsed === true,
    sharesValue: false,
    nested: undefined,
    template: undefined,
    typeTemplate: undefined,
  } as StepPlan;
}

const mayWait = ({ waits }: PipelinePlan): boolean => waits;

function planInner(step: Step, { owner, place, isRoot, shape, isParsed }: PipelineContext): readonly PipelinePlan[] {
  if (step.kind === 'check') return NONE;
  return pipelinesOf(step).map((pipeline, index) =>
    planPipeline({
      owner,
      pipeline,
      place: placeWithin(place, step, pipeline, index),
      isRoot: isRoot && step.kind === 'anyOf',
      shape: shape && shapeWithin(shape, step, pipeline, index),
      isParsed,
    }),
  );
}

function shapeWithin(shape: Shape, step: Step, pipeline: Pipeline, index: number): Shape {
  if (step.kind === 'anyOf') return shape.alternative(step, pipeline);
  if (step.kind === 'each' && step.over !== 'keys') return shape.elements(step);
  return (step.kind === 'tuple' && shape.fields.get(`${index}`)?.shape) || shape.apart(pipeline);
}

function seesMissing(step: Step, { isRoot }: PipelineContext): boolean {
  if (step.kind === 'check') return step.rule.seesMissing === true;
  if (step.kind === 'must' || step.kind === 'parse') return false;
  // A missing root must not slip past the steps that would look inside it.
  return step.kind === 'custom' || isRoot;
}

const alwaysEnds = (step: Step): boolean =>
  step.stop || step.kind === 'parse' || (step.kind === 'check' && step.rule.endsChain === true);

/** Whether the step may wait for one of its conditions, or for what it hands its value to. */
function waitsWithin(step: Step, { planning }: Owner): boolean {
  if (step.kind === 'schema' || hasAsyncCondition(step)) return true;
  if (step.kind === 'check') return false;
  return validatorsOf(step).some((validator) => {
    const { async, schemas, listens } = factsFor(validator);
    return planning.hasGlobalListeners || async || schemas || listens;
  });
}

/** The test of a check that can be called at once, with nothing to look up and no `run` to give it. */
function directTest(step: StepOf<'check'>, params: Params): Test | undefined {
  const rule: AnyRule = step.rule;
  if (!isConstant(step) || rule.async || rule.test.length > 2) return undefined;
  // oxlint-disable-next-line typescript/unbound-method -- a built-in test uses no `this`
  return (rule.builtIn ? (rule.specialise?.(params) ?? rule.test) : rule.test.bind(rule)) as Test;
}

function hasFunction(params: Params): boolean {
  for (const name in params) if (typeof params[name] === 'function') return true;
  return false;
}

/** Whether the value is of a type that the step refuses before it tests anything. */
export function isMistyped({ hasType, kind }: StepPlan, value: unknown): boolean {
  if (hasType === undefined || (value == null && kind === 'check')) return false;
  // A call to a function that differs from step to step costs more than these tests do.
  if (hasType === isString) return !isString(value);
  if (hasType === isNumber) return !isNumber(value);
  return hasType === isNumeric ? !isNumeric(value) : !hasType(value);
}

const { string: isString, number: isNumber, numeric: isNumeric } = valueTypes;

/** Whether a step that has failed on this value is its chain's last. */
export const endsChain = (step: StepPlan, value: unknown): boolean => step.ends || isMistyped(step, value);

export const changesValue = ({ converts, parses }: Changes): boolean => converts || parses;

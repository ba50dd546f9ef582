import { overlaps } from '../paths/path.js';
import { constantsOf, declaredType, isConstant } from '../tree/declared-type.js';
import { factsOfPipeline } from '../tree/facts.js';
import type { ValueType } from '../values/value-types.js';
import { isJsonScalar } from '../checks/type.js';
import type { ChainPlan, ModelPlan, PipelinePlan, StepPlan } from './nodes.js';
import { childPlan } from './plan.js';
import type { Shape } from './shape.js';
import { changesValue } from './steps.js';
import { alternativesOf } from './widest.js';

/** What is known of an `anyOf` ahead of a run. */
export interface Union {
  readonly alternatives: readonly Alternative[];
  /** A value of any depth can be reached through it. */
  readonly recurs: boolean;
}

export interface Alternative {
  readonly pipeline: PipelinePlan;
  /** The type without which the bound value is sure to fail, if the steps tell. */
  readonly type: ValueType | undefined;
  /** It is one of several object models. An object that passes none gets the union's own error, and not theirs. */
  readonly hasRivals: boolean;
  /** For a rival, the properties that its rules fix to constants, such as `kind` to `'card'`. */
  readonly discriminators: readonly { readonly key: string; readonly values: readonly unknown[] }[];
  readonly hasListeners: boolean;
  /** It calls no function of the user's, so nobody can tell how often it runs. */
  readonly isPure: boolean;
  /** It is a list of the union itself, in which `coerce` would wrap a lone value without end. */
  readonly needsList: boolean;
}

export function unionOf(step: StepPlan<'anyOf'>): Union {
  if (step.nested) return step.nested as Union;
  const models = step.pipelines.map(modelOf);
  const alternatives = step.pipelines.map((pipeline, index): Alternative => {
    const { callbacks, listens, hasRecursion } = factsOfPipeline(pipeline.node);
    const hasListeners = listens || step.planning.hasGlobalListeners;
    const hasRivals = models[index] !== undefined && models.filter(Boolean).length > 1;
    return {
      pipeline,
      type: typeOf(pipeline),
      hasRivals,
      discriminators: hasRivals ? discriminatorsOf(models[index]!, pipeline.shape!, step.planning.coerces) : [],
      hasListeners,
      isPure: callbacks.length === 0 && !hasListeners && !hasRecursion,
      needsList: step.planning.coerces && pipeline.node.cleaners.length === 0 && isOwnElement(pipeline.shape!),
    };
  });
  const recurs = step.pipelines.some(({ node }) => factsOfPipeline(node).hasRecursion);
  return (step.nested = { alternatives, recurs });
}

const isSure = ({ conditions, node }: StepPlan): boolean => conditions.length === 0 && !node.warning;

/** The steps that always run and see the value as it is bound. */
function sureSteps({ steps }: PipelinePlan): StepPlan[] {
  const end = steps.findIndex((step) => changesValue(step) || step.kind === 'anyOf');
  return steps.slice(0, end < 0 ? undefined : end + 1).filter(isSure);
}

const TYPE_OF_CONSTANTS: Record<string, ValueType | undefined> = {
  string: 'string',
  number: 'numeric',
  bigint: 'numeric',
  boolean: 'boolean',
  date: 'date',
};

const typeOf = (pipeline: PipelinePlan): ValueType | undefined => sureSteps(pipeline).map(typeAskedBy).find(Boolean);

function typeAskedBy(step: StepPlan): ValueType | undefined {
  if (step.kind === 'child') return childPlan(step).expects === 'object' ? 'object' : undefined;
  // These take only their constants, and so only the type of those.
  return step.type ?? (isChoice(step) ? TYPE_OF_CONSTANTS[declaredType(step.node) ?? ''] : undefined);
}

const isChoice = (step: StepPlan): step is StepPlan<'check'> =>
  step.kind === 'check' && step.node.rule.builtIn === true && /^(?:oneOf|equalTo)$/.test(step.node.rule.code);

/** The validator of an alternative that takes an object as it is sent, and nothing else. */
function modelOf(pipeline: PipelinePlan): ModelPlan | undefined {
  const child = sureSteps(pipeline).find((step) => step.kind === 'child');
  const isModel = child && typeOf(pipeline) === 'object' && pipeline.shape!.cleaners.length === 0;
  return isModel && childPlan(child).expects === 'object' ? childPlan(child) : undefined;
}

function discriminatorsOf(model: ModelPlan, shape: Shape, coerces: boolean): Alternative['discriminators'] {
  const chains = model.block.rules.filter((rule): rule is ChainPlan => rule.kind === 'chain');
  return chains.flatMap(({ key, pipeline }) => {
    const field = shape.fields.get(key!)?.shape;
    const step = sureSteps(pipeline).find(isChoice);
    if (!field || !step || !isConstant(step.node) || model.convertedPaths.some((path) => overlaps(path, [key!])))
      return [];
    const { values = [constantsOf(step.node).other] } = constantsOf(step.node);
    const isAsSent =
      field.cleaners.length === 0 && field.readsAs !== 'date' && (!coerces || field.readsAs === 'string');
    return isAsSent && Array.isArray(values) && values.every(isJsonScalar) ? [{ key: key!, values }] : [];
  });
}

/** Whether a list's elements can be that list again, with no object between the two. */
function isOwnElement(list: Shape): boolean {
  const reached = new Set(list.items ? [list.items] : []);
  for (const shape of reached) for (const next of [shape.items ?? [], alternativesOf(shape)].flat()) reached.add(next);
  return [...reached].some(({ given }) => given[0] === list.given[0]);
}

/** Whether the result of a `convert` or `parse` goes to a validator that nests itself. */
export const leadsToRecursion = (step: StepPlan<'parse'>): boolean =>
  (step.nested ??= step.shape!.given.some(
    ({ pipeline }) => pipeline && factsOfPipeline(pipeline).hasRecursion,
  )) as boolean;

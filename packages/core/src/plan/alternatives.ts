import { declaredType } from '../tree/declared-type.js';
import { factsFor } from '../tree/facts.js';
import type { Step } from '../tree/nodes.js';
import { pipelinesOf, stepsOf, validatorsOf } from '../tree/traverse.js';
import type { ValueType } from '../values/value-types.js';
import type { PipelinePlan, StepPlan } from './nodes.js';
import { childPlan } from './plan.js';
import { replacesValue } from './steps.js';

const TYPE_OF_CONSTANTS: Record<string, ValueType | undefined> = {
  string: 'string',
  number: 'numeric',
  bigint: 'numeric',
  boolean: 'boolean',
  date: 'date',
};

/** What is known of an `anyOf` ahead of a run. */
export interface Union {
  /** For each alternative, the type without which a value is sure to fail it, if its steps tell. */
  readonly types: readonly (ValueType | undefined)[];
  /** A value of any depth can be reached through it. */
  readonly recurs: boolean;
}

export const unionOf = (step: StepPlan<'anyOf'>): Union =>
  (step.nested ??= { types: step.pipelines.map(typeOfAlternative), recurs: leadsToRecursion(step.node) }) as Union;

function typeOfAlternative({ steps }: PipelinePlan): ValueType | undefined {
  for (const step of steps) {
    if (replacesValue(step)) return undefined;
    const type = step.conditions.length > 0 || step.node.warning ? undefined : typeAskedBy(step);
    if (type) return type;
  }
  return undefined;
}

function typeAskedBy(step: StepPlan): ValueType | undefined {
  if (step.kind === 'child') return childPlan(step).expects === 'object' ? 'object' : undefined;
  if (step.type || step.kind !== 'check' || !step.node.rule.builtIn) return step.type;
  // These take only their constants, and so only the type of those.
  const isChoice = step.node.rule.code === 'oneOf' || step.node.rule.code === 'equalTo';
  return isChoice ? TYPE_OF_CONSTANTS[declaredType(step.node) ?? ''] : undefined;
}

const leadsToRecursion = (step: Step): boolean =>
  pipelinesOf(step)
    .flatMap(stepsOf)
    .flatMap(validatorsOf)
    .some((validator) => factsFor(validator).hasRecursion);

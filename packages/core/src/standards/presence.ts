import { isJsonScalar } from '../checks/type.js';
import type { Field, Shape } from '../plan/shape.js';
import { stepsOnInput, type Source, type Use } from '../plan/sources.js';
import { alternativesOf } from '../plan/widest.js';
import { constantsOf, isConstant, neededType } from '../tree/declared-type.js';
import type { Cleaner, Step } from '../tree/nodes.js';
import { chainsOf, expectsObject } from '../tree/traverse.js';
import { valueTypes } from '../values/value-types.js';

// What the rules are sure to ask of a place, whatever the input: that it is there, is not null, or is an object.

/** Whether a step is certain to fail on this value, judged by constants alone. */
export function failsOn(value: unknown, step: Step): boolean {
  if (step.kind !== 'check' || step.warning || step.conditions.length > 0) return false;
  const { rule } = step;
  const needsRun = rule.test.length > 2 && !rule.builtIn;
  if (!isConstant(step) || rule.async || needsRun || (value == null && !rule.seesMissing)) return false;
  const type = neededType(step);
  return (
    (value != null && type !== undefined && !valueTypes[type](value)) ||
    rule.test(value, constantsOf(step), undefined as never) !== true
  );
}

export const failsHere = (value: unknown, { conditional, pipeline }: Source): boolean =>
  !conditional &&
  pipeline !== undefined &&
  (value == null ? pipeline.steps : stepsOnInput(pipeline)).some((step) => failsOn(value, step));

/** Whether a chain that ends at or below this place fails when there is nothing here. */
const failsBelow = ({ key, next }: Source): boolean =>
  key !== undefined && next !== undefined && (failsHere(undefined, next) || failsBelow(next));

const fillerOf = ({ cleaners }: Shape): Extract<Cleaner, { kind: 'default' }> | undefined =>
  cleaners.find((one): one is Cleaner & { kind: 'default' } => one.kind === 'default' && one.forNull !== 'only');

/** Whether a valid value has the property even if it was not sent. */
export const isFilled = ({ shape }: Field): boolean => fillerOf(shape)?.value !== undefined;

export function isRequired({ shape, named }: Field): boolean {
  const filler = fillerOf(shape);
  if (!filler) return named.some((source) => failsHere(undefined, source) || failsBelow(source));
  const isFinal = isJsonScalar(filler.value) && shape.cleaners.length === 1;
  return isFinal && shape.sources.some((source) => failsHere(filler.value, source));
}

export function rejectsNull(shape: Shape, partial: boolean, isRoot: boolean): boolean {
  if (shape.cleaners.some((one) => one.kind === 'default' && one.forNull)) return false;
  // A nested validator has no say about a value that is missing, so only the sources from above count.
  if (!isRoot) return shape.given.some((source) => failsHere(null, source) || (!partial && failsBelow(source)));
  const refuses = ({ step, conditional }: Use): boolean => {
    if (conditional || step.kind !== 'anyOf') return !conditional && /each|variants|tuple/.test(step.kind);
    return alternativesOf(shape, [step]).every((one) => rejectsNull(one, partial, true));
  };
  return needsObject(shape) || shape.uses.some(refuses) || shape.sources.some((source) => failsHere(null, source));
}

/** Whether a chain runs, whatever the conditions, at the end of this source. */
const alwaysRuns = ({ next, pipeline, conditional }: Source): boolean =>
  next
    ? alwaysRuns(next)
    : !conditional &&
      pipeline !== undefined &&
      (pipeline.steps.length === 0 || pipeline.steps.some((step) => step.conditions.length === 0));

export const needsObject = (shape: Shape): boolean =>
  shape.sources.some((source) =>
    source.tree
      ? !source.conditional && expectsObject(chainsOf(source.tree.rules))
      : typeof source.key === 'string' && alwaysRuns(source),
  );

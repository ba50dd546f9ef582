import { shapesWithin } from '../plan/reach.js';
import type { Shape } from '../plan/shape.js';
import { stepsOnInput } from '../plan/sources.js';
import type { Cleaner, Step } from '../tree/nodes.js';

// A schema sees the value as it was sent. These say where a check may see another.

/** Whether its type is one that JSON lacks, and carries as text. */
export const isReadFromText = ({ readsAs }: Shape): boolean => readsAs === 'date' || readsAs === 'digits';

/** The shapes of a place under each alternative of these steps' unions. */
export const alternativesOf = (shape: Shape, steps = shape.uses.map(({ step }) => step)): Shape[] =>
  steps.flatMap((step) => (step.kind === 'anyOf' ? step.alternatives.map(shape.alternative) : []));

function changes(shape: Shape, strips: boolean, seen: Set<Shape>): boolean {
  if (seen.has(shape)) return false;
  seen.add(shape);
  const isReplaced = shape.uses.some(({ step }) => replaces(shape, step, strips, seen));
  return shape.cleaners.length > 0 || isReadFromText(shape) || isReplaced || changesInside(shape, strips, seen);
}

/** Whether the steps after this one may see another value. */
const replaces = (shape: Shape, step: Step, strips: boolean, seen = new Set<Shape>()): boolean =>
  step.kind === 'parse' ||
  step.kind === 'schema' ||
  alternativesOf(shape, [step]).some((one) => changes(one, strips, seen));

/** The steps that follow, in their chain, one that may replace the value. */
export const lateSteps = (shape: Shape, strips: boolean): Step[] =>
  shape.sources.flatMap(({ pipeline }) => {
    const steps = pipeline ? stepsOnInput(pipeline) : [];
    const first = steps.findIndex((step) => replaces(shape, step, strips));
    return first < 0 ? [] : steps.slice(first + 1);
  });

/** Whether text may stand for the value: JSON for any, and a blank for what is no text itself. */
export const takesText = ({ kind }: Cleaner, { type }: Shape): boolean =>
  kind === 'json' || (kind === 'blankAsNull' && type !== 'string');

/** Whether the checks see another value than was sent, apart from the text that stands for one. */
export const isAltered = (shape: Shape): boolean =>
  isReadFromText(shape) || shape.cleaners.some((cleaner) => cleaner.kind !== 'default' && !takesText(cleaner, shape));

/** Whether something inside the value may change, after which a check of the whole sees another value. */
export function changesInside(shape: Shape, strips: boolean, seen = new Set<Shape>()): boolean {
  return (strips && shape.closed) || shapesWithin(shape).some((inner) => changes(inner, strips, seen));
}

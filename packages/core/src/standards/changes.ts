import { shapesWithin } from '../plan/reach.js';
import type { Shape } from '../plan/shape.js';
import { stepsOnInput } from '../plan/sources.js';
import { alternativesOf } from '../plan/widest.js';
import { factsOfPipeline } from '../tree/facts.js';
import type { Cleaner, Step } from '../tree/nodes.js';
import { isConversion } from '../tree/traverse.js';

// A schema sees the value as it was sent. These say where a check may see another.

/** Whether its type is one that JSON lacks, and carries as text. */
export const isReadFromText = ({ readsAs }: Shape): boolean => readsAs === 'date' || readsAs === 'digits';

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
  (step.kind === 'anyOf' && alternativesOf(shape, [step]).some((one) => changes(one, strips, seen)));

export const nests = ({ kind }: Step): boolean => /child|each|variants|tuple|anyOf/.test(kind);

const parsesInside = (step: Step): boolean => factsOfPipeline({ cleaners: [], steps: [step], cascade: 'stop' }).parses;

/** The steps that may see another value than the place was bound to, because another step has replaced that. */
export function lateSteps(shape: Shape, strips: boolean): Step[] {
  const chains = shape.sources.map(({ pipeline }) => (pipeline ? stepsOnInput(pipeline) : []));
  const after = (steps: readonly Step[], suits: (step: Step) => boolean): readonly Step[] =>
    steps.some(suits) ? steps.slice(steps.findIndex(suits) + 1) : [];
  return chains.flatMap((steps) => {
    const isSeenByOthers = steps.some(
      (step) => isConversion(step) || (step.kind === 'anyOf' && replaces(shape, step, false)),
    );
    const others = isSeenByOthers ? chains.filter((other) => other !== steps).flat() : [];
    const isSpoilt = (step: Step): boolean =>
      changesWhole(shape) || (step.kind === 'check' ? looksAtWhole(step, shape) : step.kind !== 'child');
    return [
      ...after(steps, (step) => replaces(shape, step, strips)),
      ...after(steps, (step) => nests(step) && parsesInside(step)).filter(nests),
      ...others.filter(isSpoilt),
    ];
  });
}

/** Whether the value itself may be converted, and not only parts of it. */
const changesWhole = (shape: Shape, seen = new Set([shape])): boolean =>
  shape.uses.some(({ step }) => isConversion(step)) ||
  alternativesOf(shape).some(
    (one) => !seen.has(one) && (one.cleaners.length > 0 || isReadFromText(one) || changesWhole(one, seen.add(one))),
  );

/** Whether the rules for the value's parts may see other parts than were sent, since a union or a conversion comes first. */
export function hasLateParts(shape: Shape): boolean {
  const isChangedIn = (one: Shape): boolean => {
    const parts = [...shape.fields.keys()].flatMap(
      (key) => one.fields.get(key)?.shape ?? one.values ?? one.items ?? [],
    );
    const all = shape.items || shape.values || one.variants ? shapesWithin(one) : parts;
    return (
      all.some((part) => changes(part, false, new Set())) ||
      alternativesOf(one).some((inner) => changes(inner, false, new Set()))
    );
  };
  const isConverted = !shape.converted() && changesWhole(shape);
  return shapesWithin(shape).length > 0 && (isConverted || alternativesOf(shape).some(isChangedIn));
}

/** Binding can make a list's elements equal, fill a tuple's slots, and strip the keys of an object. */
export function looksAtWhole(step: Step, { slots }: Shape): boolean {
  if (step.kind === 'check') return slots > 0 || /^(?:unique|notEmpty)$/.test(step.rule.code);
  return step.kind === 'anyOf' || (step.kind === 'each' && step.over === 'keys');
}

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

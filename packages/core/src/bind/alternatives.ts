import { isObject, isSet, read } from '../paths/read.js';
import { unionOf, type Alternative } from '../plan/alternatives.js';
import type { StepPlan } from '../plan/nodes.js';
import { reachOf } from '../plan/reach.js';
import type { Shape } from '../plan/shape.js';
import { widestOf } from '../plan/widest.js';
import { failIfTooDeep } from '../run/conclude.js';
import { pathAt, type Site } from '../run/site.js';
import { entryOf, RunState } from '../run/state.js';
import type { StepOf } from '../tree/nodes.js';
import { isJsonScalar } from '../checks/type.js';

// What both engines need to choose among the alternatives of an `anyOf`.

/** How one alternative came out. */
export interface Trial {
  readonly run: RunState;
  readonly value: unknown;
  readonly visible: unknown;
}

/** The alternatives that were tried, by index, and the one that ends the search, if any does. */
export interface Trials {
  readonly all: (Trial | undefined)[];
  chosen?: Trial;
}

/** Whether a property of the value tells that it is not this alternative. One that is missing or blank tells nothing. */
export const isRuledOut = ({ discriminators }: Alternative, value: unknown): boolean =>
  discriminators.some(({ key, values }) => {
    const sent = isObject(value) ? read(value, key) : undefined;
    return isJsonScalar(sent) && sent !== '' && !values.includes(sent);
  });

/** Whether an alternative is not to be tried, where properties may be left out, since another suits the value better. */
export function yieldsToOther(step: StepPlan<'anyOf'>, index: number, value: unknown): boolean {
  const { alternatives } = unionOf(step);
  const own = alternatives[index]!.pipeline.shape!;
  return alternatives.some(
    (other) => suitsBetter(step.node, other.pipeline.shape!, own, value) && !isRuledOut(other, value),
  );
}

/**
 * A partial model would pass a value that has none of its keys: `{ email }` would pass `{ phone: 1 }`, and `strip` would
 * lose the phone. So a model of which the value lacks keys yields to one that knows all the sent keys it does, and more.
 */
export function suitsBetter(union: StepOf<'anyOf'>, shape: Shape, than: Shape, value: unknown): boolean {
  const [one, other] = [widestOf(shape), widestOf(than)];
  const knowsMore = (a: Shape, b: Shape): boolean => hasKey(a, b, value, (isSent, isKnown) => isSent && !isKnown);
  const lacksKeys = (): boolean => union.loosened === 'omitted' || hasKey(other, other, value, (isSent) => !isSent);
  return knowsMore(one, other) && !knowsMore(other, one) && lacksKeys();
}

/** Whether `shape` names a key, at any depth short of a recursion, that suits by being sent and being known to `other`. */
function hasKey(
  shape: Shape,
  other: Shape,
  value: unknown,
  suits: (isSent: boolean, isKnown: boolean) => boolean,
): boolean {
  const inside = (own: Shape | undefined, theirs: Shape | undefined, part: unknown): boolean =>
    own !== undefined && theirs !== undefined && reachOf(own).height < Infinity && hasKey(own, theirs, part, suits);
  if (Array.isArray(value) || isSet(value)) return [...value].some((item) => inside(shape.items, other.items, item));
  if (!isObject(value)) return false;
  return (
    [...shape.fields].some(([key, field]) => {
      const [part, theirs] = [read(value, key), other.fields.get(key)?.shape];
      return suits(part !== undefined, theirs !== undefined || !other.closed) || inside(field.shape, theirs, part);
    }) ||
    (shape.values !== undefined && Object.values(value).some((part) => inside(shape.values, other.values, part)))
  );
}

/** Adds a trial that is over. It is chosen if it passed, or if it was too deep, which the others would be too. */
export function addTrial(trials: Trials = { all: [] }, index: number, trial: Trial): Trials {
  const { run } = trial;
  failIfTooDeep(run);
  trials.all[index] = trial;
  const errors = run.sink.all('errors');
  if (errors.length === 0 ? !run.deferredError : errors.some(({ code }) => code === 'maxDepth')) trials.chosen = trial;
  else noteLoss(run);
  return trials;
}

/** An alternative has lost. If it went through a recursive union, the next one may do so too. */
export function noteLoss(run: RunState): void {
  if (run.hasRecurred) run.note().memo ??= new Map();
}

/** Whether a trial has nothing to report. */
export const isClean = ({ sink, deferredError, tooDeep }: RunState): boolean =>
  sink.count + sink.warningCount === 0 && !deferredError && !tooDeep;

// Alternatives that recur into the same value would try it twice as often at each level, so the run keeps how each
// recursive union came out. `model` is the union's model before any conversion, which has the same identity each time.

export function recall(step: StepPlan<'anyOf'>, site: Site, model: unknown, run: RunState): Trials | undefined {
  return run.notes?.memo && byPath<Trials>(step, model, run).get(keyOf(site));
}

export function remember(step: StepPlan<'anyOf'>, site: Site, model: unknown, trials: Trials, run: RunState): void {
  // Before the first alternative fails nobody knows that it will be needed, and a union that failed is the likely cause.
  if (run.isTrial && !trials.chosen) run.note().memo ??= new Map();
  if (run.isTrial && run.notes?.memo) byPath(step, model, run).set(keyOf(site), trials);
}

/** A path alone may be that of two values, since long keys are cut short in it. */
const keyOf = (site: Site): string => (site.up === site.owner ? pathAt(site) : `${site.index} ${keyOf(site.up!)}`);

const byPath = <Kept>(step: object, value: unknown, run: RunState): Map<string, Kept> =>
  entryOf(entryOf(run.notes!.memo!, step) as Map<unknown, Map<string, Kept>>, value);

/** What `make` gave the first time that a step met this value here, in a run that has begun to remember. */
export function once(step: object, site: Site, value: unknown, run: RunState, make: () => unknown): unknown {
  const [made, key] = [byPath(step, value, run), keyOf(site)];
  return (made.has(key) ? made : made.set(key, make())).get(key);
}

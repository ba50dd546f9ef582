// The functions that generated code may call. The walker runs the imported ones too.

import type { Trials } from '../bind/alternatives.js';
import { Binder } from '../bind/binder.js';
import type { Segment } from '../paths/path.js';
import { unionOf } from '../plan/alternatives.js';
import type { ModelPlan, StepPlan } from '../plan/nodes.js';
import { DEFAULTS, type Settings } from '../run/options.js';
import { after, type Pending } from '../run/pending.js';
import { Sink } from '../run/sink.js';
import type { Site } from '../run/site.js';
import { RunState } from '../run/state.js';
import { finishUnion, walkAlternative } from '../walk/alternatives.js';
import { scopeFor } from '../walk/scope.js';

export { modelFrom } from '../coerce/form-data.js';
export { isModel } from '../plan/plan.js';
export { addTrial, isClean, noteLoss, recall, yieldsToOther } from '../bind/alternatives.js';
export { applyCleaner, clean, computeValue } from '../bind/clean.js';
export { runParse } from '../bind/parse.js';
export { isJsonScalar } from '../checks/type.js';
export { readAs } from '../coerce/read-as.js';
export { refusePromise } from '../errors/promises.js';
export { isMap, isPolluted, read } from '../paths/read.js';
export { endsChain } from '../plan/steps.js';
export {
  copyOf,
  elementsOf,
  keepingBlanks,
  removeKey,
  updateElements,
  update,
  withResult,
  withValue,
} from '../run/changes.js';
export { descend, hasGivenUp, isOwnAncestor } from '../run/depth.js';
export { failCheck, failKind, failModel, failMust, failParent, failStep, failType } from '../run/failures.js';
export { errorsSince, GroupEvents, pathOfEvent, tellAfter, tellBefore } from '../run/listeners.js';
export { overlap } from '../run/overlap.js';
export { andThen } from '../run/pending.js';
export { adopt } from '../run/report.js';
export { RunView, viewOf, wasBlanked } from '../run/run-view.js';
export { schedule } from '../run/scheduler.js';
export { addressOf, siteAt } from '../run/site.js';
export { THREW } from '../run/state.js';
export { isBrokenJson, partOf, runCheck, runCustom, runMustAsync, runSchema } from '../run/steps.js';
export { kindOf } from '../tree/traverse.js';
export { merge } from '../values/merge.js';
export { valueTypes } from '../values/value-types.js';
export { walkModel } from '../walk/rules.js';

/** What the variable for a condition or a computed argument holds until it has been asked. */
export const UNASKED = Symbol('unasked');

export const inTurn = (first: () => Pending, then: () => Pending): Pending => after(first(), then);

/** The sink of a run that has needed no state yet. All runs share it, so code calls `openRun` before it writes. */
export const UNOPENED = new RunState(DEFAULTS, false).sink;

export const openRun = (sink: Sink, settings: Settings, isLabelled: boolean): Sink =>
  sink === UNOPENED ? new RunState(settings, isLabelled).sink : sink;

export const openBranch = (sink: Sink, parent: Sink, isTrial?: boolean, limit?: number): Sink =>
  sink === UNOPENED ? parent.run.branch(isTrial, limit).sink : sink;

/** A path in which the part that a function was given is a list of its own. */
type Trail = readonly (Segment | Trail)[];

export const pathOfTrail = (trail: Trail): Segment[] => (trail as Segment[]).flat(Infinity);

export const binderAt = (sink: Sink, trail: Trail): Binder => new Binder(sink, pathOfTrail(trail));

/** Compiled code leaves a pure alternative at its first failure. If no other passes, the walker finds out its errors. */
export function finishCompiledUnion(
  step: StepPlan<'anyOf'>,
  trials: Trials = { all: [] },
  site: Site,
  plan: ModelPlan,
  input: unknown,
  result: unknown,
  depth: number,
  sink: Sink,
): void {
  const scope = { ...scopeFor(plan, site.model, site.owner, depth, sink.run), result };
  unionOf(step).alternatives.forEach(({ isPure, hasRivals }, index) => {
    if (isPure && !hasRivals && !trials.chosen && !trials.all[index])
      walkAlternative(step, index, trials, site, scope, sink, false);
  });
  finishUnion(step, trials, site, input, sink);
}

/** A double holds this many digits exactly, and so does the power of ten that they are divided by. */
const LONGEST_EXACT = 15;

/** The number for a short text of digits, which may have a minus and, if that is allowed, a point after a digit. */
export function shortNumber(text: string, allowsPoint: boolean): number | undefined {
  const start = text.startsWith('-') ? 1 : 0;
  if (text.length === start || text.length > LONGEST_EXACT) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[at] === '.' && allowsPoint && scale === 0 && at > start) scale = 1;
    else return undefined;
  }
  return (start === 0 ? digits : -digits) / (scale || 1);
}

// What generated code may call, by these names. But for `UNASKED` and `inTurn`, the walker runs the same.

import { after, type Pending } from '../run/pending.js';

export { runAnyOf } from '../bind/any-of.js';
export { clean, computeValue } from '../bind/clean.js';
export { runParse } from '../bind/late.js';
export { readAs } from '../coerce/read-as.js';
export { refusePromise } from '../errors/promises.js';
export { isMap, isPolluted, read } from '../paths/read.js';
export { endsChain } from '../plan/steps.js';
export { descend, isOwnAncestor } from '../run/depth.js';
export { failCheck, failKind, failModel, failMust, failParent, failStep, failType } from '../run/failures.js';
export { overlap } from '../run/overlap.js';
export { andThen } from '../run/pending.js';
export { RunView, wasBlanked } from '../run/run-view.js';
export { schedule } from '../run/scheduler.js';
export { siteAt } from '../run/site.js';
export { THREW } from '../run/state.js';
export { elementsOf, isBrokenJson, partOf, runCheck, runCustom, runMustAsync, runSchema } from '../run/steps.js';
export { errorsSince, pathOfEvent, tellAfter, tellBefore, GroupEvents } from '../run/listeners.js';
export { isRunning, kindOf } from '../tree/traverse.js';
export { valueTypes } from '../values/value-types.js';
export { walkModel } from '../walk/rules.js';

/** What the variable for a condition or a computed argument holds until it has been asked. */
export const UNASKED = Symbol('unasked');

export const inTurn = (first: () => Pending, then: () => Pending): Pending => after(first(), then);

import { runAnyOf } from '../bind/any-of.js';
import { clean, computeValue } from '../bind/clean.js';
import { runParse } from '../bind/late.js';
import { readAs } from '../coerce/read-as.js';
import { refusePromise } from '../errors/promises.js';
import { isMap, isPolluted, read } from '../paths/read.js';
import { endsChain } from '../plan/steps.js';
import { descend, isOwnAncestor } from '../run/depth.js';
import { failCheck, failKind, failModel, failMust, failParent, failStep, failType } from '../run/failures.js';
import { overlap } from '../run/overlap.js';
import { after, andThen, type Pending } from '../run/pending.js';
import { RunView, wasBlanked } from '../run/run-view.js';
import { schedule } from '../run/scheduler.js';
import { siteAt } from '../run/site.js';
import { EXCUSED } from '../run/state.js';
import { elementsOf, isBrokenJson, partOf, runCheck, runCustom, runMustAsync, runSchema } from '../run/steps.js';
import { Watch } from '../run/watch.js';
import { isRunning, kindOf } from '../tree/traverse.js';
import { valueTypes } from '../values/value-types.js';
import { walkModel } from '../walk/rules.js';

/** What generated code may call, by these names. The walker runs the same functions. */
export const runtime = {
  // Reading and binding.
  ...{ read, isMap, isPolluted, valueTypes, kindOf, elementsOf, isRunning, wasBlanked, isBrokenJson },
  ...{ clean, readAs, computeValue },
  // Users' callbacks.
  ...{ RunView, Watch, refusePromise, partOf, EXCUSED, UNASKED: Symbol('unasked') },
  // Failures.
  ...{ siteAt, failCheck, failKind, failModel, failMust, failParent, failStep, failType, endsChain },
  // Steps that are written once.
  ...{ runAnyOf, runCheck, runCustom, runMustAsync, runParse, runSchema },
  // Waiting.
  ...{ schedule, andThen, overlap },
  inTurn: (first: () => Pending, then: () => Pending): Pending => after(first(), then),
  // Depth.
  ...{ isOwnAncestor, descend, walkModel },
};

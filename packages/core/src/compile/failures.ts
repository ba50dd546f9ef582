import type { StepPlan } from '../plan/nodes.js';
import { call, Code, js } from './code.js';
import { emitCall, exitIfFull } from './flow.js';
import { emitOnSite } from './values.js';
import { changesValue } from '../plan/steps.js';
import { siteOf, use, waits, type ValueAt } from './position.js';

export function stepName(at: ValueAt, step: StepPlan): Code {
  return use(at, step, `${at.name} ${step.kind === 'check' ? step.node.rule.code : step.kind}`);
}

/** Reports that a step has failed, through one of the shared functions, and goes where the run goes on. */
export function emitFailure(at: ValueAt, step: StepPlan, fail: Code, verdict?: Code, ends = step.ends): void {
  // A verdict from a user's function is looked at even so, since it may be a promise.
  if (at.giveUp && !step.node.warning && !verdict) return at.code.do(at.giveUp);
  at.code.do(call(fail, stepName(at, step), siteOf(at), at.sink.opened, verdict));
  if (!step.node.warning) emitEnd(at, ends);
}

/** What follows an error. */
export function emitEnd(at: ValueAt, ends: boolean): void {
  if (!ends || at.end.text !== at.exit.text) exitIfFull(at);
  if (ends) at.code.do(at.end);
}

/** Writes the action of a step that may report any number of errors. If it may wait, what follows it sees to this. */
export function emitEndingOnError(at: ValueAt, step: StepPlan, action: () => void): void {
  const before = step.ends && !waits(at, step) ? at.code.const('errors', js`${at.sink.name}.count`) : undefined;
  action();
  if (before) at.code.if(js`${at.sink.name}.count > ${before}`, at.end);
}

/** Hands a step to a function that both engines share: `(step, site, ...extra, sink)`. */
export function emitShared(at: ValueAt, step: StepPlan, shared: Code, isWaiting: boolean, ...extra: Code[]): void {
  const callWith = (site: Code): Code => call(shared, stepName(at, step), site, ...extra, at.sink.opened);
  emitEndingOnError(at, step, () => {
    if (changesValue(step)) return emitOnSite(at, step, isWaiting, callWith);
    emitCall(at, isWaiting, callWith(siteOf(at)));
    if (!isWaiting) exitIfFull(at);
  });
}

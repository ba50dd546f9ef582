import type { StepPlan } from '../plan/nodes.js';
import { call, Code, js } from './code.js';
import { emitCall, exitIfFull } from './flow.js';
import { siteOf, use, waits, type ValueAt } from './position.js';

export function stepName(at: ValueAt, step: StepPlan): Code {
  return use(at, step, `${at.name} ${step.kind === 'check' ? step.node.rule.code : step.kind}`);
}

/** Reports that a step has failed, through one of the shared functions, and goes where the run goes on. */
export function emitFailure(at: ValueAt, step: StepPlan, fail: Code, verdict?: Code, ends = step.ends): void {
  at.code.do(call(fail, stepName(at, step), siteOf(at), at.sink, verdict));
  if (!step.node.warning) emitEnd(at, ends);
}

/** What follows an error. */
export function emitEnd(at: ValueAt, ends: boolean): void {
  if (!ends || at.end.text !== at.exit.text) exitIfFull(at);
  if (ends) at.code.do(at.end);
}

/** Writes the action of a step that may report any number of errors. If it may wait, what follows it sees to this. */
export function emitEndingOnError(at: ValueAt, step: StepPlan, action: () => void): void {
  const before = step.ends && !waits(at, step) ? at.code.const('errors', js`sink.count`) : undefined;
  action();
  if (before) at.code.if(js`sink.count > ${before}`, at.end);
}

/** Hands a step to a function that both engines share: `(step, site, extra, sink)`. */
export function emitShared(at: ValueAt, step: StepPlan, shared: Code, isWaiting: boolean, extra?: Code): void {
  emitEndingOnError(at, step, () => {
    emitCall(at, isWaiting, call(shared, stepName(at, step), siteOf(at), extra, at.sink));
    if (!isWaiting) exitIfFull(at);
  });
}

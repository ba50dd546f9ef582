import { implies } from '../plan/implies.js';
import type { Changes, StepPlan } from '../plan/nodes.js';
import { childPlan } from '../plan/plan.js';
import { changesValue, isPlainTest, typeAfter } from '../plan/steps.js';
import { emitCondition } from './callbacks.js';
import { emitAnyOf } from './alternatives.js';
import { emitCheck, emitMust, emitParse } from './checks.js';
import { and, Code, js, not, or } from './code.js';
import { emitEnd, emitEndingOnError, emitFailure, emitShared, stepName } from './failures.js';
import { emitInTurn } from './flow.js';
import { emitElements } from './loops.js';
import { emitChild, emitVariants } from './nesting.js';
import { isListed } from './pretests.js';
import { siteOf, waits, type At, type ValueAt, type Values } from './position.js';
import { hasType, isThere } from './value-types.js';
import { emitValues } from './values.js';

/** A value for whose steps code is to be written. */
export interface Subject extends Pick<ValueAt, 'name' | 'place' | 'route' | 'value' | 'visible' | 'site'> {
  /** Whether the chain around it had an error when it began. */
  readonly hadFailed?: Code | undefined;
  readonly done?: Code | undefined;
  /** What is known of the value already. */
  readonly isPresent?: boolean;
  readonly type?: ValueAt['type'];
}

export const ignoresMissing = (step: StepPlan): boolean => !step.seesMissing && step.conditions.length === 0;

const asksIfFailed = (step: StepPlan): boolean =>
  step.isAsync || step.kind === 'parse' || step.pipelines.some(({ steps }) => steps.some(asksIfFailed));

/** Fixes whether the chain has an error by now, if a step inside this one asks. */
export const emitHadFailed = (at: ValueAt, step: StepPlan): Code | undefined =>
  asksIfFailed(step) ? at.code.const('hadFailed', at.hasFailed!) : undefined;

/** Writes the steps of a value that they may change, and then has `keep` put the result where it belongs. */
export function emitKeeping(
  at: At,
  pipeline: Changes & { readonly steps: readonly StepPlan[] },
  subject: Omit<Subject, 'visible'>,
  keep: (made: Values) => void,
): void {
  const { steps } = pipeline;
  const values = emitValues(at.code, subject.name, subject.value, pipeline);
  const emit = (here: At): void => emitPipeline(here, steps, { ...subject, ...values });
  if (!changesValue(pipeline)) return emit(at);
  emitInTurn(
    at,
    steps.some((step) => waits(at, step)),
    emit,
    () => keep(values),
  );
}

export function emitPipeline(at: At, steps: readonly StepPlan[], { hadFailed, done, ...subject }: Subject): void {
  const count = js`${at.sink.name}.count`;
  const before = steps.some(asksIfFailed) ? at.code.const('errors', count) : undefined;
  const hasFailed = before && or(hadFailed, js`${count} > ${before}`);
  const expectedType = steps.find((step) => step.type)?.type;
  const emit = (end: Code): void =>
    emitSteps({ ...at, isPresent: false, type: undefined, ...subject, end, done, hasFailed, expectedType }, steps);
  if (steps.some((step) => waits(at, step))) return emit(js`return`);
  const isChoice = steps.length > 1 && !done && isListed(steps, subject.value);
  at.code.under(isChoice && not(isChoice), () => at.code.leavable(`${subject.name} chain`, emit));
}

function emitSteps(start: ValueAt, steps: readonly StepPlan[]): void {
  const { code, done } = start;
  let at = start;
  for (const [index, step] of steps.entries()) {
    const remaining = steps.slice(index);
    if (!done && !at.isPresent && remaining.every(ignoresMissing)) {
      return code.if(isThere(at.value), () => emitSteps({ ...at, isPresent: true }, remaining));
    }
    if (step.kind === 'parse') code.if(at.hasFailed!, at.end);
    if (!done && remaining.length === 1) return emitStep(at, step);
    if (waits(at, step)) return emitWaitingStep(at, step, remaining.slice(1));
    emitStep(at, step);
    at = knowing(at, step);
  }
  if (done) code.do(done);
}

/** The position after a step, with what is known of the value if the chain has come that far. */
function knowing(at: ValueAt, step: StepPlan): ValueAt {
  if (changesValue(step)) return { ...at, isPresent: false, type: undefined };
  if (step.conditions.length > 0 || step.node.warning) return at;
  return { ...at, type: typeAfter(step, at.type), isPresent: at.isPresent || refusesMissing(step) };
}

function refusesMissing(step: StepPlan): boolean {
  const isDecisive = step.seesMissing && step.ends && isPlainTest(step);
  return isDecisive && [undefined, null].every((value) => step.test!(value, step.params) !== true);
}

function emitWaitingStep(at: ValueAt, step: StepPlan, rest: readonly StepPlan[]): void {
  const before = at.code.const('errors', js`${at.sink.name}.count`);
  const hasEnded = js`${at.sink.name}.count > ${before} && endsChain(${stepName(at, step)}, ${at.value})`;
  emitInTurn(
    at,
    true,
    (here) => emitStep(here, step),
    (here) => {
      here.code.if(or(js`${at.sink.name}.isFull`, hasEnded), here.end);
      emitSteps(knowing(here, step), rest);
    },
  );
}

/** One step: its conditions, then what it asks of the value, then its action. */
function emitStep(at: ValueAt, step: StepPlan, conditions = step.conditions): void {
  const [condition, ...others] = conditions;
  if (condition) return emitCondition(at, condition, (held) => emitStep(held, step, others));
  if (at.isPresent || step.seesMissing) return emitTyped(at, step);
  at.code.if(isThere(at.value), () => emitTyped({ ...at, isPresent: true }, step));
}

function emitTyped(at: ValueAt, step: StepPlan): void {
  const { code, value } = at;
  const { type } = step;
  // A check that sees a missing value gets it whatever its type. Any other step that sees one refuses it.
  const letsMissing = step.kind === 'check' && !at.isPresent;
  const act = (known: ValueAt): void => code.under(step.isAsync && not(at.hasFailed!), () => emitAction(known, step));
  if (!type || (implies(at.type, type) && (at.isPresent || letsMissing))) return act(at);

  const isMistyped = and(letsMissing && isThere(value), not(hasType(value, type)));
  const refuse = (): void => emitFailure(at, step, js`failType`, undefined, true);
  const typed = { ...at, type, isPresent: !letsMissing };
  if (step.node.warning) return code.if(isMistyped, refuse, () => act(typed));
  code.if(isMistyped, refuse);
  act(typed);
}

function emitAction(at: ValueAt, step: StepPlan): void {
  switch (step.kind) {
    case 'check':
      return emitCheck(at, step);
    case 'must':
      return emitMust(at, step);
    case 'custom':
      return emitShared(at, step, js`runCustom`, step.node.async);
    case 'schema':
      return emitShared(at, step, js`runSchema`, at.unit.program.canWait);
    case 'parse':
      return emitParse(at, step);
    case 'json':
      return at.code.if(isBroken(at), () => emitFailure(at, step, js`failStep`));
    case 'parent':
      at.code.do(js`failParent(${siteOf(at)}, ${at.sink.opened})`);
      return emitEnd(at, true);
    case 'child':
      return emitEndingOnError(at, step, () => emitChild(at, step, childPlan(step)));
    case 'variants':
      return emitEndingOnError(at, step, () => emitVariants(at, step));
    case 'each':
    case 'tuple':
      return emitEndingOnError(at, step, () => emitElements(at, step));
    case 'anyOf':
      return emitEndingOnError(at, step, () => emitAnyOf(at, step));
  }
}

export const isBroken = (at: Parameters<typeof siteOf>[0]): Code =>
  js`sink.run.notes?.brokenJson && isBrokenJson(${siteOf(at)}, sink.run)`;

import { implies } from '../plan/implies.js';
import type { StepPlan } from '../plan/nodes.js';
import { childPlan } from '../plan/plan.js';
import { isPlainTest, replacesValue, typeAfter } from '../plan/steps.js';
import { emitCondition } from './callbacks.js';
import { emitCheck, emitMust } from './checks.js';
import { and, Code, js, not, or } from './code.js';
import { emitEnd, emitEndingOnError, emitFailure, emitShared, stepName } from './failures.js';
import { emitInTurn } from './flow.js';
import { emitLoop, emitTuple } from './loops.js';
import { emitAnyOf, emitChild, emitVariants } from './nesting.js';
import { depthOf, siteOf, waits, type At, type ValueAt } from './position.js';
import { hasType, isThere } from './value-types.js';

/** A value for whose steps code is to be written. */
export interface Subject extends Pick<ValueAt, 'name' | 'place' | 'route' | 'value' | 'site'> {
  /** Whether the chain around it had an error when it began. */
  readonly hadFailed?: Code;
}

export const ignoresMissing = (step: StepPlan): boolean => !step.seesMissing && step.conditions.length === 0;

export const asksIfFailed = (step: StepPlan): boolean =>
  step.isAsync || step.kind === 'parse' || step.pipelines.some(({ steps }) => steps.some(asksIfFailed));

export function emitPipeline(at: At, steps: readonly StepPlan[], { hadFailed, ...subject }: Subject): void {
  const before = steps.some(asksIfFailed) ? at.code.const('errors', js`sink.count`) : undefined;
  const hasFailed = before && or(hadFailed, js`sink.count > ${before}`);
  const expectedType = steps.find((step) => step.type)?.type;
  const emit = (end: Code): void =>
    emitSteps({ ...at, ...subject, end, hasFailed, isPresent: false, type: undefined, expectedType }, steps);
  if (steps.some((step) => waits(at, step))) emit(js`return`);
  else at.code.leavable(`${subject.name} chain`, emit);
}

function emitSteps(start: ValueAt, steps: readonly StepPlan[]): void {
  const { code } = start;
  let at = start;
  for (const [index, step] of steps.entries()) {
    const remaining = steps.slice(index);
    if (!at.isPresent && remaining.every(ignoresMissing)) {
      return code.if(isThere(at.value), () => emitSteps({ ...at, isPresent: true }, remaining));
    }
    if (step.kind === 'parse') code.if(at.hasFailed!, at.end);
    if (remaining.length === 1) return emitStep(at, step);
    if (replacesValue(step)) at = withOneSite(at);
    if (waits(at, step)) return emitWaitingStep(at, step, remaining.slice(1));
    emitStep(at, step);
    at = knowing(at, step);
  }
}

/** A step that replaces the value does so in its site, from which the next step reads it. */
function withOneSite(at: ValueAt): ValueAt {
  const site = at.code.const(`${at.name} site`, siteOf(at));
  return { ...at, site };
}

/** The spot after a step, with what is known of the value if the chain has come that far. */
function knowing(at: ValueAt, step: StepPlan): ValueAt {
  if (replacesValue(step)) {
    return { ...at, value: at.code.const(at.name, js`${siteOf(at)}.value`), isPresent: false, type: undefined };
  }
  if (step.conditions.length > 0 || step.node.warning) return at;
  return { ...at, type: typeAfter(step, at.type), isPresent: at.isPresent || refusesMissing(step) };
}

function refusesMissing(step: StepPlan): boolean {
  const isDecisive = step.seesMissing && step.ends && isPlainTest(step);
  return isDecisive && [undefined, null].every((value) => step.test!(value, step.params) !== true);
}

function emitWaitingStep(at: ValueAt, step: StepPlan, rest: readonly StepPlan[]): void {
  const before = at.code.const('errors', js`sink.count`);
  const hasEnded = js`sink.count > ${before} && endsChain(${stepName(at, step)}, ${at.value})`;
  emitInTurn(
    at,
    true,
    (here) => emitStep(here, step),
    (here) => {
      here.code.if(or(js`sink.isFull`, hasEnded), here.end);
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
      return emitShared(at, step, js`runSchema`, at.unit.canWait);
    case 'parse':
      return emitShared(at, step, js`runParse`, false, depthOf(at.model.depth));
    case 'json':
      return at.code.if(js`isBrokenJson(${at.value}, ${at.run})`, () => emitFailure(at, step, js`failStep`));
    case 'parent':
      at.code.do(js`failParent(${siteOf(at)}, ${at.sink})`);
      return emitEnd(at, true);
    case 'child':
      return emitEndingOnError(at, step, () => emitChild(at, childPlan(step)));
    case 'variants':
      return emitEndingOnError(at, step, () => emitVariants(at, step));
    case 'each':
      return emitEndingOnError(at, step, () => emitLoop(at, step));
    case 'tuple':
      return emitEndingOnError(at, step, () => emitTuple(at, step));
    case 'anyOf':
      return emitEndingOnError(at, step, () => emitAnyOf(at, step));
  }
}

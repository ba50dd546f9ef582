import { pass } from '../checks/define-rule.js';
import type { Path } from '../paths/path.js';
import { leadsToRecursion } from '../plan/alternatives.js';
import type { StepPlan } from '../plan/nodes.js';
import type { Argument } from '../tree/nodes.js';
import type { AnyRule } from '../tree/rule.js';
import { bindingAt, emitBoundInside } from './binding.js';
import { callWithValue, emitAnswer, emitRefusal } from './callbacks.js';
import { emitRead } from './chain.js';
import { and, call, Code, js, not, object } from './code.js';
import { emitEndingOnError, emitFailure, emitShared } from './failures.js';
import { emitAttempt, exitIfFull } from './flow.js';
import { emitCheckFailure } from './known-failure.js';
import { depthOf, runOf, use, type TestAt, type ValueAt } from './position.js';
import { comparisonOf, sourceFormOf } from './source-forms.js';

export function emitCheck(at: ValueAt, step: StepPlan<'check'>): void {
  if (!step.test) return emitLookingUp(at, step, Object.entries(step.node.args), []);
  if (!step.isPure) return emitVerdict(at, step, callOfTest(at, step), js`failCheck`);
  const test = testOf(at, step);
  if (test) at.code.if(not(test), () => emitCheckFailure(at, step));
}

export function emitMust(at: ValueAt, step: StepPlan<'must'>): void {
  if (step.node.async) emitShared(at, step, js`runMustAsync`, true);
  else emitVerdict(at, step, callWithValue(at, step.node.test, `${at.name} predicate`), js`failMust`);
}

/** A user's test, which passes by returning `true`. */
function emitVerdict(at: ValueAt, step: StepPlan, called: Code, fail: Code): void {
  emitAttempt(at, () => {
    const verdict = at.code.const('verdict', called);
    at.code.if(js`${verdict} !== true`, () => emitFailure(at, step, fail, verdict));
  });
}

function callOfTest(at: TestAt, { node, test, params }: StepPlan<'check'>): Code {
  const { code } = node.rule;
  const hasParams = !node.rule.builtIn || test!.length > 1;
  return call(use(at, test, `${code} test`), at.value, hasParams ? use(at, params, `${code} params`) : undefined);
}

/** The expression for a pure test, or undefined if the value is sure to pass. */
export function testOf(at: TestAt, step: StepPlan<'check'>): Code | undefined {
  if (step.test === pass) return undefined;
  const form = sourceFormOf(step.node.rule);
  const test = (): Code => callOfTest(at, step);
  return form ? form({ at, value: at.value, params: step.params, test }) : test();
}

type Arguments = readonly (readonly [name: string, value: Code])[];

/** Looks up the arguments of a check in turn, and runs it unless one of them could not be computed. */
function emitLookingUp(
  at: ValueAt,
  step: StepPlan<'check'>,
  [next, ...rest]: [string, Argument][],
  args: Arguments,
): void {
  if (!next) return emitWithArguments(at, step, args);
  const [name, arg] = next;
  const goOn = (here: ValueAt, value: Code): void => emitLookingUp(here, step, rest, [...args, [name, value]]);
  const { plan, value: model, result } = at.model;
  const valueAt = (path: Path): Code =>
    emitRead(at, step.comparesParsed ? result : model, plan.isObject && !step.comparesParsed, path).value;

  if (arg.kind === 'constant') return goOn(at, use(at, arg.value, name));
  if (arg.kind === 'property') return goOn(at, valueAt(arg.path));
  if (arg.kind === 'properties') return goOn(at, js`[${arg.paths.map(valueAt)}]`);
  emitAnswer(at, { callback: arg.compute, async: arg.async, method: 'computed' }, (answer, here) => {
    const value = arg.pick
      ? here.code.const(name, js`partOf(${use(at, arg, 'part')}, ${answer}, ${runOf(at)})`)
      : answer;
    here.code.if(js`${value} !== THREW`, () => goOn(here, value));
  });
}

/** A pure check is tried in place. If that does not pass it, the shared code works out whether it fails, and why. */
function emitWithArguments(at: ValueAt, step: StepPlan<'check'>, args: Arguments): void {
  const { code, value } = at;
  const rule: AnyRule = step.node.rule;
  code.under(step.isPure && notSurely(comparisonOf(at, rule, args)), () => {
    const values = code.const('args', object(args));
    // A list is searched by the shared code, which keeps an index of a long one.
    const isTried = step.isPure && !rule.async && rule.test.length < 3 && !args.some(([name]) => name === 'values');
    const own = isTried && use(at, rule, rule.code);
    const passes = own && and(rule.accepts && js`${own}.accepts(${values})`, js`${own}.test(${value}, ${values})`);
    code.under(notSurely(passes), () => emitShared(at, step, js`runCheck`, rule.async === true, values));
  });
}

const notSurely = (passes: Code | undefined | false): Code | undefined => (passes ? not(passes) : undefined);

/** As `runParse`, which is left to do it where the function waits or its value is shared. */
export function emitParse(at: ValueAt, step: StepPlan<'parse'>): void {
  const { code, model } = at;
  const { node } = step;
  if (node.async || step.sharesValue || leadsToRecursion(step))
    return emitShared(at, step, js`runParse`, step.isAsync, model.result, depthOf(model.depth));
  const parsed = code.let(`${at.name} parsed`, js`THREW`);
  const keep = (): void => {
    code.do(js`${at.value} = ${emitBoundInside(bindingAt(at), step.shape!, parsed, at.name)}`);
    if (node.converts && at.visible !== at.value) code.do(js`${at.visible} = ${at.value}`);
  };
  code.blocks(
    js`try`,
    () => code.do(js`${parsed} = ${callWithValue(at, node.parse, `parse ${at.name}`)}`),
    js` catch`,
    () => {},
  );
  code.if(
    js`${parsed} === THREW`,
    () => emitFailure(at, step, js`failStep`),
    () => {
      emitRefusal(at, parsed, node.converts ? 'convert' : 'parse', 'convertAsync');
      if (at.unit.program.mode.unknownKeys !== 'reject') return keep();
      // Binding reports the unknown keys of the result.
      emitEndingOnError(at, step, keep);
      exitIfFull(at);
    },
  );
}

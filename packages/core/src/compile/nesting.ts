import type { ModelPlan, PipelinePlan, StepPlan } from '../plan/nodes.js';
import { variantPlans } from '../plan/plan.js';
import { isPlainTest } from '../plan/steps.js';
import { DEEP } from '../run/depth.js';
import { globalState } from '../run/global-state.js';
import { readsJsonText } from '../tree/facts.js';
import type { Step } from '../tree/nodes.js';
import { emitRead } from './chain.js';
import { and, Code, js, member, not, or } from './code.js';
import { emitFailure, stepName } from './failures.js';
import { emitCall, exitIfFull, inFunction } from './flow.js';
import { emitModel, modelFunction, recursiveFunction, sizeOf } from './model.js';
import { passesTests } from './plain-rows.js';
import { depthOf, siteOf, use, waits, type ValueAt } from './position.js';
import { asksIfFailed, emitPipeline } from './steps.js';
import { Writer } from './writer.js';

/** A nested validator: in place while the function has room for it, and otherwise as a function of its own. */
export function emitChild(at: ValueAt, plan: ModelPlan): void {
  const { unit } = at;
  const depth = at.model.depth + (at.place.isModel ? 0 : 1);
  const size = 1 + sizeOf(plan.block.rules);
  if (!plan.recurs && size <= unit.budget) {
    unit.budget -= size;
    return emitModel(at, { plan, value: at.value, owner: siteOf(at), route: at.route, depth });
  }

  const isWaiting = waits(at, plan);
  if (plan.recurs) emitRecursion(at, plan, depth);
  else
    emitCall(
      at,
      isWaiting,
      js`${modelFunction(unit.program, plan, unit.canWait)}(${at.value}, ${siteOf(at)}, ${depthOf(depth)}, ${at.sink})`,
    );
  if (!isWaiting) exitIfFull(at);
}

function emitRecursion(at: ValueAt, plan: ModelPlan, depth: number): void {
  const { unit, code, site } = at;
  const callee = recursiveFunction(unit.program, plan, unit.canWait);
  const held = (name: string): Code => member(siteOf(at), name);
  const {
    up,
    index = js`undefined`,
    key = js`undefined`,
  } = site instanceof Code ? { up: held('up'), index: held('index'), key: held('key') } : site();
  const place = use(at, at.place, `${at.name} place`);
  const args = js`${at.value}, ${place}, ${up}, ${at.model.value}, ${index}, ${key}, ${depthOf(depth)}, ${at.sink}`;
  const deep = js`descend(${use(at, plan, 'plan')}, ${siteOf(at)}, ${depthOf(depth)}, ${at.sink}, ${callee}.bind(undefined, ${args}))`;
  code.if(
    and(depth === 0 && js`depth > 0`, js`(${depthOf(depth)}) % ${DEEP} === 0`),
    () => emitCall(at, waits(at, plan), deep),
    () => emitCall(at, waits(at, plan), js`${callee}(${args})`),
  );
}

export function emitVariants(at: ValueAt, step: StepPlan<'variants'>): void {
  const { code } = at;
  const { value: kind } = emitRead(at, at.value, true, step.node.path);
  const cases = [...variantPlans(step)].map(([text, plan]) => [text, () => emitChild(at, plan)] as const);
  emitKindSwitch(code, kind, use(at, step.node, 'variants'), cases, () => emitFailure(at, step, js`failKind`));
}

/** Picks a case by the rule of `kindOf`. */
export function emitKindSwitch(
  code: Writer,
  kind: Code,
  step: Code,
  cases: readonly (readonly [kind: string, emit: () => void])[],
  otherwise: () => void,
): void {
  code.block(js`switch (typeof ${kind} === 'string' ? ${kind} : kindOf(${step}, ${kind}))`, () => {
    for (const [text, emit] of cases) {
      code.block(js`case ${text}:`, () => {
        emit();
        code.do(js`break`);
      });
    }
    code.block(js`default:`, otherwise);
  });
}

export function emitAnyOf(at: ValueAt, step: StepPlan<'anyOf'>): void {
  const { code, unit } = at;
  const { names } = unit.program;
  const plain = plainPass(at, step);
  code.under(plain && not(plain), () => {
    const hadFailed = emitHadFailed(at, step);
    const [index, site] = [names.fresh('alternative'), names.fresh(`${at.name} site`)];
    const isWaiting = waits(at, step);
    const head = js`runAnyOf(${stepName(at, step)}, ${siteOf(at)}, ${depthOf(at.model.depth)}, ${at.sink}, (${index}, ${site}, sink) =>`;
    const body = (): void => {
      const trial = { ...inFunction(at), sink: js`sink`, run: code.const('trial', js`sink.run`) };
      // Binding the alternative may have filled its sink with unknown keys.
      exitIfFull(trial);
      const subject = { name: at.name, value: code.const(at.name, js`${site}.value`), site, hadFailed };
      step.pipelines.forEach(({ steps, place }, position) =>
        code.if(js`${index} === ${position}`, () => emitPipeline(trial, steps, { ...subject, place, route: at.route })),
      );
    };
    code.block(isWaiting ? js`return ${head}` : head, body, js`);`);
    if (!isWaiting) exitIfFull(at);
  });
}

/** The first alternatives need no trial if nothing could tell that they had one: they only test a primitive as it is. */
function plainPass(at: ValueAt, { pipelines }: StepPlan<'anyOf'>): Code | undefined {
  const isPlainStep = (step: StepPlan): boolean =>
    isPlainTest(step) && !step.node.warning && !readsJsonText(step.node as Step);
  const isPlain = ({ node, steps }: PipelinePlan): boolean => node.cleaners.length === 0 && steps.every(isPlainStep);
  const end = pipelines.findIndex((pipeline) => !isPlain(pipeline));
  if (end === 0 || !at.isPresent) return undefined;

  const alternatives = pipelines
    .slice(0, end < 0 ? undefined : end)
    .map(({ steps }) => passesTests(at, steps, at.value));
  // Those who watch coverage hear of an alternative that fails. A call without options has none.
  const isUnseen =
    !at.unit.hasDefaults && js`!${at.run}.settings.coerce && !${use(at, globalState, 'globals')}.watched`;
  return and(js`typeof ${at.value} !== 'object'`, isUnseen, or(...alternatives));
}

/** Fixes whether the chain has an error by now, if a step inside this one asks. */
export const emitHadFailed = (at: ValueAt, step: StepPlan): Code | undefined =>
  asksIfFailed(step) ? at.code.const('hadFailed', at.hasFailed!) : undefined;

import type { ModelPlan, StepPlan } from '../plan/nodes.js';
import { variantPlans } from '../plan/plan.js';
import { changesValue } from '../plan/steps.js';
import { DEEP } from '../run/depth.js';
import { DEFAULTS } from '../run/options.js';
import { factsOf } from '../tree/facts.js';
import { emitRead } from './chain.js';
import { and, Code, js, not } from './code.js';
import { emitFailure } from './failures.js';
import { emitAttempt, emitCall, exitIfFull } from './flow.js';
import { emitModel, modelFunction, recursiveFunction, sizeOf } from './model.js';
import { depthOf, siteOf, use, waits, type ValueAt } from './position.js';
import { isTestable, modelTest } from './pretests.js';
import { emitOnSite, emitUpdate } from './values.js';
import { Writer } from './writer.js';

/** A nested validator: in place while the function's budget allows, and otherwise as a function of its own. */
export function emitChild(at: ValueAt, step: StepPlan, plan: ModelPlan): void {
  const { unit, sink } = at;
  const depth = at.model.depth + (at.place.isModel ? 0 : 1);
  const size = 1 + sizeOf(plan.block.rules);
  if (!plan.recurs && size <= unit.budget) {
    unit.budget -= size;
    return emitModel(
      at,
      {
        plan,
        input: at.value,
        owner: siteOf(at),
        route: at.route,
        depth,
      },
      (made) => emitUpdate(at, plan, made),
    );
  }

  const isWaiting = waits(at, plan);
  const callOf = (callee: Code, site: Code, about: Code): Code => {
    const args = js`${at.value}, ${about}, ${depthOf(depth)}, ${sink.opened}`;
    if (!plan.recurs) return js`${callee}(${args})`;
    const isDeep = and(depth === 0 && js`depth > 0`, js`(${depthOf(depth)}) % ${DEEP} === 0`);
    const deep = js`descend(${use(at, plan, 'plan')}, ${site}, ${depthOf(depth)}, ${sink.opened}, ${callee}.bind(undefined, ${args}))`;
    return js`${isDeep} ? ${deep} : ${callee}(${args})`;
  };
  if (changesValue(plan))
    return emitOnSite(at, step, isWaiting, (site) => callOf(modelFunction(unit.program, plan), site, site));

  const { up, index = js`undefined`, key = js`undefined` } = at.site();
  const parts = (): Code => js`${use(at, at.place, `${at.name} place`)}, ${up}, ${at.model.value}, ${index}, ${key}`;
  const callee = (plan.recurs ? recursiveFunction : modelFunction)(unit.program, plan);
  at.code.under(plan.recurs && !unit.recurs && emitFailsTest(at, plan, depth), () => {
    emitCall(at, isWaiting, callOf(callee, siteOf(at), plan.recurs ? parts() : siteOf(at)));
    if (!isWaiting) exitIfFull(at);
  });
}

/** Gives whether a recursive model fails its test, if it has one. Its rules keep the path to each node, which takes longer. */
function emitFailsTest(at: ValueAt, plan: ModelPlan, depth: number): Code | undefined {
  const { unknownKeys } = at.unit.program.mode;
  // An alternative looks for unknown keys itself.
  if (!isTestable(plan) || (unknownKeys === 'reject' && factsOf(plan.tree).unions)) return undefined;
  const levels = js`Math.min(settings.maxDepth, ${DEFAULTS.maxDepth}) - (${depthOf(depth)})`;
  const passes = at.code.let('passes', js`false`);
  emitAttempt(at, () => at.code.do(js`${passes} = ${modelTest(at, plan)}(${at.value}, ${levels})`));
  return not(passes);
}

export function emitVariants(at: ValueAt, step: StepPlan<'variants'>): void {
  const { code } = at;
  const { value: kind } = emitRead(at, at.value, true, step.node.path);
  const cases = [...variantPlans(step)].map(([text, plan]) => [text, () => emitChild(at, step, plan)] as const);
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

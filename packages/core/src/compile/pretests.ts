import { oneOf } from '../checks/choice.js';
import { isJsonScalar } from '../checks/type.js';
import { unionOf } from '../plan/alternatives.js';
import { implies } from '../plan/implies.js';
import type { ChainPlan, ModelPlan, RulePlan, StepPlan } from '../plan/nodes.js';
import { childPlan } from '../plan/plan.js';
import { changesValue, isMistyped, isPlainTest } from '../plan/steps.js';
import { plainName, type ValueType } from '../values/value-types.js';
import { testOf } from './checks.js';
import { and, Code, js, not, or } from './code.js';
import { isLiteral } from './containers.js';
import { emitAttempt } from './flow.js';
import type { At } from './position.js';
import { hasType, isModel, isThere } from './value-types.js';

// Code that can report a failure is slow to run through, even where nothing fails. So where rules call no function of
// the user's and are run many times, a test that only says yes or no comes first, and the rules run if it says no.

/** Writes `report`, the code of the chains, to run only if one of them may fail. */
export function emitUnlessPassing(at: At, chains: readonly ChainPlan[], report: () => void): void {
  const { code, model, unit } = at;
  const passes = code.let('passes', js`false`);
  emitAttempt(at, () => {
    const tests = chains.map(({ key, pipeline }) =>
      passesTests(at, pipeline.steps, code.const(key!, unit.program.read(model.value, key!))),
    );
    code.doAll(js`${passes} =`, tests);
  });
  code.if(not(passes), report);
}

/** From this many optional properties on, a model is likely to have few of them. */
export const MANY_OPTIONAL = 32;

export const isOptional = ({ pipeline }: ChainPlan): boolean => passesMissing(pipeline.steps, undefined);

/**
 * Gives whether many optional chains are sure to pass. To read a property that is not
 * there takes longer than to check one that is, so where a model has few keys the code goes through those.
 */
export function emitSentPass(at: At, chains: readonly ChainPlan[]): Code {
  const { program } = at.unit;
  const byKey = new Map(chains.map(({ key }) => [key!, chains.filter((chain) => chain.key === key)]));
  const indices = program.use(new Map([...byKey.keys()].map((key, index) => [key, index])), 'indices');
  const passesSent = program.functionFor(chains, 'passesSent', (name, code) =>
    code.block(js`function ${name}(model)`, () => {
      code.do(js`const keys = ${isLiteral(js`model`)} && Object.getOwnPropertyNames(model)`);
      code.if(js`!keys || keys.length > ${byKey.size >> 2}`, js`return false`);
      code.block(js`for (const key of keys)`, () => {
        code.do(js`const value = model[key]`);
        code.block(js`switch (${indices}.get(key))`, () =>
          [...byKey.values()].forEach((own, index) => {
            code.block(js`case ${index}:`, () => {
              code.if(
                and(...own.map(({ pipeline }) => passesTests({ ...at, code }, pipeline.steps, js`value`))),
                js`continue`,
              );
              code.do(js`return false`);
            });
          }),
        );
      });
      code.do(js`return true`);
    }),
  );
  const passes = at.code.let('passes', js`false`);
  emitAttempt(at, () => at.code.do(js`${passes} = ${passesSent}(${at.model.value})`));
  return passes;
}

const passesMissing = (steps: readonly StepPlan[], missing: undefined | null): boolean =>
  steps.every((step) => !step.seesMissing || step.test?.(missing, step.params) === true);

/** An expression that is true only if the value passes these steps, for which `isTestable` holds. */
function passesTests(at: At, steps: readonly StepPlan[], value: Code): Code {
  let type: ValueType | undefined;
  const types: Code[] = [];
  for (const step of steps) {
    if (!step.type || implies(type, step.type)) continue;
    type = step.type;
    types.push(hasType(value, type));
  }
  const known = { ...at, value, isPresent: true, type, expectedType: type };
  const tests = steps.map((step) => (step.kind === 'check' ? testOf(known, step) : passesInside(at, step, value)));
  return or(
    passesMissing(steps, undefined) && js`${value} === undefined`,
    passesMissing(steps, null) && js`${value} === null`,
    isListed(steps, value) ?? and(...(types.length > 0 ? types : [isThere(value)]), ...tests),
  );
}

/** For plain tests among which is a choice of a few constants, the test for those that pass them all. */
export function isListed(steps: readonly StepPlan[], value: Code): Code | undefined {
  const choices = steps.find((step) => step.node.kind === 'check' && step.node.rule === oneOf && !step.node.warning)
    ?.params.values;
  if (!Array.isArray(choices) || choices.length > 8 || !choices.every(isJsonScalar) || !steps.every(isPlainTest))
    return undefined;
  const passing = choices.filter((one) =>
    steps.every((step) => !isMistyped(step, one) && step.test!(one, step.params) === true),
  );
  return or(...passing.map((one) => js`${value} === ${one}`));
}

/** Whether a model, with all that it nests, needs nothing but yes or no to pass. */
export function isTestable(plan: ModelPlan, seen = new Set<ModelPlan>()): boolean {
  if (seen.has(plan)) return true;
  seen.add(plan);
  const isTestableStep = (step: StepPlan): boolean => {
    if (
      step.conditions.length > 0 ||
      step.node.warning ||
      !step.pipelines.every(({ steps }) => steps.every(isTestableStep))
    )
      return false;
    if (step.kind === 'child') return isTestable(childPlan(step), seen);
    if (step.kind === 'each') return step.node.where.length === 0 && step.node.over !== 'keys';
    // Two alternatives for one type could each go through the same parts, at every level.
    if (step.kind === 'anyOf')
      return (
        new Set(unionOf(step).alternatives.flatMap(({ type }) => (type ? plainName(type) : []))).size ===
        step.pipelines.length
      );
    return isPlainTest(step);
  };
  const isTestableRule = (rule: RulePlan): boolean =>
    rule.kind === 'chain' &&
    (rule.key !== undefined || (rule.path.length === 0 && !rule.node.compute)) &&
    !rule.dependents &&
    rule.pipeline.steps.every(isTestableStep);
  return !plan.waits && !changesValue(plan) && plan.block.rules.every(isTestableRule);
}

function passesInside(at: At, step: StepPlan, value: Code): Code {
  if (step.kind === 'child') return js`${modelTest(at, childPlan(step))}(${value}, levels - 1)`;
  if (step.kind === 'anyOf') return or(...step.pipelines.map(({ steps }) => passesTests(at, steps, value)));
  const isList = step.type === 'collection';
  const test = at.unit.program.functionFor(step, 'eachPasses', (name, code) =>
    code.block(js`function ${name}(elements, levels)`, () => {
      code.if(not(isList ? hasType(js`elements`, 'array') : isLiteral(js`elements`)), js`return false`);
      code.block(isList ? js`for (let key = 0; key < elements.length; key++)` : js`for (const key in elements)`, () =>
        code.if(
          not(passesTests(at, step.pipelines[0]!.steps, code.const('element', js`elements[key]`))),
          js`return false`,
        ),
      );
      code.do(js`return true`);
    }),
  );
  return js`${test}(${value}, levels)`;
}

/** The function `(model, levels)` that says whether a testable model passes, within so many more levels of validators. */
export function modelTest(at: At, plan: ModelPlan): Code {
  const { program } = at.unit;
  return program.functionFor(plan.block, `${plan.tree.name} passes`, (name, code) =>
    code.block(js`function ${name}(model, levels)`, () => {
      code.if(
        or(js`levels < 0`, not(plan.isObject ? isModel(at, js`model`, plan) : isThere(js`model`))),
        js`return false`,
      );
      for (const { key, pipeline } of plan.block.rules as ChainPlan[]) {
        const value = key === undefined ? js`model` : code.const(key, program.read(js`model`, key));
        code.if(not(passesTests(at, pipeline.steps, value)), js`return false`);
      }
      code.do(js`return true`);
    }),
  );
}

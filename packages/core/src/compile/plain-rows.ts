import { implies } from '../plan/implies.js';
import type { ChainPlan, StepPlan } from '../plan/nodes.js';
import type { ValueType } from '../values/value-types.js';
import { testOf } from './checks.js';
import { and, Code, js, not, or } from './code.js';
import { emitAttempt } from './flow.js';
import type { At } from './position.js';
import { hasType, isThere } from './value-types.js';

// Code that can report a failure is slow to run through, even where nothing fails. So in a loop, whose elements mostly
// pass, plain chains in a row are first tested together.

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

/** An expression that is true only if the value passes these steps, all of which are pure tests. */
export function passesTests(at: At, steps: readonly StepPlan[], value: Code): Code {
  let type: ValueType | undefined;
  const types: Code[] = [];
  for (const step of steps) {
    if (!step.type || implies(type, step.type)) continue;
    type = step.type;
    types.push(hasType(value, type));
  }
  const known = { ...at, value, isPresent: true, type, expectedType: type };
  const tests = steps.map((step) => testOf(known, step as StepPlan<'check'>));
  const passesAs = (missing: undefined | null): boolean =>
    steps.every((step) => !step.seesMissing || step.test!(missing, step.params) === true);
  return or(
    passesAs(undefined) && js`${value} === undefined`,
    passesAs(null) && js`${value} === null`,
    and(...(types.length > 0 ? types : [isThere(value)]), ...tests),
  );
}

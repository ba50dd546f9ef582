import { constantsOf, isConstant } from './declared-type.js';
import type { ChainNode, Pipeline, Step } from './nodes.js';

/** A function of the user's, and the position of the first argument through which it can read the model, if any. */
export interface Callback {
  readonly call: (...args: never[]) => unknown;
  readonly modelAt?: number;
}

const given = (functions: readonly unknown[], modelAt?: number): Callback[] =>
  functions.flatMap((call) => (typeof call === 'function' ? [{ call: call as Callback['call'], modelAt }] : []));

/** The functions of a pipeline and its own steps, without those of the pipelines and validators inside them. */
export function callbacksOf(pipeline: Pipeline & Partial<ChainNode>): Callback[] {
  return [
    ...given([pipeline.compute, pipeline.labelFrom], 0),
    ...given(pipeline.cleaners.flatMap(Object.values)),
    ...pipeline.steps.flatMap((step) => [
      ...given(
        step.conditions.map(({ test }) => test),
        0,
      ),
      ...given([step.message, step.state], 1),
      ...callbacksOfAction(step),
    ]),
  ];
}

/* oxlint-disable typescript/unbound-method -- the functions are looked at, and not called */
function callbacksOfAction(step: Step): Callback[] {
  switch (step.kind) {
    case 'check': {
      const computed = Object.values(step.args).map((arg) => arg.kind === 'computed' && arg.compute);
      const own = step.rule.builtIn ? given(Object.values(constantsOf(step))) : given([step.rule.test], 2);
      // The failure of a check that names another property may call the function that labels that one.
      return [...given(computed, 0), ...own, ...given(isConstant(step) ? [] : [step.rule.test])];
    }
    case 'must':
      return given([step.test], 1);
    case 'custom':
      return given([step.check], 1);
    case 'parse':
      return given([step.parse], 1);
    case 'each':
      return given(step.where, 1);
    case 'schema':
      return given([step.schema['~standard'].validate]);
    default:
      return [];
  }
}
/* oxlint-enable typescript/unbound-method */

// An arrow function has no `arguments`, so one whose parameters are plain names or patterns sees just those.
const PLAIN_ARROW = /^(?:async\s*)?(?:[\w$]+|\([\w$\s,:{}[\]]*\))\s*=>/;

/** Whether a callback may see its argument at `position`. It is false only where the callback provably cannot. */
export function sees(call: Callback['call'], position: number): boolean {
  return call.length > position || !PLAIN_ARROW.test(Function.prototype.toString.call(call));
}

import { plainName, type ValueType } from '../values/value-types.js';
import type { Step, StepOf } from './nodes.js';
import type { AnyRule, Params } from './rule.js';

/** The arguments of a check that are known before a run. */
export function constantsOf({ args }: StepOf<'check'>): Params {
  const constants: Record<string, unknown> = {};
  for (const name in args) {
    const arg = args[name]!;
    if (Object.hasOwn(args, name) && arg.kind === 'constant') constants[name] = arg.value;
  }
  return constants;
}

export function isConstant({ args }: StepOf<'check'>): boolean {
  for (const name in args) if (Object.hasOwn(args, name) && args[name]!.kind !== 'constant') return false;
  return true;
}

/** The type without which a step gives a `type` error. */
export function neededType(step: Step): ValueType | undefined {
  if (step.kind === 'each') return step.over === 'items' ? 'collection' : 'dictionary';
  if (step.kind === 'tuple') return 'array';
  if (step.kind === 'variants') return 'object';
  if (step.kind !== 'check') return undefined;
  const rule: AnyRule = step.rule;
  return rule.typeFor?.(constantsOf(step)) ?? (rule.type as ValueType | undefined);
}

/** The type that a step declares for binding: string, number, bigint, boolean, date, array, object or comparable. */
export function declaredType(step: Step): string | undefined {
  const readAs = step.kind === 'check' ? (step.rule as AnyRule).readAs?.(constantsOf(step)) : undefined;
  const needed = neededType(step);
  return readAs ?? (needed && plainName(needed));
}

/** For a type check such as `integer()`, the type that it names. */
export const expectedBy = (step: Step): string | undefined =>
  step.kind === 'check' ? (step.rule as AnyRule).expects : undefined;

/** Whether a loop is over keys, which a record has as text, and its checks ask for numbers. */
export function hasNumberKeys({ over, pipeline }: StepOf<'each'>): boolean {
  const first = over === 'keys' && pipeline.steps.find((step) => step.kind === 'parse' || declaredType(step));
  return Boolean(first) && declaredType(first as Step) === 'number';
}

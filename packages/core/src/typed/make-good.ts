// Where a mark promises a little more than the check gives, the chain is made to give it.

import type { Open } from '../builder/draft.js';
import * as checks from '../checks/index.js';
import { isBare, type OnlyProof } from '../gaps/proofs.js';
import { declaredType, isConstant, neededType } from '../tree/declared-type.js';
import type { Condition, Pipeline, Step, StepOf } from '../tree/nodes.js';
import type { Rule } from '../tree/rule.js';
import { pathsNamedBy } from '../tree/traverse.js';

const TYPE_CHECKS = new Map<string | undefined, Rule>(
  [checks.string, checks.number, checks.bigint, checks.boolean, checks.date, checks.array, checks.object].map(
    (rule) => [rule.code, rule],
  ),
);

export function makeGood(pipeline: Open<Pipeline>): void {
  const { steps, cleaners } = pipeline;
  for (const step of steps.slice()) {
    const rule = typeCheckFor(step, steps);
    if (rule) steps.splice(steps.indexOf(step), 0, checkStep(rule, step.conditions));
    if (step.kind === 'anyOf') step.alternatives.forEach(refuseMissing);
  }

  if (!steps.some(provesType)) {
    for (const step of steps) if (step.kind === 'must') Object.assign(step, { isOnlyProof: true } satisfies OnlyProof);
  }

  // A later cleaner can make the value missing again, as `trim()` does to blank text under `coerce`.
  const filler = cleaners.findLast(({ kind }) => kind === 'default');
  if (filler && filler !== cleaners.at(-1)) cleaners.push({ ...filler });
}

/** Whether the step gives the value a type that leaves a type guard nothing to prove. `object()` and `file()` do not. */
function provesType(step: Step): boolean {
  if (step.warning || step.conditions.length > 0 || step.kind === 'must' || step.kind === 'custom') return false;
  return step.kind !== 'check' || !/^(?:object|file|undefined)$/.test(`${declaredType(step)}`);
}

/** `implied` tells rule coverage that nobody wrote the check. */
const checkStep = (rule: Rule, conditions: readonly Condition[] = []): Step & { implied: true } => ({
  kind: 'check',
  rule,
  args: {},
  conditions: [...conditions],
  warning: false,
  stop: false,
  implied: true,
});

/** An alternative binds the value anew, which could make it missing after the chain has seen that it is not. */
function refuseMissing(alternative: Pipeline): void {
  if (!isBare(alternative)) (alternative as Open<Pipeline>).steps.unshift(checkStep(checks.notNull));
}

/** The type check that a step needs beside it, if the chain does not have one. */
function typeCheckFor(step: Step, steps: readonly Step[]): Rule | undefined {
  if (step.kind !== 'check' || step.warning) return undefined;
  const declared = declaredType(step);
  // `omit` drops a check that names a property which is gone.
  const mayBeDropped = pathsNamedBy(step).length > 0 && neededType(step) === declared;
  if (!isNumericBound(step) && !mayBeDropped) return undefined;

  const at = steps.indexOf(step);
  const replaced = steps.findIndex(({ kind }, index) => index > at && (kind === 'parse' || kind === 'schema'));
  const runsWithIt = (other: Step): boolean =>
    !other.warning && other.conditions.every((condition) => step.conditions.includes(condition));
  const isTyped = steps
    .slice(0, replaced < 0 ? undefined : replaced)
    .some((other) => runsWithIt(other) && isExact(other));
  return isTyped ? undefined : TYPE_CHECKS.get(declared);
}

/** Whether the step is marked with the type of its constant, though `range(1, 9)` and `equalTo(5)` pass a bigint too. */
function isNumericBound(step: StepOf<'check'>): boolean {
  const { rule, args } = step;
  if (!rule.builtIn || rule.code === 'notEqualTo' || rule.code === 'notOneOf') return false;
  const isMarked = rule.code === 'precision' || Object.values(args)[0]?.kind === 'constant';
  return isMarked && ['number', 'bigint'].includes(declaredType(step) ?? '');
}

/** Whether the step settles the value's type, for good. */
function isExact(step: Step): boolean {
  if (step.kind !== 'check') return step.kind === 'parse' || step.kind === 'schema' || step.kind === 'anyOf';
  if (!step.rule.builtIn || !isConstant(step)) return false;
  const needed = neededType(step);
  return step.rule.code === 'oneOf' || TYPE_CHECKS.has(needed);
}

import { formatPath } from '../paths/path.js';
import { constantsOf, isConstant, neededType } from '../tree/declared-type.js';
import type { ChainNode, Pipeline, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { chainsOf, pathsNamedBy } from '../tree/traverse.js';

// What one step proves of a value that passes it.

/**
 * A type, by what it leaves to check: nothing (`leaf`), its keys or its elements. `indexed` is an array or an object,
 * and `any` is whatever the rules deliberately allow.
 */
export type Form = 'leaf' | 'object' | 'list' | 'indexed' | 'any';

const FORMS: Partial<Record<string, Form>> = {
  array: 'list',
  collection: 'list',
  object: 'object',
  dictionary: 'object',
};

/** The checks that ask for no type, since they pass only values that they know. */
const EXACT = new Set(['oneOf', 'equalTo', 'accepted', 'empty', 'absent', 'file']);

/** The form of a value that passes the step and is not missing. Nested validators and alternatives speak for themselves. */
export function formOf(step: Step, tree: RuleTree): Form | undefined {
  if (step.kind === 'schema') return 'leaf';
  if (step.kind === 'tuple') return 'list';
  const type = neededType(step);
  if (type) return FORMS[type] ?? 'leaf';
  return step.kind === 'check' && isExact(step, tree) ? 'leaf' : undefined;
}

const isBuiltIn = (step: Step, code: string): boolean =>
  step.kind === 'check' && step.rule.builtIn === true && step.rule.code === code;

function isExact(step: StepOf<'check'>, tree: RuleTree): boolean {
  if (!step.rule.builtIn || !EXACT.has(step.rule.code)) return false;
  // Any other check is skipped where the argument that it looks up is missing.
  if (!isBuiltIn(step, 'equalTo')) return isConstant(step);
  // The value is as well typed as the other property, which is judged at its own place, unless that leans on a third.
  const others = pathsNamedBy(step).map((path) => formatPath(path));
  const leans = (one: Step): boolean => isBuiltIn(one, 'equalTo') && pathsNamedBy(one).length > 0;
  return !chainsOf(tree.rules).some(({ path, steps }) => others.includes(formatPath(path)) && steps.some(leans));
}

/** Whether the step is the user's own code, which after a type check answers for what is inside the value. */
export function isOwnCheck(step: Step): boolean {
  return step.kind === 'must' || step.kind === 'custom' || (step.kind === 'check' && !step.rule.builtIn);
}

/** Whether the step refuses null, or allows it in so many words. */
export function settlesNull(step: Step): boolean {
  if (step.kind !== 'check' || !step.rule.builtIn || !isConstant(step)) return false;
  if (['present', 'absent', 'empty'].includes(step.rule.code)) return true;
  const passesNull = (): unknown => step.rule.test(null, constantsOf(step), undefined as never);
  if (step.rule.code === 'oneOf') return passesNull() === true;
  return step.rule.seesMissing === true && passesNull() !== true;
}

/** The most elements that the step lets a list have. */
export function lengthLimitOf(step: Step): number | undefined {
  if (step.kind === 'tuple') return step.slots.length;
  if (step.kind !== 'check' || !isBuiltIn(step, 'maxItems')) return undefined;
  return constantsOf(step).max as number | undefined;
}

/** Marks a derived chain that was not written bare, though it may have lost all its checks since. */
export interface Derived {
  readonly hadChecks?: true;
}

/** Marks a `must` in a proven chain that has no other type check, so that it may be the type guard which proves the type. */
export interface OnlyProof {
  readonly isOnlyProof?: true;
}

/** Marks a condition of a partial validator, which holds wherever there is a value to check. */
export interface IfSent {
  readonly ifSent?: true;
}

/** Whether the chain was written with nothing on it, which says that any value will do. */
export function isBare(pipeline: Pipeline & Partial<ChainNode> & Derived): boolean {
  const { steps, cleaners, before = [], after = [], dependents = [] } = pipeline;
  const hasPurpose = pipeline.label ?? pipeline.labelFrom ?? pipeline.remote ?? pipeline.hadChecks;
  return hasPurpose === undefined && [steps, cleaners, before, after, dependents].every((list) => list.length === 0);
}

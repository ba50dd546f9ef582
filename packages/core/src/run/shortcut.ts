import { pass } from '../checks/define-rule.js';
import { hasText } from '../checks/presence.js';
import { isObject } from '../paths/read.js';
import { declaredType } from '../tree/declared-type.js';
import type { StepOf } from '../tree/nodes.js';
import type { AnyRule } from '../tree/rule.js';
import { valueTypes } from '../values/value-types.js';
import { childPlan, type Plan, type PlannedPipeline, type PlannedRule, type PlannedStep } from './plan.js';
import type { Scope } from './site.js';

// Most values have the type that their chain expects, and knowing it makes most of the chain's tests shorter or needless.

type Test = (value: unknown) => unknown;

// A value of each type that is worth a shortcut, by which to tell what other type tests that type passes.
const SAMPLES = { string: '', number: 0, boolean: true, array: [], object: {} };
export type CommonType = keyof typeof SAMPLES;

export function expectedType({ steps }: PlannedPipeline): CommonType | undefined {
  const typeOf = ({ node }: PlannedStep): string | undefined => (node.kind === 'child' ? 'object' : declaredType(node));
  const type = steps.map((step) => (step.conditions.length > 0 ? undefined : typeOf(step))).find(Boolean);
  return type !== undefined && Object.hasOwn(SAMPLES, type) ? (type as CommonType) : undefined;
}

/** Whether a value of this type is sure to have the type that the step needs. */
export const suits = (type: CommonType | undefined, { hasType }: PlannedStep): boolean =>
  !hasType || (type !== undefined && type !== 'object' && hasType(SAMPLES[type]));

/** The check's own quicker test for a value that is there, if it has one. */
export const testFor = ({ node, params }: PlannedStep, type: CommonType | undefined): Test | undefined =>
  ((node as StepOf<'check'>).rule as AnyRule).specialise?.(params, type);

/** Tests that stand for the first steps of a chain. They run no user's code, so it does no harm to run them twice. */
export interface Shortcut {
  /** The type that the first test asks for. Without one it asks only that the value is there. */
  readonly type: CommonType | undefined;
  readonly tests: readonly Test[];
  /** For each test, the step that it is for; at the end, the number of steps that they stand for. */
  readonly marks: readonly number[];
  /** The step of `required`, if its test was left out because a later one implies it; otherwise the number of steps. */
  readonly implied: number;
  /** The validator of the next step, if all its rules are plain chains with a shortcut to their end. */
  readonly child: Plan | undefined;
}

export const refusesBlank = (step: PlannedStep): unknown =>
  suits('string', step) && ((step.node as StepOf<'check'>).rule as AnyRule).refusesBlank?.(step.params);

export function shortcutOf(pipeline: PlannedPipeline, isFlat = false): Shortcut {
  if (pipeline.shortcut) return pipeline.shortcut;
  const type = expectedType(pipeline);
  const [tests, marks]: [Test[], number[]] = [[], []];
  const end = [...pipeline.steps, undefined].findIndex(
    (step) => !step?.test || step.runsUserCode || step.conditions.length > 0,
  );
  let [at, implied] = [0, end];
  const add = (test: Test): unknown => test === pass || (tests.push(test), marks.push(at));
  add(type ? valueTypes[type] : (value) => value !== undefined && value !== null);
  for (const step of pipeline.steps.slice(0, end)) {
    const { test, params } = step as PlannedStep & { test: object };
    if (!suits(type, step)) add(step.hasType!);
    const quick = testFor(step, type) ?? ((value): unknown => test(value, params));
    if (quick === hasText && pipeline.steps.slice(at, end).some(refusesBlank) && implied === end) implied = at;
    else add(quick);
    at++;
  }
  const next = pipeline.steps[at];
  const child = !isFlat && next?.kind === 'child' && next.conditions.length === 0 ? childPlan(next) : undefined;
  const shortcut = {
    type,
    tests,
    marks: [...marks, at],
    implied,
    child: child?.expectsObject && child.rules.every(isPlain) ? child : undefined,
  };
  // One that was made for a look from outside has not looked into its own child.
  return isFlat && at < pipeline.steps.length ? shortcut : (pipeline.shortcut = shortcut);
}

const isPlain = ({ key, pipeline }: PlannedRule): boolean =>
  key !== undefined && shortcutOf(pipeline!, true).marks.at(-1) === pipeline!.steps.length;

/** How many of the tests pass in a row. The commonest first tests are written out, to spare a call. */
function passes({ type, tests }: Shortcut, value: unknown): number {
  const hasType =
    type === 'string'
      ? typeof value === 'string'
      : type === 'number'
        ? Number.isFinite(value)
        : type === 'object' && isObject(value);
  let index = hasType ? 1 : 0;
  while (index < tests.length && tests[index]!(value) === true) index++;
  return index;
}

/**
 * How many of its first steps the value is known to pass. The walker goes through the rest. Where the next step is known
 * to fail, the number comes as its complement (`~`).
 */
export function stepsPassed(pipeline: PlannedPipeline, value: unknown, { run, depth, polluted }: Scope): number {
  // A validator that is used once is not worth the preparation.
  if (!pipeline.visited) {
    pipeline.visited = true;
    return 0;
  }
  const shortcut = pipeline.shortcut ?? shortcutOf(pipeline);
  const { tests, marks, child } = shortcut;
  const reached = passes(shortcut, value);
  if (reached < tests.length) {
    const mark = marks[reached]!;
    if (mark > shortcut.implied && !hasText(value)) return shortcut.implied;
    return reached > 0 && tests[reached] !== pipeline.steps[mark]!.hasType ? ~mark : mark;
  }
  if (!child || polluted || run.listeners || depth >= run.settings.maxDepth || !isObject(value)) return marks[reached]!;
  for (let index = 0; index < child.rules.length; index++) {
    const rule = child.rules[index]!;
    const inner = rule.pipeline!.shortcut!;
    if (passes(inner, value[rule.key!]) < inner.tests.length) return marks[reached]!;
  }
  return marks[reached]! + 1;
}

import { refusePromise } from '../errors/promises.js';
import { demand } from '../errors/val-error.js';
import { formatPath, parsePath, type Path } from '../paths/path.js';
import { isObject } from '../paths/read.js';
import { failureTemplate } from '../plan/failure-template.js';
import type { ChainPlan, StepPlan } from '../plan/nodes.js';
import type { ComputedArgument, CustomError, CustomRun, StepOf } from '../tree/nodes.js';
import type { AnyRule, BuiltInCheck, Params } from '../tree/rule.js';
import type { StandardResult } from '../tree/standard-schema.js';
import { codeOf } from '../tree/traverse.js';
import { failCheckWith, failMust, refuseCheckPromise } from './failures.js';
import { relationToOnly } from './only.js';
import { andThen, type Eventually, type Pending } from './pending.js';
import { report } from './report.js';
import { RunView, viewOf, wasBlanked } from './run-view.js';
import { schedule } from './scheduler.js';
import { Sink } from './sink.js';
import { addressOf, segmentFor, segmentsOf, siteBelow, type Site } from './site.js';
import { entryOf, RunState, THREW } from './state.js';

// The steps that take a site to run. Both engines call these, so each is written once.

/** Runs a check that has looked-up arguments, is async, or wants `run`. */
export function runCheck(step: StepPlan<'check'>, site: Site, args: Params, sink: Sink): Pending {
  const { node } = step;
  const { run } = sink;
  const rule: AnyRule = node.rule;
  if (!rule.equality && lacksArgument(node, args, site, run)) return undefined;
  const isSound = run.attempt(() => rule.accepts?.(args));
  if (isSound === THREW) return undefined;
  if (isSound === false) return failCheckWith(node, args, undefined, site, sink);

  const test = (): unknown => testFor(rule, args, run)?.(site.value) ?? rule.test(site.value, args, viewOf(run, site));
  const verdict = rule.async ? schedule(run, test) : refuseCheckPromise(run.attempt(test));
  return andThen(verdict, (passed) => {
    if (passed === true || passed === THREW) return undefined;
    return failCheckWith(node, args, step.explain?.(site.value, args) ?? {}, site, sink);
  });
}

/** A check has nothing to go by if a looked-up argument is missing, or a partial model has none of its group. */
function lacksArgument(step: StepOf<'check'>, args: Params, { model }: Site, run: RunState): boolean {
  return Object.keys(args).some((name) => {
    const arg = step.args[name]!;
    if (arg.kind !== 'properties') return arg.kind !== 'constant' && args[name] == null && !isOptional(step.rule, name);
    if (!run.settings.partial || (args[name] as unknown[]).some((value) => value !== undefined)) return false;
    return !arg.paths.some((path) => wasBlanked(run, model, path));
  });
}

/** Whether a rule of another package, such as `phone`, says that it does without a parameter. */
const isOptional = ({ builtIn, parameters }: BuiltInCheck, name: string): boolean =>
  !builtIn && parameters?.[name]?.endsWith('?') === true;

const SHORT_LIST = 16;

/** The test for a long list that was looked up. It is made once in a run, so that many values take linear time. */
function testFor(rule: AnyRule, args: Params, run: RunState): ((value: unknown) => boolean) | undefined {
  const { values } = args;
  if (!rule.specialise || !values || (Array.isArray(values) && values.length <= SHORT_LIST)) return undefined;
  const tests = entryOf((run.note().lookups ??= new Map()), values) as Map<object, ReturnType<typeof testFor>>;
  if (!tests.has(rule)) tests.set(rule, rule.specialise(args));
  return tests.get(rule);
}

/** The part of a computed value that an argument takes. */
export function partOf({ pick }: ComputedArgument, value: unknown, run: RunState): unknown {
  return pick && value !== THREW ? run.attempt(() => pick(value)) : value;
}

export function runMustAsync(step: StepPlan<'must'>, site: Site, sink: Sink): Pending {
  const { run } = sink;
  const verdict = schedule(run, () => step.node.test(site.value, site.model, viewOf(run, site)));
  return andThen(verdict, (passed) => (passed === true || passed === THREW ? undefined : failMust(step, site, sink)));
}

export function runCustom({ node }: StepPlan<'custom'>, site: Site, sink: Sink): Pending {
  const { run } = sink;
  const view = viewOf(run, site) as RunView & { addError: CustomRun['addError'] };
  view.addError = (error) => addError(node, error, site, sink);
  const check = (): unknown => node.check(site.value, view);
  if (node.async) return andThen(schedule(run, check), () => undefined);
  refusePromise(run.attempt(check), 'custom');
  return undefined;
}

function addError(step: StepOf<'custom'>, error: string | CustomError, site: Site, sink: Sink): void {
  demand(typeof error === 'string' || isObject(error), 'addError', 'a message, or an object that describes the error');
  const own: CustomError = typeof error === 'string' ? { message: error } : error;
  const { path = [], code = step.code, message, params, state } = own;
  const keys = typeof path === 'string' ? parsePath(path) : path;
  demand(Array.isArray(keys), 'addError', 'its path as text, or as a list of keys');
  demand(message == null || typeof message === 'string' || typeof message === 'function', 'addError', 'text');
  // Without a message of its own, an error with a built-in code reads as that check's does.
  const key = (step.message ?? message) === undefined ? code : undefined;
  report(
    failureTemplate(codeOf(step), step, { code, key, message, params, state }),
    siteBelow(site, keys as Path),
    sink,
  );
}

/** Runs another library's schema. Its output replaces the value, since that is what the schema has checked. */
export function runSchema(step: StepPlan<'schema'>, site: Site, sink: Sink): Pending {
  const { node } = step;
  const { run } = sink;
  const validate = (): unknown => node.schema['~standard'].validate(site.value);
  const outcome = run.scheduler
    ? schedule(run, validate)
    : refusePromise(run.attempt(validate), 'setValidator', 'validateAsync');
  return andThen(outcome as Eventually<StandardResult<unknown> | typeof THREW>, (result): undefined => {
    if (result === THREW) return;
    if (!result.issues) return setParsed(step, site, result.value, run);
    // An empty list of issues is still a failure.
    for (const issue of result.issues.length > 0 ? result.issues : [undefined]) {
      const keys = Array.from(issue?.path ?? [], (key) => segmentFor(typeof key === 'object' ? key.key : key));
      const at = siteBelow(site, keys);
      const message = issue && ((): string => issue.message);
      if (relationToOnly(run, segmentsOf(at))) report(failureTemplate('setValidator', node, { message }), at, sink);
    }
  });
}

/** Gives a site the result of a step that other chains do not see. */
export function setParsed({ sharesValue }: StepPlan, site: Site, value: unknown, run: RunState): undefined {
  if (sharesValue && value !== site.value) (run.note().parsed ??= new Set()).add(value);
  site.value = value;
}

/** Whether the value is text that the cleaner `json` could not read, and not the same text as `json` gave it elsewhere. */
export const isBrokenJson = (site: Site, { notes }: RunState): boolean =>
  notes?.brokenJson?.has(site.value as string) === true && !notes.jsonTexts?.has(formatPath(addressOf(site)));

/** Whether `partial` skips a chain whose value is undefined. Text that was sent blank is not left out. */
export const isLeftOut = ({ path }: ChainPlan, model: unknown, run: RunState): boolean =>
  run.settings.partial && path.length > 0 && !wasBlanked(run, model, path);

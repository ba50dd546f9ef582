import { refusePromise } from '../errors/promises.js';
import { parsePath, type Path } from '../paths/path.js';
import { readPath } from '../paths/read.js';
import type { CustomError, StepOf } from '../tree/nodes.js';
import type { AnyRule, Params } from '../tree/rule.js';
import type { StandardResult } from '../tree/standard-schema.js';
import { argumentsOf, invoke, schedule } from './callbacks.js';
import { checkComplaint, complaint } from './complaint.js';
import { andThen, type Pending } from './pending.js';
import type { PlannedStep } from './plan.js';
import { report } from './report.js';
import type { Sink } from './sink.js';
import { addressOf, reach, RunView, segmentFor, segmentsOf, siteBelow, type Site } from './site.js';

// The steps that end in a verdict, as against those that lead to more rules.

/** Reports a check with constant arguments, whose test gave `verdict` in place of `true`. */
export function failCheck(step: PlannedStep, site: Site, sink: Sink, verdict: unknown): undefined {
  refusePromise(verdict, 'use', 'async: true in the rule, and validateAsync');
  return report(site, sink, (step.complaint ??= checkComplaint(step.node as StepOf<'check'>, step.params, site)));
}

/** Runs a check that has arguments to look up, is async, or wants `run`. */
export function runCheck(step: StepOf<'check'>, site: Site, sink: Sink): Pending {
  const { scope, value } = site;
  const rule: AnyRule = step.rule;
  return andThen(argumentsOf(step, scope), (args) => {
    if (!rule.equality && lacksArgument(step, args, scope.run.settings.partial)) return undefined;
    if (rule.accepts?.(args) === false) return report(site, sink, checkComplaint(step, args, site, false));
    const test = (): unknown => rule.test(value, args, new RunView(scope, site));
    const verdict = rule.async
      ? schedule(scope.run, test)
      : refusePromise(test(), 'use', 'async: true in the rule, and validateAsync');
    return andThen(verdict, (passed) =>
      passed === true ? undefined : report(site, sink, checkComplaint(step, args, site)),
    );
  });
}

function lacksArgument(step: StepOf<'check'>, args: Params, partial: boolean): boolean {
  for (const name of Object.keys(args)) {
    const { kind } = step.args[name]!;
    if (
      kind === 'properties'
        ? partial && (args[name] as unknown[]).every((value) => value === undefined)
        : kind !== 'constant' && args[name] == null
    )
      return true;
  }
  return false;
}

export function runMust(step: PlannedStep, site: Site, sink: Sink): Pending {
  const node = step.node as StepOf<'must'>;
  const { scope } = site;
  const verdict = invoke(scope.run, node.async, 'must', () =>
    node.test(site.value, scope.model, new RunView(scope, site)),
  );
  if (verdict === true) return undefined;
  return andThen(verdict, (passed) =>
    passed === true
      ? undefined
      : report(site, sink, (step.complaint ??= complaint(node.async ? 'mustAsync' : 'must', node))),
  );
}

const below = (site: Site, path: Path): Site =>
  path.length > 0 ? siteBelow(site, path, readPath(site.value, path)) : site;

export function runCustom(step: StepOf<'custom'>, site: Site, sink: Sink): Pending {
  const method = step.async ? 'customAsync' : 'custom';
  const addError = (error: string | CustomError): void => {
    const own: CustomError = typeof error === 'string' ? { message: error } : error;
    const { path = [], code = step.code, message, params, state } = own;
    const keys = typeof path === 'string' ? (parsePath(path) as Path) : path;
    // Without a message of its own, an error with a built-in code reads as that check's does.
    const key = (step.message ?? message) === undefined ? code : undefined;
    report(below(site, keys), sink, complaint(method, step, { code, key, message, params, state }));
  };
  const view = Object.assign(new RunView(site.scope, site), { addError });
  return andThen(
    invoke(site.scope.run, step.async, 'custom', () => step.check(site.value, view)),
    () => undefined,
  );
}

/** Runs another library's schema. Its output replaces the value, since that is what the schema vouches for. */
export function runSchema(step: StepOf<'schema'>, site: Site, sink: Sink): Pending {
  const { run } = site.scope;
  const validate = (): unknown => step.schema['~standard'].validate(site.value);
  const outcome = run.scheduler
    ? run.scheduler.call(validate)
    : refusePromise(validate(), 'setValidator', 'validateAsync');
  return andThen(outcome as StandardResult<unknown>, (result) => {
    if (!result.issues) {
      const address = Object.is(result.value, site.value) ? undefined : addressOf(site);
      if (address) (run.patches ??= []).push([address, result.value]);
      site.value = result.value;
      return undefined;
    }
    // An empty list of issues is still a failure.
    for (const issue of result.issues.length > 0 ? result.issues : [undefined]) {
      const at = below(
        site,
        Array.from(issue?.path ?? [], (key) => segmentFor(typeof key === 'object' ? key.key : key)),
      );
      const message = issue && ((): string => issue.message);
      if (reach(run, segmentsOf(at))) report(at, sink, complaint('setValidator', step, { message }));
    }
    return undefined;
  });
}

import { refusePromise } from '../errors/promises.js';
import { isMap, readPath, type Bag } from '../paths/read.js';
import type { Step, StepOf } from '../tree/nodes.js';
import { kindOf } from '../tree/traverse.js';
import { allHold } from './callbacks.js';
import { failCheck, runCheck, runCustom, runMust, runSchema } from './checks.js';
import { complaint, typeComplaint } from './complaint.js';
import { andThen, type Pending } from './pending.js';
import { childPlan, planOf, type Plan, type PlannedStep } from './plan.js';
import { report, tooDeep } from './report.js';
import { stepsPassed } from './shortcut.js';
import type { Sink } from './sink.js';
import { elementSite, reach, RunView, scopeOf, segmentsOf, siteBelow, type Scope, type Site } from './site.js';
import { visitAll } from './visit.js';
import { walkModel } from './walker.js';

/** Goes through a value's steps in order, each after the one before has settled. `from` is as `stepsPassed` gives it. */
export function walkSteps(site: Site, sink: Sink, from: number): Pending {
  const { steps } = site.pipeline!;
  const { run } = site.scope;
  const passing = run.settings.only !== undefined && isOnTheWay(site);
  for (let index = from < 0 ? ~from : from; index < steps.length && !site.ended; index++) {
    const step = steps[index]!;
    if (passing && (step.kind === 'check' || step.kind === 'must' || step.kind === 'custom')) continue;
    const before = sink.count;
    try {
      const pending = index === ~from ? failCheck(step, site, sink, false) : walkGuarded(step, site, sink);
      if (pending) return resume(pending, site, sink, index, before);
    } catch (error) {
      run.excuse(error);
    }
    if (sink.count > before) noteFailure(step, site, sink);
  }
  return undefined;
}

/** Takes one sync step for compiled code, and says whether its chain has ended. */
export function walkOneStep(step: PlannedStep, site: Site, sink: Sink): boolean {
  const before = sink.count;
  try {
    void walkGuarded(step, site, sink);
  } catch (error) {
    site.scope.run.excuse(error);
  }
  if (sink.count > before) noteFailure(step, site, sink);
  return site.ended;
}

/** Under `only`, whether the value is visited just to get at something inside it. */
function isOnTheWay({ scope, up, rule, keys }: Site): boolean {
  const base = segmentsOf(up);
  return [keys, rule?.path ?? keys].every((path) => reach(scope.run, [...base, ...path]) !== 'within');
}

function noteFailure(step: PlannedStep, site: Site, sink: Sink): void {
  site.failed = true;
  site.ended ||= step.ends || site.scope.run.isFull(sink);
}

async function resume(pending: Promise<void>, site: Site, sink: Sink, index: number, before: number): Promise<void> {
  await pending.catch((error) => site.scope.run.excuse(error));
  if (sink.count > before) noteFailure(site.pipeline!.steps[index]!, site, sink);
  return walkSteps(site, sink, index + 1);
}

const walkGuarded = (step: PlannedStep, site: Site, sink: Sink): Pending =>
  step.conditions.length > 0 ? walkIfHeld(step, site, sink) : walkStep(step, site, sink);

function walkIfHeld(step: PlannedStep, site: Site, sink: Sink): Pending {
  return andThen(allHold(step.conditions, site.scope), (held) => (held ? walkStep(step, site, sink) : undefined));
}

function walkStep(step: PlannedStep, site: Site, sink: Sink): Pending {
  const { value } = site;
  if (value == null && !step.seesMissing) return undefined;
  if (step.hasType && (value != null || step.kind !== 'check') && !step.hasType(value))
    return failType(step, site, sink);
  if (step.test) {
    const verdict = step.test(value, step.params);
    return verdict === true ? undefined : failCheck(step, site, sink, verdict);
  }
  if (step.async && site.failed) return undefined;

  if (step.kind === 'child') return walkChild(childPlan(step), site, sink);
  const node = step.node as Exclude<Step, { kind: 'child' }>;
  switch (node.kind) {
    case 'check':
      return runCheck(node, site, sink);
    case 'must':
      return runMust(step, site, sink);
    case 'custom':
      return runCustom(node, site, sink);
    case 'schema':
      return runSchema(node, site, sink);
    case 'variants':
      return walkVariant(node, site, sink);
    case 'each':
      return walkElements(step, site, sink);
    default:
      throw new Error(`The walker has no ${node.kind}`);
  }
}

function failType(step: PlannedStep, site: Site, sink: Sink): undefined {
  site.ended = !step.node.warning;
  return report(site, sink, (step.typeComplaint ??= typeComplaint(step.node)));
}

function walkChild(plan: Plan, site: Site, sink: Sink): Pending {
  const { run } = site.scope;
  const scope = scopeOf(run, plan, site.value, site);
  let endless = scope.depth > run.settings.maxDepth;
  // A model that is its own ancestor would get there too, but by every one of its many ways.
  for (let outer = scope.owner; outer && !endless; outer = outer.scope.owner) {
    endless = outer.scope.plan.tree === plan.tree && outer.scope.model === site.value;
  }
  if (endless) return report(site, sink, tooDeep(run));
  return scope.depth > 0 && scope.depth % DEEP === 0 ? walkDeep(scope, site, sink) : walkModel(scope, sink);
}

// A level can take dozens of frames, with listeners and blocks, so even the default depth might not fit on the stack.
const DEEP = 16;

/** A run that may wait goes on with a fresh stack. One that may not ends as too deep where the stack does. */
function walkDeep(scope: Scope, site: Site, sink: Sink): Pending {
  if (scope.run.scheduler) return Promise.resolve().then(() => walkModel(scope, sink));
  try {
    return walkModel(scope, sink);
  } catch (error) {
    if (!/call stack|much recursion/.test((error as Error | undefined)?.message ?? '')) throw error;
    return report(site, sink, tooDeep(scope.run));
  }
}

function walkVariant(step: StepOf<'variants'>, site: Site, sink: Sink): Pending {
  const given = readPath(site.value, step.path);
  const kind = kindOf(step, given);
  if (kind !== undefined) return walkChild(planOf(step.cases[kind]!.describe()), site, sink);
  const details = { key: 'oneOf', params: { values: Object.keys(step.cases) } };
  return report(siteBelow(site, step.path, given), sink, complaint('variants', step, details));
}

interface Loop {
  readonly step: PlannedStep;
  readonly site: Site;
  readonly where: StepOf<'each'>['where'];
  /** The keys of a record or Map. */
  readonly keys: readonly unknown[] | undefined;
}

function walkElements(step: PlannedStep, site: Site, sink: Sink): Pending {
  const { value, scope } = site;
  let keys: unknown[] | undefined;
  let items = value as unknown[];
  const { over, where } = step.node as StepOf<'each'>;
  if (over === 'values') {
    keys = isMap(value) ? [...value.keys()] : Object.keys(value as Bag);
    items = isMap(value) ? [...value.values()] : keys.map((key) => (value as Bag)[key as string]);
  } else if (!Array.isArray(value)) items = [...items];
  return visitAll(items, walkElement, { step, site, keys, where: [...where] }, scope.run, sink);
}

function walkElement(value: unknown, index: number, { step, site: list, keys, where }: Loop, sink: Sink): Pending {
  const passed = stepsPassed(step.elements!, value, list.scope);
  if (passed === step.elements!.steps.length && where.length === 0) return undefined;
  const site = elementSite(
    list,
    step.elements!,
    value,
    index,
    keys ? (keys[index] ?? `${keys[index] as null}`) : index,
  );
  if (site.scope.run.settings.only && !isWanted(site)) return undefined;
  // A missing element is not asked about, so that `required` sees it.
  if (where.length > 0 && value != null && !isSelected(where, site)) return undefined;
  site.failed = list.failed;
  return walkSteps(site, sink, passed);
}

const isWanted = (site: Site): boolean =>
  !isOnTheWay(site.up!) || reach(site.scope.run, segmentsOf(site)) !== undefined;

function isSelected(where: StepOf<'each'>['where'], site: Site): boolean {
  const { scope, value } = site;
  try {
    return where.every((test) =>
      refusePromise(test(value, scope.model, new RunView(scope, site)), 'where', 'mustAsync'),
    );
  } catch (error) {
    // The element's own checks are the ones that can say what is wrong with it.
    scope.run.excuse(error);
    return true;
  }
}

import { runParse } from '../bind/parse.js';
import { required } from '../checks/presence.js';
import type { PipelinePlan, StepPlan } from '../plan/nodes.js';
import { childPlan } from '../plan/plan.js';
import { endsChain, isMistyped } from '../plan/steps.js';
import { failCheck, failMust, failParent, failStep, failType } from '../run/failures.js';
import { after, andThen, Later, type Pending } from '../run/pending.js';
import { viewOf } from '../run/run-view.js';
import { Sink } from '../run/sink.js';
import { siteAt, type Site } from '../run/site.js';
import { isBrokenJson, runCheck, runCustom, runMustAsync, runSchema } from '../run/steps.js';
import { walkAlternatives } from './alternatives.js';
import { walkChild, walkElements, walkVariant } from './nesting.js';
import { holds, withArguments, type Scope } from './scope.js';
import { isOnTheWay } from './wanted.js';

/**
 * Goes through a value's steps in order, each after the one before has settled. `hasFailed` says that its chain has
 * an error so far.
 */
export function walkSteps(
  steps: readonly StepPlan[],
  site: Site,
  scope: Scope,
  sink: Sink,
  hasFailed: boolean,
  from: number,
): Pending {
  const isPassing = sink.run.settings.only !== undefined && isOnTheWay(site, sink.run);
  for (let index = from; index < steps.length && !sink.isFull; index++) {
    const step = steps[index]!;
    if (isPassing && (step.kind === 'check' || step.kind === 'must' || step.kind === 'custom')) continue;
    // The steps after `parse` are written for its result.
    if (hasFailed && step.kind === 'parse') return end(site);
    const before = sink.count;
    const pending =
      step.conditions.length > 0
        ? walkIfHeld(step, site, scope, sink, hasFailed, 0)
        : walkStep(step, site, scope, sink, hasFailed);
    if (pending) return resume(pending, steps, site, scope, sink, hasFailed, index, before);
    if (sink.count === before) continue;
    if (endsChain(step, site.value)) return end(site);
    hasFailed = true;
  }
  return undefined;
}

const end = (site: Site): undefined => void (site.hasEnded = true);

/** Goes on after the step at `index`, which has had to wait. */
function resume(
  pending: Later,
  steps: readonly StepPlan[],
  site: Site,
  scope: Scope,
  sink: Sink,
  hasFailed: boolean,
  index: number,
  before: number,
): Pending {
  return after(pending, () => {
    const hasStepFailed = sink.count > before;
    if (hasStepFailed && endsChain(steps[index]!, site.value)) return end(site);
    return walkSteps(steps, site, scope, sink, hasFailed || hasStepFailed, index + 1);
  });
}

/** Asks the step's conditions in turn. None is asked after one that does not hold. */
function walkIfHeld(step: StepPlan, site: Site, scope: Scope, sink: Sink, hasFailed: boolean, from: number): Pending {
  const condition = step.conditions[from];
  if (!condition) return walkStep(step, site, scope, sink, hasFailed);
  return andThen(holds(condition, scope), (held) =>
    held === true && !sink.isFull ? walkIfHeld(step, site, scope, sink, hasFailed, from + 1) : undefined,
  );
}

function walkStep(step: StepPlan, site: Site, scope: Scope, sink: Sink, hasFailed: boolean): Pending {
  if (site.value == null && !step.seesMissing) return undefined;
  if (isMistyped(step, site.value)) return failType(step, site, sink);
  if (step.test) return walkTest(step as StepPlan<'check'>, site, sink);
  if (step.kind === 'child') return walkChild(childPlan(step), site, scope, sink);
  return step.isAsync && hasFailed ? undefined : walkAction(step, site, scope, sink, hasFailed);
}

// oxlint-disable-next-line typescript/unbound-method -- a built-in test uses no `this`
const isPresent = required.test as (value: unknown) => boolean;

/** Most chains begin with `required`, and V8 inlines a call whose target it knows. */
const verdictOf = ({ test, params }: StepPlan, value: unknown): unknown =>
  test === isPresent ? isPresent(value) : test!(value, params);

function walkTest(step: StepPlan<'check'>, site: Site, sink: Sink): undefined {
  try {
    const verdict = verdictOf(step, site.value);
    if (verdict !== true) failCheck(step, site, sink, verdict);
  } catch (error) {
    sink.run.deferError(error);
  }
}

function walkAction(
  step: Exclude<StepPlan, { kind: 'child' }>,
  site: Site,
  scope: Scope,
  sink: Sink,
  hasFailed: boolean,
): Pending {
  switch (step.kind) {
    case 'check':
      return walkCheck(step, site, scope, sink);
    case 'must':
      return step.node.async ? runMustAsync(step, site, sink) : walkMust(step, site, sink);
    case 'custom':
      return runCustom(step, site, sink);
    case 'schema':
      return runSchema(step, site, sink);
    case 'parse':
      return runParse(step, site, scope.result, scope.depth, sink);
    case 'json':
      return isBrokenJson(site, sink.run) ? failStep(step, site, sink) : undefined;
    case 'parent':
      return failParent(site, sink);
    case 'variants':
      return walkVariant(step, site, scope, sink);
    case 'each':
    case 'tuple':
      return walkElements(step, site, scope, sink, hasFailed);
    case 'anyOf':
      return walkAlternatives(step, site, scope, sink, hasFailed);
  }
}

const walkCheck = (step: StepPlan<'check'>, site: Site, scope: Scope, sink: Sink): Pending =>
  withArguments(step, scope, (args) => runCheck(step, site, args, sink));

function walkMust(step: StepPlan<'must'>, site: Site, sink: Sink): undefined {
  try {
    const verdict = step.node.test(site.value, site.model, viewOf(sink.run, site));
    if (verdict !== true) failMust(step, site, sink, verdict);
  } catch (error) {
    sink.run.deferError(error);
  }
}

/**
 * `walkSteps` for a plain pipeline, which most are. It has nothing to ask and nothing to wait for, and makes a site
 * only for a failure.
 */
export function walkTests(
  { steps, place }: PipelinePlan,
  value: unknown,
  up: Site | undefined,
  model: unknown,
  sink: Sink,
  index?: number,
  key?: unknown,
): undefined {
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at] as StepPlan<'check'>;
    if (value == null && !step.seesMissing) continue;
    const hasWrongType = isMistyped(step, value);
    if (!hasWrongType && verdictOf(step, value) === true) continue;

    const site = siteAt(place, up, model, value, index, key);
    if (hasWrongType) failType(step, site, sink);
    else failCheck(step, site, sink);
    if (!step.node.warning && (hasWrongType || step.ends || sink.isFull)) return;
  }
}

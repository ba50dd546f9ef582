import { runAnyOf } from '../bind/any-of.js';
import { refusePromise } from '../errors/promises.js';
import { readPath } from '../paths/read.js';
import type { ModelPlan, StepPlan } from '../plan/nodes.js';
import { variantPlans } from '../plan/plan.js';
import { DEEP, descend } from '../run/depth.js';
import { failKind, failStep } from '../run/failures.js';
import { overlap } from '../run/overlap.js';
import type { Pending } from '../run/pending.js';
import { viewOf } from '../run/run-view.js';
import { Sink } from '../run/sink.js';
import { siteAt, type Site } from '../run/site.js';
import { RunState } from '../run/state.js';
import { elementsOf } from '../run/steps.js';
import type { ValueCallback } from '../tree/nodes.js';
import { kindOf } from '../tree/traverse.js';
import { walkModel } from './rules.js';
import type { Scope } from './scope.js';
import { walkSteps, walkTests } from './steps.js';
import { isOnTheWay, isWantedElement } from './wanted.js';

// The steps that lead to more rules.

export function walkChild(plan: ModelPlan, site: Site, scope: Scope, sink: Sink): Pending {
  const depth = site.place.isModel ? scope.depth : scope.depth + 1;
  const isDeep = plan.recurs && depth > 0 && depth % DEEP === 0;
  if (!isDeep) return walkModel(plan, site.value, site, depth, sink);
  return descend(plan, site, depth, sink, walkModel.bind(undefined, plan, site.value, site, depth, sink));
}

export function walkVariant(step: StepPlan<'variants'>, site: Site, scope: Scope, sink: Sink): Pending {
  const kind = kindOf(step.node, readPath(site.value, step.node.path));
  if (kind === undefined) return failKind(step, site, sink);
  return walkChild(variantPlans(step).get(kind)!, site, scope, sink);
}

/** A loop under way. */
interface Loop extends ReturnType<typeof elementsOf> {
  readonly step: StepPlan<'each'>;
  readonly list: Site;
  readonly scope: Scope;
  readonly hasFailed: boolean;
}

/** Goes through elements in order, until the run has enough errors. Those that wait overlap. */
export function walkElements(
  step: StepPlan<'each'>,
  list: Site,
  scope: Scope,
  sink: Sink,
  hasFailed: boolean,
): Pending {
  const { items, keys } = elementsOf(step, list.value);
  const loop: Loop = { items, keys, step, list, scope, hasFailed };
  if (step.pipelines[0]!.waits && sink.run.scheduler)
    return overlap(sink, items.length, walkElement.bind(undefined, loop));
  for (let index = 0; index < items.length && !sink.isFull; index++) walkElement(loop, sink, index);
  return undefined;
}

function walkElement({ items, keys, step, list, scope, hasFailed }: Loop, sink: Sink, index: number): Pending {
  const pipeline = step.pipelines[0]!;
  const { where } = step.node;
  const { only } = scope.run.settings;
  const key = keys ? keys[index] : index;
  if (pipeline.isPlain && where.length === 0 && !only)
    return walkTests(pipeline, items[index], list, list.model, sink, index, key);

  const site = siteAt(pipeline.place, list, list.model, items[index], index, key);
  if (only && !isWantedElement(site, scope.run)) return undefined;
  // A missing element is not asked about, so that `required` sees it.
  if (where.length > 0 && site.value != null && !isSelected(where, site, sink.run)) return undefined;
  return walkSteps(pipeline.steps, site, scope, sink, hasFailed, 0);
}

function isSelected(where: readonly ValueCallback[], site: Site, run: RunState): boolean {
  const passes = (test: ValueCallback): unknown =>
    refusePromise(test(site.value, site.model, viewOf(run, site)), 'where', 'mustAsync');
  // If a filter trips over the element, its own checks are the ones that can say what is wrong with it.
  return run.attempt(() => where.every(passes)) !== false;
}

export function walkSlots(step: StepPlan<'tuple'>, list: Site, scope: Scope, sink: Sink, hasFailed: boolean): Pending {
  const { run } = scope;
  const slots = step.pipelines;
  const items = list.value as unknown[];
  if (items.length > slots.length && !(run.settings.only && isOnTheWay(list, run))) failStep(step, list, sink);
  const walkSlot = (own: Sink, index: number): Pending => {
    const site = siteAt(slots[index]!.place, list, list.model, items[index]);
    if (run.settings.only && !isWantedElement(site, run)) return undefined;
    return walkSteps(slots[index]!.steps, site, scope, own, hasFailed, 0);
  };
  if (step.waits && run.scheduler) return overlap(sink, slots.length, walkSlot);
  for (let index = 0; index < slots.length && !sink.isFull; index++) walkSlot(sink, index);
  return undefined;
}

export function walkAlternatives(
  step: StepPlan<'anyOf'>,
  site: Site,
  scope: Scope,
  sink: Sink,
  hasFailed: boolean,
): Pending {
  return runAnyOf(step, site, scope.depth, sink, (index, own, trial) =>
    walkSteps(step.pipelines[index]!.steps, own, scope, trial, hasFailed, 0),
  );
}

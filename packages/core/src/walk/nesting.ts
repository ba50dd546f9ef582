import { refusePromise } from '../errors/promises.js';
import { readPath } from '../paths/read.js';
import type { ModelPlan, StepPlan } from '../plan/nodes.js';
import { variantPlans } from '../plan/plan.js';
import { changesValue } from '../plan/steps.js';
import { elementsOf, updateElements } from '../run/changes.js';
import { DEEP, descend } from '../run/depth.js';
import { failKind, failStep } from '../run/failures.js';
import { overlap } from '../run/overlap.js';
import { after, type Pending } from '../run/pending.js';
import { viewOf } from '../run/run-view.js';
import { Sink } from '../run/sink.js';
import { siteAt, type Site } from '../run/site.js';
import { RunState } from '../run/state.js';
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

/** A loop or a tuple under way. */
interface Loop extends ReturnType<typeof elementsOf> {
  readonly step: StepPlan<'each' | 'tuple'>;
  readonly list: Site;
  readonly scope: Scope;
  readonly hasFailed: boolean;
  /** Copies of `items`, once an element has changed: for the result, and for other chains. */
  values?: unknown[];
  visibles?: unknown[];
}

/** Goes through elements in order, until the run has enough errors. Those that wait overlap. */
export function walkElements(step: Loop['step'], list: Site, scope: Scope, sink: Sink, hasFailed: boolean): Pending {
  const { run } = sink;
  const { items, keys } = elementsOf(step, list.value);
  const loop: Loop = { items, keys, step, list, scope, hasFailed };
  const isTuple = step.kind === 'tuple';
  const count = isTuple ? step.pipelines.length : items.length;
  if (isTuple && items.length > count && !(run.settings.only && isOnTheWay(list, run))) failStep(step, list, sink);

  let pending: Pending;
  if (run.scheduler && step.pipelines.some(({ waits }) => waits))
    pending = overlap(sink, count, walkElement.bind(undefined, loop));
  else for (let index = 0; index < count && !sink.isFull; index++) walkElement(loop, sink, index);
  return changesValue(step)
    ? after(pending, () => updateElements(step, list, loop.values, loop.visibles, sink))
    : pending;
}

function walkElement(loop: Loop, sink: Sink, index: number): Pending {
  const { items, keys, step, list, scope, hasFailed } = loop;
  const { run } = sink;
  const { only } = run.settings;
  const item = items[index];
  const pipeline = step.pipelines[step.kind === 'tuple' ? index : 0]!;
  const where = step.kind === 'each' ? step.node.where : NO_FILTERS;
  // A slot has its index in its place.
  const at = step.kind === 'each' ? index : undefined;
  const key = keys ? keys[index] : at;
  if (pipeline.isPlain && where.length === 0 && !only)
    return walkTests(pipeline, item, list, list.model, sink, at, key);

  const site = siteAt(pipeline.place, list, list.model, item, at, key);
  if (only && !isWantedElement(site, run)) return undefined;
  // A missing element is not asked about, so that `required` sees it.
  if (where.length > 0 && item != null && !isSelected(where, site, run)) return undefined;
  const pending = walkSteps(pipeline.steps, site, scope, sink, hasFailed, 0);
  return changesValue(pipeline) ? after(pending, keepElement.bind(undefined, loop, site, index)) : pending;
}

const NO_FILTERS: readonly ValueCallback[] = [];

function keepElement(loop: Loop, { value, visible }: Site, index: number): undefined {
  const { items, step } = loop;
  if (!Object.is(value, items[index])) (loop.values ??= items.slice())[index] = value;
  if (step.parses && !Object.is(visible, items[index])) (loop.visibles ??= items.slice())[index] = visible;
}

function isSelected(where: readonly ValueCallback[], site: Site, run: RunState): boolean {
  const passes = (test: ValueCallback): unknown =>
    refusePromise(test(site.value, site.model, viewOf(run, site)), 'where', 'mustAsync');
  // If a filter trips over the element, its own checks are the ones that can say what is wrong with it.
  return run.attempt(() => where.every(passes)) !== false;
}

import { refusePromise } from '../errors/promises.js';
import type { StepPlan } from '../plan/nodes.js';
import { keyOfSets, shapeOfPipeline, type Shape } from '../plan/shape.js';
import { failStep } from '../run/failures.js';
import { viewOf } from '../run/run-view.js';
import { Sink } from '../run/sink.js';
import { replaceValue, segmentsOf, takeValue, type Site } from '../run/site.js';
import type { Pipeline } from '../tree/nodes.js';
import { Binder, isInert } from './binder.js';

// Most of the input is bound before any check. What an alternative of `anyOf` or the result of `parse` needs is known
// only once the run has come that far, so those are bound here.

const shapes = new WeakMap<Pipeline, Map<string, Shape>>();

function shapeFor(pipeline: Pipeline, sets: readonly string[]): Shape {
  const bySets = shapes.get(pipeline) ?? shapes.set(pipeline, new Map()).get(pipeline)!;
  const key = keyOfSets(sets);
  return bySets.get(key) ?? bySets.set(key, shapeOfPipeline(pipeline, sets)).get(key)!;
}

/** The number of validators above the value of a site, whose own validator is at `depth`. */
const depthAt = (site: Site, depth: number): number => (site.place.isModel ? depth : depth + 1);

/** The value of a site as an alternative would have it. Keys that other chains name at this place stay known. */
export function bindAlternative(pipeline: Pipeline, site: Site, depth: number, sink: Sink): unknown {
  const { notes, settings } = sink.run;
  const shape = notes?.unionShapes?.get(site.value)?.alternative(pipeline) ?? shapeFor(pipeline, settings.ruleSets);
  if (isInert(shape, depthAt(site, depth), settings)) return site.value;
  return new Binder(sink, segmentsOf(site)).bind(shape, site.value, depthAt(site, depth));
}

/** Runs `parse`. What is inside its result is bound by the steps after it. */
export function runParse(step: StepPlan<'parse'>, site: Site, depth: number, sink: Sink): undefined {
  const { run } = sink;
  replaceValue(site, run, takeValue(site, run));
  let value: unknown;
  try {
    value = step.node.parse(site.value, site.model, viewOf(run, site));
  } catch {
    return failStep(step, site, sink);
  }
  refusePromise(value, 'parse', 'customAsync');
  if (step.rest && typeof value === 'object' && value !== null) {
    const shape = shapeFor(step.rest, run.settings.ruleSets);
    value = new Binder(sink, segmentsOf(site)).bindInside(shape, value, depthAt(site, depth));
  }
  replaceValue(site, run, value);
}

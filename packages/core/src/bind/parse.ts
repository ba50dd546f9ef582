import { refusePromise } from '../errors/promises.js';
import { isMap, isSet, read } from '../paths/read.js';
import { leadsToRecursion } from '../plan/alternatives.js';
import type { StepPlan } from '../plan/nodes.js';
import { failStep } from '../run/failures.js';
import { andThen, type Pending } from '../run/pending.js';
import { viewOf } from '../run/run-view.js';
import { schedule } from '../run/scheduler.js';
import { Sink } from '../run/sink.js';
import { addressOf, type Site } from '../run/site.js';
import { setParsed } from '../run/steps.js';
import { sees } from '../tree/callbacks.js';
import { areAlike, merge } from '../values/merge.js';
import { once } from './alternatives.js';
import { Binder, isInert } from './binder.js';

/** The number of validators above the value of a site, whose own validator is at `depth`. */
export const depthAt = ({ place }: Pick<Site, 'place'>, depth: number): number => (place.isModel ? depth : depth + 1);

const FAILED = Symbol('failed');

/** Runs `parse` or `convert`. `result` is the model with what its chains have parsed so far. */
export function runParse(step: StepPlan<'parse'>, site: Site, result: unknown, depth: number, sink: Sink): Pending {
  const { node, shape } = step;
  const { run } = sink;
  const given = step.sharesValue ? withPartsParsed(site, result, run.notes?.parsed) : site.value;
  const call = (): unknown => node.parse(given, site.model, viewOf(run, site));
  const convert = (): unknown =>
    node.async
      ? schedule(run, () => Promise.resolve(orFailed(call)).catch(() => FAILED))
      : refusePromise(orFailed(call), node.converts ? 'convert' : 'parse', 'convertAsync');
  // A recursive union knows by identity that it has seen a value, so a second trial must get the first one's result.
  const isKept = run.notes?.memo && leadsToRecursion(step) && !sees(node.parse, 1);

  return andThen(isKept ? once(step, site, given, run, convert) : convert(), (made): undefined => {
    if (made === FAILED) return failStep(step, site, sink);
    // What is inside the result is bound by the rules that see it.
    const isBound = typeof made === 'object' && made !== null && !isInert(shape!, depthAt(site, depth), run.settings);
    const value = isBound ? new Binder(sink, addressOf(site)).bindCleaned(shape!, made, depthAt(site, depth)) : made;
    if (node.converts) site.value = site.visible = value;
    else setParsed(step, site, value, run);
  });
}

function orFailed(call: () => unknown): unknown {
  try {
    return call();
  } catch {
    return FAILED;
  }
}

/** The site's value with what other chains have parsed inside it. What they made of it as a whole stays theirs. */
function withPartsParsed(site: Site, result: unknown, parsed: ReadonlySet<unknown> | undefined): unknown {
  const partOf = (holder: unknown, key: string | number): unknown =>
    isMap(holder) ? holder.get(key) : read(isSet(holder) ? [...holder] : Object(holder), key);
  const theirs = addressOf(site, site.owner).reduce(partOf, result);
  return areAlike(theirs, site.visible) && !parsed?.has(theirs)
    ? merge(site.visible, site.value, theirs, parsed)
    : site.value;
}

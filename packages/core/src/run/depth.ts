import type { ModelPlan } from '../plan/nodes.js';
import type { RuleTree } from '../tree/nodes.js';
import { tooDeep } from './failures.js';
import { DEFAULTS } from './options.js';
import { after, type Pending } from './pending.js';
import { report } from './report.js';
import { Sink } from './sink.js';
import type { Site } from './site.js';
import type { RunState } from './state.js';

// What keeps nested validators from going on for ever.

/**
 * Whether a model is its own ancestor, and so would reach `maxDepth` by every one of its many ways. To search all the
 * ancestors of each model would be slow, so mostly the search ends at the first that is another object.
 */
export function isOwnAncestor(tree: RuleTree, model: unknown, owner: Site | undefined, searchesAll = false): boolean {
  for (let at = owner; at && (searchesAll || at.model === model); at = at.owner) {
    if (at.model === model && at.place.tree === tree) return true;
  }
  return false;
}

export function failTooDeep(owner: Site, sink: Sink): undefined {
  const notes = sink.run.note();
  notes.overflows = (notes.overflows ?? 0) + 1;
  return report(tooDeep(sink.run), owner, sink);
}

/** A graph with cycles has endless paths. After this many that went too deep, the rest is not entered. */
export const MOST_OVERFLOWS = 1000;

/** Early chains hold their errors back, so the limit on errors does not end their way through such a graph. */
export const hasGivenUp = ({ notes, settings }: RunState): boolean =>
  notes?.overflows !== undefined && notes.overflows > Math.max(MOST_OVERFLOWS, settings.maxErrors);

/** A level can take dozens of frames, so the stack and the ancestors are seen to whenever a recursion has gone this much deeper. */
export const DEEP = 16;

// V8 ends the process if it runs out of stack while it compiles a pattern, so a recursion that has gone past the default
// depth stops while some is left. This many arguments take more of it than the next levels will.
const SPARE_ARGUMENTS = 12_000;

/** Enters a model that lies deep. If it may wait it gets a fresh stack; if not, it is too deep where the stack ends. */
export function descend(plan: ModelPlan, owner: Site, depth: number, sink: Sink, enter: () => Pending): Pending {
  const { run } = sink;
  if (isOwnAncestor(plan.tree, owner.value, owner, true)) return failTooDeep(owner, sink);
  if (plan.waits && run.scheduler) {
    const { scheduler } = run;
    const pause = (): Pending => scheduler.wait(run, Promise.resolve()) as Pending;
    // The way back up takes frames too.
    return after(after(pause(), enter), pause);
  }
  const before = sink.count;
  try {
    if (depth >= DEFAULTS.maxDepth) Reflect.apply(() => {}, undefined, { length: SPARE_ARGUMENTS });
    return enter();
  } catch (error) {
    if (!isOverflow(error)) throw error;
    // Right after a deeper level has said so, the stack is still nearly full.
    const isKnown = sink.count > before && sink.errors.at(-1)?.code === 'maxDepth';
    return isKnown ? undefined : failTooDeep(owner, sink);
  }
}

function isOverflow(error: unknown): boolean {
  const message = String((error as Error | undefined)?.message);
  return message.includes('call stack') || message.includes('much recursion');
}

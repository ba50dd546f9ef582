import type { Pending } from './pending.js';
import type { Sink } from './sink.js';
import type { RunState } from './state.js';

export type Visit<Item, Holder> = (item: Item, index: number, holder: Holder, sink: Sink) => Pending;

/** Visits the items in order, until the run has enough errors. In a run that may wait, those that do overlap. */
export function visitAll<Item, Holder>(
  items: readonly Item[],
  visit: Visit<Item, Holder>,
  holder: Holder,
  run: RunState,
  sink: Sink,
): Pending {
  if (run.scheduler)
    return run.scheduler.overlap(items.length, (index, fork) => visit(items[index]!, index, holder, fork), sink);
  for (let index = 0; index < items.length && !run.isFull(sink); index++)
    void visit(items[index]!, index, holder, sink);
  return undefined;
}

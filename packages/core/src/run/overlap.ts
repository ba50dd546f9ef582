import { Later, type Pending } from './pending.js';
import { Sink } from './sink.js';

/**
 * Begins `count` visits in order, and is done when all of them are. Each has a fork of the sink, which holds its place
 * in the errors. No more are begun than can be under way, so that a million elements do not become a million promises.
 */
export function overlap(sink: Sink, count: number, visit: (fork: Sink, index: number) => Pending): Pending {
  const { settings, scheduler } = sink.run;
  const width = settings.stopOnFirstError ? 1 : settings.concurrency;
  let begun = 0;
  let waiting = 0;
  let done: Later | undefined;
  /** A fork that its visit has left empty and done with serves the next. */
  let spare: Sink | undefined;

  function advance(): void {
    while (begun < count && !sink.isFull && (waiting === 0 || Math.max(waiting, scheduler!.busy) < width)) {
      const fork = spare ?? sink.fork();
      const pending = visit(fork, begun++);
      spare = pending || fork.count + fork.warningCount > 0 ? undefined : fork;
      if (pending) waiting++;
      pending?.onSettled(resume);
    }
  }

  function resume(): void {
    waiting--;
    spare = undefined;
    advance();
    if (waiting === 0) done!.settle();
  }

  advance();
  if (waiting > 0) done = new Later();
  return done;
}

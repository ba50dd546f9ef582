import { isThenable, type Pending } from './pending.js';
import { Sink } from './sink.js';
import type { RunState } from './state.js';

/** Keeps a run's async callbacks within `concurrency`, and starts none once the run has failed or was aborted. */
export class Scheduler {
  /** Callbacks under way or in the queue. */
  busy = 0;
  readonly #slots: number;
  readonly #signal: AbortSignal | undefined;
  readonly #queue: (() => void)[] = [];
  #failure: { error: unknown } | undefined;

  constructor(slots: number, signal: AbortSignal | undefined) {
    this.#slots = slots;
    this.#signal = signal;
  }

  /** Gives the callback's result; a promise only if the callback gave one or had to queue. */
  call(callback: () => unknown): unknown {
    if (this.busy++ < this.#slots) return this.#start(callback);
    return new Promise<void>((resolve) => this.#queue.push(resolve)).then(() => this.#start(callback));
  }

  halt(error: unknown): void {
    this.#failure ??= { error };
  }

  #start(callback: () => unknown): unknown {
    const release = (): void => {
      this.busy--;
      this.#queue.shift()?.();
    };
    let result: unknown;
    try {
      if (this.#failure) throw this.#failure.error;
      this.#signal?.throwIfAborted();
      result = callback();
    } finally {
      if (!isThenable(result)) release();
    }
    return isThenable(result) ? Promise.resolve(result).finally(release) : result;
  }
}

export type Visit<Item, Holder> = (item: Item, index: number, holder: Holder, sink: Sink) => Pending;

/** Visits the items in order. Those that have to wait overlap, each writing to its own fork of the sink. */
export function visitAll<Item, Holder>(
  items: readonly Item[],
  visit: Visit<Item, Holder>,
  holder: Holder,
  run: RunState,
  sink: Sink,
): Pending {
  if (run.scheduler) return overlap(items, visit, holder, run, sink);
  for (let index = 0; index < items.length && !run.isFull(sink); index++)
    void visit(items[index]!, index, holder, sink);
  return undefined;
}

function overlap<Item, Holder>(
  items: readonly Item[],
  visit: Visit<Item, Holder>,
  holder: Holder,
  run: RunState,
  sink: Sink,
): Pending {
  const scheduler = run.scheduler!;
  const width = run.settings.stopOnFirstError ? 1 : run.settings.concurrency;
  let [index, waiting] = [0, 0];
  let finish!: () => void;
  let fail: ((error: unknown) => void) | undefined;

  const halt = (error: unknown): void => {
    index = items.length;
    scheduler.halt(error);
    fail?.(error);
  };
  const resume = (): void => {
    waiting--;
    try {
      advance();
      if (waiting === 0) finish();
    } catch (error) {
      halt(error);
    }
  };
  // No more is begun than can be under way, so that a million elements do not become a million promises.
  const advance = (): void => {
    while (index < items.length && !run.isFull(sink) && (waiting === 0 || Math.max(waiting, scheduler.busy) < width)) {
      const pending = visit(items[index]!, index++, holder, new Sink(sink));
      if (pending) waiting++;
      void pending?.then(resume, halt);
    }
  };

  try {
    advance();
  } catch (error) {
    halt(error);
    finish = () => {};
    throw error;
  }
  return waiting === 0 ? undefined : new Promise((resolve, reject) => ([finish, fail] = [resolve, reject]));
}

import { isThenable } from '../errors/promises.js';
import type { Pending } from './pending.js';
import { Sink } from './sink.js';
import type { RunState } from './state.js';

/** Keeps a run's async callbacks within `concurrency`, and starts none once the run has failed or was aborted. */
export class Scheduler {
  /** Callbacks under way or in the queue. */
  #busy = 0;
  readonly #run: RunState;
  readonly #queue: (() => void)[] = [];
  #failure: { error: unknown } | undefined;

  constructor(run: RunState) {
    this.#run = run;
  }

  /** Gives the callback's result; a promise only if the callback gave one or had to queue. */
  call(callback: () => unknown): unknown {
    if (this.#busy++ < this.#run.settings.concurrency) return this.#start(callback);
    return new Promise<void>((resolve) => this.#queue.push(resolve)).then(() => this.#start(callback));
  }

  /** Begins `count` visits in order, each with its own fork of the sink, and settles when all have. */
  overlap(count: number, visit: (index: number, fork: Sink) => Pending, sink: Sink): Pending {
    const run = this.#run;
    const width = run.settings.stopOnFirstError ? 1 : run.settings.concurrency;
    let [index, waiting] = [0, 0];
    let finish!: () => void;
    let fail: ((error: unknown) => void) | undefined;

    const halt = (error: unknown): void => {
      index = count;
      this.#failure ??= { error };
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
      while (index < count && !run.isFull(sink) && (waiting === 0 || Math.max(waiting, this.#busy) < width)) {
        const pending = visit(index++, new Sink(sink));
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

  #start(callback: () => unknown): unknown {
    const release = (): void => {
      this.#busy--;
      this.#queue.shift()?.();
    };
    let result: unknown;
    try {
      if (this.#failure) throw this.#failure.error;
      this.#run.settings.signal?.throwIfAborted();
      result = callback();
    } finally {
      if (!isThenable(result)) release();
    }
    return isThenable(result) ? Promise.resolve(result).finally(release) : result;
  }
}

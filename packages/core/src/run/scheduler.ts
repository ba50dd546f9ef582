import { isThenable, needsAsync } from '../errors/promises.js';
import type { Settings } from './options.js';
import { Later, type Eventually } from './pending.js';
import { RunState } from './state.js';

/** Where a run meets promises. It keeps async callbacks within `concurrency`, and lets nothing go on after a failure. */
export class Scheduler {
  /** Callbacks under way or in the queue. */
  busy = 0;
  private readonly settings: Settings;
  private queue: (() => void)[] | undefined = undefined;
  private isHalted = false;
  private reject: ((error: unknown) => void) | undefined = undefined;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** Calls a user's async function once `concurrency` allows. It gives `THREW` for an exception that the run defers. */
  call(run: RunState, callback: () => unknown): Eventually<unknown> {
    if (this.busy++ < this.settings.concurrency) return this.start(run, callback);
    const later = new Later<unknown>();
    (this.queue ??= []).push(() => later.follow(this.start(run, callback)));
    return later;
  }

  /** Waits for a promise that does not count towards `concurrency`, such as a listener's. */
  wait(run: RunState, promise: PromiseLike<unknown>): Later<unknown> {
    return this.await(run, promise, false);
  }

  /** The promise for the end of the run. An abort rejects it at once, without waiting for callbacks that go on. */
  finish<Result>(pending: Later, conclude: () => Result): Promise<Result> {
    const { signal } = this.settings;
    return new Promise((resolve, reject) => {
      const abort = (): void => this.halt(signal!.reason);
      this.reject = (error) => {
        signal?.removeEventListener('abort', abort);
        reject(error);
      };
      pending.onSettled(() => {
        signal?.removeEventListener('abort', abort);
        resolve(conclude());
      });
      signal?.addEventListener('abort', abort);
      if (signal?.aborted) abort();
    });
  }

  /** Ends the run with an exception. */
  halt(error: unknown): void {
    this.isHalted = true;
    this.reject?.(error);
  }

  private start(run: RunState, callback: () => unknown): Eventually<unknown> {
    this.settings.signal?.throwIfAborted();
    const result = run.attempt(callback);
    if (isThenable(result)) return this.await(run, result, true);
    this.release();
    return result;
  }

  private release(): void {
    this.busy--;
    this.queue?.shift()?.();
  }

  private await(run: RunState, promise: PromiseLike<unknown>, isCounted: boolean): Later<unknown> {
    const later = new Later<unknown>();
    const resume = (outcome: unknown, hasFailed?: boolean): void => {
      if (this.isHalted) return;
      try {
        const result = hasFailed ? run.deferError(outcome) : outcome;
        if (isCounted) this.release();
        later.settle(result);
      } catch (error) {
        this.halt(error);
      }
    };
    Promise.resolve(promise).then(resume, (error) => resume(error, true));
    return later;
  }
}

/** Calls a user's async function through the run's scheduler. */
export function schedule(run: RunState, callback: () => unknown): Eventually<unknown> {
  if (!run.scheduler) throw needsAsync('The validator');
  return run.scheduler.call(run, callback);
}

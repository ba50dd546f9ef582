import { conclude } from '../run/conclude.js';
import type { ValidateOptions } from '../run/options.js';
import type { ValidationResult } from '../run/result.js';
import { Scheduler } from '../run/scheduler.js';
import type { Engine } from './engine.js';

type Result = ValidationResult<unknown>;

/** A run that may wait. It gives a promise only if something had to be awaited. */
export function runAsync(
  engine: Engine,
  input: unknown,
  options: ValidateOptions | undefined,
): Result | Promise<Result> {
  const run = engine.begin(input, options);
  if (!engine.facts.async && !engine.facts.schemas && !run.listeners) return engine.check(run);
  run.scheduler = new Scheduler(run);
  const pending = engine.walk(run);
  return pending ? untilAborted(pending, run.settings.signal).then(() => conclude(run)) : conclude(run);
}

/** Rejects as soon as the signal aborts, without waiting for callbacks that take no notice of it. */
function untilAborted(pending: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return pending;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void pending.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

import { conclude } from '../run/conclude.js';
import type { ValidateOptions } from '../run/options.js';
import type { ValidationResult } from '../run/result.js';
import { Scheduler } from '../run/scheduler.js';
import { Engine } from './engine.js';

type Result = ValidationResult<unknown>;

/** A run that can wait. It gives a promise only if something had to be awaited. */
export function runAsync(
  engine: Engine,
  input: unknown,
  options: ValidateOptions | undefined,
): Result | Promise<Result> {
  const run = engine.begin(input, options);
  if (engine.mayWait(run)) run.scheduler = new Scheduler(run.settings);
  try {
    const pending = engine.check(run);
    return pending ? run.scheduler!.finish(pending, () => conclude(run)) : conclude(run);
  } catch (error) {
    // Callbacks that are under way must not set further ones going.
    run.scheduler?.halt(error);
    throw error;
  }
}

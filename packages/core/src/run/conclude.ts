import type { Failure } from '../tree/failure.js';
import { tooDeep } from './failures.js';
import { reportAt } from './report.js';
import type { ValidationResult } from './result.js';
import { withoutRepeats } from './sink.js';
import { RunState } from './state.js';

type Result = ValidationResult<unknown>;

/** The result for what an engine gives: the state of the run, or just the valid value if the run needed none. */
export function resultOf(outcome: unknown): Result | Promise<Result> {
  if (outcome instanceof RunState) return outcome.promise ?? conclude(outcome);
  return { isValid: true, value: outcome, errors: [], warnings: [], truncated: false };
}

/** The result of a run that has ended. */
export function conclude(run: RunState): Result {
  const { errors, warnings, count, warningCount } = run.sink;
  const isPlain = count === errors.length && warningCount === 0 && !run.isAtLimit && !run.hasRepeats;
  if (isPlain && !run.tooDeep && !run.deferredError && !run.notes?.brokenJson) {
    return { isValid: count === 0, value: run.value, errors, warnings, truncated: false } as Result;
  }
  return concludeInFull(run);
}

function concludeInFull(run: RunState): Result {
  const { sink, settings } = run;
  const { maxErrors, stopOnFirstError } = settings;
  failIfTooDeep(run);
  if (sink.count === 0 && run.deferredError) throw run.deferredError;

  const errors = withoutBrokenTypes(withoutRepeats(sink.all('errors')), run);
  const isCut = !stopOnFirstError && (run.isAtLimit || errors.length > maxErrors);
  // Which warnings a run that was cut short had come to depends on the timing of its async checks, so it gives none.
  const warnings = isCut ? [] : sink.all('warnings');
  return {
    isValid: errors.length === 0,
    value: run.value,
    errors: errors.slice(0, stopOnFirstError ? 1 : maxErrors),
    warnings: withoutRepeats(warnings.slice(0, maxErrors)),
    truncated: isCut || warnings.length > maxErrors,
  } as Result;
}

/** What binding could not reach must not pass as if it were bound. */
export function failIfTooDeep(run: RunState): void {
  if (run.sink.count === 0 && run.tooDeep) reportAt(tooDeep(run), run.tooDeep.path, run.sink);
}

/** Text that is broken JSON has that one error, and none for the type that other chains expected of it. */
function withoutBrokenTypes(errors: Failure[], run: RunState): Failure[] {
  if (!run.notes?.brokenJson) return errors;
  const broken = new Set(errors.filter(({ code }) => code === 'json').map(({ path }) => path));
  return errors.filter(({ code, path }) => code !== 'type' || !broken.has(path));
}

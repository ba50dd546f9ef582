import { patched } from '../values/copy.js';
import { reportAt, tooDeep } from './report.js';
import type { ValidationResult } from './result.js';
import { withoutRepeats } from './sink.js';
import type { RunState } from './state.js';

type Result = ValidationResult<unknown>;

/** The result of a run that has ended. */
export function conclude(run: RunState): Result {
  const { sink } = run;
  const { errors, warnings } = sink;
  const isPlain = !sink.forks && warnings.length === 0 && errors.length < run.limit;
  if (isPlain && !run.mistyped && !run.tooDeep && !run.excused && !run.patches) {
    return { isValid: errors.length === 0, value: run.root, errors, warnings, truncated: false };
  }
  return concludeInFull(run);
}

function concludeInFull(run: RunState): Result {
  const { sink, settings } = run;
  const { maxErrors, stopOnFirstError } = settings;
  if (sink.count === 0) {
    // What binding could not reach must not pass as if it were bound.
    if (run.tooDeep) reportAt(run, run.tooDeep, tooDeep(run));
    else if (run.excused) throw run.excused;
  }
  const errors = withoutRepeats(sink.all('errors'));
  const isCut = errors.length > maxErrors && !stopOnFirstError;
  // Which warnings a run that was cut short had come to depends on the timing of its async checks, so it gives none.
  const warnings = isCut ? [] : sink.all('warnings');
  return {
    isValid: errors.length === 0,
    value: run.patches ? patched(run.root, run.patches) : run.root,
    errors: errors.slice(0, stopOnFirstError ? 1 : maxErrors),
    warnings: withoutRepeats(warnings.slice(0, maxErrors)),
    truncated: isCut || warnings.length > maxErrors,
  };
}

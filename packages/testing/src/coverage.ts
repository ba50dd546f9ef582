import { codeOf, formatPath, observeFailures, placedSteps, type Describable, type Step } from '@val/core/tree';
import { demand } from './arguments.js';
import { errorAt } from './failure.js';

export interface UncoveredCheck {
  /** With `[]` for each element: `lines[].sku`. */
  readonly path: string;
  readonly code: string;
}

export interface Coverage {
  /** The checks that have not failed since tracking began, in declaration order. */
  uncovered(): UncoveredCheck[];
  /** Throws if there is one. */
  shouldBeComplete(): void;
  /** Ends tracking. Validators are not compiled while any is tracked. */
  stop(): void;
}

/**
 * Notes which checks of this validator instance, and of all that it nests, fail from now on: in a direct call or
 * behind a route.
 *
 * @example
 * const coverage = trackCoverage(validator);
 * afterAll(() => coverage.shouldBeComplete());
 */
export function trackCoverage(validator: Describable): Coverage {
  demand(typeof validator?.describe === 'function', 'trackCoverage', 'a validator instance');
  const waiting = new Map<Step, UncoveredCheck>();
  for (const { step, reportedPath } of placedSteps(validator)) {
    const canFail = step.kind !== 'child' && step.kind !== 'each';
    if (canFail && !waiting.has(step))
      waiting.set(step, { path: formatPath(reportedPath), code: step.code ?? codeOf(step) });
  }
  const uncovered = (): UncoveredCheck[] => [...waiting.values()];

  function shouldBeComplete(): void {
    if (waiting.size === 0) return;
    const lines = uncovered().map(({ path, code }) => `  ${path || '(model)'} [${code}]`);
    throw errorAt(shouldBeComplete, `No test made these checks fail:\n${lines.join('\n')}`);
  }

  return { uncovered, shouldBeComplete, stop: observeFailures((step) => waiting.delete(step)) };
}

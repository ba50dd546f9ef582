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
  /** Ends tracking. Until then every validator in the process runs a little slower. */
  stop(): void;
}

const TYPE_CHECKS = new Set(['string', 'number', 'bigint', 'boolean', 'date', 'array', 'object']);

/** The type checks of a union's alternatives. They never fail, since an alternative of another type is not tried. */
function choosingSteps(step: Step): Step[] {
  if (step.kind !== 'anyOf') return [];
  return step.alternatives.flatMap(({ steps }) => steps).filter((inner) => TYPE_CHECKS.has(codeOf(inner)));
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
  const placed = placedSteps(validator);
  const choosing = new Set(placed.flatMap(({ step }) => choosingSteps(step)));
  for (const { step, reportedPath } of placed) {
    const needsTest = step.kind !== 'child' && step.kind !== 'each' && !('implied' in step) && !choosing.has(step);
    if (needsTest && !waiting.has(step))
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

import type { Validator } from '@val/core';
import { findGaps, formatPath, parsePath, type GapOptions, type PathPattern } from '@val/core/tree';
import { demandOptions, demandValidator } from './arguments.js';
import { patternOf } from './covers.js';
import { errorAt } from './failure.js';
import type { Name } from './test-result.js';

export interface NoGapsOptions<T> extends GapOptions {
  /** Places that may have a gap, with all below them. `'lines[].note'` names that of every element. */
  readonly except?: Name<T> | readonly Name<T>[];
}

/** An exception for the model itself excuses nothing inside it, since that would be everything. */
const excuses = (excepted: PathPattern, path: PathPattern): boolean =>
  excepted.length === 0 ? path.length === 0 : formatPath(path.slice(0, excepted.length)) === formatPath(excepted);

/**
 * Fails if the validator lets a value of any type through somewhere, and says how to mend each such gap.
 *
 * @example
 * shouldHaveNoGaps(orderValidator, { except: ['metadata'] });
 */
export function shouldHaveNoGaps<T, C>(validator: Validator<T, C>, options: NoGapsOptions<T> = {}): void {
  demandValidator(validator, 'shouldHaveNoGaps');
  const { except = [], ruleSets } = demandOptions(options, 'shouldHaveNoGaps');
  const excepted = [except].flat().map(patternOf);
  const gaps = findGaps(validator, { ruleSets }).filter(
    ({ path }) => !excepted.some((one) => excuses(one, parsePath(path))),
  );
  if (gaps.length === 0) return;
  const lines = gaps.map(({ kind, message }) => `  [${kind}] ${message}`);
  throw errorAt(shouldHaveNoGaps, `Expected no gaps. The gaps were:\n${lines.join('\n')}`);
}

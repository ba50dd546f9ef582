import type { Failure, Path, ValidateOptions } from '@val/core';
import {
  overlaps,
  parsePath,
  pathOf,
  placedSteps,
  type Describable,
  type PathPattern,
  type Step,
} from '@val/core/tree';

/** Where the running rules can put a failure: at the path itself, only at what is inside it, or at neither. */
export type Cover = 'itself' | 'inside' | 'none';

/** The steps that only lead to other rules. */
const LEADING: readonly Step['kind'][] = ['each', 'tuple', 'child', 'variants', 'schema'];

/** Reads a path in which `[]` may stand for every element, or a selector. */
export const patternOf = (name: unknown): PathPattern =>
  typeof name === 'string' ? parsePath(name) : pathOf(name as never);

/** `alone` is for a run of that path only, which leaves out the `custom` checks above it. */
export function coverOf(validator: Describable, path: Path, options: ValidateOptions, alone = false): Cover {
  const { only, ruleSets = [], unknownKeys } = options;
  const wanted = only === undefined ? [[]] : [only].flat().map(patternOf);
  if (!wanted.some((one) => overlaps(one, path))) return 'none';
  // On the way to what `only` names, a value's own checks do not run.
  const isChecked = wanted.some((one) => overlaps(one, path) && one.length <= path.length);

  const steps = placedSteps(validator, { near: path, ruleSets: [ruleSets].flat() }).filter(({ reportedPath }) =>
    overlaps(reportedPath, path),
  );
  const reportsHere = steps.some(({ step, reportedPath }) => {
    if (reportedPath.length > path.length) return false;
    if (reportedPath.length === path.length) return isChecked && !LEADING.includes(step.kind);
    if (step.kind === 'variants') return overlaps([...reportedPath, ...step.path], path);
    return step.kind === 'schema' || (step.kind === 'custom' && !alone);
  });
  if (reportsHere) return 'itself';
  const reportsInside = steps.some(({ reportedPath }) => reportedPath.length >= path.length);
  return reportsInside || path.length === 0 || unknownKeys === 'reject' ? 'inside' : 'none';
}

export const isWithin = (path: Path, { segments }: Failure): boolean =>
  segments.length >= path.length && overlaps(path, segments);

/**
 * The failures that speak against "there is none at this path". Where the path has no check of its own, those inside it
 * do too, or the assertion could never fail.
 */
export const failuresAgainst = (path: Path, cover: Cover, failures: readonly Failure[]): Failure[] =>
  failures.filter(
    (failure) => isWithin(path, failure) && (cover === 'inside' || failure.segments.length === path.length),
  );

export const notCovered = (path: string): string =>
  `No rule covers "${path}", so this assertion could never fail. Check the path, the rule sets and the option only.`;

export const cutShort = (path: string): string =>
  `The result is truncated, so it cannot show that there is nothing for "${path}". Raise maxErrors.`;

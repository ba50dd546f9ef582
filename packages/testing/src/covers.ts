import type { Path, ValidateOptions } from '@val/core';
import { overlaps, placedSteps, type Describable } from '@val/core/tree';

/**
 * Whether any running rule could report an error at the path. `alone` is for a run of that path only, which leaves out
 * the `custom` checks above it.
 */
export function covers(
  validator: Describable,
  path: Path,
  options: ValidateOptions | undefined,
  alone: boolean,
): boolean {
  if (path.length === 0 || options?.unknownKeys === 'reject') return true;
  const ruleSets = [options?.ruleSets ?? []].flat();
  return placedSteps(validator, { near: path, ruleSets }).some(({ step, reportedPath }) => {
    if (!overlaps(reportedPath, path)) return false;
    if (reportedPath.length >= path.length) return true;
    if (step.kind === 'variants') return overlaps([...reportedPath, ...step.path], path);
    return step.kind === 'schema' || (step.kind === 'custom' && !alone);
  });
}

export const notCovered = (path: string): string =>
  `No rule covers "${path}", so this assertion could never fail. Check the path and the rule sets.`;

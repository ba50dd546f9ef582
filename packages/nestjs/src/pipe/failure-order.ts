import type { Failure, Path } from '@val/core';
import { formatPath, placedSteps } from '@val/core/tree';
import { perValidator, type AnyValidator } from '../validators/combine.js';

/** For each place that the rules name, its position among them. */
const positionsOf = perValidator((validator) => {
  const positions = new Map<string, number>();
  for (const { reportedPath } of placedSteps(validator)) {
    for (let length = 1; length <= reportedPath.length; length++) {
      const place = formatPath(reportedPath.slice(0, length));
      if (!positions.has(place)) positions.set(place, positions.size);
    }
  }
  return positions;
});

/** Val reports all unknown keys first, and Nest reports each first at its own level. This gives Nest's order. */
export function inNestOrder(failures: readonly Failure[], validator: AnyValidator): readonly Failure[] {
  if (!failures.some(({ code, segments }) => code === 'unknownKey' && segments.length > 1)) return failures;
  const positions = positionsOf(validator);
  const rank = (segments: Path, depth: number): number => {
    const segment = segments[depth];
    if (typeof segment === 'number') return segment;
    const pattern = segments.slice(0, depth + 1).map((key) => (typeof key === 'number' ? null : key));
    return positions.get(formatPath(pattern)) ?? positions.size;
  };
  const ranked = failures.map((failure) => {
    const { segments, code } = failure;
    const isUnknown = (depth: number): boolean => code === 'unknownKey' && depth === segments.length - 1;
    return { failure, ranks: segments.map((_, depth) => (isUnknown(depth) ? -1 : rank(segments, depth))) };
  });
  ranked.sort((a, b) => {
    const depth = a.ranks.findIndex((own, at) => own !== b.ranks[at]);
    return depth < 0 || depth >= b.ranks.length ? a.ranks.length - b.ranks.length : a.ranks[depth]! - b.ranks[depth]!;
  });
  return ranked.map(({ failure }) => failure);
}

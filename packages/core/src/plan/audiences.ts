import { formatPath } from '../paths/path.js';
import { hasListeners } from '../tree/facts.js';
import type { ChainNode, RuleTree } from '../tree/nodes.js';
import type { Audience, Seat } from './nodes.js';

/** A validator's own listeners, if it has any. */
export function audienceOfModel(tree: RuleTree): Audience | undefined {
  if (!hasListeners(tree)) return undefined;
  return { before: [...tree.before], after: [...tree.after], path: '', isProperty: false, size: 1, isShared: false };
}

/** Seats each chain whose property is listened to: by one of its chains or, with `isWatched`, by global listeners. */
export function seatsOf(chains: readonly ChainNode[], isWatched: boolean): Map<ChainNode, Seat> {
  const byPath = new Map<string, ChainNode[]>();
  for (const chain of chains) {
    const path = formatPath(chain.path);
    byPath.set(path, [...(byPath.get(path) ?? []), chain]);
  }

  const seats = new Map<ChainNode, Seat>();
  for (const [path, named] of byPath) {
    if (!isWatched && !named.some(hasListeners)) continue;
    // A validator that is included twice brings the same chains twice.
    const distinct = [...new Set(named)];
    const audience: Audience = {
      before: distinct.flatMap((chain) => chain.before),
      after: distinct.flatMap((chain) => chain.after),
      path,
      isProperty: true,
      size: distinct.length,
      isShared: named.length > 1,
    };
    distinct.forEach((chain, index) => seats.set(chain, { audience, index }));
  }
  return seats;
}

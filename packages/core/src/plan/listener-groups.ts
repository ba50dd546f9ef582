import { formatPath } from '../paths/path.js';
import { hasListeners } from '../tree/facts.js';
import type { ChainNode, RuleTree } from '../tree/nodes.js';
import type { ListenerGroup, GroupMember } from './nodes.js';

/** A validator's own listeners, if it has any. */
export function modelListeners(tree: RuleTree): ListenerGroup | undefined {
  if (!hasListeners(tree)) return undefined;
  return { before: [...tree.before], after: [...tree.after], path: '', isProperty: false, size: 1, isShared: false };
}

/** Seats each chain whose property is listened to: by one of its chains or, with `isWatched`, by global listeners. */
export function listenedChains(chains: readonly ChainNode[], hasGlobalListeners: boolean): Map<ChainNode, GroupMember> {
  const byPath = new Map<string, ChainNode[]>();
  for (const chain of chains) {
    const path = formatPath(chain.path);
    byPath.set(path, [...(byPath.get(path) ?? []), chain]);
  }

  const groupMembers = new Map<ChainNode, GroupMember>();
  for (const [path, named] of byPath) {
    if (!hasGlobalListeners && !named.some(hasListeners)) continue;
    // A validator that is included twice brings the same chains twice.
    const distinct = [...new Set(named)];
    const group: ListenerGroup = {
      before: distinct.flatMap((chain) => chain.before),
      after: distinct.flatMap((chain) => chain.after),
      path,
      isProperty: true,
      size: distinct.length,
      isShared: named.length > 1,
    };
    distinct.forEach((chain, index) => groupMembers.set(chain, { group, index }));
  }
  return groupMembers;
}

import { formatPath } from '../paths/path.js';
import { hasListeners } from '../tree/facts.js';
import type { ChainNode, RuleTree } from '../tree/nodes.js';
import type { ListenerGroup, GroupMember } from './nodes.js';

/** A validator's own listeners, if it has any. */
export function modelListeners(tree: RuleTree, isShared: boolean): ListenerGroup | undefined {
  if (!hasListeners(tree)) return undefined;
  return { before: [...tree.before], after: [...tree.after], path: '', keys: [], isProperty: false, size: 1, isShared };
}

/**
 * Gives a group to each chain whose property is listened to, by one of its chains or by global listeners. Where rules
 * replace values a chain may run in two parts, which share their group.
 */
export function listenedChains(
  chains: readonly ChainNode[],
  hasGlobalListeners: boolean,
  replacesValues: boolean,
): Map<ChainNode, GroupMember> {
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
      keys: replacesValues && !named.some(({ compute }) => compute) ? named[0]!.path : undefined,
      isProperty: true,
      size: distinct.length,
      isShared: named.length > 1 || replacesValues,
    };
    distinct.forEach((chain, index) => groupMembers.set(chain, { group, index }));
  }
  return groupMembers;
}

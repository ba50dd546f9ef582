import { chainsIn, mayRead, namesPath } from '../plan/early-chains.js';
import type { Block, ChainPlan, GuardedChain, RulePlan } from '../plan/nodes.js';
import { relationToOnly } from '../run/only.js';
import { segmentsOf, type Site } from '../run/site.js';
import { RunState } from '../run/state.js';
import type { Scope } from './scope.js';

// What the option `only` leaves of a plan. A run that has it is always walked.

/** Whether the chain is to be checked, or is on the way to something that is. */
export function isWanted({ path, pipeline }: ChainPlan, scope: Scope): boolean {
  const base = segmentsOf(scope.owner);
  return [path, pipeline.place.keys].some((keys) => relationToOnly(scope.run, [...base, ...keys]));
}

export function holdsWanted(rule: RulePlan, scope: Scope): boolean {
  const holds = (block: Block | undefined): boolean => block?.rules.some((inner) => holdsWanted(inner, scope)) === true;
  if (rule.kind === 'chain') return isWanted(rule, scope) || isNeeded(rule, scope) || holds(rule.dependents);
  return holds(rule.block) || (rule.kind === 'when' && holds(rule.otherwise));
}

/**
 * Whether a chain that is not wanted must run all the same, for what it converts. One that may wait, as for a database,
 * does so only where a wanted check names its property.
 */
export function isNeeded(chain: ChainPlan, scope: Scope): boolean {
  if (!chain.split && !chain.pipeline.converts) return false;
  const reads = (reader: GuardedChain): boolean =>
    chain.pipeline.waits ? namesPath(reader.chain, chain.path) : mayRead(reader, chain.path);
  return chainsIn(scope.plan.block, scope.run.settings.ruleSets).some(
    (one) => isWanted(one.chain, scope) && reads(one),
  );
}

/** Whether the value is visited just to get at something inside it. */
export function isOnTheWay(site: Site, run: RunState): boolean {
  const { within, path } = site.place;
  if (relationToOnly(run, segmentsOf(site)) === 'within') return false;
  if (within !== 'model') return site.index !== undefined || site.place.keys.length > 0 || isOnTheWay(site.up!, run);
  return relationToOnly(run, [...segmentsOf(site.up), ...path]) !== 'within';
}

export const isWantedElement = (site: Site, run: RunState): boolean =>
  !isOnTheWay(site.up!, run) || relationToOnly(run, segmentsOf(site)) !== undefined;

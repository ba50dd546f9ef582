// Whether a check runs depends on how a run turns out: on its conditions, its rule sets and the value's variant. This
// file answers whether there is any way for a run to turn out in which some guards hold and others do not.

/** One thing that differs from run to run. Choices are taken to be independent of each other. */
export interface Choice {
  readonly cause: 'condition' | 'set' | 'filter' | 'case';
  /** How many ways it can go. */
  readonly ways: number;
}

/** It holds if each of these choices goes the given way. The empty guard always holds. */
export type Guard = readonly (readonly [choice: Choice, way: number])[];

/** That at least one of the guards holds, or that none does. */
export interface Premise {
  readonly guards: readonly Guard[];
  readonly holds: boolean;
}

export const some = (guards: readonly Guard[]): Premise => ({ guards, holds: true });
export const none = (guards: readonly Guard[]): Premise => ({ guards, holds: false });

/** Whether a premise is true or false of every run. It is undefined if that depends on a choice. */
export function verdictOf({ guards, holds }: Premise): boolean | undefined {
  if (guards.some((guard) => guard.length === 0)) return holds;
  return guards.length === 0 ? !holds : undefined;
}

/** Whether all the premises can be true of one run. */
export function isPossible(premises: readonly Premise[]): boolean {
  if (premises.some((premise) => verdictOf(premise) === false)) return false;
  const open = premises.filter((premise) => verdictOf(premise) === undefined);
  if (open.length === 0) return true;

  // The shortest guard settles the most, which keeps the search from trying every mix of unrelated choices.
  const shortest = open.flatMap(({ guards }) => guards).reduce((a, b) => (b.length < a.length ? b : a));
  const [choice] = shortest[0]!;
  for (let way = 0; way < choice.ways; way++) {
    if (isPossible(open.map((premise) => given(premise, choice, way)))) return true;
  }
  return false;
}

/** What is left of a premise once a choice is made. */
function given({ guards, holds }: Premise, made: Choice, taken: number): Premise {
  const left = guards
    .filter((guard) => guard.every(([choice, way]) => choice !== made || way === taken))
    .map((guard) => guard.filter(([choice]) => choice !== made));
  return { guards: left, holds };
}

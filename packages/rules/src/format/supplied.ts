import type { Rule } from '@val/core';
import { checks as builtIn } from '@val/core/tree';
import type { Supplies } from './document.js';
import { own } from './vocabulary.js';

export function suppliedCheck({ checks }: Supplies, name: string): Rule | undefined {
  const rule = Array.isArray(checks)
    ? (checks as (Rule | undefined)[]).findLast((listed) => listed?.code === name)
    : own(checks as Record<string, Rule> | undefined, name);
  return typeof rule?.test === 'function' ? rule : undefined;
}

/** What stands in the tree for a check that cannot run here. It passes, and still says which type a value is read as. */
export interface SwitchedOff extends Rule {
  readonly switchedOff: true;
  /** It would run if the application supplied it. */
  readonly isWanted: boolean;
  readAs(): string | undefined;
}

export const switchedOff = (code: string, readAs?: string, isWanted = false): SwitchedOff => ({
  // Digits are read from JSON text for this check alone, and not for every check that declares its type.
  ...(code === 'bigint' && { ...builtIn.bigint, type: undefined, builtIn: false }),
  code,
  test: () => true,
  readAs: () => readAs,
  switchedOff: true,
  isWanted,
});

import { ValError } from '@val/core';
import { readPath } from '@val/core/tree';
import type { Supplies } from './format/document.js';

/** `false` counts as nothing, since that is what `condition && lookups` gives. */
const isTableOrNothing = (value: unknown): boolean =>
  !value || /Object|Module/.test(Object.prototype.toString.call(value));

export function demandOption(condition: unknown, name: string, needs: string): asserts condition {
  if (!condition) throw new ValError('VAL_INVALID_OPTION', `The option ${name} must be ${needs}.`);
}

/** An option, or undefined. What `Object.prototype` has is none, and nor is the index that `map` passes. */
export function option(options: unknown, name: string): unknown {
  demandOption(isTableOrNothing(options) || typeof options === 'number', name, 'given in an object');
  return readPath(options, [name]) ?? undefined;
}

export function tableOption<Member>(options: unknown, name: string): Record<string, Member> | undefined {
  const table = option(options, name);
  demandOption(isTableOrNothing(table), name, 'an object');
  return (table || undefined) as Record<string, Member> | undefined;
}

export function checksIn(options: unknown): Supplies['checks'] {
  const checks = option(options, 'checks');
  return Array.isArray(checks) ? checks : tableOption(options, 'checks');
}

export const suppliesIn = (options: unknown): Supplies => ({
  checks: checksIn(options),
  lookups: tableOption(options, 'lookups'),
});

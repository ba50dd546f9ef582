import { ValError } from '@val/core';
import { readPath } from '@val/core/tree';
import type { Supplies } from './format/document.js';

const isTable = (value: unknown): boolean => /Object|Module/.test(Object.prototype.toString.call(value));

export function demandOption(condition: unknown, name: string, needs: string): asserts condition {
  if (!condition) throw new ValError('VAL_INVALID_OPTION', `The option ${name} must be ${needs}.`);
}

/** An option, or undefined. What `Object.prototype` has is none. */
export function option(options: unknown, name: string): unknown {
  demandOption(options == null || isTable(options), name, 'given in an object');
  return readPath(options, [name]) ?? undefined;
}

export function tableOption<Member>(options: unknown, name: string): Record<string, Member> | undefined {
  const table = option(options, name);
  demandOption(table === undefined || isTable(table), name, 'an object');
  return table as Record<string, Member> | undefined;
}

export function suppliesIn(options: unknown): Supplies {
  const checks = option(options, 'checks');
  const isList = Array.isArray(checks) && checks.every(Boolean);
  return { checks: isList ? checks : tableOption(options, 'checks'), lookups: tableOption(options, 'lookups') };
}

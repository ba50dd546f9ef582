import type { Params } from '@val/core';
import { checks, type BuiltInCheck } from '@val/core/tree';
import { own } from '../format/vocabulary.js';
import type { Fault } from '../problems/finding.js';
import { suggesting } from '../problems/nearest.js';

/** What any message may use. */
const GENERAL = ['label', 'path', 'value', 'index'];

/** The parameters that an error gets from the value that failed, and not from its rule. */
const FROM_FAILURE: Record<string, readonly string[]> = {
  unique: ['indices', 'firstIndices'],
  file: ['reason'],
  integer: ['max'],
};

/** The names that the message of a rule may use. `params` has each of the rule's arguments, if only as undefined. */
export function placeholdersOf(definition: BuiltInCheck | undefined, params: Params): string[] {
  if (!definition?.builtIn) return [...GENERAL, ...Object.keys(params)];
  let shown = params;
  try {
    shown = definition.show?.(params) ?? params;
  } catch {
    // An argument that is looked up is not here to be shown.
  }
  const ofType = definition.endsChain && definition.type ? ['expected'] : [];
  return [...GENERAL, ...Object.keys(shown), ...ofType, ...(own(FROM_FAILURE, definition.code) ?? [])];
}

/** The placeholders in a template that will not be filled: unknown ones, and those with spaces or a second brace. */
export function placeholderFaults(template: string, names: readonly string[]): Fault[] {
  const allowed = names.map((name) => `{${name}}`);
  return [...template.matchAll(/\{{1,2} ?(\p{L}[\p{L}\d_]*) ?\}{1,2}/gu)]
    .filter(([found]) => !allowed.includes(found))
    .map(([found, name]) => ({
      code: 'unknownPlaceholder',
      params: { found, allowed, ...suggesting(`{${name}}`, allowed) },
    }));
}

export const isBlank = (text: unknown): boolean =>
  typeof text === 'string' && checks.required.test(text, {}, undefined as never) !== true;

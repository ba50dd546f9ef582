import type { Validator } from '@val/core';
import { fromTree } from '@val/core/tree';
import { inspect } from './check/inspect.js';
import { RulesError, type RulesProblem } from './errors.js';
import { parse } from './expressions/parse.js';
import type { RuleDocument, Supplies } from './format/document.js';
import { readTree } from './read/tree.js';

export interface FromRulesOptions extends Supplies {
  /**
   * What to do if the document has server-only rules, which the validator will lack: log a warning (the default), skip
   * them in silence as a browser should, or refuse the document as a server should.
   */
  readonly serverOnly?: 'warn' | 'skip' | 'refuse';
}

// Documents are often loaded on each request. The bound keeps those that differ each time from filling memory.
const MOST_WARNINGS = 100;
const warned = new Set<string>();

function warnOnce(paths: string): void {
  if (warned.has(paths) || warned.size >= MOST_WARNINGS) return;
  warned.add(paths);
  console.warn(
    `[@val/rules] This validator lacks the document's server-only rules (${paths}), so it accepts input that the ` +
      `original refuses. Pass { serverOnly: 'skip' } if a server checks again, or 'refuse' to make this an error.`,
  );
}

/**
 * A validator from a rule document or its text. A wrong document throws a `RulesError`.
 *
 * @example
 * const validator = fromRules(row.rules, { lookups: { countries: ['DE', 'FR'] }, serverOnly: 'refuse' });
 */
export function fromRules<T = Record<string, unknown>, Context = unknown>(
  json: RuleDocument | string | Uint8Array | object,
  options: FromRulesOptions = {},
): Validator<T, Context> {
  const { document, problems, serverOnly } = inspect(json, options);
  if (problems.length > 0) throw new RulesError(problems);
  if (serverOnly.length > 0 && options.serverOnly !== 'skip') warnOnce(serverOnly.slice(0, 5).join(', '));
  return fromTree(readTree(document, options, parse));
}

/**
 * All that `fromRules` would refuse a document for. The list is empty if it would load.
 *
 * @example
 * const problems = checkRules(request.body.text, { lookups, serverOnly: 'refuse' });
 * if (problems.length === 0) await save(request.body.text);
 */
export function checkRules(json: unknown, options: FromRulesOptions = {}): RulesProblem[] {
  return inspect(json, options).problems;
}

import type { Validator } from '@val/core';
import { formatPath, fromTree } from '@val/core/tree';
import { inspect } from './check/inspect.js';
import { RulesError } from './errors.js';
import type { RuleDocument, Supplies } from './format/document.js';
import { option } from './options.js';
import { LinearPattern } from './patterns/linear.js';
import { guardingOwnChecks } from './patterns/own-checks.js';
import { wordsFor } from './problems/finding.js';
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
  options?: FromRulesOptions,
): Validator<T, Context> {
  const { source, parse, findings, serverOnly } = inspect(json, options);
  if (findings.length > 0) {
    throw new RulesError(
      findings.map((finding) => ({ path: formatPath(finding.segments), message: wordsFor(finding) })),
    );
  }
  if (serverOnly.length > 0 && option(options, 'serverOnly') !== 'skip') {
    warnOnce(serverOnly.slice(0, 5).map(formatPath).join(', '));
  }
  return fromTree(readTree(source, { parse, Pattern: LinearPattern, guard: guardingOwnChecks }));
}

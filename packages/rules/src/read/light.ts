import type { RuleTree } from '@val/core';
import type { Syntax } from '../expressions/syntax.js';
import type { RuleDocument, Supplies } from '../format/document.js';
import { own } from '../format/vocabulary.js';
import { tableOption } from '../options.js';
import { readOnTrust } from './on-trust.js';

/** Expressions in their parsed form, by their text. It is JSON, and good only for the version that made it. */
export type ParsedExpressions = Readonly<Record<string, Syntax>>;

/**
 * The rule tree of a document, which is taken on trust. Server-only rules, checks that are not supplied and expressions
 * that are not among `expressions` are switched off, so this is never the last word on an input.
 *
 * @example
 * const validate = runnerFor(treeFromRules(document, { expressions: parseExpressions(document) }));
 */
export function treeFromRules(
  document: RuleDocument,
  options?: Supplies & { readonly expressions?: ParsedExpressions },
): RuleTree {
  const expressions = tableOption<Syntax>(options, 'expressions');
  return readOnTrust(document, options, (source) => own(expressions, source));
}

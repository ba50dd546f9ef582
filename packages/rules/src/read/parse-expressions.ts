import { parse } from '../expressions/parse.js';
import { readsClock } from '../expressions/reads.js';
import type { Syntax } from '../expressions/syntax.js';
import type { RuleDocument, Supplies } from '../format/document.js';
import type { ParsedExpressions } from './light.js';
import { readOnTrust } from './on-trust.js';

/**
 * Parses a document's expressions for `treeFromRules`. Done on the server, it spares the browser the parser. Those that
 * call `now()` or `today()` are left out, since the browser's clock may be wrong.
 *
 * @example
 * reply.send({ document, expressions: parseExpressions(document) });
 */
export function parseExpressions(document: RuleDocument, supplies?: Supplies): ParsedExpressions {
  const parsed = new Map<string, Syntax>();
  readOnTrust(document, supplies, (source) => parsed.set(source, parse(source)).get(source));
  return Object.fromEntries([...parsed].filter(([, syntax]) => !readsClock(syntax)));
}

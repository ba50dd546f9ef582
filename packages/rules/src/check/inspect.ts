import type { Path } from '@val/core';
import { parserWithMemory } from '../expressions/parse.js';
import type { Syntax } from '../expressions/syntax.js';
import type { RuleDocument } from '../format/document.js';
import type { Source } from '../format/rules.js';
import { ownMembers } from '../format/vocabulary.js';
import { demandOption, option, suppliesIn } from '../options.js';
import type { Complain, Finding } from '../problems/finding.js';
import { Unreadable } from './json-text.js';
import { copyJson, parseText, textOf } from './json.js';
import { MeaningCheck } from './meaning.js';
import { documentShape } from './schema.js';

const MOST_PROBLEMS = 100;

export interface Inspection {
  /** Its document is sound only if there are no findings. */
  readonly source: Source;
  /** The document's text, if it was given as text or bytes and is JSON. */
  readonly text: string | undefined;
  readonly parse: (source: string) => Syntax;
  readonly findings: readonly Finding[];
  /** Whether the document has the right shape, whatever it says. */
  readonly isWellFormed: boolean;
  /** Where in the document rules are marked server-only. */
  readonly serverOnly: readonly Path[];
}

/** Gives a `complain` that adds to the list, up to a bound. */
export const collecting =
  (findings: Finding[]): Complain =>
  (segments, code, params) => {
    if (findings.length < MOST_PROBLEMS) findings.push({ segments, code, params });
  };

/** Finds all that keeps a document from loading: in its text, then in its shape, then in what it says. */
export function inspect(json: unknown, options: unknown): Inspection {
  const policy = option(options, 'serverOnly') as string | undefined;
  demandOption([undefined, 'warn', 'skip', 'refuse'].includes(policy), 'serverOnly', "'warn', 'skip' or 'refuse'");
  const supplies = suppliesIn(options);
  const findings: Finding[] = [];
  const complain = collecting(findings);

  const { document, text } = readDocument(json, complain);
  const source = { document: ownMembers(document as RuleDocument), ...supplies };
  const parse = parserWithMemory();
  const meaning = new MeaningCheck(source, parse, complain);
  const isWellFormed = findings.length === 0;
  if (isWellFormed) meaning.run();
  if (policy === 'refuse') for (const path of meaning.serverOnly) complain(path, 'serverOnly');
  return { source, text, parse, findings, isWellFormed, serverOnly: meaning.serverOnly };
}

function readDocument(json: unknown, complain: Complain): { document: unknown; text: string | undefined } {
  try {
    const text = textOf(json);
    const document = copyJson(text === undefined ? json : parseText(text));
    const { version } = Object(document) as { version?: unknown };
    if (typeof version === 'number' && version > 1) complain(['version'], 'document.version', { version });
    else if (typeof version === 'string' && /^\s*1(?:\.0)?\s*$/.test(version))
      complain(['version'], 'document.versionText');
    else documentShape.check(document, [], complain);
    return { document, text };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    complain([], error.code, error.params);
    return { document: undefined, text: undefined };
  }
}

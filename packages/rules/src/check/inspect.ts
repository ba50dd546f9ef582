import { formatPath } from '@val/core/tree';
import type { RulesProblem } from '../errors.js';
import type { RuleDocument, Supplies } from '../format/document.js';
import { readJson, Unreadable } from './json.js';
import { checkMeaning } from './meaning.js';
import { documentShape } from './schema.js';
import type { Complain } from './shapes.js';

const MOST_PROBLEMS = 100;

export interface Inspection {
  /** To be used only if there are no problems. */
  readonly document: RuleDocument;
  readonly problems: RulesProblem[];
  /** Where in the document rules are marked server-only. */
  readonly serverOnly: string[];
}

/** Reads a document, checks its shape and, if that is sound, what it says. */
export function inspect(json: unknown, options: Supplies & { readonly serverOnly?: string }): Inspection {
  const [problems, serverOnly]: [RulesProblem[], string[]] = [[], []];
  const complain: Complain = (path, message) => {
    if (problems.length < MOST_PROBLEMS) problems.push({ path: formatPath(path), message });
  };
  if (![undefined, 'warn', 'skip', 'refuse'].includes(options.serverOnly)) {
    throw new TypeError("The option serverOnly must be 'warn', 'skip' or 'refuse'.");
  }

  let document!: RuleDocument;
  try {
    document = readJson(json) as RuleDocument;
    const version: unknown = document?.version;
    if (typeof version === 'number' && version > 1)
      complain(['version'], `Version ${version} needs a newer @val/rules.`);
    else documentShape.check(document, [], complain);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    complain([], error.message);
  }
  if (problems.length === 0) {
    checkMeaning(document, options, complain, (path) => {
      serverOnly.push(formatPath(path));
      if (options.serverOnly === 'refuse')
        complain(path, 'This is server-only: the rule itself is not in the document.');
    });
  }
  return { document, problems, serverOnly };
}

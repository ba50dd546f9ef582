import { ValError, type RuleTree } from '@val/core';
import type { RuleDocument } from '../format/document.js';
import { ownMembers } from '../format/vocabulary.js';
import { suppliesIn } from '../options.js';
import { BoundedPattern } from '../patterns/bounded.js';
import type { Reader } from './arguments.js';
import { readTree } from './tree.js';

/** The tree of a document that has not been checked. One that is too broken to read is a `ValError`. */
export function readOnTrust(document: RuleDocument, options: unknown, parse: Reader['parse']): RuleTree {
  const source = { document: ownMembers(document), ...suppliesIn(options) };
  try {
    if (Array.isArray(source.document.fields)) return readTree(source, { parse, Pattern: BoundedPattern });
  } catch (error) {
    if (error instanceof ValError) throw error;
  }
  throw new ValError('VAL_INVALID_ARGUMENT', 'This is no parsed rule document. Try it with checkRules().');
}

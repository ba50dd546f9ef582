import type { Params } from '@val/core';
import { walk } from '../check/walk.js';
import type { RuleDocument } from '../format/document.js';
import { ownMembers } from '../format/vocabulary.js';
import type { ProblemCode } from '../problems/en.js';
import type { Complain } from '../problems/finding.js';
import { slownessTest } from './slow-pattern.js';

/** A `^` after a slash or a `$` before one can never match, and flags after one show a literal that was pasted whole. */
const IN_SLASHES = /^\/\^|[^\\]\$\/[a-z]*$|^\/.*[\\[+*].*\/[gimsu]+$/s;

function faultOf(pattern: RegExp, written: string, isSlow: (pattern: RegExp) => boolean): ProblemCode | undefined {
  if (IN_SLASHES.test(written)) return 'pattern.slashes';
  if (written.replace(/\[.*?\]/gs, '').includes('\b')) return 'pattern.backspace';
  return isSlow(pattern) ? 'pattern.slow' : undefined;
}

/** The constants that are patterns, at any depth. */
function patternsIn(stored: unknown): Params[] {
  if (typeof stored !== 'object' || stored === null) return [];
  const members = ownMembers(stored as Params);
  return typeof members.pattern === 'string' ? [members] : Object.values(members.object ?? stored).flatMap(patternsIn);
}

/** Finds the patterns that load, and are slow in other tools or cannot match what they were written for. */
export function advisePatterns(document: RuleDocument, complain: Complain): void {
  const known = new Map<string, ProblemCode | undefined>();
  const isSlow = slownessTest();
  walk(document, {
    rule(rule, { at }) {
      const own = patternsIn(Object.values(rule.params ?? {}));
      for (const { pattern, flags } of rule.pattern === undefined ? own : [rule]) {
        const parsed = new RegExp(pattern as string, flags as string | undefined);
        if (!known.has(`${parsed}`)) known.set(`${parsed}`, faultOf(parsed, pattern as string, isSlow));
        const code = known.get(`${parsed}`);
        if (code) complain(at, code, { parameter: rule.params ? 'params' : 'pattern' });
      }
    },
  });
}

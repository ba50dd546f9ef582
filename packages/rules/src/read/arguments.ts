import type { Path, Rule } from '@val/core';
import { parsePath, type Argument } from '@val/core/tree';
import { callbackFor, keyAt, type Expression } from '../expressions/callback.js';
import type { Syntax } from '../expressions/syntax.js';
import { decode } from '../format/constants.js';
import type { FieldType, StoredRule } from '../format/document.js';
import { builtInCheck } from '../format/rules.js';
import { ownMembers } from '../format/vocabulary.js';

/** What a server and a browser do differently when they read a document. */
export interface Reader {
  /** Gives the syntax of an expression, or undefined if it is to be left to the server. */
  readonly parse: (source: string) => Syntax | undefined;
  readonly Pattern: new (source: string, flags?: string) => RegExp;
  /** Gives what runs in the place of a check that has these arguments. */
  readonly guard?: (rule: Rule, args: Readonly<Record<string, Argument>>) => Rule;
}

export const pathFrom = (text: string): Path => parsePath(text) as Path;

export function expressionFrom(source: string, { parse }: Reader): Expression<unknown> | undefined {
  const syntax = parse(source);
  return syntax === undefined ? undefined : callbackFor(source, syntax);
}

const CLOCK = /^(today|now)(?:\(\))?$/i;
const constant = (value: unknown): Argument => ({ kind: 'constant', value });

/** A rule's arguments. One whose expression is left to the server is undefined. */
export function argumentsFrom(
  rule: StoredRule,
  type: FieldType | undefined,
  reader: Reader,
): Record<string, Argument | undefined> {
  const general = (stored: unknown): Argument | undefined => {
    const { field, expr } = ownMembers(stored) as Record<string, string | undefined>;
    if (field !== undefined) return { kind: 'property', path: pathFrom(field) };
    if (expr === undefined) return constant(decode(stored, reader.Pattern));
    const compute = expressionFrom(expr, reader);
    return compute && { kind: 'computed', compute, async: false };
  };

  // A built-in check says what kind each parameter is, so they can be written more plainly.
  const ofKind = (kind: string, stored: unknown): Argument | undefined => {
    if (kind === 'fields') return { kind: 'properties', paths: (stored as string[]).map(pathFrom) };
    if (kind === 'pattern') return constant(new reader.Pattern(stored as string, rule.flags as string | undefined));
    if (kind === 'key?' && typeof stored === 'string') return constant(keyAt(pathFrom(stored)));
    if (kind === 'key?' || kind === 'predicate') {
      // The check calls this function with each item, where other arguments are worked out for the model.
      const callback = expressionFrom(ownMembers(stored as { expr?: string }).expr ?? (stored as string), reader);
      return callback && constant(callback);
    }
    if (type === 'date' && rule.check === 'notOneOf' && Array.isArray(stored)) {
      return general(stored.map((date) => (typeof date === 'string' ? { date } : date)));
    }
    if (typeof stored !== 'string') return general(stored);
    const isDated = type === 'date' || (kind === 'bound' && (rule.iso ? rule.iso === 'date' : !type));
    const clock = isDated && CLOCK.exec(stored);
    if (clock) return general({ expr: `${clock[1]!.toLowerCase()}()` });
    return general(type === 'date' ? { date: stored } : stored);
  };

  const args: Record<string, Argument | undefined> = {};
  const kinds = ownMembers(builtInCheck(rule.check)?.parameters ?? {});
  for (const [name, stored] of Object.entries(rule)) if (kinds[name]) args[name] = ofKind(kinds[name], stored);
  for (const [name, stored] of Object.entries(rule.params ?? {})) args[name] = general(stored);
  return args;
}

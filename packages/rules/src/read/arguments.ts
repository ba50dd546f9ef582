import { parsePath, readPath, type Argument } from '@val/core/tree';
import type { Path } from '@val/core';
import { callbackFor, type Expression } from '../expressions/callback.js';
import type { Syntax } from '../expressions/syntax.js';
import { decode } from '../format/constants.js';
import type { FieldType, StoredRule } from '../format/document.js';

/** Gives the syntax of an expression, or undefined if it is to be left to the server. */
export type Parse = (source: string) => Syntax | undefined;

export const pathFrom = (text: string): Path => parsePath(text) as Path;

export function expressionFrom(source: string, parse: Parse): Expression<unknown> | undefined {
  const syntax = parse(source);
  return syntax === undefined ? undefined : callbackFor(source, syntax);
}

const PARAMETER = /^(?:min|max|other|values|text|step|digits|scale|protocols|version|pattern|fields|by|where)$/;
const constant = (value: unknown): Argument => ({ kind: 'constant', value });

/** A rule's arguments. One whose expression is left to the server is undefined. */
export function argumentsFrom(
  rule: StoredRule,
  type: FieldType | undefined,
  parse: Parse,
): Record<string, Argument | undefined> {
  const general = (stored: unknown): Argument | undefined => {
    const { field, expr } = Object(stored) as Record<string, string | undefined>;
    if (field !== undefined) return { kind: 'property', path: pathFrom(field) };
    if (expr === undefined) return constant(decode(stored));
    const compute = expressionFrom(expr, parse);
    return compute && { kind: 'computed', compute, async: false };
  };

  // A built-in check knows what its parameters are, so they can be written more plainly.
  const builtIn = (stored: unknown, name: string): Argument | undefined => {
    if (name === 'fields') return { kind: 'properties', paths: (stored as string[]).map(pathFrom) };
    if (typeof stored !== 'string') return general(stored);
    if (name === 'pattern') return constant(new RegExp(stored, rule.flags as string | undefined));
    if (name === 'by') {
      const path = pathFrom(stored);
      return constant((item: unknown) => readPath(item, path));
    }
    if (name !== 'where') return general(type === 'date' ? { date: stored } : stored);
    const test = expressionFrom(stored, parse);
    return test && constant(test);
  };

  const args: Record<string, Argument | undefined> = {};
  for (const [name, stored] of Object.entries(rule)) if (PARAMETER.test(name)) args[name] = builtIn(stored, name);
  for (const [name, stored] of Object.entries(rule.params ?? {})) args[name] = general(stored);
  // `unique` calls its function with each item, where other checks get the result for the model.
  if (rule.check === 'unique' && args.by?.kind === 'computed') args.by = constant(args.by.compute);
  return args;
}

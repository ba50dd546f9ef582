import type { Path } from '@val/core';
import { readPath } from '@val/core/tree';
import { evaluate } from './evaluate.js';
import type { Syntax } from './syntax.js';

const BRAND = Symbol.for('val.expression');

/** What `expr` gives: a callback for `when`, `unless`, `must`, `where`, `countWhere`, `unique` or `computed`. */
export interface Expression<Result = boolean> {
  (subject: unknown, ...rest: unknown[]): Result;
  /** The text that it was made from. */
  readonly source: string;
}

export function callbackFor(source: string, syntax: Syntax): Expression<unknown> {
  // `must` and `where` call with (value, model, run), and pass only on `true`. All others give the model or item first.
  const callback = (...args: unknown[]): unknown =>
    args.length > 2
      ? Boolean(evaluate(syntax, args[1], args[0]))
      : evaluate(syntax, args[0], typeof args[0] === 'object' ? evaluate(VALUE_FIELD, args[0], null) : args[0]);
  return Object.assign(callback, { source, [BRAND]: syntax });
}

/** A callback that reads a path of each item. It keeps the path, so that it can be written again. */
export const keyAt = (path: Path): ((item: unknown) => unknown) =>
  Object.assign((item: unknown) => readPath(item, path), { path });

const VALUE_FIELD: Syntax = ['.', ['this'], 'value'];

/** The syntax of a callback that `expr` made, in this or another copy of the package. */
export const syntaxOf = (callback: unknown): Syntax | undefined => Object(callback)[BRAND];

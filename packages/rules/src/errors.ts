import { ValError, type Params, type Path } from '@val/core';
import type { ProblemCode } from './problems/en.js';
import { wordsFor, type Fault } from './problems/finding.js';

/** One thing that is wrong with a rule document. */
export interface RulesProblem {
  /** Where in the document, such as `fields[2].rules[0].max`; `''` for the document itself. */
  readonly path: string;
  readonly message: string;
}

/**
 * A problem with all that an editor needs to show it in the right place and in its own words.
 *
 * @example
 * for (const { key, message } of checkRules(document, { details: true })) form.showError(key, message);
 */
export interface DetailedProblem extends RulesProblem {
  readonly code: ProblemCode;
  /** What the message was filled with. It is JSON. */
  readonly params: Params;
  readonly segments: Path;
  /** The field whose entry has the problem, such as `address.zip` or `lines[].sku`. */
  readonly field: string | undefined;
  /** The key at fault in that entry or rule, such as `when`, `message`, `check` or `max`. */
  readonly key: string | undefined;
  /** Both count from 1. They are there if the document was given as text or bytes. */
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** Whether `fromRules` refuses the document for it. Otherwise it loads, and does not do what was meant. */
  readonly fatal: boolean;
}

/** A `ValError` with a name and a code of its own. */
class OwnError extends (ValError as new (code: never, message: string) => Error) {
  // `ValError`'s test, which would be inherited, takes any of Val's errors for an instance.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }

  constructor(message: string) {
    super(undefined as never, message);
  }
}

const SUMMARISED = 5;

/**
 * Thrown by `fromRules` for a document that it refuses.
 *
 * @example
 * if (error instanceof RulesError) reply.code(400).send(error.problems);
 */
export class RulesError extends OwnError {
  override readonly name = 'RulesError';
  readonly code = 'VAL_INVALID_RULES';

  constructor(readonly problems: readonly RulesProblem[]) {
    if (!Array.isArray(problems) || !problems.every((problem) => typeof problem?.message === 'string')) {
      throw new ValError('VAL_INVALID_ARGUMENT', 'A RulesError needs a list of problems.');
    }
    const lines = problems.slice(0, SUMMARISED).map(({ path, message }) => (path ? `${path}: ${message}` : message));
    if (problems.length > SUMMARISED) lines.push(`and ${problems.length - SUMMARISED} more`);
    super(`The rule document is refused. ${lines.join(' ')}`);
  }
}

/**
 * Thrown by `expr` for a text that is no expression.
 *
 * @example
 * if (error instanceof ExpressionError) editor.moveCursor(error.position);
 */
export class ExpressionError extends OwnError {
  override readonly name = 'ExpressionError';
  readonly code = 'VAL_INVALID_EXPRESSION';

  /** `position` is the number of characters before the mistake. */
  constructor(
    cause: string,
    readonly position: number,
  ) {
    if (typeof cause !== 'string' || typeof position !== 'number') {
      throw new ValError('VAL_INVALID_ARGUMENT', 'An ExpressionError needs a text and a position.');
    }
    super(`${cause} at position ${position} of the expression.`);
  }
}

/** An `ExpressionError` that keeps its fault, so that `checkRules` can say it in another language. */
export class SyntaxFault extends ExpressionError {
  readonly fault: Fault;

  constructor(code: ProblemCode, position: number, params?: Params) {
    super('', position);
    this.fault = { code, params: { ...params, position } };
    this.message = wordsFor(this.fault);
  }
}

/** One thing that is wrong with a rule document. */
export interface RulesProblem {
  /** Where in the document, such as `fields[2].rules[0].max`; `''` for the document itself. */
  readonly path: string;
  readonly message: string;
}

const SUMMARISED = 5;

/**
 * Thrown by `fromRules` for a document that it refuses.
 *
 * @example
 * if (error instanceof RulesError) reply.code(400).send(error.problems);
 */
export class RulesError extends Error {
  override readonly name = 'RulesError';
  readonly code = 'VAL_INVALID_RULES';

  constructor(readonly problems: readonly RulesProblem[]) {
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
export class ExpressionError extends Error {
  override readonly name = 'ExpressionError';
  readonly code = 'VAL_INVALID_EXPRESSION';

  /** `position` is the number of characters before the mistake. */
  constructor(
    cause: string,
    readonly position: number,
  ) {
    super(`${cause} at position ${position} of the expression.`);
  }
}

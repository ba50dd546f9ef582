/**
 * A parsed expression, as JSON: a literal, or an operator or a function's name followed by its operands.
 * `.` reads a member, `this` is the model, `value` the checked value, `[]` makes a list and `?` chooses.
 */
export type Syntax = string | number | boolean | null | Operation;

interface Operation extends ReadonlyArray<Syntax> {
  readonly 0: string;
}

export const isOperation = (syntax: Syntax | undefined): syntax is Operation => Array.isArray(syntax);

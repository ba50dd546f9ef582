/** Why Val refused a call. The codes are stable; the messages beside them may be reworded. */
export type ValErrorCode =
  | 'VAL_INVALID_SELECTOR'
  | 'VAL_INVALID_ARGUMENT'
  | 'VAL_INVALID_OPTION'
  | 'VAL_FROZEN'
  | 'VAL_ASYNC_RULES'
  | 'VAL_UNEXPECTED_PROMISE'
  | 'VAL_UNKNOWN_RULE_SET'
  | 'VAL_ENDLESS_RECURSION'
  | 'VAL_NEEDS_ARGUMENTS'
  | 'VAL_STRICT'
  | 'VAL_UNMAPPABLE';

const BRAND = Symbol.for('val.ValError');

/**
 * Thrown when Val itself is misused. Bad input never causes one.
 *
 * @example
 * if (error instanceof ValError && error.code === 'VAL_ASYNC_RULES') await validator.validateAsync(input);
 */
export class ValError extends Error {
  override readonly name = 'ValError';

  constructor(
    readonly code: ValErrorCode,
    message: string,
  ) {
    super(message);
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): value is ValError {
    return BRAND in Object(value);
  }
}

/** Refuses an argument of a builder call, saying what the call needs. */
export function demand(condition: unknown, call: string, needs: string): asserts condition {
  if (!condition) throw new ValError('VAL_INVALID_ARGUMENT', `${call}() needs ${needs}.`);
}

export function demandFunction<F>(callback: F, call: string): F {
  demand(typeof callback === 'function', call, 'a function');
  return callback;
}

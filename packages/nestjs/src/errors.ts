/** Why the adapter refused its set-up. The codes are stable; the messages beside them may be reworded. */
export type SetupErrorCode =
  | 'VAL_NO_VALIDATOR'
  | 'VAL_NOT_PROVIDED'
  | 'VAL_NEEDS_MODULE'
  | 'VAL_MISSING_PEER'
  | 'VAL_RULES_SKIPPED'
  | 'VAL_UNMAPPABLE';

/**
 * Thrown when the application is put together in a way that would leave rules unchecked. Bad input never causes one.
 *
 * @example
 * if (error instanceof ValSetupError && error.code === 'VAL_NO_VALIDATOR') console.error(error.message);
 */
export class ValSetupError extends Error {
  override readonly name = 'ValSetupError';

  constructor(
    readonly code: SetupErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

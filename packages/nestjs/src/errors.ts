import { ValError } from '@val/core';

/** Why the adapter refused its set-up. The codes are stable; the messages beside them may be reworded. */
export type SetupErrorCode =
  | 'VAL_NO_VALIDATOR'
  | 'VAL_NOT_PROVIDED'
  | 'VAL_NEEDS_MODULE'
  | 'VAL_NO_REQUEST'
  | 'VAL_MISSING_PEER'
  | 'VAL_RULES_SKIPPED'
  | 'VAL_STRICT'
  | 'VAL_UNMAPPABLE';

const WithOwnCodes = ValError as new (code: string, message: string) => Error;

/**
 * The `ValError` for an application that is put together in a way that would leave rules unchecked. Bad input never
 * causes one.
 *
 * @example
 * if (error instanceof ValSetupError && error.code === 'VAL_NO_VALIDATOR') console.error(error.message);
 */
export class ValSetupError extends WithOwnCodes {
  override readonly name = 'ValSetupError';
  declare readonly code: SetupErrorCode;

  constructor(code: SetupErrorCode, message: string, options?: ErrorOptions) {
    super(code, message);
    if (options?.cause !== undefined) this.cause = options.cause;
  }

  // The inherited test is true of every ValError.
  static override [Symbol.hasInstance](value: unknown): value is ValSetupError {
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

/** Refuses an argument of the wrong kind, saying what the call needs. */
export function demand(condition: unknown, call: string, needs: string): asserts condition {
  if (!condition) throw new ValError('VAL_INVALID_ARGUMENT', `${call}() needs ${needs}.`);
}

export function demandMetadata(metadata: { readonly metatype?: unknown }): void {
  // Under SWC the type of an enum argument is the enum itself.
  const kind = typeof metadata === 'object' && metadata !== null && typeof (metadata.metatype ?? Object);
  demand(kind === 'function' || kind === 'object', 'transform', "Nest's metadata, such as { type: 'body', metatype }");
}

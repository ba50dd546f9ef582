import { demand } from '../errors/val-error.js';
import { isObject } from '../paths/read.js';
import type { Failure } from '../tree/failure.js';

interface Findings {
  readonly errors: Failure[];
  readonly warnings: Failure[];
  /** There were more errors, or more warnings, than `maxErrors`. */
  readonly truncated: boolean;
}

/** What a run found. `isValid` narrows `value` to the model's type. */
export type ValidationResult<T> =
  | (Findings & { readonly isValid: true; readonly value: T })
  | (Findings & { readonly isValid: false; readonly value: unknown });

/**
 * Groups a result's messages by path, as a form shows them.
 *
 * @example
 * errorsByPath(validator.validate({})); // { email: ['Email is required'] }
 */
export function errorsByPath(result: { readonly errors: readonly Failure[] }): Record<string, string[]> {
  demand(
    Array.isArray(result?.errors) && !result.errors.some((error) => !isObject(error)),
    'errorsByPath',
    'a result, or a ValidationError',
  );
  // No prototype, since a path can be any key of the input.
  const grouped: Record<string, string[]> = Object.create(null);
  for (const { path, message } of result.errors) (grouped[path] ??= []).push(message);
  return grouped;
}

const BRAND = Symbol.for('val.ValidationError');
const SUMMARISED = 5;

/**
 * Thrown by `validateOrThrow` and `validateOrThrowAsync`.
 *
 * @example
 * if (error instanceof ValidationError) reply.code(400).send(error.errors);
 */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';

  constructor(
    readonly errors: Failure[],
    readonly warnings: Failure[] = [],
    readonly truncated = false,
  ) {
    const lines = errors.slice(0, SUMMARISED).map(({ path, message }) => (path ? `${path}: ${message}` : message));
    if (errors.length > SUMMARISED) lines.push(`and ${errors.length - SUMMARISED} more`);
    super(`Validation failed: ${lines.join('; ')}`);
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): value is ValidationError {
    return BRAND in Object(value);
  }
}

export function valueOrThrow<T>(result: ValidationResult<T>): T {
  if (result.isValid) return result.value;
  throw new ValidationError(result.errors, result.warnings, result.truncated);
}

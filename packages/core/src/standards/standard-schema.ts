import { readPath } from '../paths/read.js';
import { resultOf } from '../run/conclude.js';
import type { ValidateOptions } from '../run/options.js';
import type { ValidationResult } from '../run/result.js';
import { RunState } from '../run/state.js';
import type { Describable } from '../tree/nodes.js';
import type { JsonSchema } from '../tree/rule.js';
import type { StandardResult } from '../tree/standard-schema.js';
import { SchemaWriter } from './schema-writer.js';

interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type Convert = (options: StandardOptions & { readonly target: string }) => JsonSchema;

export interface StandardProps<T, Input = T> {
  readonly version: 1;
  readonly vendor: 'val';
  readonly validate: (value: unknown, options?: StandardOptions) => StandardResult<T> | Promise<StandardResult<T>>;
  readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  readonly types?: { readonly input: Input; readonly output: T } | undefined;
}

/** It gives what `resultOf` takes. */
type Runner = (input: unknown, options?: ValidateOptions) => unknown;

function standardResult<T>({ isValid, value, errors }: ValidationResult<unknown>): StandardResult<T> {
  if (isValid) return { value: value as T };
  return { issues: errors.map(({ message, segments, code }) => ({ message, path: segments, code })) };
}

export function standardProps<T>(validator: Describable, run: Runner): StandardProps<T> {
  const optionsIn = (given: StandardOptions | undefined): ValidateOptions | undefined =>
    given && (readPath(given, ['libraryOptions']) as ValidateOptions | undefined);
  const converter =
    (isOutput: boolean): Convert =>
    (given) => {
      const options = { ...optionsIn(given), target: readPath(given, ['target']) };
      return new SchemaWriter(validator, options, isOutput).write();
    };
  return {
    version: 1,
    vendor: 'val',
    validate(input, given) {
      const outcome = run(input, optionsIn(given));
      if (!(outcome instanceof RunState)) return { value: outcome as T };
      const result = resultOf(outcome);
      return result instanceof Promise ? result.then(standardResult<T>) : standardResult(result);
    },
    jsonSchema: { input: converter(false), output: converter(true) },
  };
}

import type { Failure, ValidateOptions, ValidationResult } from '@val/core';
import { mayWait } from '@val/core/tree';
import type { FastifyReply } from 'fastify';
import { throwAsCrash, validationError, type RequestError } from './failure.js';
import { earlierError } from './foreign.js';
import { NO_OPTIONS, requestOptions, type RouteValOptions } from './options.js';
import { mediaTypeOf, readPart, unlistedType, type Part, type PartInput } from './parts.js';
import { modelPartOf, type AnyValidator, type RouteRules } from './route-rules.js';

type Soon<Value> = Value | PromiseLike<Value>;
export type Outcome = Soon<RequestError | undefined>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Goes on at once if there is nothing to wait for. Promises on every request would cost a tenth of a small route's rate. */
const andThen = <Value>(value: Soon<Value>, next: (value: Value) => Outcome): Outcome =>
  isThenable(value) ? value.then(next) : next(value);

/** The checking of one request, part by part, until one fails. */
export class RequestCheck {
  #context: { readonly value: unknown } | undefined;

  constructor(
    private readonly rules: RouteRules,
    private readonly options: RouteValOptions,
    private readonly reply: FastifyReply,
  ) {}

  run(parts: readonly Part[], index = 0): Outcome {
    const outcome = this.#part(parts[index]!);
    return index + 1 === parts.length ? outcome : andThen(outcome, (error) => error ?? this.run(parts, index + 1));
  }

  #part(part: Part): Outcome {
    const { request } = this.reply;
    const { parts, content } = this.rules;
    let source = parts[part];
    if (part === 'body' && content) {
      const type = mediaTypeOf(request.headers['content-type']);
      if (!content.has(type)) return this.#fail(part, [unlistedType([...content.keys()])]);
      source = content.get(type);
    }
    if (!source) return undefined;
    return andThen(typeof source === 'function' ? source(request) : source, (validator) => {
      this.#context ??= { value: this.options.context?.(request) };
      return andThen(this.#context.value, (context) => this.#validate(part, validator, context));
    });
  }

  #validate(part: Part, validator: AnyValidator, context: unknown): Outcome {
    const { request } = this.reply;
    const given = readPart(request, part, validator);
    const waits = mayWait(validator);
    // Core has a quicker way for a call without options.
    const isPlain = this.options === NO_OPTIONS && !given.coerce && !waits;
    const options = isPlain ? undefined : this.#runOptions(part, given, context, waits);
    return andThen(runRules(validator, given.input, options, waits), ({ isValid, value, errors, warnings }) => {
      for (const warning of warnings) request.validationWarnings.push(warning);
      if (!isValid) return this.#fail(part, errors);
      given.store(value);
      return undefined;
    });
  }

  #runOptions(part: Part, { coerce, keepsUnknown }: PartInput, context: unknown, waits: boolean): ValidateOptions {
    const { options } = this;
    const { locale, signal } = requestOptions(this.reply, options, waits);
    const isModel = part === modelPartOf(this.rules);
    return {
      context,
      locale,
      signal,
      coerce,
      unknownKeys: keepsUnknown ? undefined : options.unknownKeys,
      ruleSets: isModel ? options.ruleSets : undefined,
      partial: isModel && options.partial,
      maxErrors: options.maxErrors,
      maxDepth: options.maxDepth,
      concurrency: options.concurrency,
      stopOnFirstError: options.stopOnFirstError,
    };
  }

  #fail(part: Part, failures: readonly Failure[]): RequestError {
    const { request } = this.reply;
    const earlier = request.routeOptions.attachValidation
      ? undefined
      : earlierError(request, this.rules.foreign ?? [], part);
    return earlier ?? validationError(this.reply, part, failures, this.options.problemDetails === true);
  }
}

function runRules(
  validator: AnyValidator,
  input: unknown,
  options: ValidateOptions | undefined,
  waits: boolean,
): Soon<ValidationResult<unknown>> {
  if (waits) return validator.validateAsync(input, options).catch(throwAsCrash);
  try {
    return validator.validate(input, options);
  } catch (cause) {
    return throwAsCrash(cause);
  }
}

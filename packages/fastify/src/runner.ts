import type { ValidateOptions, ValidationResult } from '@val/core';
import { disconnectSignal, refusingStoredFiles } from '@val/core/adapter';
import { defaultOptionsOf, mayWait } from '@val/core/tree';
import type { FastifyReply } from 'fastify';
import { throwAsCrash } from './failure.js';
import { localeOf, runOptionsIn, type RouteValOptions } from './options.js';
import type { Notation, Part } from './parts.js';
import { modelPartOf, type AnyValidator, type RouteRules } from './route-rules.js';

/** What the route's options mean for one part. What they leave out comes from the validator's own defaults. */
export function optionsForPart(part: Part, rules: RouteRules, options: RouteValOptions): ValidateOptions {
  const { ruleSets: _sets, partial: _partial, ...forAnyPart } = runOptionsIn(options);
  const given = part === modelPartOf(rules) ? runOptionsIn(options) : forAnyPart;
  // Headers and path parameters have keys that are not the client's to choose, or not this validator's to know.
  return part === 'headers' || part === 'params' ? { ...given, unknownKeys: 'keep' } : given;
}

/** Runs one validator on one part of a route. What is the same for every request is worked out here, once. */
export class Runner {
  readonly #validator: AnyValidator;
  readonly #options: RouteValOptions;
  /** Undefined if there are none, since core has a quicker way for a call without options. */
  readonly #forJson: ValidateOptions | undefined;
  readonly #forText: ValidateOptions;
  readonly #ownSignal: AbortSignal | undefined;

  constructor(validator: AnyValidator, given: ValidateOptions, options: RouteValOptions) {
    const defaults: ValidateOptions = Object.assign(Object.create(null), defaultOptionsOf(validator));
    this.#validator = refusingStoredFiles(validator);
    this.#options = options;
    this.#forJson = Object.keys(given).length > 0 ? given : undefined;
    this.#forText = { ...given, coerce: defaults.coerce ?? true };
    this.#ownSignal = defaults.signal;
  }

  run(input: unknown, notation: Notation, reply: FastifyReply, context: unknown): Result | Promise<Result> {
    // A signal takes time to make, so only a run that may wait gets one.
    const signal = mayWait(this.#validator) ? this.#signal(reply) : undefined;
    const locale = localeOf(reply.request, this.#options);
    let options = notation === 'json' ? this.#forJson : this.#forText;
    if (notation === 'plain') options = { ...options, coerce: true };
    if (signal || locale || context !== undefined) options = { ...options, signal, locale, context };

    if (signal) return this.#validator.validateAsync(input, options).catch(throwAsCrash);
    try {
      return this.#validator.validate(input, options);
    } catch (cause) {
      return throwAsCrash(cause);
    }
  }

  #signal(reply: FastifyReply): AbortSignal {
    const signal = disconnectSignal(reply.raw);
    return this.#ownSignal ? AbortSignal.any([signal, this.#ownSignal]) : signal;
  }
}

type Result = ValidationResult<unknown>;

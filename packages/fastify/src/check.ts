import type { Failure } from '@val/core';
import type { FastifyReply } from 'fastify';
import { validationError, type RequestError } from './failure.js';
import { attaches, earlierError } from './foreign.js';
import { isUnread, readParts } from './multipart.js';
import { oncePer, type RouteValOptions } from './options.js';
import { hasNoBody, mediaTypeOf, readPart, storePart, unlistedType, type Part } from './parts.js';
import { demandValidator, partsOf, type AnyValidator, type RouteRules, type ValidatorSource } from './route-rules.js';
import { optionsForPart, Runner } from './runner.js';

type Soon<Value> = Value | PromiseLike<Value>;
export type Outcome = Soon<RequestError | undefined>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Goes on at once if there is nothing to wait for. Promises on every request would cost a tenth of a small route's rate. */
const andThen = <Value>(value: Soon<Value>, next: (value: Value) => Outcome): Outcome =>
  isThenable(value) ? value.then(next) : next(value);

interface PartPlan {
  readonly part: Part;
  /** Undefined for a body that is listed by content type. */
  readonly source: ValidatorSource | undefined;
  readonly runnerFor: (validator: AnyValidator) => Runner;
}

/** A route's rules under the options of the instance that serves it. */
export interface RoutePlan {
  readonly rules: RouteRules;
  readonly options: RouteValOptions;
  readonly parts: readonly PartPlan[];
}

export function planRoute(rules: RouteRules, options: RouteValOptions): RoutePlan {
  const parts = partsOf(rules).map((part): PartPlan => {
    const given = optionsForPart(part, rules, options);
    const runnerFor = oncePer((validator: AnyValidator) => new Runner(validator, given, options));
    return { part, source: rules.parts.get(part), runnerFor };
  });
  return { rules, options, parts };
}

/** The checking of one request, part by part, until one fails. */
export class RequestCheck {
  #context: { readonly value: unknown } | undefined;

  constructor(
    private readonly plan: RoutePlan,
    private readonly reply: FastifyReply,
  ) {}

  run(index = 0): Outcome {
    const { parts } = this.plan;
    const outcome = this.#part(parts[index]!);
    return index + 1 === parts.length ? outcome : andThen(outcome, (error) => error ?? this.run(index + 1));
  }

  #part(plan: PartPlan): Outcome {
    const { request } = this.reply;
    const { part, source } = plan;
    if (part === 'body' && this.plan.options.optional && hasNoBody(request)) return undefined;
    if (!source) return this.#byContentType(plan);
    if (typeof source !== 'function') return this.#prepare(plan, source);
    return andThen(source(request), (validator) => this.#prepare(plan, demandValidator(validator)));
  }

  #byContentType(plan: PartPlan): Outcome {
    const content = this.plan.rules.content!;
    const type = mediaTypeOf(this.reply.request.headers['content-type']);
    if (!content.has(type)) return this.#fail('body', [unlistedType([...content.keys()])]);
    const validator = content.get(type);
    return validator && this.#prepare(plan, validator);
  }

  /** Waits for the context, and for an upload that nothing has read yet. */
  #prepare(plan: PartPlan, validator: AnyValidator): Outcome {
    const { request } = this.reply;
    this.#context ??= { value: this.plan.options.context?.(request) };
    const { value: context } = this.#context;
    const mustRead = plan.part === 'body' && isUnread(request, validator);
    if (!mustRead && !isThenable(context)) return this.#validate(plan, validator, context);
    return Promise.resolve(context).then(async (known) => {
      if (mustRead) await readParts(request);
      return this.#validate(plan, validator, known);
    });
  }

  #validate({ part, runnerFor }: PartPlan, validator: AnyValidator, context: unknown): Outcome {
    const { request } = this.reply;
    const given = readPart(request, part, validator, this.plan.options);
    if (given.errors.length > 0) return this.#fail(part, given.errors);
    return andThen(runnerFor(validator).run(given.input, given.notation, this.reply, context), (result) => {
      for (const warning of result.warnings) request.validationWarnings.push(warning);
      if (!result.isValid) return this.#fail(part, result.errors);
      storePart(request, part, validator, given.input, result.value);
      return undefined;
    });
  }

  #fail(part: Part, failures: readonly Failure[]): RequestError {
    const { request } = this.reply;
    const { rules, options } = this.plan;
    const earlier = attaches(request) ? undefined : earlierError(request, rules.foreign, part);
    return earlier ?? validationError(this.reply, part, failures, options.problemDetails === true);
  }
}

import { isValidator, type Failure, type ValidateOptions } from '@val/core';
import { hasAsyncRules } from '@val/core/tree';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { ruleCrash, throwAsCrash, validationError, type RequestError } from './failure.js';
import { attach, earlierError } from './foreign.js';
import { optionsResolver, requestOptions, type RouteValOptions } from './options.js';
import { mediaTypeOf, PARTS, readPart, unlistedType, type Part } from './parts.js';
import { modelPartOf, RULES, type RouteRules, type ValidatorSource } from './route-rules.js';

/** A route hook, for `preValidation` or `preHandler`. */
export type ValidateHook = (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => void;

/**
 * Fastify's own slot for a validator gets no request and passes whatever a promise resolves to, so the rules run in a
 * hook, and the hook makes the error that Fastify would.
 */
export function hookFor(rules: RouteRules): ValidateHook {
  const optionsOn = optionsResolver(rules.options);
  const modelPart = modelPartOf(rules);
  const parts = PARTS.filter((part) => rules.parts[part] ?? (part === 'body' && rules.content));

  async function check(request: FastifyRequest, reply: FastifyReply): Promise<RequestError | undefined> {
    const options = optionsOn(request.server);
    const fail = (part: Part, failures: readonly Failure[]): RequestError =>
      (request.routeOptions.attachValidation ? undefined : earlierError(request, rules.foreign ?? [], part)) ??
      validationError(reply, part, failures, options.problemDetails === true);
    let context: { value: unknown } | undefined;
    request.validationWarnings ??= [];

    for (const part of parts) {
      let source = rules.parts[part];
      if (part === 'body' && rules.content) {
        const type = mediaTypeOf(request.headers['content-type']);
        if (!rules.content.has(type)) return fail(part, [unlistedType([...rules.content.keys()])]);
        source = rules.content.get(type);
      }
      if (!source) continue;

      const validator = typeof source === 'function' ? await source(request) : source;
      context ??= { value: options.context && (await options.context(request)) };
      const { input, coerce, keepsUnknown, store } = readPart(request, part, validator);
      const { locale, signal } = requestOptions(reply, options, hasAsyncRules(validator));
      const { maxErrors, maxDepth, concurrency, stopOnFirstError } = options;
      const unknownKeys = keepsUnknown ? undefined : options.unknownKeys;
      const { ruleSets, partial } = part === modelPart ? options : NOTHING;
      const settings = {
        context: context.value,
        locale,
        signal,
        coerce,
        unknownKeys,
        ruleSets,
        partial,
        maxErrors,
        maxDepth,
        concurrency,
        stopOnFirstError,
      };
      const result = await validator.validateAsync(input, settings).catch(throwAsCrash);

      for (const warning of result.warnings) request.validationWarnings.push(warning);
      if (!result.isValid) return fail(part, result.errors);
      store(result.value);
    }
    return undefined;
  }

  const hook: ValidateHook = (request, reply, done) => {
    check(request, reply).then(
      (error) => {
        if (!error) return done();
        if (!request.routeOptions.attachValidation) return done(error);
        attach(request, error);
        return done();
      },
      // To Fastify a hook that fails with no error has passed.
      (error?: Error) => done(error || ruleCrash(error)),
    );
  };
  return Object.assign(hook, { [RULES]: rules });
}

const NOTHING: ValidateOptions = {};

/** The validators of a request's parts. `query` is another name for `querystring`. */
export type RequestValidators = Partial<Record<Part | 'query', ValidatorSource>>;

/**
 * A route hook that validates the request. It needs no plugin, and in `preHandler` it can follow authentication.
 *
 * @example
 * app.post('/orders', { preHandler: [authenticate, validate({ body: orderValidator })] }, createOrder);
 */
export function validate({ query, ...given }: RequestValidators, options?: RouteValOptions): ValidateHook {
  const parts: Record<string, unknown> = query === undefined ? given : { querystring: query, ...given };
  const entries = Object.entries(parts);
  const isSource = (source: unknown): boolean =>
    isValidator(source) || (typeof source === 'function' && !isValidator(source.prototype));
  const sound = entries.every(([part, source]) => PARTS.includes(part as Part) && isSource(source));
  if (!sound || entries.length === 0 || (query && given.querystring)) {
    throw new Error('validate() needs validator instances under body, querystring, params or headers.');
  }
  return hookFor({ parts, options });
}

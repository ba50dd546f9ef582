import { isValidator } from '@val/core';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { isThenable, RequestCheck, type Outcome } from './check.js';
import { ruleCrash, type RequestError } from './failure.js';
import { attach } from './foreign.js';
import { optionsResolver, type RouteValOptions } from './options.js';
import { PARTS, type Part } from './parts.js';
import { RULES, type RouteRules, type ValidatorSource } from './route-rules.js';

/** A route hook, for `preValidation` or `preHandler`. */
export type ValidateHook = (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => void;

/**
 * Fastify's own slot for a validator gets no request and passes whatever a promise resolves to, so the rules run in a
 * hook, and the hook makes the error that Fastify would.
 */
export function hookFor(rules: RouteRules): ValidateHook {
  const optionsOn = optionsResolver(rules.options);
  const parts = PARTS.filter((part) => rules.parts[part] ?? (part === 'body' && rules.content));

  const hook: ValidateHook = (request, reply, done) => {
    const finish = (error: RequestError | undefined): void => {
      if (error && !request.routeOptions.attachValidation) return done(error);
      if (error) attach(request, error);
      return done();
    };
    // To Fastify a hook that fails with no error has passed.
    const crash = (error: unknown): void => done((error as Error | undefined) || ruleCrash(error));

    request.validationWarnings ??= [];
    let outcome: Outcome;
    try {
      outcome = new RequestCheck(rules, optionsOn(request.server), reply).run(parts);
    } catch (error) {
      return crash(error);
    }
    return isThenable(outcome) ? void outcome.then(finish, crash) : finish(outcome);
  };
  return Object.assign(hook, { [RULES]: rules });
}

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

import { ValError } from '@val/core';
import type { FastifyInstance, FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { isThenable, planRoute, RequestCheck, type Outcome } from './check.js';
import { isAbandoned, ruleCrash, type RequestError } from './failure.js';
import { attach, attaches } from './foreign.js';
import { checkedOptions, layered, oncePer, pluginOptions, type RouteValOptions } from './options.js';
import { PARTS, type Part } from './parts.js';
import { isSource, RULES, type RouteRules, type ValidatorSource } from './route-rules.js';
import { checkAtOnce } from './start-up.js';

/** A route hook, for `preValidation` or `preHandler`. */
export type ValidateHook = (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => void;

/**
 * Fastify's own slot for a validator gets no request and passes whatever a promise resolves to, so the rules run in a
 * hook, and the hook makes the error that Fastify would.
 */
export function hookFor(rules: RouteRules): ValidateHook {
  const planOn = oncePer((instance: FastifyInstance) =>
    planRoute(rules, layered(pluginOptions(instance), rules.options)),
  );

  const hook: ValidateHook = (request, reply, done) => {
    const finish = (error: RequestError | undefined): void => {
      if (error && !attaches(request)) return done(error);
      if (error) attach(request, error);
      return done();
    };
    const crash = (error: unknown): void => {
      // There is nobody to answer, and nothing has gone wrong. Fastify runs no more hooks for a hijacked reply.
      if (isAbandoned(reply, error)) return void reply.hijack();
      // To Fastify a hook that fails with no error has passed.
      return done((error as Error | undefined) || ruleCrash(error));
    };

    request.validationWarnings ??= [];
    let outcome: Outcome;
    try {
      outcome = new RequestCheck(planOn(request.server), reply).run();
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
export function validate(validators: RequestValidators, options?: RouteValOptions): ValidateHook {
  const entries = Object.entries(validators ?? {})
    .filter(([name, source]) => name !== 'query' || source !== undefined)
    .map(([name, source]) => [(name === 'query' ? 'querystring' : name) as Part, source] as const);
  const parts = new Map(entries);
  const isSound = entries.every(([part, source]) => PARTS.includes(part) && isSource(source));
  if (!isSound || parts.size === 0 || parts.size < entries.length) {
    const message = 'validate() needs validator instances under body, querystring, params or headers.';
    throw new ValError('VAL_INVALID_ARGUMENT', message);
  }
  const rules = { parts, content: undefined, foreign: [], options: checkedOptions(options) };
  checkAtOnce(rules);
  return hookFor(rules);
}

import { ValError } from '@val/core';
import { answerRemoteCheck, disconnectSignal } from '@val/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isAbandoned, ruleCrash } from './failure.js';
import { checkedOptions, layered, localeOf, pluginOptions, type RouteValOptions } from './options.js';
import { demandValidator, isSource, RULES, type RouteRules, type ValidatorSource } from './route-rules.js';
import { checkAtOnce } from './start-up.js';

/**
 * A route handler that answers a form's live checks, for the chains that are marked `remote`.
 *
 * @example
 * app.post('/signup/check', remoteCheck(signupValidator));
 */
export function remoteCheck(
  source: ValidatorSource,
  own?: Pick<RouteValOptions, 'locales' | 'context' | 'ruleSets'>,
): (request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  if (!isSource(source)) {
    throw new ValError(
      'VAL_INVALID_ARGUMENT',
      'remoteCheck() needs a validator instance, or a function that picks one.',
    );
  }
  const parts = new Map([['body', source]] as const);
  const rules: RouteRules = { parts, content: undefined, foreign: [], options: checkedOptions(own) };
  checkAtOnce(rules);

  const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<unknown> => {
    const options = layered(pluginOptions(request.server), rules.options);
    const validator = typeof source === 'function' ? demandValidator(await source(request)) : source;
    const context = await options.context?.(request);
    const signal = disconnectSignal(reply.raw);
    const settings = { locale: localeOf(request, options), signal, context, ruleSets: options.ruleSets };
    try {
      const { status, body } = await answerRemoteCheck(validator, request.body, settings);
      reply.code(status).header('cache-control', 'no-store');
      return body;
    } catch (error) {
      if (!isAbandoned(reply, error)) throw ruleCrash(error);
      return void reply.hijack();
    }
  };
  return Object.assign(handler, { [RULES]: rules });
}

import { answerRemoteCheck } from '@val/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { throwAsCrash } from './failure.js';
import { optionsResolver, requestOptions, type RouteValOptions } from './options.js';
import type { ValidatorSource } from './route-rules.js';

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
  const optionsOn = optionsResolver(own);
  return async (request, reply) => {
    const options = optionsOn(request.server);
    const validator = typeof source === 'function' ? await source(request) : source;
    const context = await options.context?.(request);
    const settings = { ...requestOptions(reply, options, true), context, ruleSets: options.ruleSets };
    const { status, body } = await answerRemoteCheck(validator, request.body, settings).catch(throwAsCrash);
    reply.code(status).header('cache-control', 'no-store');
    return body;
  };
}

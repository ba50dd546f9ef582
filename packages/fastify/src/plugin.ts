import type { Failure } from '@val/core';
import type { FastifyInstance, FastifyPluginCallback, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { hookFor } from './hook.js';
import { pluginOptions, setPluginOptions, type RouteValOptions, type ValOptions } from './options.js';
import { splitSchema } from './route-rules.js';
import { steadyTicks } from './steady-ticks.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** The warnings of Val's rules, on a route that has some. */
    validationWarnings: Failure[];
  }

  interface FastifyContextConfig {
    /** Options for the validators in this route's schema. */
    val?: RouteValOptions;
  }
}

/** Moves the validators from a route's schema to a hook, which leaves Fastify its own compiler for the other parts. */
function adopt(this: FastifyInstance, route: RouteOptions): void {
  const options = { ...pluginOptions(this), ...route.config?.val };
  const split = route.schema && splitSchema(route.schema as Record<string, unknown>, options);
  if (!split) return;
  route.schema = split.rest;
  const hook = hookFor(split.rules);
  // Last, so that it sees what the other hooks have put on the request. Other plugins' `onRoute` hooks may still add to
  // the list or replace it, so it joins once they have all run.
  this.after(() => {
    route.preValidation = [route.preValidation ?? [], hook].flat();
  });
}

/**
 * Lets route schemas take validators. Await the registration before declaring routes.
 *
 * @example
 * await app.register(val, { locales: [en, de] });
 * app.post('/users', { schema: { body: new SignupValidator() } }, createUser);
 */
export const val: FastifyPluginCallback<ValOptions> = fastifyPlugin(
  (instance, options, done) => {
    steadyTicks();
    setPluginOptions(instance, options);
    if (!instance.hasRequestDecorator('validationWarnings')) instance.decorateRequest('validationWarnings');
    instance.addHook('onRoute', adopt);
    done();
  },
  { fastify: '5.x', name: '@val/fastify' },
);

import { isValidator, ValError, type Failure } from '@val/core';
import { readPath } from '@val/core/tree';
import type { FastifyInstance, FastifyPluginCallback, RouteOptions } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { hookFor } from './hook.js';
import { sharedHooksOf } from './internals.js';
import { multipartWatcher } from './multipart.js';
import {
  checkedOptions,
  layered,
  pluginOptions,
  addPluginOptions,
  type RouteValOptions,
  type ValOptions,
} from './options.js';
import { adoptResponses } from './responses.js';
import { partsOf, rulesIn, splitSchema, validatorsAt, type RouteRules } from './route-rules.js';
import { findingsOf, optionFindings, refuseFindings, refuseStrayValidators, unreadSettings } from './start-up.js';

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

/** Under `strict` a finding is kept for the error that stops the start. Otherwise it is logged. */
type Report = (findings: readonly string[], options: ValOptions) => void;

// A route under two registrations of the plugin comes to both.
const adopted = new WeakSet<RouteOptions>();

/**
 * Moves the validators from a route's schema to a hook, which leaves Fastify its own compiler for the other parts. It
 * gives what is left to do once the other plugins' `onRoute` hooks, which may replace the route's hooks, have run.
 */
function adopt(instance: FastifyInstance, route: RouteOptions, report: Report): () => void {
  const own = checkedOptions(readPath(route, ['config', 'val']) as RouteValOptions | undefined);
  const schema = readPath(route, ['schema']) as Record<string, unknown> | undefined;
  const split = typeof schema === 'object' && schema && !isValidator(schema) ? splitSchema(schema, own) : undefined;
  if (split) route.schema = split.rest;
  adoptResponses(instance, route);
  refuseStrayValidators(route.schema);

  return () => {
    // Last, so that it sees what the other hooks have put on the request.
    if (split && !rulesIn(route.preValidation).includes(split.rules)) {
      route.preValidation = [route.preValidation ?? [], hookFor(split.rules)].flat();
    }
    const all = rulesIn(sharedHooksOf(instance), route.preValidation, route.preHandler);
    watchUploads(instance, route, all);

    const { strict } = layered(pluginOptions(instance), own);
    report(unreadSettings(schema, split ? undefined : own), { strict });
    for (const rules of [...all, ...rulesIn(route.handler)]) {
      const options = layered(pluginOptions(instance), { strict }, rules.options);
      report(findingsOf(rules, options), options);
    }
  };
}

/**
 * A hook costs every request, so the watcher joins only where @fastify/multipart is. That may be registered after the
 * route, and is known by the time that Fastify reads the route's hooks.
 */
function watchUploads(instance: FastifyInstance, route: RouteOptions, all: readonly RouteRules[]): void {
  if (!all.some((rules) => partsOf(rules).includes('body'))) return;
  const watcher = multipartWatcher(all.flatMap((rules) => validatorsAt(rules, 'body')));
  let hooks = route.onRequest;
  Object.defineProperty(route, 'onRequest', {
    configurable: true,
    enumerable: true,
    get: () => (instance.hasRequestDecorator('parts') ? [hooks ?? [], watcher].flat() : hooks),
    set(others: typeof hooks) {
      hooks = others;
    },
  });
}

/** A mistake fails the start, as a faulty JSON Schema does, and is told with the name of its route. */
function onRoute(instance: FastifyInstance, route: RouteOptions, report: Report): void {
  if (adopted.has(route)) return;
  adopted.add(route);
  addPluginOptions(route, pluginOptions(instance));
  const named = (text: string): string => `${[route.method].flat().join()} ${route.url}: ${text}`;
  const fail = (error: unknown): never => {
    throw error instanceof ValError ? new ValError(error.code, named(error.message)) : error;
  };
  // The HEAD route that Fastify adds to a GET route would say the same again.
  const isRepeat = Reflect.get(route, 'isGeneratedHeadRoute') === true;

  let finish: () => void;
  try {
    finish = adopt(instance, route, (findings, options) => report(isRepeat ? [] : findings.map(named), options));
  } catch (error) {
    finish = () => {
      throw error;
    };
  }
  instance.after(() => Promise.resolve().then(finish).catch(fail));
}

async function plugin(instance: FastifyInstance, given: ValOptions): Promise<void> {
  const refused: string[] = [];
  const report: Report = (findings, { strict }) => {
    if (strict) refused.push(...findings);
    else for (const finding of findings) instance.log.warn(finding);
  };
  const own = checkedOptions(given);
  addPluginOptions(instance, own);
  report(optionFindings(own), pluginOptions(instance)!);

  if (!instance.hasRequestDecorator('validationWarnings')) instance.decorateRequest('validationWarnings');
  instance.addHook('onRoute', function (route) {
    onRoute(this, route, report);
  });
  instance.addHook('onReady', async () => refuseFindings(refused));
}

/**
 * Lets route schemas take validators. Await the registration before declaring routes.
 *
 * @example
 * await app.register(val, { strict: true, locales: [en, de] });
 * app.post('/users', { schema: { body: new SignupValidator() } }, createUser);
 */
export const val: FastifyPluginCallback<ValOptions> = fastifyPlugin(plugin, { fastify: '5.x', name: '@val/fastify' });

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

type Task = () => Promise<void>;

// A route under two registrations of the plugin comes to both.
const adopted = new WeakSet<RouteOptions>();

/** What is left to do for a route. */
interface Adoption {
  /** Once the other plugins' `onRoute` hooks, which may replace the route's hooks, have run. */
  readonly addHooks: () => void;
  /** Once the server is ready, since a hook that is added after a route runs for it too. */
  readonly examine: () => void;
}

const rulesAround = (instance: FastifyInstance, route: RouteOptions): RouteRules[] =>
  rulesIn(sharedHooksOf(instance), route.preValidation, route.preHandler);

/** Moves the validators from a route's schema to a hook, which leaves Fastify its own compiler for the other parts. */
function adopt(instance: FastifyInstance, route: RouteOptions, report: Report): Adoption {
  const own = checkedOptions(readPath(route, ['config', 'val']) as RouteValOptions | undefined);
  const schema = readPath(route, ['schema']) as Record<string, unknown> | undefined;
  const split = typeof schema === 'object' && schema && !isValidator(schema) ? splitSchema(schema, own) : undefined;
  if (split) route.schema = split.rest;
  adoptResponses(instance, route);
  refuseStrayValidators(route.schema);

  return {
    addHooks() {
      // Last, so that it sees what the other hooks have put on the request.
      if (split && !rulesIn(route.preValidation).includes(split.rules)) {
        route.preValidation = [route.preValidation ?? [], hookFor(split.rules)].flat();
      }
      watchUploads(instance, route);
    },
    examine() {
      const { strict } = layered(pluginOptions(instance), own);
      report(unreadSettings(schema, split ? undefined : own), { strict });
      for (const rules of [...rulesAround(instance, route), ...rulesIn(route.handler)]) {
        const options = layered(pluginOptions(instance), { strict }, rules.options);
        report(findingsOf(rules, options), options);
      }
    },
  };
}

/**
 * A hook costs every request, so the watcher joins only where @fastify/multipart is. That and a shared hook may come after
 * the route, and are known by the time that Fastify reads the route's hooks.
 */
function watchUploads(instance: FastifyInstance, route: RouteOptions): void {
  let hooks = route.onRequest;
  const withWatcher = (): typeof hooks => {
    const forBody = rulesAround(instance, route).filter((rules) => partsOf(rules).includes('body'));
    if (forBody.length === 0) return hooks;
    return [hooks ?? [], multipartWatcher(forBody.flatMap((rules) => validatorsAt(rules, 'body')))].flat();
  };
  Object.defineProperty(route, 'onRequest', {
    configurable: true,
    enumerable: true,
    get: () => (instance.hasRequestDecorator('parts') ? withWatcher() : hooks),
    set(others: typeof hooks) {
      hooks = others;
    },
  });
}

/** A mistake fails the start, as a faulty JSON Schema does, and is told with the name of its route. */
function onRoute(instance: FastifyInstance, route: RouteOptions, report: Report, whenReady: Task[]): void {
  if (adopted.has(route)) return;
  adopted.add(route);
  addPluginOptions(route, pluginOptions(instance));
  const named = (text: string): string => `${[route.method].flat().join()} ${route.url}: ${text}`;
  const fail = (error: unknown): never => {
    throw error instanceof ValError ? new ValError(error.code, named(error.message)) : error;
  };
  // The HEAD route that Fastify adds to a GET route would say the same again.
  const isRepeat = Reflect.get(route, 'isGeneratedHeadRoute') === true;

  const task =
    (step: () => void): Task =>
    () =>
      Promise.resolve().then(step).catch(fail);

  try {
    const adoption = adopt(instance, route, (findings, options) =>
      report(isRepeat ? [] : findings.map(named), options),
    );
    instance.after(task(adoption.addHooks));
    whenReady.push(task(adoption.examine));
  } catch (error) {
    instance.after(async () => fail(error));
  }
}

async function plugin(instance: FastifyInstance, given: ValOptions): Promise<void> {
  const refused: string[] = [];
  const whenReady: Task[] = [];
  const report: Report = (findings, { strict }) => {
    if (strict) refused.push(...findings);
    else for (const finding of findings) instance.log.warn(finding);
  };
  const own = checkedOptions(given);
  addPluginOptions(instance, own);
  report(optionFindings(own), pluginOptions(instance)!);

  if (!instance.hasRequestDecorator('validationWarnings')) instance.decorateRequest('validationWarnings');
  instance.addHook('onRoute', function (route) {
    onRoute(this, route, report, whenReady);
  });
  instance.addHook('onReady', async () => {
    for (const task of whenReady) await task();
    refuseFindings(refused);
  });
}

/**
 * Lets route schemas take validators. Await the registration before declaring routes.
 *
 * @example
 * await app.register(val, { strict: true, locales: [en, de] });
 * app.post('/users', { schema: { body: new SignupValidator() } }, createUser);
 */
export const val: FastifyPluginCallback<ValOptions> = fastifyPlugin(plugin, { fastify: '5.x', name: '@val/fastify' });

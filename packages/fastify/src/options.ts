import type { Locale, UnknownKeys, ValidateOptions } from '@val/core';
import { disconnectSignal, requestLocale } from '@val/core/adapter';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

export interface ValOptions extends Pick<ValidateOptions, 'maxErrors' | 'maxDepth' | 'concurrency'> {
  /** The languages on offer to `Accept-Language`. The first is the default, and English is always there. */
  readonly locales?: readonly Locale[];
  /** Gives `run.context`, such as the signed-in user. It may be async. */
  readonly context?: (request: FastifyRequest) => unknown;
  /** For the body and the query. Headers and path parameters are always kept. */
  readonly unknownKeys?: UnknownKeys;
  /** Answers with an RFC 9457 body. */
  readonly problemDetails?: boolean;
}

/** What one route can set, over the plugin's options. */
export interface RouteValOptions
  extends ValOptions, Pick<ValidateOptions, 'ruleSets' | 'partial' | 'stopOnFirstError'> {}

const OPTIONS = Symbol.for('val.fastify.options');
type Holder = { [OPTIONS]?: ValOptions };

/** Child instances inherit from their parents, so the nearest registration counts. */
export const pluginOptions = (instance: FastifyInstance): ValOptions | undefined => (instance as Holder)[OPTIONS];

export function setPluginOptions(instance: FastifyInstance, options: ValOptions): void {
  (instance as Holder)[OPTIONS] = { ...pluginOptions(instance), ...options };
}

/** The options of a route where neither it nor the plugin sets any. */
export const NO_OPTIONS: RouteValOptions = {};

/** Lays a route's options over those of the plugin, once for each instance that serves the route. */
export function optionsResolver(own: RouteValOptions | undefined): (instance: FastifyInstance) => RouteValOptions {
  const merged = new WeakMap<FastifyInstance, RouteValOptions>();
  const merge = (instance: FastifyInstance): RouteValOptions => {
    const options = { ...pluginOptions(instance), ...own };
    return Object.keys(options).length > 0 ? options : NO_OPTIONS;
  };
  return (instance) => merged.get(instance) ?? merged.set(instance, merge(instance)).get(instance)!;
}

/** The options of a run that come from the request. A signal takes time to make, so only a run that may wait gets one. */
export function requestOptions(
  reply: FastifyReply,
  { locales }: ValOptions,
  waits: boolean,
): Pick<ValidateOptions, 'locale' | 'signal'> {
  return {
    locale: locales && requestLocale(reply.request.headers['accept-language'], locales),
    signal: waits ? disconnectSignal(reply.raw) : undefined,
  };
}

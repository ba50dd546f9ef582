import { ValError, type Locale, type UnknownKeys, type ValidateOptions } from '@val/core';
import { demandRunOptions, requestLocale } from '@val/core/adapter';
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify';

/**
 * The options of the plugin.
 *
 * @example
 * await app.register(val, { strict: true, unknownKeys: 'strip', locales: [en, de] });
 */
export interface ValOptions extends Pick<ValidateOptions, 'maxErrors' | 'maxDepth' | 'concurrency' | 'schemaStyle'> {
  /** The languages on offer to `Accept-Language`. The first is the default, and English is always there. */
  readonly locales?: readonly Locale[];
  /** Gives `run.context`, such as the signed-in user. It may be async. */
  readonly context?: (request: FastifyRequest) => unknown;
  /** For the body and the query. Headers and path parameters are always kept. */
  readonly unknownKeys?: UnknownKeys;
  /** Answers with an RFC 9457 body. */
  readonly problemDetails?: boolean;
  /** Stops the start if a route's validator has a gap, or if an option has no effect. */
  readonly strict?: boolean;
}

/**
 * What one route can set, over the plugin's options.
 *
 * @example
 * app.patch('/articles/:id', { schema: { body }, config: { val: { partial: true } } }, updateArticle);
 */
export interface RouteValOptions
  extends ValOptions, Pick<ValidateOptions, 'ruleSets' | 'partial' | 'stopOnFirstError'> {
  /** The body may be left out, and is then `undefined`. One that is sent is checked in full. */
  readonly optional?: boolean;
}

const SWITCHES = ['problemDetails', 'strict', 'optional'] as const;
const FOR_RUNS = [
  'unknownKeys',
  'maxErrors',
  'maxDepth',
  'concurrency',
  'ruleSets',
  'partial',
  'stopOnFirstError',
  'schemaStyle',
];
// Fastify reads these three from the options of any plugin.
const KNOWN = new Set([...SWITCHES, ...FOR_RUNS, 'locales', 'context', 'prefix', 'logLevel', 'logSerializers']);

/** Later layers win. The result has no prototype, so nothing on `Object.prototype` can pass for an option. */
export const layered = (...layers: (RouteValOptions | undefined)[]): RouteValOptions =>
  Object.assign(Object.create(null), ...layers);

export const unknownOptions = (options: RouteValOptions): string[] =>
  Object.keys(options).filter((name) => !KNOWN.has(name));

function need(condition: boolean, subject: string, kind: string): void {
  if (!condition) throw new ValError('VAL_INVALID_OPTION', `${subject} must be ${kind}.`);
}

/** A copy of the options that a user gave. It throws if one is of the wrong kind. */
export function checkedOptions(given: RouteValOptions | undefined): RouteValOptions {
  need(!given || (typeof given === 'object' && !Array.isArray(given)), "Val's options", 'an object');
  const { strict, ...others } = layered(given);
  // A route that leaves `strict` undefined has not switched it off.
  const options = layered(others, strict === undefined ? undefined : { strict });
  for (const name of SWITCHES) {
    need(!options[name] || options[name] === true, `The option ${name}`, 'true or false');
  }
  need(options.context == null || typeof options.context === 'function', 'The option context', 'a function');
  if (options.locales) requestLocale(undefined, options.locales);
  demandRunOptions(runOptionsIn(options));
  return options;
}

/** The options that core knows, as far as they are set. */
export function runOptionsIn(options: RouteValOptions): ValidateOptions {
  return Object.fromEntries(
    Object.entries(options).filter(([name, value]) => FOR_RUNS.includes(name) && value !== undefined),
  );
}

const OPTIONS = Symbol.for('val.fastify.options');
type Holder = { [OPTIONS]?: ValOptions };

/** Child instances inherit from their parents, so the nearest registration counts. A route has those of its instance. */
export const pluginOptions = (holder: FastifyInstance | RouteOptions): ValOptions | undefined =>
  (holder as Holder)[OPTIONS];

export function addPluginOptions(holder: FastifyInstance | RouteOptions, options: ValOptions | undefined): void {
  (holder as Holder)[OPTIONS] = layered(pluginOptions(holder), options);
}

/** Makes something once for each key, such as each instance that serves a hook. */
export function oncePer<Key extends object, Made extends object>(make: (key: Key) => Made): (key: Key) => Made {
  const made = new WeakMap<Key, Made>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

export const localeOf = (request: FastifyRequest, { locales }: ValOptions): Locale | undefined =>
  locales ? requestLocale(request.headers['accept-language'], locales) : undefined;

import { AsyncLocalStorage } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import type { ExecutionContext } from '@nestjs/common';
import type { ContextId, ModuleRef } from '@nestjs/core';
import type { Failure, Locale } from '@val/core';
import { disconnectSignal, requestLocale } from '@val/core/adapter';
import type { Handler } from '../module/handlers.js';
import type { ValModuleOptions } from '../options.js';
import type { RequestScope, Resolver } from '../validators/resolver.js';
import { ContextIds } from './context-ids.js';

/** What `ValModule` holds for one application. */
export interface Application {
  readonly options: ValModuleOptions;
  readonly resolver: Resolver;
  readonly handlerOf?: (host: ExecutionContext) => Handler | undefined;
  readonly globalPipes?: () => readonly unknown[];
}

/** As much as Express, Fastify and a socket have in common. */
interface RequestLike {
  readonly headers?: IncomingHttpHeaders;
  readonly handshake?: { readonly headers?: IncomingHttpHeaders };
  readonly query?: unknown;
  readonly body?: unknown;
  readonly user?: unknown;
  readonly res?: ServerResponse;
}

export interface ResponseLike {
  readonly raw?: ServerResponse;
  header(name: string, value: string): unknown;
}

type ContextFactory = NonNullable<ValModuleOptions['context']>;

const defaultContext = (request: RequestLike | undefined): unknown => ({ request, user: request?.user });

/** One call of a handler, on any transport. A pipe is told nothing of the request, so it reads this. */
export class Call implements RequestScope {
  readonly warnings: Failure[] = [];
  readonly handler: Handler | undefined;
  /** The values that the global pipe has checked on behalf of a route's own pipe, and that pipe. */
  settled: Map<unknown, unknown> | undefined;
  #contexts: Map<ContextFactory, unknown> | undefined;
  #signal: AbortSignal | undefined;

  constructor(
    readonly host: ExecutionContext,
    readonly application: Application,
    /** The application's global pipes do not reach this handler. */
    readonly lacksGlobalPipes = false,
  ) {
    this.handler = application.handlerOf?.(host);
  }

  get transport(): string {
    return this.host.getType();
  }

  get request(): RequestLike | undefined {
    if (this.transport !== 'graphql') return this.host.getArgByIndex(this.transport === 'rpc' ? 1 : 0);
    const context = this.host.getArgByIndex<{ req?: RequestLike } | undefined>(2);
    return context?.req ?? (context as RequestLike | undefined);
  }

  get response(): ResponseLike | undefined {
    return this.transport === 'http' ? this.host.getArgByIndex(1) : undefined;
  }

  locale(locales: readonly Locale[] | undefined): Locale {
    const { request } = this;
    return requestLocale((request?.headers ?? request?.handshake?.headers)?.['accept-language'], locales);
  }

  context(factory: ContextFactory = defaultContext): unknown {
    const made = (this.#contexts ??= new Map());
    if (!made.has(factory)) made.set(factory, factory(this.request, this.host));
    return made.get(factory);
  }

  /** Aborts when an HTTP client goes away. A message is handled whether or not its sender stays. */
  get signal(): AbortSignal {
    if (this.#signal) return this.#signal;
    const response = this.response?.raw ?? (this.transport === 'rpc' ? undefined : this.request?.res);
    this.#signal = response ? disconnectSignal(response) : new AbortController().signal;
    // The resolvers of one GraphQL request all wait on its signal, however many there are.
    if (this.transport === 'graphql') setMaxListeners(0, this.#signal);
    return this.#signal;
  }

  contextIdIn(container: ModuleRef, isDurable: boolean): ContextId {
    return ContextIds.of(this.host).idIn(container, isDurable);
  }
}

/**
 * Around the pipes it holds the call. Further out, among the application's interceptors, it holds only the application:
 * one that queues or batches its calls runs them in the async context of another request.
 */
export const surroundings = new AsyncLocalStorage<Call | { readonly application: Application } | undefined>();

export function currentCall(): Call | undefined {
  const store = surroundings.getStore();
  return store instanceof Call ? store : undefined;
}

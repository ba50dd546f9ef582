import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import type { ArgumentMetadata, ExecutionContext } from '@nestjs/common';
import { ContextIdFactory, type ContextId, type ModuleRef } from '@nestjs/core';
import type { Failure, Locale } from '@val/core';
import { disconnectSignal, requestLocale } from '@val/core/adapter';
import type { ValModuleOptions } from '../options.js';
import type { RequestScope, Resolver } from '../validators/resolver.js';

/** What `ValModule` holds for one application. */
export interface Application {
  readonly options: ValModuleOptions;
  readonly resolver: Resolver;
  /** The pipe of Val's, if any, that a route has put on an argument to set options for it. */
  readonly localPipeOf?: (host: ExecutionContext, metadata: ArgumentMetadata) => unknown;
}

/** As much as Express, Fastify and a socket have in common. */
interface RequestLike {
  readonly headers?: IncomingHttpHeaders;
  readonly handshake?: { readonly headers?: IncomingHttpHeaders };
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
  /** The values that the global pipe has checked on behalf of a route's own pipe, and that pipe. */
  settled: Map<object, unknown> | undefined;
  #contexts: Map<ContextFactory, unknown> | undefined;
  #contextId: ContextId | undefined;
  #signal: AbortSignal | undefined;

  constructor(
    readonly host: ExecutionContext,
    readonly application: Application,
    /** The application's global pipes do not reach this handler. */
    readonly lacksGlobalPipes = false,
  ) {}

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
    return (this.#signal = response ? disconnectSignal(response) : new AbortController().signal);
  }

  contextIdIn(container: ModuleRef): ContextId {
    if (this.#contextId) return this.#contextId;
    const request = this.#requestProvider();
    const id = ContextIdFactory.getByRequest(request, ['raw', 'req']);
    // Nest has registered the request itself if the route is scoped, and then it gives the same id each time.
    const isRegistered = Object.getOwnPropertySymbols(request).some((key) => Reflect.get(request, key) === id);
    if (!isRegistered) container.registerRequestByContextId(id.getParent ? (id.payload ?? request) : request, id);
    return (this.#contextId = id);
  }

  /** What Nest injects as `REQUEST` on this transport. */
  #requestProvider(): object {
    if (this.transport === 'graphql') return this.host.getArgByIndex(2) ?? {};
    if (this.transport !== 'rpc') return this.request ?? {};
    const [data, context] = this.host.getArgs<unknown[]>();
    return { data, context, getData: () => data, getContext: () => context };
  }
}

export const calls = new AsyncLocalStorage<Call>();

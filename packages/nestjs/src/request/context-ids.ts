import type { ExecutionContext } from '@nestjs/common';
import { ContextIdFactory, type ContextId, type ModuleRef } from '@nestjs/core';

const known = new WeakMap<object, ContextIds>();

/** The ids under which Nest's container keeps the scoped providers of one request. */
export class ContextIds {
  readonly #request: object;
  readonly #byDurability = new Map<boolean, ContextId>();

  private constructor(request: object) {
    this.#request = request;
  }

  static of(host: ExecutionContext): ContextIds {
    // The resolvers of a GraphQL request share their scoped providers.
    const key = host.getType<string>() === 'graphql' ? Object(host.getArgByIndex(2)) : host;
    return known.get(key) ?? known.set(key, new ContextIds(requestProviderOf(host))).get(key)!;
  }

  idIn(container: ModuleRef, isDurable: boolean): ContextId {
    const ids = this.#byDurability;
    return ids.get(isDurable) ?? ids.set(isDurable, this.#registered(container, isDurable)).get(isDurable)!;
  }

  /**
   * Under a `ContextIdStrategy`, Nest gives a durable provider the payload as `REQUEST`, since it outlives the request.
   * Any other gets the request, with the payload's keys added.
   */
  #registered(container: ModuleRef, isDurable: boolean): ContextId {
    const request = this.#request;
    const id = ContextIdFactory.getByRequest(request, ['raw', 'req']);
    // On a scoped route the id is Nest's own, and it has registered what suits the controller.
    const isNests = Object.getOwnPropertySymbols(request).some((key) => Reflect.get(request, key) === id);
    if (!isDurable && (!isNests || id.payload !== undefined)) {
      container.registerRequestByContextId(Object.assign(request, id.payload), id);
    } else if (!isNests) {
      container.registerRequestByContextId(id.payload ?? request, id);
    }
    return id;
  }
}

/** What Nest injects as `REQUEST` on a transport. */
function requestProviderOf(host: ExecutionContext): object {
  const transport = host.getType<string>();
  if (transport !== 'rpc') return Object(host.getArgByIndex(transport === 'graphql' ? 2 : 0));
  const [data, context] = host.getArgs<unknown[]>();
  const [pattern]: unknown[] = Reflect.getMetadata('microservices:pattern', host.getHandler()) ?? [];
  return { pattern, data, context, getPattern: () => pattern, getData: () => data, getContext: () => context };
}

import { ContextIdFactory, type ContextId, type ModuleRef } from '@nestjs/core';
import { ValSetupError } from '../errors.js';
import type { RequestScope } from '../validators/resolver.js';

/**
 * Takes the place of a request that `ValModule` cannot know, where Nest runs pipes and no interceptors. Rules that do
 * not ask for the request run as ever. If one does, its verdict on an empty request must not let the input through.
 */
export class UnknownRequest implements RequestScope {
  #wasRead = false;

  /** An object with nothing in it, for `run.context` and `REQUEST`. */
  readonly standIn: object = new Proxy(
    {},
    {
      get: (target, key) => {
        // `await` and Nest's container ask any object for these.
        if (typeof key === 'string' && key !== 'then' && key !== 'constructor') this.#wasRead = true;
        return Reflect.get(target, key);
      },
      has: (target, key) => this.#noted(key in target),
      ownKeys: () => this.#noted([]),
      getOwnPropertyDescriptor: () => this.#noted(undefined),
    },
  );

  contextIdIn(container: ModuleRef): ContextId {
    const id = ContextIdFactory.create();
    container.registerRequestByContextId(this.standIn, id);
    return id;
  }

  /** The error to throw, if a rule has asked for the request. */
  get refusal(): ValSetupError | undefined {
    if (!this.#wasRead) return undefined;
    return new ValSetupError(
      'VAL_NO_REQUEST',
      "A rule reads run.context or the request, which is not known where no interceptor runs. For a GraphQL field resolver, give GraphQLModule the option fieldResolverEnhancers: ['interceptors'].",
    );
  }

  #noted<Answer>(answer: Answer): Answer {
    this.#wasRead = true;
    return answer;
  }
}

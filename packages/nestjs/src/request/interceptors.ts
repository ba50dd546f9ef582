import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Call, surroundings, type Application } from './call.js';

type Stream = ReturnType<CallHandler['handle']>;

// Nest gives all the interceptors of one call the same host, whatever they do to the async context.
const calls = new WeakMap<ExecutionContext, Call>();

/** The global interceptor. It says to which application a call belongs, since two may share a controller class. */
export class ApplicationInterceptor implements NestInterceptor {
  constructor(private readonly application: Application) {}

  intercept(host: ExecutionContext, next: CallHandler): Stream {
    const { application } = this;
    calls.set(host, new Call(host, application));
    return surroundings.run({ application }, () => next.handle());
  }
}

/**
 * Makes the call known to the pipes. It stands last on each handler, so no interceptor that defers, queues or retries
 * comes between it and them. Guards have run by now, and controllers stay singletons.
 */
export class CallInterceptor implements NestInterceptor {
  /** `fallback` is for a message handler, which the global interceptor may not reach. */
  constructor(private readonly fallback: Application | undefined) {}

  intercept(host: ExecutionContext, next: CallHandler): Stream {
    if (this.fallback && !calls.has(host)) calls.set(host, new Call(host, this.fallback, true));
    return surroundings.run(calls.get(host), () => next.handle());
  }
}

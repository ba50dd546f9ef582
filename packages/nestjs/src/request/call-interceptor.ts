import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Call, calls, type Application } from './call.js';

type Stream = ReturnType<CallHandler['handle']>;

/** Makes the call known to the pipes, which run inside it. Guards have run by now, and controllers stay singletons. */
export class CallInterceptor implements NestInterceptor {
  constructor(
    private readonly application: Application,
    /** It stands on one handler, in case the global one does not get there. */
    private readonly isFallback = false,
  ) {}

  intercept(host: ExecutionContext, next: CallHandler): Stream {
    if (calls.getStore()?.host === host) return next.handle();
    return calls.run(new Call(host, this.application, this.isFallback), () => next.handle());
  }
}

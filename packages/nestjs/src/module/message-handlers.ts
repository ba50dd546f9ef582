import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { isValidator } from '@val/core';
import { optionsOf, ValidationPipe } from '../pipe/validation-pipe.js';
import { CallInterceptor } from '../request/call-interceptor.js';
import { calls, type Application } from '../request/call.js';
import { hasRules } from '../validators/resolver.js';
import { arrayOptionsOf, INTERCEPTORS, isKind, PIPES, type Argument, type Handler } from './handlers.js';

/** Stands in for the global pipe where that did not run. */
class FallbackPipe implements PipeTransform {
  constructor(private readonly pipe: ValidationPipe) {}

  transform(value: unknown, metadata: ArgumentMetadata): unknown {
    const isVals = hasRules(metadata.metatype) || isValidator((metadata as { schema?: unknown }).schema);
    return isVals && calls.getStore()?.lacksGlobalPipes ? this.pipe.transform(value, metadata) : value;
  }
}

const isFallback = (enhancer: unknown): boolean =>
  enhancer instanceof FallbackPipe || enhancer instanceof CallInterceptor;

const usesVal = ({ type, schema, pipes }: Argument): boolean =>
  hasRules(type) ||
  isValidator(schema) ||
  pipes.some((pipe) => optionsOf(pipe)?.validator ?? hasRules(arrayOptionsOf(pipe).items));

/** Puts an enhancer first on a method, in place of what an earlier application in this process put there. */
function prepend(key: string, method: object, enhancers: readonly unknown[]): void {
  const present: unknown[] = Reflect.getMetadata(key, method) ?? [];
  Reflect.defineMetadata(key, [...enhancers, ...present.filter((one) => !isFallback(one))], method);
}

/**
 * Global pipes reach neither a gateway in Nest 11 nor the microservice of a hybrid application without
 * `inheritAppConfig`. So that Val's rules are not skipped there, each handler that has them gets the pipe itself.
 */
export function guardMessageHandlers(
  handlers: readonly Handler[],
  application: Application,
  pipe: ValidationPipe,
): void {
  for (const { transport, method, args } of handlers) {
    if (transport !== 'message' || !args.some(usesVal)) continue;
    const hasOwnPipe = args.every((one) => !usesVal(one) || one.pipes.some((own) => isKind(own, ValidationPipe)));
    prepend(INTERCEPTORS, method, [new CallInterceptor(application, true)]);
    prepend(PIPES, method, hasOwnPipe ? [] : [new FallbackPipe(pipe)]);
  }
}

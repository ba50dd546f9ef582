import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { isValidator } from '@val/core';
import { optionsOf } from '../options.js';
import { settleIn, ValidationPipe } from '../pipe/validation-pipe.js';
import { currentCall, type Application } from '../request/call.js';
import { CallInterceptor } from '../request/interceptors.js';
import { isPrimitiveType } from '../validators/primitives.js';
import { hasRules } from '../validators/resolver.js';
import { schemaOf, sourcesOf } from './arguments.js';
import {
  FIELD_RESOLVER,
  handlersOf,
  INTERCEPTORS,
  isKind,
  methodsOf,
  PIPES,
  type Argument,
  type Handler,
} from './handlers.js';

/** Stands in for the global pipe where that did not run. */
class FallbackPipe implements PipeTransform {
  constructor(private readonly pipe: ValidationPipe) {}

  transform(value: unknown, metadata: ArgumentMetadata): unknown {
    const { metatype } = metadata;
    const call = currentCall();
    if (!call?.lacksGlobalPipes) return value;
    const isVals = hasRules(metatype) || isValidator(schemaOf(metadata)) || isStrictAbout(metatype, call.application);
    return isVals ? this.pipe.transform(value, metadata) : value;
  }
}

const isStrictAbout = (type: unknown, { options }: Application): boolean =>
  Boolean(options.strict) && isPrimitiveType(type);

/** A method's pipes or interceptors, without what an earlier application in this process put there. */
function usersOwn(key: string, method: object): unknown[] {
  const present: unknown[] = Reflect.getMetadata(key, method) ?? [];
  return present.filter((one) => !(one instanceof FallbackPipe || one instanceof CallInterceptor));
}

function interceptLast(method: object, fallback?: Application): void {
  Reflect.defineMetadata(INTERCEPTORS, [...usersOwn(INTERCEPTORS, method), new CallInterceptor(fallback)], method);
}

/** Adds to each handler what the global pipe and interceptor cannot do from where they stand. */
export function equipHandlers(modules: ModulesContainer, application: Application, pipe: ValidationPipe): void {
  // A library may have handlers of its own kind, so every decorated method is taken for one.
  for (const { method } of methodsOf(modules)) interceptLast(method);

  for (const handler of handlersOf(modules)) {
    if (handler.transport === 'message') guardMessageHandler(handler, application, pipe);
    if (!Reflect.hasMetadata(FIELD_RESOLVER, handler.method)) continue;
    // By default no interceptor runs for a field resolver.
    for (const own of handler.args.flatMap(({ pipes }) => pipes))
      if (optionsOf(own)) settleIn(application, own as ValidationPipe);
  }
}

/**
 * Global pipes reach neither a gateway in Nest 11 nor the microservice of a hybrid application without
 * `inheritAppConfig`. So that Val's rules are not skipped there, each handler that has them gets the pipe itself.
 */
function guardMessageHandler({ method, args }: Handler, application: Application, pipe: ValidationPipe): void {
  const hasVals = (argument: Argument): boolean => sourcesOf(argument).length > 0;
  const needsPipe = (argument: Argument): boolean =>
    hasVals(argument)
      ? !argument.pipes.some((own) => isKind(own, ValidationPipe))
      : isStrictAbout(argument.type, application);
  const fallbacks = args.some(needsPipe) ? [new FallbackPipe(pipe)] : [];
  Reflect.defineMetadata(PIPES, [...fallbacks, ...usersOwn(PIPES, method)], method);
  interceptLast(method, application);
}

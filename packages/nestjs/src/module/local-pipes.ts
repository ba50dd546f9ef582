import { optionsOf } from '../pipe/validation-pipe.js';
import type { Application } from '../request/call.js';
import type { Handler } from './handlers.js';

function setsOptions(pipe: unknown): boolean {
  const options = optionsOf(pipe);
  return options !== undefined && !options.validator && !options.expectedType;
}

/** Looks up the pipe with which a route sets options for an argument, such as `new ValidationPipe({ groups })`. */
export function localPipesOf(handlers: readonly Handler[]): Application['localPipeOf'] {
  const byMethod = new Map<object, Handler[]>();
  for (const handler of handlers) {
    if (!handler.args.some(({ pipes }) => pipes.some(setsOptions))) continue;
    // Controllers that inherit a method share it.
    byMethod.set(handler.method, [...(byMethod.get(handler.method) ?? []), handler]);
  }
  return (host, { type, data, metatype }) => {
    const handler = byMethod.get(host.getHandler())?.find(({ owner }) => owner === host.getClass());
    const alike = handler?.args.filter((one) => one.kind === type && one.name === data && one.type === metatype);
    return alike?.length === 1 ? alike[0]!.pipes.findLast(setsOptions) : undefined;
  };
}

import type { ArgumentMetadata, ExecutionContext } from '@nestjs/common';
import { isValidator } from '@val/core';
import { optionsOf } from '../options.js';
import type { Call } from '../request/call.js';
import { hasRules } from '../validators/resolver.js';
import { arrayOptionsOf, type Argument, type Handler } from './handlers.js';

/** Finds the handler of a call. The list is read at the first call, when Nest has constructed every pipe. */
export function handlerFinder(list: () => readonly Handler[]): (host: ExecutionContext) => Handler | undefined {
  let byMethod: Map<object, Handler[]> | undefined;
  return (host) => {
    if (!byMethod) {
      byMethod = new Map();
      // Controllers that inherit a method share it.
      for (const handler of list()) byMethod.set(handler.method, [...(byMethod.get(handler.method) ?? []), handler]);
    }
    return byMethod.get(host.getHandler())?.find(({ owner }) => owner === host.getClass());
  };
}

/** Whether what Nest tells a pipe fits an argument. It does not tell the position. */
export const isAbout = ({ kind, name, type }: Argument, metadata: ArgumentMetadata): boolean =>
  kind === metadata.type &&
  type === metadata.metatype &&
  name === (typeof metadata.data === 'string' ? metadata.data : undefined);

/** What Nest 12 passes on from `@Body({ schema })`. */
export const schemaOf = (metadata: ArgumentMetadata & { schema?: unknown }): unknown =>
  metadata.schema && Object.hasOwn(metadata, 'schema') ? metadata.schema : undefined;

/** The argument that a pipe is called for, unless the handler has two that look alike. */
export function argumentOf(call: Call | undefined, metadata: ArgumentMetadata): Argument | undefined {
  const alike = call?.handler?.args.filter((argument) => isAbout(argument, metadata));
  return alike?.length === 1 ? alike[0] : undefined;
}

/** The rules that one of Val's pipes runs whatever the argument's type. */
export function namedSourceOf(pipe: unknown): object | undefined {
  const { validator, expectedType } = optionsOf(pipe) ?? NOTHING_NAMED;
  return validator ?? (hasRules(expectedType) ? expectedType : undefined);
}

const NOTHING_NAMED = { validator: undefined, expectedType: undefined };

/** Whether a pipe is there to set options for Val's rules, as `new ValidationPipe({ groups })` is. */
export function setsOptions(pipe: unknown): boolean {
  const options = optionsOf(pipe);
  return options !== undefined && !options.validator && !options.expectedType;
}

/** The validators, validator classes and DTOs from which an argument has Val's rules. */
export function sourcesOf({ type, schema, pipes }: Argument): object[] {
  const models = [type, ...pipes.map((pipe) => arrayOptionsOf(pipe).items)].filter(hasRules) as object[];
  return [...models, ...(isValidator(schema) ? [schema] : []), ...pipes.flatMap((pipe) => namedSourceOf(pipe) ?? [])];
}

import { DefaultValuePipe, ParseArrayPipe, type ParseArrayOptions, type Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { merged, optionsOf } from '../options.js';

// Nest's metadata keys and argument kinds. They are the same in 11 and 12, and no entry point of both exports them.
export const PIPES = '__pipes__';
export const INTERCEPTORS = '__interceptors__';
export const FIELD_RESOLVER = 'graphql:resolve_property';
const ARGUMENTS = '__routeArguments__';
const KINDS: Record<string, Argument['kind'] | undefined> = {
  3: 'body',
  4: 'query',
  5: 'param',
  6: 'headers',
  8: 'custom',
  9: 'custom',
};

/** A parameter of a handler that carries what a client sent. */
export interface Argument {
  /** A message's payload counts as a body, and an upload as custom. */
  readonly kind: 'body' | 'query' | 'param' | 'headers' | 'custom';
  /** The name in `@Query('name')`. */
  readonly name: string | undefined;
  readonly type: Type | undefined;
  readonly schema: unknown;
  /** What gives the value of a custom decorator. */
  readonly factory: unknown;
  /** The controller's, the method's and its own, as instances or classes. */
  readonly pipes: readonly unknown[];
  /** It has a pipe of its own that may read it, and so may be of another type than the client sent. */
  readonly hasParser: boolean;
}

export interface Handler {
  /** Such as `UsersController.create`. */
  readonly name: string;
  readonly owner: Type;
  readonly method: object;
  readonly transport: 'http' | 'message' | 'graphql';
  readonly args: readonly Argument[];
}

interface ArgumentRecord {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: unknown[];
  readonly schema?: unknown;
  readonly factory?: unknown;
}

/** Every route, gateway handler, message handler and GraphQL resolver of an application. */
export function handlersOf(modules: ModulesContainer): Handler[] {
  return methodsOf(modules).flatMap((method) => handlerAt(method) ?? []);
}

/** A decorated method of a controller or a provider. */
export interface Method {
  readonly owner: Type;
  readonly key: string;
  readonly method: object;
  readonly isController: boolean;
  /** The instance that Nest uses for a pipe which is given as a class. */
  readonly instanceOf: (pipe: unknown) => unknown;
}

/** The methods that Nest, or a library that builds on it, may run behind pipes. */
export function methodsOf(modules: ModulesContainer): Method[] {
  const scanner = new MetadataScanner();
  const byOwner = new Map<Type, Method[]>();
  for (const { controllers, providers, injectables } of modules.values()) {
    const instanceOf = (pipe: unknown): unknown => injectables.get(pipe as Type)?.instance ?? pipe;
    for (const wrapper of [...controllers.values(), ...providers.values()]) {
      const owner = wrapper.metatype as Type | undefined;
      if (!owner?.prototype || byOwner.has(owner)) continue;
      const isController = controllers.get(wrapper.token) === wrapper;
      const methods = scanner
        .getAllMethodNames(owner.prototype)
        .map((key): Method => ({ owner, key, method: owner.prototype[key], isController, instanceOf }));
      byOwner.set(owner, methods.filter(isDecorated));
    }
  }
  return [...byOwner.values()].flat();
}

const isDecorated = ({ owner, key, method }: Method): boolean =>
  Reflect.getMetadataKeys(method).length > 0 || Reflect.getMetadataKeys(owner, key).length > 0;

function transportOf({ owner, method, isController }: Method): Handler['transport'] | undefined {
  const has = (mark: string): boolean => Reflect.hasMetadata(mark, method);
  if (has('websockets:message_mapping'))
    return Reflect.hasMetadata('websockets:is_gateway', owner) ? 'message' : undefined;
  if (!isController) return has('graphql:resolver_type') || has(FIELD_RESOLVER) ? 'graphql' : undefined;
  if (has('microservices:pattern')) return 'message';
  return has('path') ? 'http' : undefined;
}

function handlerAt(found: Method): Handler | undefined {
  const { owner, key, method, instanceOf } = found;
  const transport = transportOf(found);
  if (!transport) return undefined;

  const types: (Type | undefined)[] = Reflect.getMetadata('design:paramtypes', owner.prototype, key) ?? [];
  const shared = [owner, method].flatMap((target): unknown[] => Reflect.getMetadata(PIPES, target) ?? []);
  // A message handler without decorators gets its payload by position: after the socket, or first.
  const payload = { index: Number(Reflect.hasMetadata('websockets:message_mapping', method)) };
  const records: Record<string, ArgumentRecord> =
    Reflect.getMetadata(ARGUMENTS, owner, key) ?? (transport === 'message' ? { '3:0': payload } : {});
  const args = Object.entries(records).flatMap(([id, record]): Argument[] => {
    const { index, data, pipes: own = [], schema, factory } = merged(record);
    const kind = factory ? 'custom' : KINDS[id.split(':')[0]!];
    if (!kind || (transport !== 'http' && kind !== 'body' && kind !== 'custom')) return [];
    const name = typeof data === 'string' ? data : undefined;
    const pipes = [...shared, ...own].map(instanceOf);
    const hasParser = own.some((pipe) => !optionsOf(instanceOf(pipe)) && !(pipe instanceof DefaultValuePipe));
    return [{ kind, name, type: types[index], schema, factory, pipes, hasParser }];
  });
  return { name: `${owner.name}.${key}`, owner, method, transport, args };
}

/** Whether a pipe is an instance of a class, that class or a subclass. */
export const isKind = (pipe: unknown, type: Type): boolean =>
  pipe === type || pipe instanceof type || (typeof pipe === 'function' && pipe.prototype instanceof type);

/** The options of a `ParseArrayPipe`, Nest's or Val's. */
export const arrayOptionsOf = (pipe: unknown): ParseArrayOptions =>
  (pipe instanceof ParseArrayPipe && Reflect.get(pipe, 'options')) || merged();

import type { ParseArrayOptions, Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';

// Nest's metadata keys and argument kinds. They are the same in 11 and 12, and no entry point of both exports them.
export const PIPES = '__pipes__';
export const INTERCEPTORS = '__interceptors__';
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
}

export interface Handler {
  /** Such as `UsersController.create`. */
  readonly name: string;
  readonly owner: Type;
  readonly method: object;
  readonly transport: 'http' | 'message';
  readonly args: readonly Argument[];
}

interface ArgumentRecord {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: unknown[];
  readonly schema?: unknown;
  readonly factory?: unknown;
}

/** Every route, gateway handler and message handler of an application. */
export function handlersOf(modules: ModulesContainer): Handler[] {
  const owners = new Set<Type>();
  for (const { controllers, providers } of modules.values()) {
    for (const { metatype } of controllers.values()) owners.add(metatype as Type);
    for (const { metatype } of providers.values()) {
      if (metatype && Reflect.hasMetadata('websockets:is_gateway', metatype)) owners.add(metatype as Type);
    }
  }
  const scanner = new MetadataScanner();
  return [...owners].flatMap((owner) =>
    scanner.getAllMethodNames(owner.prototype).flatMap((key) => handlerAt(owner, key) ?? []),
  );
}

function handlerAt(owner: Type, key: string): Handler | undefined {
  const method: object = owner.prototype[key];
  const isMessage = ['websockets:message_mapping', 'microservices:pattern'].some((mark) =>
    Reflect.hasMetadata(mark, method),
  );
  if (!isMessage && !Reflect.hasMetadata('path', method)) return undefined;

  const types: (Type | undefined)[] = Reflect.getMetadata('design:paramtypes', owner.prototype, key) ?? [];
  const shared = [owner, method].flatMap((target): unknown[] => Reflect.getMetadata(PIPES, target) ?? []);
  // A message handler without decorators gets its payload by position: after the socket, or first.
  const byPosition = isMessage
    ? { '3:0': { index: Number(Reflect.hasMetadata('websockets:message_mapping', method)) } }
    : {};
  const records: Record<string, ArgumentRecord> = Reflect.getMetadata(ARGUMENTS, owner, key) ?? byPosition;
  const args = Object.entries(records).flatMap(([id, { index, data, pipes = [], schema, factory }]): Argument[] => {
    const kind = factory ? 'custom' : KINDS[id.split(':')[0]!];
    if (!kind || (isMessage && kind !== 'body' && kind !== 'custom')) return [];
    const name = typeof data === 'string' ? data : undefined;
    return [{ kind, name, type: types[index], schema, factory, pipes: [...shared, ...pipes] }];
  });
  return { name: `${owner.name}.${key}`, owner, method, transport: isMessage ? 'message' : 'http', args };
}

/** Whether a pipe is an instance of a class, that class or a subclass. */
export const isKind = (pipe: unknown, type: Type): boolean =>
  pipe === type || pipe instanceof type || (typeof pipe === 'function' && pipe.prototype instanceof type);

/** The options of a `ParseArrayPipe`, Nest's or Val's. */
export const arrayOptionsOf = (pipe: unknown): ParseArrayOptions => Reflect.get(pipe as object, 'options') ?? {};

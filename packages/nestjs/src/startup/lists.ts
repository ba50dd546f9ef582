import type { ModulesContainer } from '@nestjs/core';
import { isKind, type Argument, type Handler } from '../module/handlers.js';
import { optionsOf } from '../options.js';
import { ValidationPipe } from '../pipe/validation-pipe.js';

/** What is read here of a GraphQL schema. */
interface GraphqlType {
  readonly ofType?: GraphqlType;
  getFields?(): Record<string, { readonly args?: readonly { name: string; type: GraphqlType }[] } | undefined>;
}
type GraphqlSchema = { getTypeMap(): Record<string, GraphqlType> };

/** The named parts of a body that are lists. TypeScript erases the class of their elements, so no pipe checks those. */
export function uncheckedLists(handlers: readonly Handler[], modules: ModulesContainer): string[] {
  return handlers.flatMap((handler) =>
    handler.args
      .filter(isBareList)
      .filter(({ name }) => handler.transport !== 'graphql' || holdsObjects(handler, name!, schemasIn(modules)))
      .map(
        ({ name }) =>
          `${handler.name}: "${name}" is an array, so nothing checks its elements. Pass new ParseArrayPipe({ items }), or new ValidationPipe({ validator }).`,
      ),
  );
}

function isBareList({ kind, name, type, schema, pipes }: Argument): boolean {
  // Any other pipe may be the one that validates.
  const checks = (pipe: unknown): boolean => !isKind(pipe, ValidationPipe) || optionsOf(pipe)?.validator !== undefined;
  return kind === 'body' && name !== undefined && type === Array && !schema && !pipes.some(checks);
}

/** `@nestjs/graphql` is no dependency, so its provider is found by name. */
function schemasIn(modules: ModulesContainer): GraphqlSchema[] {
  const hosts = [...modules.values()].flatMap(({ providers }) =>
    [...providers.values()].filter(({ name }) => name === 'GraphQLSchemaHost'),
  );
  return hosts.flatMap(({ instance }) => (Reflect.get(Object(instance), '_schema') as GraphqlSchema | undefined) ?? []);
}

/** GraphQL's schema checks a list of scalars in full. Where the argument cannot be found there, it may hold objects. */
function holdsObjects({ name, method }: Handler, argument: string, schemas: readonly GraphqlSchema[]): boolean {
  const given: unknown = Reflect.getMetadata('graphql:resolver_name', method);
  const field = typeof given === 'string' ? given : name.slice(name.indexOf('.') + 1);
  const found = schemas
    .flatMap((schema) => Object.values(schema.getTypeMap()))
    .flatMap((type) => type.getFields?.()[field]?.args ?? [])
    .filter((one) => one.name === argument);
  const isObject = (type: GraphqlType): boolean => (type.ofType ? isObject(type.ofType) : 'getFields' in type);
  return found.length === 0 || found.some(({ type }) => isObject(type));
}

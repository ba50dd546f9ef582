import { isValidator } from '@val/core';
import { serializerFor } from '@val/core/adapter';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { defaultSerializerCompiler } from './internals.js';
import { contentOf, type AnyValidator } from './route-rules.js';

type Bag = Record<string, unknown>;

// Fastify reads members such as `content` from a response's schema, so a validator waits behind a symbol.
const REPLY = Symbol.for('val.fastify.reply');
const validatorBehind = (schema: unknown): AnyValidator | undefined =>
  (schema as { [REPLY]?: AnyValidator } | undefined)?.[REPLY];

/** A copy of `schema.response` in which each schema, of a status or of one of its content types, is replaced. */
function mapResponses(responses: object, replace: (schema: unknown) => unknown): Bag {
  const mapOne = (response: unknown): unknown => {
    const content = isValidator(response) ? [] : contentOf(response);
    if (content.length === 0) return replace(response);
    const entries = content.map(({ type, entry }) => [type, { ...entry, schema: replace(entry?.schema) }]);
    return { ...(response as Bag), content: Object.fromEntries(entries) };
  };
  return Object.fromEntries(Object.entries(responses).map(([status, response]) => [status, mapOne(response)]));
}

/** Has the validators under a route's `response` serialise their replies. Its JSON Schemas stay with Fastify. */
export function adoptResponses(instance: FastifyInstance, route: RouteOptions): void {
  let hasValidators = false;
  const response = mapResponses(route.schema?.response ?? {}, (schema) => {
    if (!isValidator(schema)) return schema;
    hasValidators = true;
    return { [REPLY]: schema };
  });
  if (!hasValidators) return;
  route.schema = { ...route.schema, response };
  const own = route.serializerCompiler;
  route.serializerCompiler = (definition) => {
    const validator = validatorBehind(definition.schema);
    return validator ? serializerFor(validator) : (own ?? defaultSerializerCompiler(instance))(definition);
  };
}

/** The responses of an adopted route, with what `describe` makes of each validator. */
export const describeResponses = (responses: object, describe: (validator: AnyValidator) => unknown): Bag =>
  mapResponses(responses, (schema) => {
    const validator = validatorBehind(schema);
    return validator ? describe(validator) : schema;
  });

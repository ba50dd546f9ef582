import { isValidator, type Validator } from '@val/core';
import type { FastifyRequest } from 'fastify';
import type { RouteValOptions } from './options.js';
import { mediaTypeOf, PARTS, type Part } from './parts.js';

/** A validator of any model and context. */
// oxlint-disable-next-line typescript/no-explicit-any -- `Validator` is invariant in both
export type AnyValidator = Validator<any, any>;

/** A validator, or a function that picks one for the request, as for rules that are kept in a database. */
export type ValidatorSource = AnyValidator | ((request: FastifyRequest) => AnyValidator | PromiseLike<AnyValidator>);

/** What Val checks on one route. */
export interface RouteRules {
  readonly parts: Partial<Record<Part, ValidatorSource>>;
  /** For a body that is listed by content type. A type without a validator has a JSON Schema. */
  readonly content?: ReadonlyMap<string, AnyValidator | undefined>;
  /** The parts that are left to Fastify. */
  readonly foreign?: readonly Part[];
  readonly options: RouteValOptions | undefined;
}

/** The part that `partial` and `ruleSets` apply to. They must not loosen the id or the API key beside the model. */
export const modelPartOf = ({ parts, content }: RouteRules): Part =>
  content || parts.body ? 'body' : parts.querystring ? 'querystring' : parts.params ? 'params' : 'headers';

/** Where a hook keeps its rules, for the OpenAPI document. */
export const RULES = Symbol.for('val.fastify.rules');

type Bag = Record<string, unknown>;
type Content = Record<string, { schema?: unknown } | undefined>;

/** Parts a route's schema into Val's rules and the rest. The schema is not changed, since routes may share it. */
export function splitSchema(
  schema: Bag,
  options: RouteValOptions | undefined,
): { rules: RouteRules; rest: Bag } | undefined {
  const { query, ...rest } = schema;
  if (query !== undefined && rest.querystring !== undefined) {
    if (!isValidator(query) && !isValidator(rest.querystring)) return undefined;
    throw new Error('A route schema has both query and querystring. Keep one.');
  }
  if (query !== undefined) rest.querystring = query;

  const parts: RouteRules['parts'] = {};
  for (const part of PARTS) {
    const given = rest[part];
    if (!isValidator(given)) continue;
    parts[part] = given;
    delete rest[part];
  }
  const content = splitContent(rest);
  if (!content && Object.keys(parts).length === 0) return undefined;
  return { rest, rules: { parts, content, options, foreign: PARTS.filter((part) => rest[part] !== undefined) } };
}

function splitContent(rest: Bag): RouteRules['content'] {
  const body = rest.body as { content?: Content } | undefined;
  const entries = Object.entries(body?.content ?? {});
  const others = entries.filter(([, entry]) => !isValidator(entry?.schema));
  if (others.length === entries.length) return undefined;
  // Fastify looks a type up in lower case, and lets the body through if it finds none.
  if (others.length > 0)
    rest.body = { ...body, content: Object.fromEntries(others.map(([type, entry]) => [mediaTypeOf(type), entry])) };
  else delete rest.body;
  return new Map(
    entries.map(([type, entry]) => [mediaTypeOf(type), isValidator(entry?.schema) ? entry.schema : undefined]),
  );
}

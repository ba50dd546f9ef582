import { isValidator, ValError, type Validator } from '@val/core';
import { readPath } from '@val/core/tree';
import type { FastifyRequest } from 'fastify';
import type { RouteValOptions } from './options.js';
import { mediaTypeOf, PARTS, type Part } from './parts.js';

/** A validator of any model and context. */
// oxlint-disable-next-line typescript/no-explicit-any -- `Validator` is invariant in both
export type AnyValidator = Validator<any, any>;

/** A validator, or a function that picks one for the request, as for rules that are kept in a database. */
export type ValidatorSource = AnyValidator | ((request: FastifyRequest) => AnyValidator | PromiseLike<AnyValidator>);

export const isSource = (source: unknown): source is ValidatorSource =>
  isValidator(source) || (typeof source === 'function' && !isValidator(source.prototype));

export function demandValidator(picked: unknown): AnyValidator {
  if (isValidator(picked)) return picked;
  throw new ValError('VAL_INVALID_ARGUMENT', 'A function that picks a validator must return a validator instance.');
}

/** What Val checks on one route. */
export interface RouteRules {
  readonly parts: ReadonlyMap<Part, ValidatorSource>;
  /** For a body that is listed by content type. A type without a validator has a JSON Schema. */
  readonly content: ReadonlyMap<string, AnyValidator | undefined> | undefined;
  /** The parts that are left to Fastify. */
  readonly foreign: readonly Part[];
  /** Its own, without those of the plugin. */
  readonly options: RouteValOptions;
}

/** The parts that Val checks, in Fastify's order. */
export const partsOf = ({ parts, content }: RouteRules): Part[] =>
  PARTS.filter((part) => parts.has(part) || (part === 'body' && content));

/** The validators of a part that are known before a request. */
export const validatorsAt = ({ parts, content }: RouteRules, part: Part): AnyValidator[] =>
  (part === 'body' && content ? [...content.values()] : [parts.get(part)]).filter(isValidator);

/** The part that `partial` and `ruleSets` apply to. They must not loosen the id or the API key beside the model. */
export const modelPartOf = (rules: RouteRules): Part | undefined =>
  (['body', 'querystring', 'params', 'headers'] as const).find((part) => partsOf(rules).includes(part));

/** Where a hook keeps its rules, for the checks at start-up and the OpenAPI document. */
export const RULES = Symbol.for('val.fastify.rules');

/** The rules of those among a route's hooks that are Val's. */
export const rulesIn = (...hooks: unknown[]): RouteRules[] =>
  hooks.flat().flatMap((hook) => (typeof hook === 'function' && RULES in hook ? [hook[RULES] as RouteRules] : []));

type Bag = Record<string, unknown>;

/** Parts a route's schema into Val's rules and the rest. The schema is not changed, since routes may share it. */
export function splitSchema(schema: Bag, options: RouteValOptions): { rules: RouteRules; rest: Bag } | undefined {
  const given = new Map(Object.entries(schema).filter(([, value]) => value !== undefined));
  if (given.has('query') && given.has('querystring')) {
    if (!isValidator(given.get('query')) && !isValidator(given.get('querystring'))) return undefined;
    throw new ValError('VAL_INVALID_ARGUMENT', 'A route schema has both query and querystring. Keep one.');
  }
  if (given.has('query')) given.set('querystring', given.get('query')).delete('query');

  const parts = new Map<Part, ValidatorSource>();
  for (const part of PARTS) {
    const validator = given.get(part);
    if (!isValidator(validator)) continue;
    parts.set(part, validator);
    given.delete(part);
  }
  const content = splitContent(given);
  // A plugin that declares a copy of a route, as under a second URL, copies the schema that was left.
  if (!content && parts.size === 0)
    return RULES in schema ? { rules: schema[RULES] as RouteRules, rest: schema } : undefined;
  const rules = { parts, content, options, foreign: PARTS.filter((part) => given.has(part)) };
  return { rules, rest: Object.assign(Object.fromEntries(given), { [RULES]: rules }) };
}

/** The entries of `{ content: { 'application/json': { schema } } }`, each with the validator that is its schema. */
export function contentOf(schema: unknown): { type: string; entry: Bag; validator: AnyValidator | undefined }[] {
  return Object.entries(readPath(schema, ['content']) ?? {}).map(([type, entry]: [string, Bag]) => {
    const inner = readPath(entry, ['schema']);
    return { type, entry, validator: isValidator(inner) ? inner : undefined };
  });
}

function splitContent(given: Map<string, unknown>): RouteRules['content'] {
  const body = given.get('body') as Bag | undefined;
  const entries = contentOf(body);
  // Fastify looks a type up in lower case, and lets the body through if it finds none.
  const others = entries.flatMap(({ type, entry, validator }) => (validator ? [] : [[mediaTypeOf(type), entry]]));
  if (others.length === entries.length) return undefined;
  if (others.length > 0) given.set('body', { ...body, content: Object.fromEntries(others) });
  else given.delete('body');
  return new Map(entries.map(({ type, validator }) => [mediaTypeOf(type), validator]));
}

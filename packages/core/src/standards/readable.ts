import type { JsonSchema } from '../tree/rule.js';
import { UNCHECKED } from './keywords.js';

const isSchema = (value: unknown): value is JsonSchema => typeof value === 'object' && value !== null;
const listOf = (value: unknown): JsonSchema[] => (value as JsonSchema[] | undefined) ?? [];

/** Takes out of a schema, and those inside it, what only a gateway needs. */
export function tidied(given: JsonSchema): JsonSchema {
  const { [UNCHECKED]: _unchecked, ...schema } = given;
  for (const name of ['properties', '$defs', 'definitions']) {
    const table = schema[name] as Record<string, JsonSchema> | undefined;
    if (table) schema[name] = Object.fromEntries(Object.entries(table).map(([key, inner]) => [key, tidied(inner)]));
  }
  for (const name of ['items', 'prefixItems', 'additionalProperties', 'propertyNames', 'anyOf', 'oneOf', 'allOf']) {
    const inner = schema[name];
    if (isSchema(inner)) schema[name] = Array.isArray(inner) ? inner.map(tidied) : tidied(inner);
  }
  return withCommonPartsSpread(schema);
}

/**
 * A model that is also a union becomes a union of whole models. Some consumers close each object to the properties that it
 * lists, and no value would fit both halves.
 */
function withCommonPartsSpread(schema: JsonSchema): JsonSchema {
  const { type, properties = {}, required, allOf, ...rest } = schema;
  const [union, ...others] = listOf(allOf);
  const alternatives = listOf(union?.anyOf);
  const canSpread =
    type === 'object' && others.length === 0 && !rest.anyOf && !rest.nullable && !('additionalProperties' in rest);
  if (!canSpread || alternatives.length === 0 || alternatives.some((one) => one.type !== 'object')) return schema;
  const spread = (one: JsonSchema): JsonSchema => {
    const own = new Map(Object.entries(one.properties ?? {}));
    for (const [key, common] of Object.entries(properties as object))
      own.set(key, Object.keys(own.get(key) ?? {}).length > 0 ? { allOf: [common, own.get(key)] } : common);
    return {
      ...one,
      properties: Object.fromEntries(own),
      required: [...new Set([...listOf(required), ...listOf(one.required)])],
    };
  };
  return { ...rest, anyOf: alternatives.map(spread) };
}

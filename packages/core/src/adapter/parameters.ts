import { demand } from '../errors/val-error.js';
import { isObject } from '../paths/read.js';
import type { JsonSchema } from '../tree/rule.js';

/** An OpenAPI Parameter Object, as far as rules can give one. */
export interface OpenApiParameter {
  readonly name: string;
  readonly in: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
  readonly style?: 'deepObject';
  readonly explode?: true;
}

type Components = Readonly<Record<string, unknown>>;

/**
 * The fields of a model as the parameters of a query, a path or the headers. `components` is the document's
 * `components.schemas`.
 *
 * @example
 * operation.parameters = openApiParameters('query', openApiSchema(search, components), components);
 */
export function openApiParameters(place: string, model: JsonSchema, components: Components): OpenApiParameter[] {
  demand(isObject(model) && isObject(components), 'openApiParameters', "a schema and the document's components");
  const variants = alternativesOf(model, components);
  const fieldsOf = (variant: JsonSchema): [string, JsonSchema][] => Object.entries(variant.properties ?? {});
  const fields = variants.flatMap(fieldsOf);
  return [...new Set(fields.map(([name]) => name))].map((name) => {
    const texts = fields.flatMap(([key, schema]) => (key === name ? [JSON.stringify(withoutNull(schema))] : []));
    const choices = [...new Set(texts)].map((text): JsonSchema => JSON.parse(text));
    const required = variants.every((variant) => (variant.required as string[] | undefined)?.includes(name));
    const schema = choices.length > 1 ? { anyOf: choices } : choices[0]!;
    return openApiParameter({ name, in: place, required, schema }, components);
  });
}

/**
 * Completes one parameter. An object in a query gets the style `deepObject`, which writes it as `near[lat]=52`.
 *
 * @example
 * openApiParameter({ name: 'near', in: 'query', required: false, schema }, components);
 */
export function openApiParameter(parameter: OpenApiParameter, components: Components): OpenApiParameter {
  demand(isObject(parameter) && isObject(components), 'openApiParameter', "a parameter and the document's components");
  const schema = withoutNull(parameter.schema);
  const isDeep = parameter.in === 'query' && alternativesOf(schema, components).every(({ type }) => type === 'object');
  const required = parameter.required || parameter.in === 'path';
  return { ...parameter, required, schema, ...(isDeep && { style: 'deepObject', explode: true }) };
}

/** The schemas of which a value fits one, with references followed. */
function alternativesOf(schema: JsonSchema, components: Components): JsonSchema[] {
  const { $ref, anyOf, oneOf, allOf, type, properties } = schema;
  if (typeof $ref === 'string') {
    return alternativesOf((components[$ref.slice($ref.lastIndexOf('/') + 1)] ?? {}) as JsonSchema, components);
  }
  const inner = properties ? undefined : (oneOf ?? anyOf ?? (type ? undefined : allOf));
  return Array.isArray(inner) ? inner.flatMap((one) => alternativesOf(one, components)) : [schema];
}

const isOnlyNull = ({ type, enum: values }: JsonSchema): boolean =>
  type === 'null' || (Array.isArray(values) && values.every((value) => value === null));

/**
 * The schema for a parameter: a URL or a header has no way to say null.
 *
 * @example
 * withoutNull({ type: ['integer', 'null'] }); // { type: 'integer' }
 */
export function withoutNull(nullable: JsonSchema): JsonSchema {
  demand(isObject(nullable), 'withoutNull', 'a schema');
  const { nullable: _flag, ...schema } = nullable;
  const { anyOf, type, enum: values, items } = schema;
  if (Array.isArray(anyOf) && isOnlyNull(Object(anyOf.at(-1)))) {
    const others = anyOf.slice(0, -1);
    if (others.length === 1 && Object.keys(schema).length === 1) return withoutNull(others[0]);
    schema.anyOf = others;
  }
  if (Array.isArray(type)) schema.type = type.find((one) => one !== 'null');
  if (Array.isArray(values) && !isOnlyNull(schema)) schema.enum = values.filter((value) => value !== null);
  if (isObject(items)) schema.items = withoutNull(items);
  return schema;
}

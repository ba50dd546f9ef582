import { toJsonSchema, type JsonSchemaOptions } from '../standards/json-schema.js';
import type { Describable } from '../tree/nodes.js';
import type { JsonSchema } from '../tree/rule.js';

/**
 * A validator's schema for an OpenAPI document. Recursive models are added to `components`, the document's
 * `components.schemas`, under a name that no other schema has.
 *
 * @example
 * const schema = openApiSchema(validator, document.components.schemas);
 */
export function openApiSchema(
  validator: Describable,
  components: Record<string, unknown>,
  { folder = '#/components/schemas/', ...options }: JsonSchemaOptions & { readonly folder?: string } = {},
): JsonSchema {
  const { $defs = {}, ...root } = toJsonSchema(validator, { target: 'openapi-3.0', ...options });
  delete root.$schema;
  for (let attempt = 1; ; attempt++) {
    const suffix = attempt === 1 ? '' : `${attempt}`;
    const relink = (schema: unknown): string =>
      JSON.stringify(schema).replace(
        /"\$ref":"#\/\$defs\/(\w+)"/g,
        (_, name: string) => `"$ref":"${folder}${name}${suffix}"`,
      );
    const named = Object.entries($defs as JsonSchema).map(([name, schema]) => [name + suffix, relink(schema)] as const);
    if (named.some(([name, text]) => Object.hasOwn(components, name) && JSON.stringify(components[name]) !== text))
      continue;
    for (const [name, text] of named) components[name] = JSON.parse(text);
    return JSON.parse(relink(root));
  }
}

/** The schema for a parameter: a URL or a header has no way to say null. */
export function withoutNull(nullable: JsonSchema): JsonSchema {
  const schema = { ...nullable };
  delete schema.nullable;
  if (Array.isArray(schema.type)) schema.type = schema.type.find((type) => type !== 'null');
  if (Array.isArray(schema.enum)) schema.enum = schema.enum.filter((value) => value !== null);
  if (schema.items) schema.items = withoutNull(schema.items as JsonSchema);
  return schema;
}

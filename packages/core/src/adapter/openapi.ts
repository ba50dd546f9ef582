import { demand } from '../errors/val-error.js';
import { isObject } from '../paths/read.js';
import type { JsonSchemaOptions } from '../standards/json-schema.js';
import { SchemaWriter } from '../standards/schema-writer.js';
import type { Describable } from '../tree/nodes.js';
import type { JsonSchema } from '../tree/rule.js';
import { ComponentWriter, type ModelFinder } from './component-writer.js';

export interface OpenApiOptions extends JsonSchemaOptions {
  /** Where references point. Default `'#/components/schemas/'`. */
  readonly folder?: string;
  /** Only recursive models become components, as Swagger 2 needs: it cannot say "this component, or null". */
  readonly inline?: boolean;
  /** Stands between a name that is taken and its number, as in `Address_2`. Default none. */
  readonly separator?: string;
  /** Describes a valid value, as in a reply, and not the input that gives one. They differ under `parse` and `json`. */
  readonly output?: boolean;
  readonly modelAt?: ModelFinder;
}

const LOCAL_REFERENCE = /"#\/(?:\$defs|definitions)\/(\w+)"/g;

/**
 * A validator's schema for an OpenAPI document. Variants, recursive models and the nested validators that have a
 * class are added to `components`, the document's `components.schemas`, under a name that no other schema has.
 *
 * @example
 * const schema = openApiSchema(validator, document.components.schemas);
 */
export function openApiSchema(
  validator: Describable,
  components: Record<string, unknown>,
  options?: OpenApiOptions,
): JsonSchema {
  const own: OpenApiOptions = Object.assign(Object.create(null), options);
  const {
    folder = '#/components/schemas/',
    inline,
    output,
    separator = '',
    modelAt = () => undefined,
    ...others
  } = own;
  demand(isObject(components) && Object.isExtensible(components), 'openApiSchema', 'an object to add components to');
  demand(typeof folder === 'string' && typeof separator === 'string', 'openApiSchema', 'text for folder and separator');
  demand(typeof modelAt === 'function', 'openApiSchema', 'a function for modelAt');

  const settings: JsonSchemaOptions = { target: 'openapi-3.0', ...others };
  const writer = inline
    ? new SchemaWriter(validator, settings, output)
    : new ComponentWriter(validator, settings, output === true, modelAt);
  const { $schema: _dialect, $defs, definitions, ...root } = writer.write();
  const names = writer instanceof ComponentWriter ? writer.names : undefined;
  const found = new Map(Object.entries(($defs ?? definitions ?? {}) as JsonSchema));

  const attempts = new Map<string, number>();
  const nameOf = (key: string): string =>
    (names?.get(key) ?? key) + (attempts.has(key) ? separator + attempts.get(key) : '');
  const relinked = (schema: unknown): string =>
    JSON.stringify(schema).replace(LOCAL_REFERENCE, (_, key: string) => JSON.stringify(folder + nameOf(key)));

  /** A new name changes the text of whatever refers to it, so each clash starts the comparison anew. */
  const firstClash = (): string | undefined => {
    const texts = new Map<string, string>();
    for (const [key, schema] of found) {
      const name = nameOf(key);
      const taken = Object.hasOwn(components, name) ? JSON.stringify(components[name]) : texts.get(name);
      texts.set(name, relinked(schema));
      if (taken !== undefined && taken !== texts.get(name)) return key;
    }
    return undefined;
  };
  for (let key = firstClash(); key !== undefined; key = firstClash()) attempts.set(key, (attempts.get(key) ?? 1) + 1);

  for (const [key, schema] of found) components[nameOf(key)] = JSON.parse(relinked(schema));
  return JSON.parse(relinked(root));
}

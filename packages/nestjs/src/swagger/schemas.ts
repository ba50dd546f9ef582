import { isDeepStrictEqual } from 'node:util';
import type { Type } from '@nestjs/common';
import { getSchemaPath } from '@nestjs/swagger';
import type { JsonSchema } from '@val/core';
import { openApiSchema } from '@val/core/adapter';
import type { ValidationPipeOptions } from '../options.js';
import { factsOf } from '../pipe/dto-facts.js';
import { defaultsOf } from '../pipe/instances.js';
import { fit, unknownKeysOf } from '../pipe/rule-runner.js';
import type { AnyValidator } from '../validators/combine.js';

const COMPONENTS = '#/components/schemas/';
const STRUCTURE = ['$ref', 'allOf', 'anyOf', 'oneOf'];

const without = (schema: JsonSchema, keywords: readonly string[]): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
export const propertiesOf = (schema: JsonSchema | undefined): Record<string, JsonSchema> =>
  (schema?.properties as Record<string, JsonSchema> | undefined) ?? {};
export const requiredOf = (schema: JsonSchema | undefined): string[] =>
  (schema?.required as string[] | undefined) ?? [];
const componentName = (model: Type): string => getSchemaPath(model).slice(COMPONENTS.length);

/** Adds the rules' keywords to what `@ApiProperty()` says. A type that Swagger guessed gives way; the rest stays. */
export function overlaid(written: JsonSchema | undefined, rules: JsonSchema): JsonSchema {
  if (!written) return rules;
  const isStructured = STRUCTURE.some((keyword) => keyword in rules);
  if (!rules.type && !isStructured) return written.$ref ? written : { ...written, ...rules };
  const notes = without(written, [...STRUCTURE, 'nullable', ...(isStructured ? ['type', 'items', 'properties'] : [])]);
  // In OpenAPI 3.0 whatever stands beside a reference is ignored.
  const merged: JsonSchema = {
    ...notes,
    ...(rules.$ref && Object.keys(notes).length > 0 ? { allOf: [rules] } : rules),
  };
  if (!rules.properties) return merged;

  const [before, own] = [propertiesOf(written), propertiesOf(rules)];
  merged.properties = {
    ...before,
    ...Object.fromEntries(Object.entries(own).map(([key, one]) => [key, overlaid(before[key], one)])),
  };
  const required = [...requiredOf(written).filter((key) => !Object.hasOwn(own, key)), ...requiredOf(rules)];
  if (required.length > 0) merged.required = required;
  else delete merged.required;
  return merged;
}

/** Writes rules as the schemas of one OpenAPI document. */
export class Schemas {
  /** What Swagger wrote before any rules were added, by name. */
  readonly #written: Record<string, JsonSchema>;
  readonly #claimed = new Set<string>();

  constructor(
    private readonly components: Record<string, JsonSchema>,
    private readonly version: string,
  ) {
    this.#written = { ...components };
  }

  /** The schema of the rules. The models that it refers to become components. */
  inline(rules: AnyValidator, options: ValidationPipeOptions, model?: Type): JsonSchema {
    const { validator, ruleSets, partial } = fit(rules, options);
    const target = this.version.startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12';
    // Val cannot tell which keys the decorators allow.
    const unknownKeys = model && factsOf(model).isDecorated ? 'keep' : unknownKeysOf(options);
    const schema = openApiSchema(validator, this.components, { target, ruleSets, partial, unknownKeys });
    return model && options.transform ? withInitialisers(schema, model) : schema;
  }

  /** A reference to a DTO's component. Under other groups or options the same DTO gets a second one. */
  reference(model: Type, schema: JsonSchema): JsonSchema {
    const base = componentName(model);
    const component = overlaid(this.#written[base], schema);
    for (let attempt = 1; ; attempt++) {
      const name = attempt === 1 ? base : `${base}_${attempt}`;
      const isFree = !Object.hasOwn(this.components, name) || (name === base && this.isBare(model));
      if (!isFree && !isDeepStrictEqual(this.components[name], component)) continue;
      this.#claimed.add(name);
      this.components[name] = component;
      return { $ref: COMPONENTS + name };
    }
  }

  /** Whether Swagger lists the DTO, and no route has said what its rules are. */
  isBare(model: Type): boolean {
    return Object.hasOwn(this.#written, componentName(model)) && !this.#claimed.has(componentName(model));
  }

  resolved(schema: JsonSchema): JsonSchema {
    return typeof schema.$ref === 'string' ? this.components[schema.$ref.slice(COMPONENTS.length)]! : schema;
  }
}

/** A property that the class fills in need not be sent. */
function withInitialisers(schema: JsonSchema, model: Type): JsonSchema {
  if (!schema.required || !factsOf(model).hasDefaults()) return schema;
  const filled = new Map(defaultsOf(model));
  const required = requiredOf(schema).filter((key) => !filled.has(key));
  return required.length > 0 ? { ...schema, required } : without(schema, ['required']);
}

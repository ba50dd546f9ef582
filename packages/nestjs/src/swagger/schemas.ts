import type { Type } from '@nestjs/common';
import { getSchemaPath } from '@nestjs/swagger';
import type { JsonSchema } from '@val/core';
import { openApiSchema, type ModelFinder, type OpenApiModel } from '@val/core/adapter';
import type { ValidationPipeOptions } from '../options.js';
import { wireNamesOf } from '../peers/class-transformer.js';
import { factsOf } from '../pipe/dto-facts.js';
import { defaultsOf } from '../pipe/instances.js';
import { fit, unknownKeysOf } from '../pipe/rule-runner.js';
import { runDefaultsOf, type AnyValidator } from '../validators/combine.js';
import { modelAt, transformedAt } from './models.js';
import { overlaid, renamed, requiredOf, without } from './overlay.js';

const COMPONENTS = '#/components/schemas/';
const componentName = (model: Type): string => getSchemaPath(model).slice(COMPONENTS.length);

/** Rules, and the options that they run under. */
export interface Described {
  readonly validator: AnyValidator;
  readonly options: ValidationPipeOptions;
  /** The DTO whose rules they are. */
  readonly model: Type | undefined;
}

/** The names under which a client sends a DTO's properties. They count only where class-transformer runs. */
export const sentNamesOf = ({ model, options }: Described, nested = model): ReadonlyMap<string, string> =>
  model && (options.transform || factsOf(model).isDecorated) ? wireNamesOf(nested) : new Map();

/** Writes rules as the schemas of one OpenAPI document. */
export class Schemas {
  /** What Swagger wrote before any rules were added, by name. */
  readonly #written: Record<string, JsonSchema>;
  /** The components whose names are taken. What Swagger wrote of a DTO leaves it when rules take that place. */
  readonly #taken: Record<string, JsonSchema>;

  constructor(
    readonly components: Record<string, JsonSchema>,
    private readonly version: string,
    private readonly models: readonly Type[],
  ) {
    this.#written = { ...components };
    this.#taken = { ...components };
  }

  /** The schema of the rules, or for a DTO a reference to it. Under other options the same DTO gets a second one. */
  reference(rules: Described): JsonSchema {
    return this.#write(rules, true);
  }

  /** The schema of the rules, with no component for the DTO itself. */
  inline(rules: Described): JsonSchema {
    return this.#write(rules, false);
  }

  /** Whether Swagger lists the DTO, and no route has said what its rules are. */
  isBare(model: Type): boolean {
    const name = componentName(model);
    return Object.hasOwn(this.#written, name) && this.components[name] === this.#written[name];
  }

  resolved(schema: JsonSchema): JsonSchema {
    return typeof schema.$ref === 'string' ? this.components[schema.$ref.slice(COMPONENTS.length)]! : schema;
  }

  #write(rules: Described, namesRoot: boolean): JsonSchema {
    const { model: root, options } = rules;
    const { validator, ruleSets, partial } = fit(rules.validator, options);
    const target = this.version.startsWith('3.0') ? 'openapi-3.0' : 'draft-2020-12';
    // Val cannot tell which keys the decorators allow.
    const isDecorated = root && factsOf(root).isDecorated;
    const preset = options.whitelist === undefined ? runDefaultsOf(validator).unknownKeys : undefined;
    const unknownKeys = isDecorated ? 'keep' : (preset ?? unknownKeysOf(options));

    const finder: ModelFinder = (path, tree) => {
      const isRoot = path.length === 0 && tree === validator.describe();
      const model = isRoot ? root : modelAt(root, path, tree, this.models);
      return model && this.#describe(model, rules, path, namesRoot || path.length > 0 || model !== root);
    };
    const { schemaStyle } = options;
    const settings = { target, ruleSets, partial, unknownKeys, schemaStyle, separator: '_', modelAt: finder } as const;
    const schema = openApiSchema(validator, this.#taken, settings);
    Object.assign(this.components, this.#taken);
    return schema;
  }

  #describe(model: Type, rules: Described, path: readonly string[], isComponent: boolean): OpenApiModel {
    const name = isComponent ? componentName(model) : undefined;
    if (isComponent && this.isBare(model)) delete this.#taken[name!];
    const transformed = transformedAt(rules.model, path);
    const made = transformed.includes(model) ? model : transformed[0];
    const names = made ? sentNamesOf(rules, made) : new Map<string, string>();
    const written = name === undefined ? undefined : this.#written[name];
    const amend = (schema: JsonSchema): JsonSchema => {
      const filled = made && rules.options.transform ? withInitialisers(schema, made) : schema;
      return overlaid(written && renamed(written, names), renamed(filled, names));
    };
    return { name, amend };
  }
}

/** A property that the class fills in need not be sent. */
function withInitialisers(schema: JsonSchema, model: Type): JsonSchema {
  if (!schema.required || !factsOf(model).hasDefaults()) return schema;
  const filled = new Map(defaultsOf(model));
  const required = requiredOf(schema).filter((key) => !filled.has(key));
  return required.length > 0 ? { ...schema, required } : without(schema, ['required']);
}

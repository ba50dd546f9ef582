import { ValError } from '../errors/val-error.js';
import type { Path } from '../paths/path.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import { demandKnownSets, listOf, type ValidateOptions } from '../run/options.js';
import { factsOf } from '../tree/facts.js';
import type { Describable } from '../tree/nodes.js';
import type { JsonSchema, JsonSchemaTarget } from '../tree/rule.js';
import { isRequired, keywordsOf, mergeInto, rejectsNull } from './keywords.js';

export interface JsonSchemaOptions extends Pick<ValidateOptions, 'ruleSets' | 'unknownKeys' | 'partial'> {
  /** Default `'draft-2020-12'`. */
  readonly target?: JsonSchemaTarget;
}

const DIALECTS: Record<string, JsonSchema | undefined> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

/**
 * The rules as JSON Schema. It accepts all JSON that the validator accepts with the same options. What it cannot say
 * is listed under `x-val-unchecked`, at the place where it applies.
 *
 * @example
 * toJsonSchema(new SignupValidator(), { target: 'openapi-3.0', unknownKeys: 'reject' });
 */
export function toJsonSchema(validator: Describable, options: JsonSchemaOptions = {}): JsonSchema {
  const { target = 'draft-2020-12', partial = false } = options;
  if (!Object.hasOwn(DIALECTS, target)) {
    throw new ValError('VAL_INVALID_OPTION', `The option target must be one of ${Object.keys(DIALECTS).join(', ')}.`);
  }
  const tree = validator.describe();
  const sets = listOf(options.ruleSets);
  demandKnownSets(sets, factsOf(tree).sets);

  const folder = target === 'draft-07' ? 'definitions' : '$defs';
  const definitions: JsonSchema = {};
  const names = new Map<Shape, string>();
  const open = new Set<Shape>();

  /** The schema of a value that is not null. A shape that is met inside itself becomes a definition. */
  function present(shape: Shape): JsonSchema {
    // Every cycle passes through a validator, whose name makes the best name for the definition.
    if (shape.nested && open.has(shape) && !names.has(shape)) {
      const name = shape.sources.find((source) => source.tree)!.tree!.name.replace(/Validator$|\W/g, '') || 'Model';
      names.set(shape, [...names.values()].includes(name) ? `${name}_${names.size}` : name);
    }
    if (!names.has(shape)) {
      open.add(shape);
      const schema = shape.variants?.conditional === false ? union(shape) : structure(shape);
      open.delete(shape);
      if (!names.has(shape)) return schema;
      definitions[names.get(shape)!] = schema;
    }
    return { $ref: `#/${folder}/${names.get(shape)}` };
  }

  function union({ variants, cleaners }: Shape): JsonSchema {
    const { step, cases } = variants!;
    if (cleaners.length > 0) return { 'x-val-unchecked': ['variants'] };
    const anyOf = [...cases].map(([kind, shape]) => withKind(present(shape), shape, step.path, kind));
    return { type: 'object', anyOf };
  }

  function structure(shape: Shape): JsonSchema {
    const { schema, opaque } = keywordsOf(shape, target, options);
    if (opaque) return schema;
    const fields = [...shape.fields].filter(([, { key }]) => typeof key === 'string' || schema.type === 'object');
    if (fields.length > 0)
      schema.properties = Object.fromEntries(fields.map(([key, field]) => [key, nullable(field.shape)]));
    const required = fields.filter(([, field]) => !partial && isRequired(field)).map(([key]) => key);
    if (required.length > 0) schema.required = required;
    if (shape.items && shape.fields.size === 0) schema.items = nullable(shape.items);
    if (shape.values) schema.additionalProperties = nullable(shape.values);
    if (shape.closed && options.unknownKeys === 'reject' && !shape.variants) schema.additionalProperties = false;
    return schema;
  }

  /** The schema of a value with its verdict on null, which most checks skip. */
  function nullable(shape: Shape, isRoot = false): JsonSchema {
    const schema = present(shape);
    const { type, enum: values, $ref, anyOf, allOf, not } = schema;
    if (rejectsNull(shape, partial, isRoot))
      return type || values ? schema : mergeInto($ref ? { allOf: [schema] } : schema, { not: { enum: [null] } });
    if ($ref || allOf || (anyOf && type !== 'string')) {
      return target === 'openapi-3.0'
        ? { anyOf: [schema, { type: 'object', nullable: true, enum: [null] }] }
        : { anyOf: [schema, { type: 'null' }] };
    }
    if (not && !type) return schema;
    if (type) Object.assign(schema, target === 'openapi-3.0' ? { nullable: true } : { type: [type, 'null'] });
    if (values) schema.enum = [...(values as unknown[]), null];
    return schema;
  }

  const root = nullable(shapeOf(tree, sets), true);
  return { ...DIALECTS[target], ...root, ...(names.size > 0 && { [folder]: definitions }) };
}

/** Narrows a variant's schema to its kind. A kind is matched by its text, so the key `1` also stands for the number. */
function withKind(schema: JsonSchema, shape: Shape, [key, ...rest]: Path, kind: string): JsonSchema {
  if (key === undefined)
    return mergeInto(schema, {
      enum: [kind, ...(/^(?:true|false)$/.test(kind) || `${Number(kind)}` === kind ? [JSON.parse(kind)] : [])],
    });
  const inner = shape.fields.get(`${key}`)!.shape;
  if (inner.cleaners.length > 0) return mergeInto(schema, { 'x-val-unchecked': ['variants'] });
  const properties = schema.properties as Record<string, JsonSchema> | undefined;
  if (!properties?.[key])
    return {
      allOf: [schema, { type: 'object', required: [`${key}`], properties: { [key]: withKind({}, inner, rest, kind) } }],
    };
  const required = [...new Set([...((schema.required as string[] | undefined) ?? []), `${key}`])];
  const narrowed = withKind(rest.length > 0 ? { allOf: [properties[key]] } : properties[key], inner, rest, kind);
  return { ...schema, required, properties: { ...properties, [key]: narrowed } };
}

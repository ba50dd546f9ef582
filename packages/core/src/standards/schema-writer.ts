import { ValError } from '../errors/val-error.js';
import type { Path } from '../paths/path.js';
import { read } from '../paths/read.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import { defaultOptionsOf } from '../run/default-options.js';
import { demandKnownSets, mergeOptions, settingsOf, type Settings, type ValidateOptions } from '../run/options.js';
import { hasNumberKeys } from '../tree/declared-type.js';
import { factsOf } from '../tree/facts.js';
import type { Describable, RuleTree, StepOf } from '../tree/nodes.js';
import type { JsonSchema, JsonSchemaTarget } from '../tree/rule.js';
import { annotated } from './annotations.js';
import { takesText } from './changes.js';
import { keywordsOf, mergeInto, UNCHECKED } from './keywords.js';
import { isFilled, isRequired, rejectsNull } from './presence.js';
import { tidied } from './readable.js';
import { demandValidator } from './validator-argument.js';

const DIALECTS: Record<string, JsonSchema | undefined> = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema' },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#' },
  'openapi-3.0': {},
};

/** What a validator's model is called: its class's name without `Validator`. It is empty if it has no class. */
export const modelNameOf = ({ name }: RuleTree): string => name.replace(/Validator$|\W/g, '');

/** Writes one validator's schema, place by place. */
export class SchemaWriter {
  protected readonly tree: RuleTree;
  protected readonly target: JsonSchemaTarget;
  protected readonly settings: Settings;
  readonly #folder: string;
  readonly #definitions: JsonSchema = {};
  /** The key of each definition, by what it was made for. */
  readonly #keys = new Map<object, string>();
  /** The shapes around the one at hand. */
  readonly #open = new Set<Shape>();

  /** `isOutput` asks for the schema of a valid value, and not of the input that gives one. */
  constructor(
    validator: Describable,
    options: ValidateOptions | undefined,
    private readonly isOutput = false,
  ) {
    demandValidator(validator, 'toJsonSchema');
    this.settings = settingsOf(mergeOptions(defaultOptionsOf(validator), options));
    this.target = (read(options ?? {}, 'target') ?? 'draft-2020-12') as JsonSchemaTarget;
    if (typeof this.target !== 'string' || !Object.hasOwn(DIALECTS, this.target)) {
      throw new ValError('VAL_INVALID_OPTION', `The option target must be one of ${Object.keys(DIALECTS).join(', ')}.`);
    }
    this.tree = validator.describe();
    demandKnownSets(this.settings.ruleSets, factsOf(this.tree).sets);
    this.#folder = this.target === 'draft-07' ? 'definitions' : '$defs';
  }

  write(): JsonSchema {
    const root = this.root(this.shapeOf(this.tree));
    const schema = {
      ...DIALECTS[this.target],
      ...root,
      ...(this.#keys.size > 0 && { [this.#folder]: this.#definitions }),
    };
    return this.settings.schemaStyle === 'readable' ? tidied(schema) : schema;
  }

  /** A valid value is clean, and so is what a careful sender writes. */
  protected shapeOf(tree: RuleTree): Shape {
    return shapeOf(tree, this.settings.ruleSets, this.isOutput || this.settings.schemaStyle === 'readable');
  }

  /** Adds what the chains that lead to a value say of it. */
  protected described(schema: JsonSchema, { given }: Shape): JsonSchema {
    return annotated(
      schema,
      given.map(({ pipeline }) => pipeline),
      this.target,
    );
  }

  protected root(shape: Shape): JsonSchema {
    return this.value(shape, true);
  }

  /** The schema of a property, or without a key that of each element. */
  protected member(shape: Shape, _key?: string): JsonSchema {
    return this.described(this.value(shape, false), shape);
  }

  /** The schema of a value with its verdict on null, which most checks skip. */
  protected value(shape: Shape, isRoot: boolean): JsonSchema {
    const schema = this.present(shape);
    const isNullFilled =
      this.isOutput && shape.cleaners.some((one) => one.kind === 'default' && one.forNull && one.value !== null);
    if (!isNullFilled && !rejectsNull(shape, this.settings.partial, isRoot)) return this.orNull(schema);
    const isTyped = schema.type ?? (schema.anyOf as JsonSchema[] | undefined)?.every(({ type }) => type === 'object');
    if (isTyped || (schema.enum as unknown[] | undefined)?.includes(null) === false) return schema;
    return mergeInto(schema.$ref ? { allOf: [schema] } : schema, { not: { enum: [null] } });
  }

  protected orNull(schema: JsonSchema): JsonSchema {
    const { type, enum: values, $ref, anyOf, oneOf, allOf, not } = schema;
    const isOpenApi = this.target === 'openapi-3.0';
    const onlyNull = isOpenApi ? { type: 'object', nullable: true, enum: [null] } : { type: 'null' };
    if ($ref || allOf || oneOf || (anyOf && (type ?? values ?? not) && type !== 'string'))
      return { anyOf: [schema, onlyNull] };
    if (anyOf && !type) return { ...schema, anyOf: [...(anyOf as JsonSchema[]), onlyNull] };
    if (not && !type) return schema;
    if (type) Object.assign(schema, isOpenApi ? { nullable: true } : { type: [type, 'null'] });
    if (values) schema.enum = [...new Set([...(values as unknown[]), null])];
    return schema;
  }

  /** The schema of a value that is not null. A shape that is met inside itself becomes a definition. */
  protected present(shape: Shape): JsonSchema {
    // Every cycle passes through a validator, whose name makes the best name for the definition.
    if (shape.nested && this.#open.has(shape)) {
      this.reserve(shape, modelNameOf(shape.sources.find((source) => source.tree)!.tree!) || 'Model');
    }
    if (this.#keys.has(shape)) return this.reference(shape)!;
    this.#open.add(shape);
    const schema = this.body(shape);
    this.#open.delete(shape);
    return this.#keys.has(shape) ? this.define(shape, schema) : schema;
  }

  /** What a validator says of its model, or a chain on the model does, is part of the model's own schema. */
  protected body(shape: Shape): JsonSchema {
    const own = shape.sources.filter((source) => source.tree ?? !shape.given.includes(source));
    // A variant's own description comes before that of the model which has the variants.
    const ordered = [...own.filter(({ chosenBy }) => chosenBy), ...own.filter(({ chosenBy }) => !chosenBy)];
    return annotated(
      this.#body(shape),
      ordered.map(({ tree, pipeline }) => tree ?? pipeline),
      this.target,
    );
  }

  #body(shape: Shape): JsonSchema {
    if (this.isOutput && shape.uses.some(({ step }) => step.kind === 'parse')) return { [UNCHECKED]: ['parse'] };
    const forText = shape.cleaners.filter((cleaner) => takesText(cleaner, shape)).map(({ kind }) => kind);
    let schema: JsonSchema = { [UNCHECKED]: ['variants'] };
    if (shape.variants?.conditional !== false) schema = this.#structure(shape);
    else if (shape.cleaners.length === forText.length) schema = this.variants(shape);
    if (forText.length === 0 || this.isOutput) return schema;
    // Blank text has no printable ASCII character, at the least.
    const text = { type: 'string', ...(!forText.includes('json') && { pattern: '^[^!-~]*$' }) };
    return { anyOf: [schema, text], [UNCHECKED]: forText };
  }

  protected variants({ variants }: Shape): JsonSchema {
    const { step, cases } = variants!;
    const anyOf = [...cases].map(([kind, shape]) => withKind(this.present(shape), shape, step.path, kind));
    // Each case says that it is an object. Some consumers close every object to the properties that it lists itself.
    return this.target === 'openapi-3.0' ? { type: 'object', anyOf } : { anyOf };
  }

  #structure(shape: Shape): JsonSchema {
    const { partial, unknownKeys } = this.settings;
    const { schema, opaque, nesting } = keywordsOf(shape, this.target, this.settings);
    if (opaque) return schema;
    const fields = [...shape.fields].filter(([, { key }]) => typeof key === 'string' || schema.type === 'object');
    const properties = fields.map(([key, field]) => [key, this.member(field.shape, key)]);
    if (properties.length > 0) schema.properties = Object.fromEntries(properties);
    const required = fields
      .filter(([, field]) => !partial && (isRequired(field) || (this.isOutput && isFilled(field))))
      .map(([key]) => key);
    if (required.length > 0) schema.required = required;
    if (shape.items && shape.fields.size === 0) schema.items = this.member(shape.items);
    for (const step of nesting) {
      if (step.kind === 'tuple') this.#addSlots(schema, shape, step);
      if (step.kind === 'anyOf') this.#addUnion(schema, shape, step);
      if (step.kind === 'each' && step.over === 'keys') this.#addKeys(schema, shape, step);
    }
    // OpenAPI 3.0 allows no list without `items`.
    if (schema.type === 'array' && this.target === 'openapi-3.0') schema.items ??= {};
    if (shape.values) schema.additionalProperties = this.member(shape.values);
    if (shape.closed && unknownKeys === 'reject' && !shape.variants && shape.slots === 0) {
      if (shape.spared.size > 0)
        schema.properties = Object.fromEntries([...properties, ...[...shape.spared].map((key) => [key, {}])]);
      schema.additionalProperties = false;
    }
    return schema;
  }

  #addSlots(schema: JsonSchema, { fields }: Shape, { slots: { length } }: StepOf<'tuple'>): void {
    const slots = Array.from({ length }, (_, index) => fields.get(`${index}`)!);
    const items = slots.map(({ shape }) => this.member(shape));
    const minItems = this.settings.partial ? 0 : slots.findLastIndex(isRequired) + 1;
    const isOpenApi = this.target === 'openapi-3.0';
    // OpenAPI 3.0 has no word for a position.
    const positions =
      this.target === 'draft-2020-12' ? { prefixItems: items } : { items: isOpenApi ? { anyOf: items } : items };
    mergeInto(schema, { ...positions, minItems, maxItems: length });
    if (isOpenApi || this.settings.partial) mergeInto(schema, { [UNCHECKED]: ['tuple'] });
  }

  #addUnion(schema: JsonSchema, shape: Shape, step: StepOf<'anyOf'>): void {
    const union = { anyOf: step.alternatives.map((pipeline) => this.alternative(shape.alternative(step, pipeline))) };
    // Beside a type, `orNull` would take `anyOf` for the formats of one check.
    if (schema.type) schema.allOf = [schema.allOf ?? [], union].flat();
    else mergeInto(schema, union);
  }

  protected alternative(shape: Shape): JsonSchema {
    return this.described(this.present(shape), shape);
  }

  #addKeys(schema: JsonSchema, shape: Shape, step: StepOf<'each'>): void {
    const { pipeline, where } = step;
    const isSayable = where.length === 0 && !hasNumberKeys(step) && this.target !== 'openapi-3.0';
    mergeInto(
      schema,
      isSayable ? { propertyNames: this.present(shape.apart(pipeline)) } : { [UNCHECKED]: ['ruleForKeys'] },
    );
  }

  /** Sets a key aside for a definition, so that the definition can refer to itself. */
  protected reserve(owner: object, name: string): string {
    const taken = [...this.#keys.values()].includes(name);
    if (!this.#keys.has(owner)) this.#keys.set(owner, taken ? `${name}_${this.#keys.size}` : name);
    return this.#keys.get(owner)!;
  }

  protected reference(owner: object): JsonSchema | undefined {
    return this.#keys.has(owner) ? { $ref: `#/${this.#folder}/${this.#keys.get(owner)}` } : undefined;
  }

  protected define(owner: object, schema: JsonSchema): JsonSchema {
    this.#definitions[this.#keys.get(owner)!] = schema;
    return this.reference(owner)!;
  }
}

/** A kind is matched by its text, so the key `1` also stands for the number, and `true` for the boolean. */
export const isAlsoScalar = (kind: string): boolean =>
  kind === 'true' || kind === 'false' || (Number.isFinite(Number(kind)) && `${Number(kind)}` === kind);

/** Narrows a variant's schema to its kind. */
export function withKind(schema: JsonSchema, shape: Shape, [key, ...rest]: Path, kind: string): JsonSchema {
  if (key === undefined)
    return mergeInto(schema, {
      enum: [kind, ...(isAlsoScalar(kind) ? [JSON.parse(kind)] : [])],
    });
  const inner = shape.fields.get(`${key}`)!.shape;
  if (inner.cleaners.length > 0) return mergeInto(schema, { [UNCHECKED]: ['variants'] });
  const properties = schema.properties as Record<string, JsonSchema> | undefined;
  if (!properties?.[key])
    return {
      allOf: [schema, { type: 'object', required: [`${key}`], properties: { [key]: withKind({}, inner, rest, kind) } }],
    };
  const required = [...new Set([...((schema.required as string[] | undefined) ?? []), `${key}`])];
  const narrowed = withKind(rest.length > 0 ? { allOf: [properties[key]] } : properties[key], inner, rest, kind);
  return { ...schema, required, properties: { ...properties, [key]: narrowed } };
}

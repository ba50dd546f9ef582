import { demand } from '../errors/val-error.js';
import type { Path } from '../paths/path.js';
import type { Shape } from '../plan/shape.js';
import { keywordsOf } from '../standards/keywords.js';
import { rejectsNull } from '../standards/presence.js';
import { isAlsoScalar, modelNameOf, SchemaWriter, withKind } from '../standards/schema-writer.js';
import type { JsonSchemaOptions } from '../standards/json-schema.js';
import type { Describable, RuleTree } from '../tree/nodes.js';
import type { JsonSchema } from '../tree/rule.js';

/** What a framework knows of a model beyond its rules, as Nest does of a DTO class. */
export interface OpenApiModel {
  /** The name of its component. Without one it is named after its validator's class, or stands inline. */
  readonly name: string | undefined;
  /** Adds to the schema of its rules. */
  amend(schema: JsonSchema): JsonSchema;
}

/** Gives the model of an object, by the properties that lead to it from the root and the rules that it is handed to. */
export type ModelFinder = (path: readonly string[], tree: RuleTree | undefined) => OpenApiModel | undefined;

/** Writes a schema for a document: a model that has a name is a definition, and variants have a discriminator. */
export class ComponentWriter extends SchemaWriter {
  /** The name that each definition should have, by its key. */
  readonly names = new Map<string, string>();
  readonly #modelAt: ModelFinder;
  /** For each validator and name, the shape of the validator's model alone. It stands for the definition. */
  readonly #owners = new Map<RuleTree, Map<string, { readonly shape: Shape }>>();
  readonly #path: string[] = [];

  constructor(validator: Describable, options: JsonSchemaOptions, isOutput: boolean, modelAt: ModelFinder) {
    super(validator, options, isOutput);
    this.#modelAt = (path, tree) => {
      const model = modelAt(path, tree);
      demand(!model || typeof model.amend === 'function', 'openApiSchema', 'modelAt to give a model, or nothing');
      return model;
    };
  }

  protected override root(shape: Shape): JsonSchema {
    const name = this.#modelAt([], this.tree)?.name;
    return name === undefined ? super.root(shape) : this.#component(this.tree, name);
  }

  protected override member(shape: Shape, key?: string): JsonSchema {
    if (key !== undefined) this.#path.push(key);
    const reference = this.#nestedModel(shape);
    const schema = reference ?? super.member(shape);
    if (key !== undefined) this.#path.pop();
    if (!reference) return schema;
    return this.described(rejectsNull(shape, this.settings.partial, false) ? reference : this.orNull(reference), shape);
  }

  protected override alternative(shape: Shape): JsonSchema {
    const reference = this.#nestedModel(shape);
    return reference ? this.described(reference, shape) : super.alternative(shape);
  }

  protected override body(shape: Shape): JsonSchema {
    const schema = super.body(shape);
    if (!shape.closed && this.#path.length > 0) return schema;
    const model = this.#modelAt([...this.#path], treeAt(shape));
    return model ? model.amend(schema) : schema;
  }

  /** A discriminator can name only a property of the object itself, whose values are text, and only components. */
  protected override variants(shape: Shape): JsonSchema {
    const { step, cases } = shape.variants!;
    // A kind that is cleaned first is not narrowed, so more than one variant could fit.
    if ([...cases.values()].some((inner) => isCleanedAlong(inner, step.path))) return super.variants(shape);

    const oneOf = [...cases].map(([kind, inner]) => this.#variant(shape, kind, inner));
    const isText = ![...cases.keys()].some(isAlsoScalar);
    if (step.path.length > 1 || !isText) return { type: 'object', oneOf };
    const mapping = Object.fromEntries([...cases.keys()].map((kind, index) => [kind, oneOf[index]!.$ref]));
    return { type: 'object', oneOf, discriminator: { propertyName: `${step.path[0]}`, mapping } };
  }

  #variant(outer: Shape, kind: string, shape: Shape): JsonSchema {
    const { step } = outer.variants!;
    const [outerTree, tree] = [treeAt(outer), step.cases[kind]!.describe()];
    const [outerModel, model] = [outerTree, tree].map((one) => this.#modelAt([...this.#path], one));
    const outerName =
      outerModel?.name ?? ((outerTree && modelNameOf(outerTree)) || pascalCase(this.#path.at(-1) ?? ''));
    const ownName = model?.name === outerModel?.name ? undefined : model?.name;
    const name = ownName ?? (modelNameOf(tree) || outerName + pascalCase(kind) || 'Model');
    // The kind is narrowed before the model amends the schema, which may rename the property that holds it.
    return this.#once(shape.given, name, () => {
      const schema = withKind(super.body(shape), shape, step.path, kind);
      return model ? model.amend(schema) : schema;
    });
  }

  /** A reference, if the value is handed whole to one validator that has a name. */
  #nestedModel(shape: Shape): JsonSchema | undefined {
    const tree = shape.closed ? soleTreeAt(shape) : undefined;
    const name = tree && (this.#modelAt([...this.#path], tree)?.name ?? modelNameOf(tree));
    if (!tree || !name) return undefined;

    const steps = shape.given.flatMap(({ pipeline }) => pipeline?.steps ?? []);
    const uses = shape.uses.filter(({ step }) => steps.includes(step));
    const { schema } = keywordsOf(shape, this.target, this.settings, { uses, sources: shape.given });
    // What the presence checks say of text and lists is nothing to an object.
    const { type: _type, pattern: _pattern, minItems: _minItems, ...own } = schema;
    const reference = this.#component(tree, name);
    return Object.keys(own).length > 0 ? { allOf: [reference], ...own } : reference;
  }

  #component(tree: RuleTree, name: string): JsonSchema {
    const owners = this.#owners.get(tree) ?? new Map<string, { readonly shape: Shape }>();
    const owner = owners.get(name) ?? { shape: this.shapeOf(tree) };
    this.#owners.set(tree, owners.set(name, owner));
    return this.#once(owner, name, () => this.value(owner.shape, true));
  }

  #once(owner: object, name: string, write: () => JsonSchema): JsonSchema {
    const known = this.reference(owner);
    if (known) return known;
    this.names.set(this.reserve(owner, name.replace(/\W/g, '')), name);
    return this.define(owner, write());
  }
}

const isCleanedAlong = (shape: Shape, [key, ...rest]: Path): boolean =>
  shape.cleaners.length > 0 || (key !== undefined && isCleanedAlong(shape.fields.get(`${key}`)!.shape, rest));

const treeAt = ({ sources }: Shape): RuleTree | undefined => sources.find(({ tree }) => tree)?.tree;

/** The validator that says all there is to say of what is inside a value, whatever the conditions. */
function soleTreeAt({ given, uses, cleaners }: Shape): RuleTree | undefined {
  if (given.some(({ next, tree }) => next ?? tree) || cleaners.some(({ kind }) => kind !== 'default')) return undefined;
  const steps = given.flatMap(({ pipeline }) => pipeline?.steps ?? []);
  const [only, ...others] = steps.filter(({ kind }) => kind !== 'check' && kind !== 'must' && kind !== 'custom');
  if (only?.kind !== 'child' || others.length > 0) return undefined;
  return uses.some(({ step, conditional }) => step === only && !conditional) ? only.validator().describe() : undefined;
}

const pascalCase = (text: string): string =>
  text.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first: string) => first.toUpperCase());

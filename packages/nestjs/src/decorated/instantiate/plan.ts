import type { Libraries, Obstacle } from '../libraries.js';
import { PLAIN_TO_CLASS, type Model, type TransformMetadata, type TypeMetadata } from '../metadata.js';
import { ancestry, MetadataWatch } from '../watch.js';

/** What class-transformer does with one key of a class. */
export interface Field {
  readonly key: string;
  readonly type: TypeMetadata | undefined;
  /** The declared type, where `@Type` has no function or implicit conversion uses it. */
  readonly fixedType: unknown;
  readonly transforms: readonly TransformMetadata[];
}

export interface ClassPlan {
  readonly model: Model;
  readonly watch: MetadataWatch;
  /** The keys that have a decorator of either library. */
  readonly fields: readonly Field[];
  /** Set if the class is left to class-transformer. */
  readonly obstacle: Obstacle | undefined;
}

export const declaredType = (model: Model, key: string): unknown =>
  Reflect.getMetadata('design:type', model.prototype, key);

export function planClass(model: Model, libraries: Libraries, isImplicit: boolean): ClassPlan {
  const { tables, transformations, validations } = libraries;
  const classes = [...ancestry(model)];
  const keys = new Set<unknown>([
    ...classes
      .flatMap((type) => validations.validationMetadatas.get(type) ?? [])
      .map(({ propertyName }) => propertyName),
    ...classes.flatMap((type) => tables.flatMap((table) => [...(table.get(type)?.keys() ?? [])])),
  ]);
  const fields = [...keys].filter(isAssignable).map((key): Field => {
    const type = transformations.findTypeMetadata(model, key);
    const fixedType = isImplicit && !type ? declaredType(model, key) : type?.reflectedType;
    const transforms = transformations.findTransformMetadatas(model, key, PLAIN_TO_CLASS);
    return { key, type, fixedType, transforms: transforms.filter(({ options }) => !options?.groups?.length) };
  });
  // class-validator's table tells only which keys to expect, so a change to it changes no outcome.
  return { model, watch: new MetadataWatch(tables, classes), fields, obstacle: obstacleOf(model, fields, libraries) };
}

export const isAssignable = (key: unknown): key is string =>
  typeof key === 'string' && key !== '__proto__' && key !== 'constructor';

export const isBuiltIn = (type: { readonly name: string }): boolean => Reflect.get(globalThis, type.name) === type;

function obstacleOf(model: Model, fields: readonly Field[], { transformations }: Libraries): Obstacle | undefined {
  if (model !== (Object as unknown) && isBuiltIn(model)) {
    return `${model.name} is a built-in class.`;
  }
  if (model.prototype instanceof Map) return `${model.name} is a Map.`;
  const isSelective =
    transformations.getStrategy(model) !== 'none' ||
    transformations.getExposedMetadatas(model).length > 0 ||
    transformations.getExcludedProperties(model, PLAIN_TO_CLASS).length > 0;
  if (isSelective) return `${model.name} has @Expose or @Exclude.`;
  for (const { key, type } of fields) {
    if (type?.reflectedType === Map) return `${model.name}.${key} is a Map.`;
    if (type?.options?.discriminator) return `${model.name}.${key} has a discriminator.`;
  }
  return undefined;
}

import type { Type, ValidationPipeOptions } from '@nestjs/common';
import { missingPeer } from './class-validator.js';
import { classTransformer, classTransformerStorage } from './load.cjs';

export type TransformerPackage = NonNullable<ValidationPipeOptions['transformerPackage']>;

/** For one kind of decorator: by class and property, what it left. A decorator on the class has no property. */
export type Table = Map<unknown, Map<string | undefined, unknown>>;

let loaded: { readonly module: TransformerPackage | undefined } | undefined;
export const installedTransformer = (): TransformerPackage | undefined =>
  (loaded ??= { module: classTransformer() as TransformerPackage | undefined }).module;

let found: { readonly tables: Table[] | undefined } | undefined;

/** class-transformer's metadata, unless it is out of reach. */
export function transformerTables(): Table[] | undefined {
  if (found) return found.tables;
  const { defaultMetadataStorage = {} } = (classTransformerStorage() ?? {}) as { defaultMetadataStorage?: object };
  const tables = ['_exposeMetadatas', '_excludeMetadatas', '_transformMetadatas', '_typeMetadatas'].map(
    (name): Table | undefined => Reflect.get(defaultMetadataStorage, name),
  );
  found = { tables: tables.every((table) => table !== undefined) ? tables : undefined };
  return found.tables;
}

/** A class and its ancestors, nearest first. */
export function lineageOf(model: unknown): object[] {
  const lineage: object[] = [];
  for (let type = model; typeof type === 'function'; type = Object.getPrototypeOf(type)) lineage.push(type);
  return lineage;
}

/** Whether class-transformer could make more of this class than a plain assignment does. */
export function mayBeTransformed(model: unknown): boolean {
  if (!installedTransformer()) return false;
  return transformerTables()?.some((table) => lineageOf(model).some((type) => table.has(type))) ?? true;
}

// Positions in the list that `transformerTables` gives.
const [EXPOSE, TRANSFORM, TYPE] = [0, 2, 3];

/** What one kind of decorator left on the properties of a class. The nearest in its lineage wins. */
function entriesOf<Entry>(model: unknown, kind: number): Map<string, Entry> {
  const table = installedTransformer() && transformerTables()?.[kind];
  const entries = lineageOf(model)
    .toReversed()
    .flatMap((type) => [...(table?.get(type) ?? [])]);
  return new Map(entries.filter(([property]) => property !== undefined) as [string, Entry][]);
}

/** The names under which a client sends the properties that have `@Expose({ name })`. */
export function wireNamesOf(model: unknown): ReadonlyMap<string, string> {
  const exposed = entriesOf<{ options?: { name?: string } }>(model, EXPOSE);
  return new Map([...exposed].flatMap(([property, { options }]) => (options?.name ? [[property, options.name]] : [])));
}

/** Whether `@Type()` or `@Transform()` asks for a property to be converted. */
export const isConverted = (model: unknown, property: string): boolean =>
  [TYPE, TRANSFORM].some((kind) => entriesOf(model, kind).has(property));

interface TypeEntry {
  readonly typeFunction?: () => unknown;
  readonly reflectedType?: unknown;
  readonly options?: { readonly discriminator?: { readonly subTypes?: readonly { readonly value: unknown }[] } };
}

/** The classes that `@Type()` names, each with its property. */
export function nestedModelsOf(model: unknown): [property: string, nested: Type][] {
  return [...entriesOf<TypeEntry>(model, TYPE)].flatMap(([property, entry]) => {
    const subTypes = entry.options?.discriminator?.subTypes ?? [];
    const types = [typeOf(entry), ...subTypes.map(({ value }) => value)].filter((type) => typeof type === 'function');
    return types.map((type): [string, Type] => [property, type as Type]);
  });
}

function typeOf({ typeFunction, reflectedType }: TypeEntry): unknown {
  try {
    return typeFunction ? typeFunction() : reflectedType;
  } catch {
    // It picks the class by the value.
    return undefined;
  }
}

/** Stands in where class-transformer is not installed, since Nest would end the process. */
export const NO_TRANSFORMER: TransformerPackage = {
  plainToInstance: () => missingPeer('class-transformer'),
  classToPlain: () => missingPeer('class-transformer'),
};

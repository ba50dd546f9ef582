import type { ValidationPipeOptions } from '@nestjs/common';
import { missingPeer } from './class-validator.js';
import { classTransformer, classTransformerStorage } from './load.cjs';

export type TransformerPackage = NonNullable<ValidationPipeOptions['transformerPackage']>;

interface ClassTransformer extends TransformerPackage {
  Expose(): PropertyDecorator;
}

/** For one kind of decorator: by class and property, what it left. A decorator on the class has no property. */
export type Table = Map<unknown, Map<string | undefined, unknown>>;

let loaded: { readonly module: ClassTransformer | undefined } | undefined;
export const installedTransformer = (): ClassTransformer | undefined =>
  (loaded ??= { module: classTransformer() as ClassTransformer | undefined }).module;

let found: { readonly tables: Table[] | undefined } | undefined;

/** class-transformer's metadata, unless it is out of reach, as in a bundle that holds another build of the package. */
export function transformerTables(): Table[] | undefined {
  if (found) return found.tables;
  const { defaultMetadataStorage = {} } = (classTransformerStorage() ?? {}) as { defaultMetadataStorage?: object };
  const tables = ['_exposeMetadatas', '_excludeMetadatas', '_transformMetadatas', '_typeMetadatas'].map(
    (name): Table | undefined => Reflect.get(defaultMetadataStorage, name),
  );
  class Probe {}
  installedTransformer()?.Expose()(Probe.prototype, 'probe');
  found = { tables: tables[0]?.delete(Probe) && tables.every((table) => table !== undefined) ? tables : undefined };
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

/** Stands in where class-transformer is not installed, since Nest would end the process. */
export const NO_TRANSFORMER: TransformerPackage = {
  plainToInstance: () => missingPeer('class-transformer'),
  classToPlain: () => missingPeer('class-transformer'),
};

import { installedTransformer, transformerTables, type Table } from '../peers/class-transformer.js';
import { installedValidator } from '../peers/class-validator.js';
import { classTransformerStorage } from '../peers/load.cjs';
import { mayGenerateCode } from './code.js';
import type { ClassTransformer, ClassValidator, TransformerStorage, ValidationStorage } from './metadata.js';
import { installedVersions } from './versions.cjs';

/** The installed class-validator and class-transformer, of versions whose behaviour is known here. */
export interface Libraries {
  readonly validator: ClassValidator;
  /** What each request needs of it. */
  readonly runtime: Omit<ClassValidator, 'validate'>;
  readonly validations: ValidationStorage;
  /** A check may have a condition of its own, from class-validator 0.15 on. */
  readonly hasValidateIf: boolean;
  readonly transformer: ClassTransformer;
  readonly transformations: TransformerStorage;
  readonly tables: readonly Table[];
}

/** Why something goes to the originals: a sentence for `explainDecorated`. */
export type Obstacle = string;

// 0.14.0 fills `$value` in differently.
const KNOWN_VALIDATOR = /^0\.(?:14\.[1-9]\d*|15\.\d+)$/;
const KNOWN_TRANSFORMER = /^0\.5\.[1-9]\d*$/;

let found: { storage: unknown; layout: unknown; libraries: Libraries | Obstacle } | undefined;

/** Looks again if class-validator's storage, which is a global, has been made or replaced since. */
export function findLibraries(): Libraries | Obstacle {
  // Read by name, since this runs for every request and `Reflect.get` is slow on the global object.
  const storage = (globalThis as { classValidatorMetadataStorage?: ValidationStorage }).classValidatorMetadataStorage;
  const layout = storage?.validationMetadatas;
  if (!found || found.storage !== storage || found.layout !== layout) {
    found = { storage, layout, libraries: examine(storage) };
  }
  return found.libraries;
}

function examine(validations: ValidationStorage | undefined): Libraries | Obstacle {
  const validator = installedValidator() as ClassValidator | undefined;
  const transformer = installedTransformer() as ClassTransformer | undefined;
  const versions = installedVersions();
  if (!validator || !transformer || !versions) return 'class-validator and class-transformer cannot both be loaded.';
  if (!KNOWN_VALIDATOR.test(versions.validator)) return `Val does not know class-validator ${versions.validator}.`;
  if (!KNOWN_TRANSFORMER.test(versions.transformer)) {
    return `Val does not know class-transformer ${versions.transformer}.`;
  }
  if (!(validations?.validationMetadatas instanceof Map && validations.constraintMetadatas instanceof Map)) {
    return "Val does not know the layout of class-validator's storage.";
  }
  const tables = transformerTables();
  if (!tables?.every((table) => table instanceof Map)) {
    return "class-transformer's storage is out of reach, or has a layout that Val does not know.";
  }
  if (!mayGenerateCode()) return 'Code generation is forbidden.';

  const { defaultMetadataStorage } = classTransformerStorage() as { defaultMetadataStorage: TransformerStorage };
  const hasValidateIf = !versions.validator.startsWith('0.14.');
  // The package exports getters, which are slow to read for each request.
  const { Validator, ValidationError, getFromContainer } = validator;
  return {
    validator,
    runtime: { Validator, ValidationError, getFromContainer },
    validations,
    hasValidateIf,
    transformer,
    transformations: defaultMetadataStorage,
    tables,
  };
}

import type { ValidationPipeOptions } from '@nestjs/common';
import { ValSetupError } from '../errors.js';
import { classValidator } from './load.cjs';

export type ValidatorPackage = NonNullable<ValidationPipeOptions['validatorPackage']>;

/** What one decorator left in class-validator's storage. */
export interface Decoration {
  readonly type: string;
  readonly name?: string;
  readonly target: unknown;
  readonly propertyName: string;
  readonly groups?: readonly string[];
  readonly constraints?: readonly unknown[];
  readonly constraintCls?: unknown;
}

interface Storage {
  /** By class, or up to version 0.13 in one list. */
  readonly validationMetadatas?: { readonly size?: number; readonly length?: number };
  getTargetValidationMetadatas(
    target: unknown,
    schema: undefined,
    always: boolean,
    strictGroups: boolean,
    groups?: string[],
  ): Decoration[];
  addValidationMetadata(decoration: Decoration): void;
}

interface ClassValidator extends ValidatorPackage {
  ValidateIf(test: (model: unknown, value: unknown) => boolean): PropertyDecorator;
  IsOptional(): PropertyDecorator;
}

let loaded: { readonly module: ClassValidator | undefined } | undefined;
export const installedValidator = (): ClassValidator | undefined =>
  (loaded ??= { module: classValidator() as ClassValidator | undefined }).module;

/** class-validator shares one storage among its copies, and makes it when the first decorator runs. */
export const decoratorStorage = (): Storage | undefined => Reflect.get(globalThis, 'classValidatorMetadataStorage');

/** A class's decorators, inherited ones too: all of them, or those that run under the options. */
export function decorationsOf(model: unknown, options: ValidationPipeOptions = {}): Decoration[] {
  const { always = false, strictGroups = false, groups } = options;
  if (typeof model !== 'function') return [];
  return decoratorStorage()?.getTargetValidationMetadatas(model, undefined, always, strictGroups, groups) ?? [];
}

/** Each class's own decorators. Up to version 0.13 the storage does not have them by class. */
export function decoratedClasses(): ReadonlyMap<{ readonly name: string }, readonly Decoration[]> {
  const byClass = decoratorStorage()?.validationMetadatas;
  return byClass instanceof Map ? byClass : new Map();
}

/** The properties that have any decorator. */
export const decoratedKeysOf = (model: unknown): string[] => keysIn(decorationsOf(model));

/** The properties that are under `@ValidateNested()`. */
export const nestedKeysIn = (decorations: readonly Decoration[]): string[] =>
  keysIn(decorations.filter(({ type }) => type === 'nestedValidation'));

const keysIn = (decorations: readonly Decoration[]): string[] => [
  ...new Set(decorations.map(({ propertyName }) => propertyName)),
];

/** The kinds and names of the decorators, such as `@IsOptional()` and `@Allow()`, that pass a value of any type. */
const UNTYPED = new Set<unknown>([
  'conditionalValidation',
  'whitelistValidation',
  'isDefined',
  'isNotEmpty',
  'notEquals',
  'isNotIn',
]);

/** The properties that a decorator holds to a type. */
export const keysTypedByDecorators = (model: unknown, options?: ValidationPipeOptions): string[] =>
  decorationsOf(model, options)
    .filter(({ type, name }) => !UNTYPED.has(type) && !UNTYPED.has(name))
    .map(({ propertyName }) => propertyName);

/** A number that changes when another class gets a decorator. It is NaN for a storage of unknown layout. */
export function decoratorStamp(): number {
  const storage = decoratorStorage();
  return storage ? (storage.validationMetadatas?.size ?? storage.validationMetadatas?.length ?? NaN) : 0;
}

export function missingPeer(name: string): never {
  throw new ValSetupError('VAL_MISSING_PEER', `A DTO with class-validator's decorators needs ${name}. Install it.`);
}

/** Stands in where class-validator is not installed, since Nest would end the process. */
export const NO_VALIDATOR: ValidatorPackage = { validate: () => missingPeer('class-validator') };

// What class-validator and class-transformer keep, as far as it is read here. Both are optional peers, so their own
// types are out of reach.
import type { ValidationError } from '@nestjs/common';

export type Bag = Record<string, unknown>;
export type Model = new () => Bag;

export interface ValidationArguments {
  readonly targetName: string | undefined;
  readonly property: string;
  readonly object: object;
  readonly value: unknown;
  readonly constraints: readonly unknown[] | undefined;
}

export interface Constraint {
  validate(value: unknown, args: ValidationArguments): unknown;
  defaultMessage?(args: ValidationArguments): unknown;
}

export interface ConstraintMetadata {
  readonly name: string | undefined;
  /** Asks the container, each time that it is read. */
  readonly instance: Constraint;
}

/** What one of class-validator's decorators left. */
export interface ValidationMetadata {
  readonly type: string;
  readonly name: string | undefined;
  readonly target: object;
  readonly propertyName: string;
  readonly constraintCls: new () => Constraint;
  readonly constraints: readonly unknown[] | undefined;
  readonly message: unknown;
  readonly each: boolean | undefined;
  readonly context: object | undefined;
  readonly validateIf?: (object: object, value: unknown) => unknown;
}

export interface ValidationStorage {
  readonly validationMetadatas: Map<unknown, ValidationMetadata[]>;
  readonly constraintMetadatas: Map<unknown, ConstraintMetadata[]>;
  getTargetValidationMetadatas(
    target: unknown,
    schema: undefined,
    always: boolean,
    strictGroups: boolean,
    groups: readonly string[] | undefined,
  ): ValidationMetadata[];
  getTargetValidatorConstraints(target: unknown): ConstraintMetadata[];
  groupByPropertyName(metadata: readonly ValidationMetadata[]): Record<string, ValidationMetadata[]>;
}

/** An error while it is filled in. Its `constraints` go, if they are still empty, when all checks have answered. */
export interface ErrorNode extends ValidationError {
  constraints: Record<string, string>;
  children: ErrorNode[];
  contexts?: Record<string, object>;
}

export interface ClassValidator {
  readonly Validator: new () => { validate(entity: object, options: object): Promise<ValidationError[]> };
  readonly ValidationError: new () => ErrorNode;
  readonly validate: unknown;
  readonly getFromContainer: <T>(type: new () => T) => T;
}

/** What `@Type` left. */
export interface TypeMetadata {
  readonly reflectedType: unknown;
  readonly typeFunction?: (hints: { newObject: Bag; object: Bag; property: string }) => unknown;
  readonly options?: { readonly discriminator?: unknown };
}

/** What `@Transform` left. */
export interface TransformMetadata {
  transformFn(params: { value: unknown; key: string; obj: Bag; type: number; options: object }): unknown;
  readonly options?: { readonly groups?: readonly string[] };
}

/** class-transformer's `TransformationType` for `plainToInstance`. */
export const PLAIN_TO_CLASS = 0;

export interface TransformerStorage {
  findTypeMetadata(target: unknown, property: string): TypeMetadata | undefined;
  findTransformMetadatas(target: unknown, property: string, direction: number): TransformMetadata[];
  getExposedMetadatas(target: unknown): unknown[];
  getExcludedProperties(target: unknown, direction: number): string[];
  getStrategy(target: unknown): string;
}

export interface ClassTransformer {
  plainToInstance(type: unknown, value: unknown, options: object | undefined): unknown;
  classToPlain(entity: unknown, options: object | undefined): unknown;
}

/** A promise as both libraries tell one. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as Bag).then === 'function';

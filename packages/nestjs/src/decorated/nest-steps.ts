import { types } from 'node:util';
import { ValidationPipe as NestValidationPipe, type ValidationError } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import type { Obstacle } from './libraries.js';
import { digestOfPipe } from './nest-files.cjs';

/** Nest's pipe with its protected members. */
export interface NestPipe {
  readonly expectedType: unknown;
  readonly validateCustomDecorators: boolean;
  readonly isTransformEnabled: boolean;
  readonly transformOptions: ValidationPipeOptions['transformOptions'];
  validatorOptions: ValidationPipeOptions;
  exceptionFactory(errors: ValidationError[]): unknown;
  validate(entity: object, options: ValidationPipeOptions): Promise<ValidationError[]> | ValidationError[];
  closeArrayGaps(value: unknown): void;
  findNestedBinaryValues(entity: object): ValidationError[];
  stripParentErrorValues(errors: ValidationError[]): void;
}

/** What the installed Nest does around its two calls, where its releases differ. */
export interface NestSteps {
  readonly awaitsPackages: boolean;
  readonly closesGapsInEntity: boolean;
}

/**
 * By the digest of its files, each release of Nest's pipe on which the differential test has run. Its own frame takes
 * longer than a compiled DTO takes in all, so for these the steps are taken by Val. Any other pipe runs itself.
 */
const TESTED = new Map<string | undefined, NestSteps>([
  // 11.2.14
  ['48c080028c1fc69120df0ccd9337aa37', { awaitsPackages: false, closesGapsInEntity: false }],
  // 12.7.2
  ['26fc9d3e7660907247f9692b23d044e0', { awaitsPackages: true, closesGapsInEntity: true }],
]);

/** The methods that Val leaves out when it takes the steps itself, or does the work of. It calls the others as Nest does. */
const REPLACED_STEPS = [
  'toValidate',
  'toEmptyIfNil',
  'closeArrayGaps',
  'isPrimitive',
  'isBinary',
  'stripProtoKeys',
  'findNestedBinaryValues',
  'toNestedBinaryError',
  'validate',
];

const nestPipe = NestValidationPipe.prototype;
const asLoaded = new Map(
  [...REPLACED_STEPS, 'transform'].map((name) => [name, Reflect.get(nestPipe, name) as unknown]),
);

let tested: NestSteps | Obstacle | undefined;

/** The steps of the installed Nest, or why Val cannot be sure of them. */
export function findNestSteps(): NestSteps | Obstacle {
  for (const [name, method] of asLoaded) {
    const now: unknown = Reflect.get(nestPipe, name);
    // A tracer such as Sentry puts a Proxy around `transform`.
    if (now !== method && !(name === 'transform' && types.isProxy(now)))
      return `The method ${name} of Nest's pipe has been replaced.`;
  }
  if (tested) return tested;
  const digest = digestOfPipe(NestValidationPipe);
  const obstacle = digest
    ? "Val has not been tested with this version of Nest's pipe."
    : "Nest's pipe is in a bundle, or its files cannot be read, so Val cannot tell its version.";
  return (tested = TESTED.get(digest) ?? obstacle);
}

/** The first of some methods that a subclass overrides. */
export const overriddenIn = (pipe: object, base: object, names = REPLACED_STEPS): string | undefined =>
  names.find((name) => Reflect.get(pipe, name) !== Reflect.get(base, name));

import { ValidationPipe as NestValidationPipe, type ValidationError } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import type { Obstacle } from './libraries.js';

/** Nest's pipe with its protected members. Those that came with a minor release are optional. */
export interface NestPipe {
  readonly expectedType: unknown;
  readonly validateCustomDecorators: boolean;
  readonly isTransformEnabled: boolean;
  readonly transformOptions: ValidationPipeOptions['transformOptions'];
  validatorOptions: ValidationPipeOptions;
  exceptionFactory(errors: ValidationError[]): unknown;
  validate(entity: object, options: ValidationPipeOptions): Promise<ValidationError[]> | ValidationError[];
  closeArrayGaps?(value: unknown): void;
  findNestedBinaryValues?(entity: object): ValidationError[];
  stripParentErrorValues?(errors: ValidationError[]): void;
}

/** What the installed Nest does around its two calls, where its releases differ. */
export interface NestSteps {
  readonly awaitsPackages: boolean;
  readonly closesGapsInEntity: boolean;
  readonly refusesBinary: boolean;
  readonly hidesTarget: boolean;
  readonly dropsParentValues: boolean;
}

/**
 * Nest's `transform`, from 11.0 to 12.7, as the members that it uses and the places where it waits or throws. Its own
 * frame takes longer than a compiled DTO may take in all, so for plain data the steps are taken here. A release that
 * gains a step no longer fits, and is left to run itself.
 */
const KNOWN_OUTLINE = new RegExp(
  [
    '^expectedType expectedType toValidate isTransformEnabled transformPrimitive ',
    '(?<awaitsPackages>await await )?',
    'toEmptyIfNil (closeArrayGaps )?isPrimitive (isBinary )?stripProtoKeys transformOptions ',
    '(?<closesGapsInEntity>closeArrayGaps )?',
    '(?<refusesBinary>findNestedBinaryValues (throw await exceptionFactory )?)?',
    'await validate validatorOptions (?<hidesTarget>validatorOptions )?',
    '(?<dropsParentValues>validatorOptions stripParentErrorValues )?',
    'throw await exceptionFactory ',
    '(await hasValidationRules throw await exceptionFactory )?',
    'isTransformEnabled validatorOptions transformOptions$',
  ].join(''),
);

function outlineOf(method: unknown): string {
  const source = String(method).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  return (source.match(/(?<=\bthis\.)#?\w+|\bawait\b|\bthrow\b/g) ?? []).join(' ');
}

let found: { readonly method: unknown; readonly steps: NestSteps | Obstacle } | undefined;

export function findNestSteps(): NestSteps | Obstacle {
  // oxlint-disable-next-line typescript/unbound-method -- it is read, and not called
  const method = NestValidationPipe.prototype.transform;
  if (found?.method !== method) found = { method, steps: stepsOf(method) };
  return found.steps;
}

function stepsOf(method: unknown): NestSteps | Obstacle {
  const steps = KNOWN_OUTLINE.exec(outlineOf(method))?.groups;
  if (!steps) return "Val does not know the steps of this version of Nest's pipe.";
  return {
    awaitsPackages: Boolean(steps.awaitsPackages),
    closesGapsInEntity: Boolean(steps.closesGapsInEntity),
    refusesBinary: Boolean(steps.refusesBinary),
    hidesTarget: Boolean(steps.hidesTarget),
    dropsParentValues: Boolean(steps.dropsParentValues),
  };
}

/** The methods that the compiled route leaves out, or does the work of. It calls the others as Nest does. */
const REPLACED_STEPS = [
  'loadValidator',
  'loadTransformer',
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

export const overridesAStep = (pipe: object, base: object): boolean =>
  REPLACED_STEPS.some((name) => Reflect.get(pipe, name) !== Reflect.get(base, name));

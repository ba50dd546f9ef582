import type { ArgumentMetadata, ValidationPipe as NestValidationPipe } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import { CompiledPipe } from './compiled-pipe.js';
import { findLibraries, type Libraries, type Obstacle } from './libraries.js';
import type { Model } from './metadata.js';
import { findNestSteps, overridesAStep, type NestPipe, type NestSteps } from './nest-steps.js';
import type { FindRules } from './nested-values.js';
import { isPlainObject } from './plain-data.js';
import { ThroughNest } from './through-nest.js';

/** What keeps every DTO of a pipe from being compiled, if its options do. */
export function obstacleIn(
  options: ValidationPipeOptions,
  { validator, transformer }: Libraries,
): Obstacle | undefined {
  const { compileDecorators, validatorPackage = validator, transformerPackage = transformer } = options;
  if (compileDecorators === false) return 'The option compileDecorators is false.';
  // An ES module's view of a package is another object with the same functions.
  const isSame = (given: object | null, installed: object, names: readonly string[]): boolean =>
    names.every((name) => Reflect.get(given ?? installed, name) === Reflect.get(installed, name));
  if (!isSame(validatorPackage, validator, ['validate'])) return 'The pipe has a validatorPackage of its own.';
  if (isSame(transformerPackage, transformer, ['plainToInstance', 'classToPlain'])) return undefined;
  return 'The pipe has a transformerPackage of its own.';
}

/** Stands for Nest's `transform` where a class has class-validator's decorators: compiled if it can be, or Nest's own. */
export class DecoratedRoute {
  readonly #pipe: NestPipe;
  readonly #base: object;
  readonly #options: ValidationPipeOptions;
  readonly #isEnabled: boolean;
  readonly #throughNest: ThroughNest;
  #choice: { libraries: Libraries; steps: NestSteps; compiled: CompiledPipe | undefined } | undefined;

  /** `base` is the prototype whose steps a subclass must leave as they are. */
  constructor(pipe: NestValidationPipe, base: object, options: ValidationPipeOptions) {
    this.#pipe = pipe as unknown as NestPipe;
    this.#base = base;
    this.#options = options;
    this.#isEnabled = options.compileDecorators !== false;
    this.#throughNest = new ThroughNest(this.#pipe);
  }

  transform(value: unknown, metadata: ArgumentMetadata, findRules?: FindRules): Promise<unknown> {
    const model = this.#pipe.expectedType || metadata.metatype;
    const isChecked =
      typeof model === 'function' && (metadata.type !== 'custom' || this.#pipe.validateCustomDecorators);
    const compiled = isChecked ? this.#compiledPipe() : undefined;
    if (compiled && isPlainObject(value)) return compiled.transform(value, model as Model, findRules);
    return this.#throughNest.transform(value, metadata, findRules);
  }

  #compiledPipe(): CompiledPipe | undefined {
    // Asked first, so that a pipe which is told not to compile never tries to generate code.
    if (!this.#isEnabled) return undefined;
    const libraries = findLibraries();
    const steps = findNestSteps();
    if (typeof libraries === 'string' || typeof steps === 'string') return undefined;
    if (this.#choice?.libraries !== libraries || this.#choice.steps !== steps) {
      const isHindered = obstacleIn(this.#options, libraries) !== undefined || overridesAStep(this.#pipe, this.#base);
      const compiled = isHindered ? undefined : new CompiledPipe(this.#pipe, steps, libraries);
      this.#choice = { libraries, steps, compiled };
    }
    return this.#choice.compiled;
  }
}

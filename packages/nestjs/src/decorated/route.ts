import type { ArgumentMetadata, ValidationError, ValidationPipe as NestValidationPipe } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import { CompiledClasses, isSameTransformer } from './compiled-classes.js';
import { CompiledPipe } from './compiled-pipe.js';
import { findLibraries, type Libraries, type Obstacle } from './libraries.js';
import type { Model } from './metadata.js';
import { findNestSteps, overriddenIn, type NestPipe, type NestSteps } from './nest-steps.js';
import type { FindRules } from './nested-values.js';
import { isPlainObject } from './plain-data.js';
import { ThroughNest } from './through-nest.js';

/**
 * How a pipe checks decorated DTOs, from the fastest way to the slowest.
 *
 * - `direct`: Val takes Nest's steps itself, with compiled classes.
 * - `nest`: Nest's own `transform` runs, with compiled classes.
 * - `originals`: Nest, class-transformer and class-validator do it all.
 */
export type Route = 'direct' | 'nest' | 'originals';

export interface RouteChoice {
  readonly route: Route;
  /** Why it is not the fastest. */
  readonly reason?: Obstacle;
}

/** What keeps every DTO of a pipe from being compiled, if its options do. */
function obstacleIn(options: ValidationPipeOptions, { validator, transformer }: Libraries): Obstacle | undefined {
  const { validatorPackage, transformerPackage } = options;
  if (validatorPackage && Reflect.get(validatorPackage, 'validate') !== validator.validate)
    return 'The pipe has a validatorPackage of its own.';
  if (!transformerPackage || isSameTransformer(transformerPackage, transformer)) return undefined;
  return 'The pipe has a transformerPackage of its own.';
}

/** `overridden` gives the first of some methods, by default Nest's steps, that the pipe's class overrides. */
export function chooseRoute(
  options: ValidationPipeOptions,
  overridden: (names?: string[]) => string | undefined = () => undefined,
): RouteChoice {
  // Asked first, so that a pipe which is told not to compile never tries to generate code.
  const libraries = options.compileDecorators === false ? 'The option compileDecorators is false.' : findLibraries();
  const overriding = (name: string | undefined): Obstacle | undefined =>
    name && `A subclass of the pipe overrides ${name}.`;
  const obstacle =
    typeof libraries === 'string'
      ? libraries
      : (obstacleIn(options, libraries) ?? overriding(overridden(['loadValidator', 'loadTransformer'])));
  if (obstacle) return { route: 'originals', reason: obstacle };
  const steps = findNestSteps();
  const reason = typeof steps === 'string' ? steps : overriding(overridden());
  return reason ? { route: 'nest', reason } : { route: 'direct' };
}

const byPipe = new WeakMap<object, () => RouteChoice>();

/** Undefined for a pipe that is not Val's. */
export const routeOfPipe = (pipe: unknown): RouteChoice | undefined => byPipe.get(pipe as object)?.();

/** What a pipe works with on its route. It has neither where the originals do it all. */
interface Compiled {
  readonly libraries: Libraries | Obstacle | undefined;
  readonly classes?: CompiledClasses;
  readonly direct?: CompiledPipe;
}

/** Stands for Nest's `transform` where a class has class-validator's decorators. */
export class DecoratedRoute {
  readonly #pipe: NestPipe;
  readonly #choose: () => RouteChoice;
  readonly #isEnabled: boolean;
  readonly #throughNest: ThroughNest;
  #compiled: Compiled = { libraries: undefined };

  /** `base` is the prototype whose steps a subclass must leave as they are. */
  constructor(pipe: NestValidationPipe, base: object, options: ValidationPipeOptions) {
    this.#pipe = pipe as unknown as NestPipe;
    this.#choose = () => chooseRoute(options, (names) => overriddenIn(pipe, base, names));
    this.#isEnabled = options.compileDecorators !== false;
    this.#throughNest = new ThroughNest(this.#pipe);
    byPipe.set(pipe, this.#choose);
  }

  transform(value: unknown, metadata: ArgumentMetadata, findRules?: FindRules): Promise<unknown> {
    const model = this.#pipe.expectedType || metadata.metatype;
    const { classes, direct } = this.#current();
    const isChecked =
      typeof model === 'function' && (metadata.type !== 'custom' || this.#pipe.validateCustomDecorators);
    if (direct && isChecked && isPlainObject(value)) return direct.transform(value, model as Model, findRules);
    if (!direct && typeof value === 'object' && value !== null) classes?.expect(value);
    return this.#throughNest.transform(value, metadata, findRules);
  }

  /** The compiled checks, where Nest's own `transform` is to call them. */
  validate(entity: object, options: ValidationPipeOptions): Promise<ValidationError[]> | undefined {
    const { classes, direct } = this.#current();
    const isInstance = typeof entity === 'object' && typeof entity?.constructor === 'function';
    return !direct && isInstance ? classes?.validate(entity, options) : undefined;
  }

  #current(): Compiled {
    const libraries = this.#isEnabled ? findLibraries() : undefined;
    if (this.#compiled.libraries === libraries) return this.#compiled;
    const { route } = this.#choose();
    const classes = route === 'originals' ? undefined : new CompiledClasses(libraries as Libraries);
    const direct =
      route === 'direct' ? new CompiledPipe(this.#pipe, findNestSteps() as NestSteps, classes!) : undefined;
    return (this.#compiled = { libraries, classes, direct });
  }
}

import type { ArgumentMetadata, ValidationError, ValidationPipe as NestValidationPipe } from '@nestjs/common';
import { argumentOf, setsOptions } from '../module/arguments.js';
import { effectiveOptions, merged, type ValidationPipeOptions } from '../options.js';
import type { Application, Call } from '../request/call.js';
import type { Resolver } from '../validators/resolver.js';
import { isRecord } from './instances.js';

// The steps by which Nest's pipe turns a tree of errors into a body.
const FORMATTING = [
  'flattenValidationErrors',
  'groupValidationErrors',
  'mapChildrenToValidationErrors',
  'prependConstraintsWithParentProp',
];

type ExceptionFactory = (errors: ValidationError[]) => unknown;

/** What the variants of a pipe need to know of it. */
interface Original {
  readonly pipe: NestValidationPipe;
  readonly options: ValidationPipeOptions;
  /** The prototype whose methods a subclass may have replaced. */
  readonly base: object;
  /** Its `exceptionFactory` as the constructor left it. */
  readonly stockFactory: ExceptionFactory;
  makeVariant(options: ValidationPipeOptions, resolver: Resolver): NestValidationPipe;
}

const byPipe = new WeakMap<object, Variants>();

/**
 * The pipes that do one pipe's work under other options. Where the module and a route both have a pipe, Val's rules run
 * once, under the options of both. Run alone, the global pipe would strip the keys of the route's groups, and each
 * lookup would be made twice. A variant makes its exceptions as the original does.
 */
export class Variants {
  readonly #original: Original;
  /** By application, and for headers by resolver. */
  readonly #made = new WeakMap<object, NestValidationPipe>();

  constructor(original: Original) {
    this.#original = original;
    byPipe.set(original.pipe, this);
  }

  /** Those of the pipe to which the module's leaves an argument: the route's own, or else a global subclass. */
  static inChargeOf(metadata: ArgumentMetadata, call: Call): Variants | undefined {
    const local = argumentOf(call, metadata)?.pipes.findLast(setsOptions);
    if (local) return byPipe.get(local);
    const globals = call.application.globalPipes?.().filter(setsOptions) ?? [];
    return globals.map((pipe) => byPipe.get(pipe as object)!).findLast((variants) => variants.#isCustom);
  }

  /** The factory of a subclass that would come after the module's pipe, whichever of a call's DTOs has failed. */
  static factoryBehind(call: Call | undefined): ExceptionFactory | undefined {
    const lists = call?.handler?.args.filter(({ name }) => name === undefined).map(({ pipes }) => pipes) ?? [];
    const shared = lists[0]?.filter((pipe) => lists.every((list) => list.includes(pipe))) ?? [];
    return [...(call?.application.globalPipes?.() ?? []), ...shared]
      .map((pipe) => byPipe.get(pipe as object)?.ownFactory)
      .findLast(Boolean);
  }

  /** Set if a subclass makes the exceptions. */
  get ownFactory(): ExceptionFactory | undefined {
    const { pipe, stockFactory } = this.#original;
    const factory = Reflect.get(pipe, 'exceptionFactory') as ExceptionFactory;
    return factory !== stockFactory || this.#overrides('createExceptionFactory') ? factory.bind(pipe) : undefined;
  }

  within({ options, resolver }: Application): NestValidationPipe {
    return this.#variant(options, resolver, () => effectiveOptions(this.#original.options, options));
  }

  /** Every request has headers that no rule names, and all of them are text. */
  forHeaders(resolver: Resolver, application: Application | undefined): NestValidationPipe {
    return this.#variant(resolver, resolver, () => {
      const { options } = this.#original;
      const own = application ? effectiveOptions(options, application.options) : options;
      return merged(own, { forbidNonWhitelisted: false, coerce: true, validateCustomDecorators: true });
    });
  }

  /** Does the pipe's work in the turn of the global one, so that no pipe in between sees unchecked input. */
  async transformEarly(value: unknown, metadata: ArgumentMetadata, call: Call): Promise<unknown> {
    const { pipe } = this.#original;
    try {
      const bound: unknown = await this.within(call.application).transform(value, metadata);
      if (isRecord(bound)) (call.settled ??= new Map()).set(bound, pipe);
      return bound;
    } catch (error) {
      // A subclass may catch the exception to throw its own, and its turn would never come.
      if (this.#overrides('transform')) await pipe.transform(value, metadata);
      throw error;
    }
  }

  get #isCustom(): boolean {
    return this.ownFactory !== undefined || ['transform', ...FORMATTING].some((method) => this.#overrides(method));
  }

  #overrides(method: string): boolean {
    return Reflect.get(this.#original.pipe, method) !== Reflect.get(this.#original.base, method);
  }

  #variant(key: object, resolver: Resolver, optionsOf: () => ValidationPipeOptions): NestValidationPipe {
    const known = this.#made.get(key);
    if (known) return known;
    const { pipe, options } = this.#original;
    const exceptionFactory = options.problemDetails ? undefined : this.ownFactory;
    const variant = this.#original.makeVariant(
      merged(optionsOf(), exceptionFactory ? { exceptionFactory } : {}),
      resolver,
    );
    for (const method of FORMATTING.filter((name) => this.#overrides(name))) {
      Reflect.set(variant, method, Reflect.get(pipe, method).bind(pipe));
    }
    this.#made.set(key, variant);
    return variant;
  }
}

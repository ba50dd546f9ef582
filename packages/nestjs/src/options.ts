import type { ExecutionContext, ValidationPipeOptions as NestOptions } from '@nestjs/common';
import type { Locale } from '@val/core';
import type { ValidatorSource } from './validators/resolver.js';

/**
 * The options of Nest's pipe, and what Val adds for every route.
 *
 * @example
 * ValModule.forRoot({ whitelist: true, locales: [en, de], context: (request) => ({ user: request.user }) });
 */
export interface ValModuleOptions extends NestOptions {
  /** The languages on offer to `Accept-Language`. The first is the default. */
  locales?: readonly Locale[];
  /**
   * Gives `run.context`, once for a request and after its guards. It may be async. For a gateway `request` is the
   * socket, and for a microservice the transport's context. The default gives `{ request, user: request.user }`.
   */
  // oxlint-disable-next-line typescript/no-explicit-any -- the platform decides the type, as in Nest's own callbacks
  context?: (request: any, host: ExecutionContext) => unknown;
  /** Answers with an RFC 9457 body, unless there is an `exceptionFactory`. */
  problemDetails?: boolean;
  /** A DTO without rules is an error, where it would be logged. */
  requireValidator?: boolean;
  /**
   * Every gap in the rules and every start-up finding stops the start. A bare `number`, `boolean` or `string` argument
   * of another type, a value that trips `@Transform()` and a body nested too deep for class-transformer get a 400.
   */
  strict?: boolean;
  /** Whether class-validator's DTOs are compiled. With false, Nest's own pipe checks them. Default true. */
  compileDecorators?: boolean;
  /** How `createDocument` writes Val's rules. `'readable'` suits people and client generators. Default `'exact'`. */
  schemaStyle?: 'exact' | 'readable';
  /** How deep Val's validators may nest. Default 128. */
  maxDepth?: number;
  /** Past this many of Val's errors the rest are left out. Default 1,000. */
  maxErrors?: number;
}

/**
 * The options of one pipe. For Val's rules, those that it does not set come from `ValModule`.
 *
 * @example
 * new ValidationPipe({ validator: tagsValidator, whitelist: true });
 */
export interface ValidationPipeOptions extends ValModuleOptions {
  /**
   * The rules to run whatever the argument's type: a validator, a validator class or a DTO.
   */
  validator?: ValidatorSource;
  /** Whether text is read as the declared type. By default it is in a query, path parameters, headers and a form. */
  coerce?: boolean | 'locale';
  /** A body or an upload that is left out skips the rules. One that is sent is checked in full. */
  optional?: boolean;
}

const VALS_OWN = new Set([
  'locales',
  'context',
  'problemDetails',
  'requireValidator',
  'strict',
  'compileDecorators',
  'schemaStyle',
  'maxDepth',
  'maxErrors',
  'validator',
  'coerce',
  'optional',
]);

/** Nest hands the options that it does not know to class-validator, and counts them, so it must not see Val's. */
export const nestOptionsOf = (options: ValidationPipeOptions): NestOptions =>
  merged(Object.fromEntries(Object.entries(options).filter(([name]) => !VALS_OWN.has(name))));

// An object with no prototype at all would be a dictionary to V8, and slow to read on every request.
const NOTHING: object = Object.freeze(Object.create(null));

/** Options in an object that inherits nothing, so that a key which other code put on `Object.prototype` is none of them. */
export const merged = <Options extends object>(...layers: readonly Options[]): Options =>
  Object.assign(Object.create(NOTHING), ...layers);

/** For Val's rules, a route's pipe adds its options to those of the module. */
export function effectiveOptions(own: ValidationPipeOptions, ofModule: ValModuleOptions): ValidationPipeOptions {
  // A validator that is named for an upload is meant to run, whatever the module says of custom decorators.
  const forUploads = own.validator ? { validateCustomDecorators: undefined } : {};
  return merged<ValidationPipeOptions>(ofModule, { expectedType: undefined }, forUploads, own);
}

const optionsByPipe = new WeakMap<object, ValidationPipeOptions>();

export function noteOptions(pipe: object, options: ValidationPipeOptions): void {
  optionsByPipe.set(pipe, options);
}

/** The options of one of Val's pipes; undefined for any other pipe. */
export const optionsOf = (pipe: unknown): ValidationPipeOptions | undefined => optionsByPipe.get(pipe as object);

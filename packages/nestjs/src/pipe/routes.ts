import type { ArgumentMetadata, Type } from '@nestjs/common';
import { isEmptyUpload } from '@val/core/adapter';
import { argumentOf, isAbout, namedSourceOf, schemaOf } from '../module/arguments.js';
import { optionsOf, type ValidationPipeOptions } from '../options.js';
import type { Application, Call } from '../request/call.js';
import { isHeaders } from '../request/decorators.js';
import { isPrimitiveType } from '../validators/primitives.js';
import type { Resolver, Supply } from '../validators/resolver.js';
import type { Conversion } from './conversions.js';
import { factsOf } from './dto-facts.js';
import { isRecord } from './instances.js';

/** One argument as it comes to a pipe. */
export interface Arrival {
  readonly value: unknown;
  readonly metadata: ArgumentMetadata;
  readonly call: Call | undefined;
  /** Set under `ValModule`, even where the call is not known. */
  readonly application: Application | undefined;
  readonly resolver: Resolver;
  /** Its class, unless that is one which Nest never validates. */
  readonly model: Type | undefined;
  readonly rules: Supply | undefined;
  /** Set if an earlier pipe had converted the value, and that is undone. */
  readonly conversion?: Conversion;
}

/** The ways that an argument can take through a pipe. */
export type Route =
  /** It is checked already, a later pipe names its rules, or it is the list for `@Warnings()`. */
  | 'untouched'
  /** It is optional, and was not sent. */
  | 'leftOut'
  | 'headers'
  /** Nothing describes it, so Nest's pipe does as it always has. */
  | 'nest'
  /** A bare number, boolean or string under `strict`. */
  | 'primitive'
  /** A class with no rules of either kind. */
  | 'ruleless'
  /** A class with class-validator's decorators only. */
  | 'decorated'
  /** A class with decorators and Val's rules. */
  | 'mixed'
  | 'rules';

export function routeOf(arrival: Arrival, pipe: object, options: ValidationPipeOptions): Route {
  const { value, call, model, rules } = arrival;
  if (call && (value === call.warnings || call.settled?.get(value) === pipe)) return 'untouched';
  if (isHeaders(value)) return 'headers';
  if (isLeftOut(arrival, options)) return 'leftOut';

  const isDecorated = model !== undefined && factsOf(model).isDecorated;
  if (rules) return isDecorated && (value == null || isRecord(value)) ? 'mixed' : 'rules';
  if (isDecorated) return 'decorated';
  if (isForAnotherPipe(arrival, pipe)) return 'untouched';
  if (model) return 'ruleless';
  return options.strict && isBarePrimitive(arrival, options) ? 'primitive' : 'nest';
}

/** The module's `strict` holds for every pipe that does not say otherwise, such as the one inside `ParseArrayPipe`. */
export const isStrict = (options: ValidationPipeOptions, { application }: Arrival): boolean =>
  Boolean(options.strict ?? application?.options.strict);

function isLeftOut({ value, metadata, call }: Arrival, options: ValidationPipeOptions): boolean {
  if (value != null && !(metadata.type === 'custom' && isEmptyUpload(value))) return false;
  const pipes = argumentOf(call, metadata)?.pipes ?? [];
  return Boolean(pipes.reduce((isOptional, pipe) => optionsOf(pipe)?.optional ?? isOptional, options.optional));
}

/** Rules must see a value as it was sent, where Nest's `transform` reads `banana` as false and `whitelist` empties it. */
function isForAnotherPipe({ metadata, call }: Arrival, pipe: object): boolean {
  const namesRules = (other: unknown): boolean => other !== pipe && namedSourceOf(other) !== undefined;
  return (
    call?.handler?.args.some((argument) => isAbout(argument, metadata) && argument.pipes.some(namesRules)) ?? false
  );
}

function isBarePrimitive({ metadata, call }: Arrival, { transform, expectedType }: ValidationPipeOptions): boolean {
  const { type, data, metatype } = metadata;
  if (!isPrimitiveType(expectedType ?? metatype) || type === 'custom' || schemaOf(metadata)) return false;
  // A pipe of the argument's own may read `10kb` as a number, unless Nest's conversion gets there first.
  const isParsed = argumentOf(call, metadata)?.hasParser ?? false;
  if (type !== 'body') return data !== undefined && (Boolean(transform) || !isParsed);
  // GraphQL's schema has checked the type, and gives an ID as text.
  return call !== undefined && call.transport !== 'graphql' && !isParsed;
}

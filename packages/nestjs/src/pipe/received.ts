import type { Failure, Locale } from '@val/core';
import { expandBrackets, isEmptyUpload, readMultipart, withPlainNumbers } from '@val/core/adapter';
import { isAbout, sourcesOf } from '../module/arguments.js';
import type { Argument } from '../module/handlers.js';
import type { ValidationPipeOptions } from '../options.js';
import { decoratedKeysOf } from '../peers/class-validator.js';
import { isFormBody, isMultipart } from '../request/form-bodies.js';
import type { AnyValidator } from '../validators/combine.js';
import { namedKeysOf } from '../validators/named-paths.js';
import { supplied } from '../validators/resolver.js';
import { logger } from './exceptions.js';
import { isRecord, type Bag } from './instances.js';
import type { Arrival } from './routes.js';
import { withWrappers } from './wrapped-fields.js';

/** What the client meant by an argument, once the ways of a query string or a form are undone. */
export interface Received {
  readonly value: unknown;
  /** The fields that the parser cut short. */
  readonly errors: readonly Failure[];
  /** How its numbers, booleans and dates are written. A rendered form says how it wrote them, so those are known. */
  readonly writing: 'typed' | 'text' | 'plainText';
}

export function asSent({ value, metadata, call }: Arrival): Received {
  const { type } = metadata;
  const isText = type === 'query' || type === 'param' || (type === 'body' && isFormBody(value, metadata, call));
  return { value, errors: [], writing: isText ? 'text' : 'typed' };
}

export function received(arrival: Arrival, validator: AnyValidator, locale: () => Locale): Received {
  const { value, metadata, call } = arrival;
  const { type, data: name } = metadata;
  const sent = asSent(arrival);
  if (type === 'custom' && isEmptyUpload(value)) return { ...sent, value: undefined };
  if (sent.writing === 'typed' || type === 'param') return sent;

  const whole = name === undefined ? value : call?.request?.[type === 'query' ? 'query' : 'body'];
  // An earlier pipe may have put something else in the place of a named field.
  if (!isRecord(whole) || (name !== undefined && whole[name] !== value)) return sent;

  const hasParts = type === 'body' && (!call || isMultipart(call.request?.headers?.['content-type']));
  const read = hasParts
    ? readMultipart(whole, { request: call?.request, locale: locale() })
    : { fields: whole, errors: [] };
  const plain = withPlainNumbers(read.fields as Bag);
  const expanded = expandBrackets(plain, validator, name) as Bag;
  const fields = hasParts ? withWrappers(expanded, whole, validator, arrival) : expanded;
  return {
    value: name === undefined ? fields : Object.hasOwn(fields, name) ? fields[name] : undefined,
    errors: read.errors.filter(({ segments }) => name === undefined || `${segments[0]}`.split('[')[0] === name),
    writing: plain === read.fields ? 'text' : 'plainText',
  };
}

const warned = new WeakSet<ValidationPipeOptions>();

/** Nest's own pipe reads `banana` as false or NaN, and keeps no record of it. Under `ValModule` that is a finding. */
export function warnIfConverted({ value, metadata: { type, data } }: Arrival, options: ValidationPipeOptions): void {
  const isConverted = (type === 'query' || type === 'param') && (value === false || Number.isNaN(value));
  if (!isConverted || !options.validator || warned.has(options)) return;
  warned.add(options);
  logger.warn(
    `The rules of "${data}" get a value that an earlier pipe has converted, and cannot see what was sent. Import ValModule in place of the global pipe.`,
  );
}

/** The arguments that read the same query, path or body as one that takes it whole. */
export function siblingsOf({ metadata, call }: Arrival): Argument[] {
  if (metadata.data !== undefined || metadata.type === 'custom') return [];
  return call?.handler?.args.filter((other) => other.kind === metadata.type && !isAbout(other, metadata)) ?? [];
}

/** Leaves out the keys that are meant for another argument, as `@Query('colour')` beside a DTO, and so are not unknown. */
export async function withoutSiblingKeys(value: Bag, validator: AnyValidator, arrival: Arrival): Promise<Bag> {
  const own = new Set([...namedKeysOf(validator), ...decoratedKeysOf(arrival.model)]);
  const theirs = new Set((await Promise.all(siblingsOf(arrival).map((other) => keysOf(other, arrival)))).flat());
  const isTheirs = (key: string): boolean => theirs.has(key) && !own.has(key);
  // A flat parser leaves `rooms[]` as it is.
  return Object.fromEntries(Object.entries(value).filter(([key]) => !isTheirs(key) && !isTheirs(key.split('[')[0]!)));
}

async function keysOf(argument: Argument, { resolver, call }: Arrival): Promise<string[]> {
  if (argument.name !== undefined) return [argument.name];
  const validators = await Promise.all(
    sourcesOf(argument).map(async (source) => supplied(resolver.demand(source), call)),
  );
  return [...validators.flatMap((validator) => [...namedKeysOf(validator)]), ...decoratedKeysOf(argument.type)];
}

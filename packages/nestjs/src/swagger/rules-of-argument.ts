import { ParseArrayPipe as NestParseArrayPipe, type Type } from '@nestjs/common';
import { isValidator } from '@val/core';
import { ValSetupError } from '../errors.js';
import { arrayOptionsOf, type Argument } from '../module/handlers.js';
import { effectiveOptions, optionsOf } from '../options.js';
import type { Application } from '../request/call.js';
import { copyHeaders } from '../request/decorators.js';
import type { AnyValidator } from '../validators/combine.js';
import { blankRequest, hasRules, supplied } from '../validators/resolver.js';
import type { Described } from './schemas.js';

/** The rules that guard an argument, and the options that they run under. */
export interface ArgumentRules extends Described {
  readonly place: 'body' | 'query' | 'path' | 'header' | 'upload';
  readonly name: string | undefined;
  /** The argument is a list of what the rules describe. */
  readonly isList: boolean;
}

const PLACES = { body: 'body', query: 'query', param: 'path', headers: undefined, custom: 'upload' } as const;

/** An argument of the kind `custom` is an upload, unless a decorator of the application's gives its value. */
function placeOf({ kind, factory }: Argument): ArgumentRules['place'] | undefined {
  if (!factory) return PLACES[kind];
  return factory === copyHeaders ? 'header' : undefined;
}

/** A request-scoped validator is described as it is for a request that says nothing. */
export async function describable(source: unknown, { resolver }: Application): Promise<AnyValidator> {
  const supply = resolver.demand(source);
  try {
    return await supplied(supply, blankRequest);
  } catch (cause) {
    const message = `The validator of ${(source as Type).name} cannot be made without a request, so it cannot be documented. Read the request inside its rules, not in its constructor.`;
    throw new ValSetupError('VAL_NOT_PROVIDED', message, { cause });
  }
}

export async function rulesOf(
  argument: Argument,
  globalPipes: readonly unknown[],
  application: Application,
): Promise<ArgumentRules | undefined> {
  const place = placeOf(argument);
  if (!place) return undefined;
  const settings = [...globalPipes, ...argument.pipes].flatMap((pipe) => optionsOf(pipe) ?? []);
  // The last pipe is the one nearest to the argument.
  const own = settings.findLast(({ validator }) => validator) ?? settings.at(-1) ?? {};
  const listOptions = argument.pipes
    .filter((pipe) => pipe instanceof NestParseArrayPipe)
    .map(arrayOptionsOf)
    .find(({ items }) => hasRules(items));

  const type = listOptions?.items ?? own.expectedType ?? argument.type;
  const source = own.validator ?? (isValidator(argument.schema) ? argument.schema : hasRules(type) ? type : undefined);
  if (!source) return undefined;
  return {
    place,
    name: argument.name,
    validator: await describable(source, application),
    options: effectiveOptions(listOptions ?? own, application.options),
    model: hasRules(source) ? (source as Type) : undefined,
    isList: listOptions !== undefined,
  };
}

import { ParseArrayPipe as NestParseArrayPipe, type Type } from '@nestjs/common';
import { isValidator } from '@val/core';
import { arrayOptionsOf, isKind, type Argument } from '../module/handlers.js';
import { optionsOf } from '../options.js';
import { factsOf } from '../pipe/dto-facts.js';
import { ParseArrayPipe } from '../pipe/parse-array-pipe.js';
import { ValidationPipe } from '../pipe/validation-pipe.js';
import type { Application } from '../request/call.js';
import { copyHeaders } from '../request/decorators.js';
import { hasRules } from '../validators/resolver.js';

const PRIMITIVES: readonly unknown[] = [String, Number, Boolean, BigInt, Date, Buffer];
const isErased = (type: Type | undefined): boolean => type === undefined || type === Object || type === Array;

/** Takes what is found about one argument. */
export interface Verdicts {
  /** It has rules that can never run. */
  refuse(problem: string): void;
  /** Nothing checks it, which may be meant. */
  doubt(problem: string): void;
  ruleless(model: Type): void;
}

/** Finds whether an argument's rules would not run. It throws if their validator cannot be made. */
export function checkArgument(argument: Argument, application: Application, verdicts: Verdicts): void {
  const { options, resolver } = application;
  const { kind, type, schema, pipes } = argument;
  if (kind === 'headers') {
    if (hasRules(type))
      verdicts.refuse(`Nest runs no pipe on @Headers(), so ${type!.name} is not checked. Use @ValidatedHeaders().`);
    return;
  }
  for (const pipe of pipes.filter((one) => one instanceof NestParseArrayPipe)) {
    const { items } = arrayOptionsOf(pipe);
    if (resolver.find(items) && !(pipe instanceof ParseArrayPipe))
      verdicts.refuse(`Nest's ParseArrayPipe does not know the rules of ${items!.name}. Import it from '@val/nestjs'.`);
  }
  const settings = pipes.flatMap((pipe) => optionsOf(pipe) ?? []);
  for (const { validator, expectedType } of settings) {
    if (validator) resolver.demand(validator);
    resolver.find(expectedType);
  }
  if (isValidator(schema) || settings.some((one) => one.validator ?? one.expectedType) || PRIMITIVES.includes(type))
    return;

  if (!isPiped(argument, application)) {
    if (hasRules(type) && options.validateCustomDecorators === undefined)
      verdicts.doubt(
        `${type!.name} comes from an upload or a custom decorator and is not checked. Set validateCustomDecorators to true, or to false to say that this is meant.`,
      );
    return;
  }
  if (resolver.find(type) || (kind === 'param' && argument.name) || (kind === 'custom' && isErased(type))) return;

  // Any other pipe may be the one that validates.
  const isOther = (pipe: unknown): boolean => !isKind(pipe, ValidationPipe);
  if (schema) {
    if (![...(application.globalPipes?.() ?? []), ...pipes].some(isOther))
      verdicts.doubt("no pipe reads its schema, which is not Val's. Add Nest's StandardSchemaValidationPipe.");
  } else if (!isErased(type)) {
    if (typeof type === 'function' && !factsOf(type).isDecorated && !options.validatorPackage) verdicts.ruleless(type);
  } else if (argument.name === undefined && !pipes.some(isOther)) {
    verdicts.doubt(
      `its ${kind} is an array or has no class, so nothing checks it. Pass new ValidationPipe({ validator }), or for an array new ParseArrayPipe({ items }).`,
    );
  }
}

/** Whether the pipe checks an argument by its class. */
export function isPiped({ kind, factory, pipes }: Argument, { options }: Application): boolean {
  if (kind !== 'custom' || factory === copyHeaders) return kind !== 'headers';
  return [options, ...pipes.map(optionsOf)].some((one) => one?.validateCustomDecorators);
}

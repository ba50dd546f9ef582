import { ParseArrayPipe as NestParseArrayPipe, type Type } from '@nestjs/common';
import { isValidator } from '@val/core';
import { ValSetupError } from '../errors.js';
import type { ValidationPipeOptions } from '../options.js';
import { factsOf, reportRuleless } from '../pipe/dto-facts.js';
import { logger } from '../pipe/exceptions.js';
import { ParseArrayPipe } from '../pipe/parse-array-pipe.js';
import { optionsOf, ValidationPipe } from '../pipe/validation-pipe.js';
import type { Application } from '../request/call.js';
import { copyHeaders } from '../request/decorators.js';
import { hasRules } from '../validators/resolver.js';
import { arrayOptionsOf, isKind, type Argument, type Handler } from './handlers.js';

const PRIMITIVES: readonly unknown[] = [String, Number, Boolean, BigInt, Date, Buffer];
const isErased = (type: Type | undefined): boolean => type === undefined || type === Object || type === Array;

/** Finds, before the first request, the arguments whose rules would not run and the validators that cannot be made. */
export function checkHandlers(
  handlers: readonly Handler[],
  application: Application,
  globalPipes: readonly unknown[],
): void {
  for (const handler of handlers) {
    for (const argument of handler.args) checkArgument(handler.name, argument, application, globalPipes);
  }
}

function checkArgument(
  where: string,
  argument: Argument,
  application: Application,
  globalPipes: readonly unknown[],
): void {
  const { options, resolver } = application;
  const { kind, type, schema, pipes } = argument;
  const refuse = (problem: string): never => {
    throw new ValSetupError('VAL_RULES_SKIPPED', `${where}: ${problem}`);
  };
  const doubt = (problem: string): void =>
    options.requireValidator ? refuse(problem) : logger.warn(`${where}: ${problem}`);

  if (kind === 'headers') {
    if (hasRules(type))
      refuse(`Nest runs no pipe on @Headers(), so ${type!.name} is not checked. Use @ValidatedHeaders().`);
    return;
  }
  for (const pipe of pipes.filter((one) => one instanceof NestParseArrayPipe)) {
    const { items } = arrayOptionsOf(pipe);
    if (resolver.find(items) && !(pipe instanceof ParseArrayPipe))
      refuse(`Nest's ParseArrayPipe does not know the rules of ${items!.name}. Import it from '@val/nestjs'.`);
  }
  const settings = pipes.map(optionsOf).filter((one): one is ValidationPipeOptions => one !== undefined);
  for (const { validator, expectedType } of settings) {
    if (validator) resolver.demand(validator);
    resolver.find(expectedType);
  }
  if (isValidator(schema) || settings.some((one) => one.validator ?? one.expectedType) || PRIMITIVES.includes(type))
    return;

  if (
    kind === 'custom' &&
    argument.factory !== copyHeaders &&
    ![options, ...settings].some((one) => one.validateCustomDecorators)
  ) {
    if (hasRules(type) && options.validateCustomDecorators === undefined)
      doubt(
        `${type!.name} comes from an upload or a custom decorator and is not checked. Set validateCustomDecorators to true, or to false to say that this is meant.`,
      );
    return;
  }
  if (resolver.find(type) || (kind === 'param' && argument.name) || (kind === 'custom' && isErased(type))) return;

  // Any other pipe may be the one that validates.
  const isOther = (pipe: unknown): boolean => !isKind(pipe, ValidationPipe);
  if (schema) {
    if (![...globalPipes, ...pipes].some(isOther))
      doubt("no pipe reads its schema, which is not Val's. Add Nest's StandardSchemaValidationPipe.");
  } else if (!isErased(type)) {
    if (!factsOf(type!).isDecorated && !options.validatorPackage) reportRuleless(type!, options.requireValidator);
  } else if (argument.name === undefined && !pipes.some(isOther)) {
    doubt(
      `its ${kind} is an array or has no class, so nothing checks it. Pass new ValidationPipe({ validator }), or for an array new ParseArrayPipe({ items }).`,
    );
  }
}

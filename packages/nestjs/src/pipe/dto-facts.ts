import { ValSetupError } from '../errors.js';
import { mayBeTransformed } from '../peers/class-transformer.js';
import { decorationsOf } from '../peers/class-validator.js';
import { logger } from './exceptions.js';
import { hasDefaults } from './instances.js';
import type { Type } from '@nestjs/common';

/** What a pipe needs to know of a DTO class. Looking it up takes longer than a validation, so it is done once. */
export interface DtoFacts {
  /** It has class-validator's decorators. */
  readonly isDecorated: boolean;
  /** One of them is `@ValidateNested()`, which may lead to a class with Val's rules. */
  readonly nests: boolean;
  readonly mayBeTransformed: () => boolean;
  readonly hasDefaults: () => boolean;
}

const known = new WeakMap<object, DtoFacts>();

export function factsOf(model: Type): DtoFacts {
  const cached = known.get(model);
  if (cached) return cached;
  const decorations = decorationsOf(model);
  let transformed: boolean | undefined;
  let defaults: boolean | undefined;
  const facts = {
    isDecorated: decorations.length > 0,
    nests: decorations.some(({ type }) => type === 'nestedValidation'),
    mayBeTransformed: () => (transformed ??= mayBeTransformed(model)),
    hasDefaults: () => (defaults ??= hasDefaults(model)),
  };
  known.set(model, facts);
  return facts;
}

const reported = new WeakSet<object>();

/** Says, once, that a DTO lets everything through; or refuses it. */
export function reportRuleless(model: Type, isRequired: boolean | undefined): void {
  // Under SWC the type of an enum argument is the enum itself.
  if (typeof model !== 'function' || (reported.has(model) && !isRequired)) return;
  const message =
    `${model.name} has no validation rules. Give it @ValidateWith(...) or static rules(v). ` +
    "If it extends a mapped type, import that from '@val/nestjs'.";
  if (isRequired) throw new ValSetupError('VAL_NO_VALIDATOR', message);
  reported.add(model);
  logger.warn(message);
}

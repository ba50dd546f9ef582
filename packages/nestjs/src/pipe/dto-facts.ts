import type { Type } from '@nestjs/common';
import { ValSetupError } from '../errors.js';
import { mayBeTransformed } from '../peers/class-transformer.js';
import { decorationsOf, decoratorStamp } from '../peers/class-validator.js';
import { logger } from './exceptions.js';
import { hasDefaults } from './instances.js';

/** What a pipe needs to know of a DTO class. Looking it up takes longer than a validation, so it is remembered. */
class DtoFacts {
  #isDecorated = false;
  #askedAt: number | undefined;
  #mayBeTransformed: boolean | undefined;
  #hasDefaults: boolean | undefined;

  constructor(private readonly model: Type) {}

  /** It has class-validator's decorators. A lazy module may add the first of them later. */
  get isDecorated(): boolean {
    if (this.#isDecorated || this.#askedAt === decoratorStamp()) return this.#isDecorated;
    this.#askedAt = decoratorStamp();
    return (this.#isDecorated = decorationsOf(this.model).length > 0);
  }

  mayBeTransformed(): boolean {
    return (this.#mayBeTransformed ??= mayBeTransformed(this.model));
  }

  hasDefaults(): boolean {
    return (this.#hasDefaults ??= hasDefaults(this.model));
  }
}

const known = new WeakMap<object, DtoFacts>();

export const factsOf = (model: Type): DtoFacts => known.get(model) ?? known.set(model, new DtoFacts(model)).get(model)!;

export const rulelessMessage = (model: Type): string =>
  `${model.name} has no validation rules. Give it @ValidateWith(...) or static rules(v). ` +
  "If it extends a mapped type, import that from '@val/nestjs'.";

const reported = new WeakSet<object>();

/** Says, once, that a DTO lets everything through; or refuses it. */
export function reportRuleless(model: Type, isRequired: boolean | undefined): void {
  // Under SWC the type of an enum argument is the enum itself.
  if (typeof model !== 'function' || (reported.has(model) && !isRequired)) return;
  if (isRequired) throw new ValSetupError('VAL_NO_VALIDATOR', rulelessMessage(model));
  reported.add(model);
  logger.warn(rulelessMessage(model));
}

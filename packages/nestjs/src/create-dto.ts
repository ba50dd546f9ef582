import type { Type } from '@nestjs/common';
import { isValidator, type CompleteValidator, type Validator } from '@val/core';
import { demand } from './errors.js';
import { deriveRules } from './mapped-types/derive.js';
import { isValidatorClass } from './validators/resolver.js';

/** The class that `createDto` gives. Its rules run for a subclass, whether or not that calls `super.rules(v)`. */
export type DtoClass<T> = (new () => T) & { rules(validator: unknown): void };

/**
 * A DTO class whose properties and rules are those of a validator, so that each is written once.
 *
 * @example
 * const newUser = inferValidator({ email: (c) => c.trim().required().email() });
 * export class CreateUser extends createDto(newUser) {}
 */
export function createDto<T extends object, Context, Input = never>(
  validator: CompleteValidator<T, Context> | (CompleteValidator<T, Context> & { readonly '~input': Input }),
): DtoClass<T> & { readonly '~complete': T } & ([Input] extends [never] ? unknown : { readonly '~input': Input });
/** A validator class that takes services comes from Nest's container. */
export function createDto<T extends object, Context>(
  validator: Validator<T, Context> | Type<Validator<T, Context>>,
): DtoClass<T>;
export function createDto(validator: object): unknown {
  // An import cycle leaves it undefined.
  demand(isValidator(validator) || isValidatorClass(validator), 'createDto', 'a validator or its class');
  class Dto {
    /** The recipe has the rules, so a subclass that calls this does not get them a second time. */
    static rules(): void {}
  }
  return deriveRules({ sources: [validator], derive: (rules) => rules, addsUp: true }, Dto);
}

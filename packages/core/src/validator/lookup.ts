import { demand, demandFunction } from '../errors/val-error.js';
import { globalState } from '../run/global-state.js';
import type { ValidatorOf } from './chain-types.js';
import { declaredBy, findValidator, isValidatorClass, type Class, type Construct } from './declared.js';
import { isValidator } from './is-validator.js';
import { Validator } from './validator.js';

/** A validator, its class, or a function that gives either (for one that is declared further down). */
export type ValidatorSource<T> = Direct<T> | (() => Direct<T>);
type Direct<T> = ValidatorOf<T, never> | Class<ValidatorOf<T, never>>;

function demandSource(source: unknown, call: string): void {
  // A function is called with no argument, so one with a parameter cannot be choosing by the model.
  const isFactory = typeof source === 'function' && source.length === 0;
  demand(isValidator(source) || isValidatorClass(source) || isFactory, call, 'a validator, its class, or () => either');
}

/**
 * Names the validator of a class that you cannot edit.
 *
 * @example
 * registerValidator(GeneratedCustomer, new CustomerValidator());
 */
export function registerValidator<T>(model: Class<T>, validator: ValidatorSource<NoInfer<T>>): void {
  demand(typeof model === 'function', 'registerValidator', 'a class');
  demandSource(validator, 'registerValidator');
  globalState.declared.set(model, validator);
  globalState.declarations = declarationCount() + 1;
}

/**
 * How often a class has been given a validator. While it stays the same, an adapter may remember that one has none.
 *
 * @example
 * if (declarationCount() !== countWhenAsked) rules = declaredValidator(model);
 */
export const declarationCount = (): number => globalState.declarations ?? 0;

/**
 * Names a class's validator. It works as a legacy and as a standard decorator.
 *
 * @example
 * \@ValidateWith(SignupValidator)
 * class Signup {}
 */
export function ValidateWith<T>(validator: ValidatorSource<T>): (model: Class<T>, context?: unknown) => void {
  // An import cycle leaves a class undefined at this point.
  demand(validator, 'ValidateWith', 'a validator; for one that is not loaded yet, write () => TheValidator');
  demandSource(validator, 'ValidateWith');
  return (model) => registerValidator(model, validator);
}

/**
 * What a class, or its nearest ancestor, declares as its validator: an instance, or a class that is still to be
 * constructed. An adapter uses it to ask a container for the class.
 */
export function declaredValidator(model: unknown): Validator<unknown> | Class<Validator<unknown>> | undefined {
  return declaredBy(model, Validator);
}

/**
 * A class's validator, from `@ValidateWith`, `registerValidator` or `static rules(v)`. A subclass inherits it.
 * `construct` makes a validator whose constructor takes services.
 *
 * @example
 * validatorFor(Signup).validate(body);
 */
export function validatorFor<T>(
  model: Class<T> & ({ rules(validator: never): unknown } | { readonly '~rules': true }),
  construct?: (validatorClass: Class<Validator<T>>) => ValidatorOf<never, never>,
): Validator<T>;
/** The type of a class does not show a decorator or a registration, so the result may be undefined. */
export function validatorFor<T>(
  model: Class<T>,
  construct?: (validatorClass: Class<Validator<T>>) => ValidatorOf<never, never>,
): Validator<T> | undefined;
export function validatorFor(model: unknown, construct?: unknown): unknown {
  return findValidator(
    model,
    Validator,
    construct ? (demandFunction(construct, 'validatorFor') as Construct) : undefined,
  );
}

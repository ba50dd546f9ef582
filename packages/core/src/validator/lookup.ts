import { buildNow } from '../builder/draft.js';
import { demand, demandFunction, ValError } from '../errors/val-error.js';
import { globalState } from '../run/global-state.js';
import type { ValidatorOf } from './chain-types.js';
import { isValidator } from './is-validator.js';
import { Validator } from './validator.js';

export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

/** A validator, its class, or a function that gives either (for one that is declared further down). */
export type ValidatorSource<T> = Direct<T> | (() => Direct<T>);
type Direct<T> = ValidatorOf<T, never> | Class<ValidatorOf<T, never>>;

const isValidatorClass = (source: unknown): source is Class<Validator<unknown>> =>
  typeof source === 'function' && isValidator(source.prototype);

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

// Validators made here: from a model's `static rules`, and from a validator class.
const made = new WeakMap<object, Validator<unknown>>();

function once(key: object, make: () => Validator<unknown>): Validator<unknown> {
  return made.get(key) ?? made.set(key, make()).get(key)!;
}

interface WithRules {
  readonly name: string;
  rules(validator: unknown): unknown;
}

/** The validator for a class's `static rules`. It has the class's name, which OpenAPI gives to its component. */
function fromRules(model: WithRules): Validator<unknown> {
  const Named = Object.defineProperty(class extends Validator<unknown> {}, 'name', { value: model.name });
  const validator = new Named();
  buildNow(() => model.rules(validator), 'rules');
  return validator;
}

/**
 * What a class, or its nearest ancestor, declares as its validator: an instance, or a class that is still to be
 * constructed. An adapter uses it to ask a container for the class.
 */
export function declaredValidator(model: unknown): Validator<unknown> | Class<Validator<unknown>> | undefined {
  for (let type = model; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    const source = globalState.declared.get(type);
    if (source) {
      const direct: unknown = typeof source === 'function' && !isValidatorClass(source) ? source() : source;
      demand(isValidator(direct) || isValidatorClass(direct), 'ValidateWith', 'a validator or its class');
      return direct;
    }
    const owner = type as unknown as WithRules;
    if (Object.hasOwn(owner, 'rules') && typeof owner.rules === 'function') return once(owner, () => fromRules(owner));
  }
  return undefined;
}

/**
 * A class's validator, from `@ValidateWith`, `registerValidator` or `static rules(v)`. A subclass inherits it.
 * `construct` makes a validator whose constructor takes services.
 *
 * @example
 * validatorFor(Signup)?.validate(body);
 */
export function validatorFor<T>(
  model: Class<T>,
  construct?: (validatorClass: Class<Validator<T>>) => Validator<T>,
): Validator<T> | undefined {
  const source = declaredValidator(model) as Validator<T> | Class<Validator<T>> | undefined;
  if (typeof source !== 'function') return source;
  if (construct) return demandFunction(construct, 'validatorFor')(source);
  if (source.length > 0) {
    throw new ValError(
      'VAL_NEEDS_ARGUMENTS',
      `${source.name} takes arguments. Register an instance, or pass validatorFor a function that constructs it.`,
    );
  }
  return once(source, () => Reflect.construct(source, [])) as Validator<T>;
}

import { buildNow } from '../builder/draft.js';
import { demand, ValError } from '../errors/val-error.js';
import { globalState } from '../run/global-state.js';
import { isValidator } from './is-validator.js';
import type { Validator } from './validator.js';

// Finds the validator of a class. `Validator` itself needs this, so its class is passed in and not imported.

export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;
export type Construct = (validatorClass: Class<Validator<unknown>>) => Validator<unknown>;
type Base = typeof Validator;

/** A static method by which an adapter's class, such as a mapped type, finds the rules of itself and its subclasses. */
const FIND = Symbol.for('val.findValidator');

export const isValidatorClass = (source: unknown): source is Class<Validator<unknown>> =>
  typeof source === 'function' && isValidator(source.prototype);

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
function fromRules(model: WithRules, Base: Base): Validator<unknown> {
  const Named = Object.defineProperty(class extends Base<unknown> {}, 'name', { value: model.name });
  const validator = new Named();
  buildNow(() => model.rules(validator), 'rules');
  return validator;
}

export function declaredBy(model: unknown, Base: Base): Validator<unknown> | Class<Validator<unknown>> | undefined {
  for (let type = model; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    const source = globalState.declared.get(type);
    if (source) {
      const direct: unknown = typeof source === 'function' && !isValidatorClass(source) ? source() : source;
      demand(isValidator(direct) || isValidatorClass(direct), 'ValidateWith', 'a validator or its class');
      return direct;
    }
    const owner = type as unknown as WithRules;
    if (Object.hasOwn(owner, 'rules') && typeof owner.rules === 'function')
      return once(owner, () => fromRules(owner, Base));
  }
  return undefined;
}

function constructBare(source: Class<Validator<unknown>>): Validator<unknown> {
  if (source.length > 0) {
    throw new ValError(
      'VAL_NEEDS_ARGUMENTS',
      `${source.name} takes arguments. Register an instance, or pass validatorFor a function that constructs it.`,
    );
  }
  return once(source, () => Reflect.construct(source, []));
}

export function findValidator(model: unknown, Base: Base, construct?: Construct): Validator<unknown> | undefined {
  const find: unknown = typeof model === 'function' && Reflect.get(model, FIND);
  if (typeof find === 'function') return find.call(model, construct);
  const source = declaredBy(model, Base);
  return typeof source === 'function' ? (construct ?? constructBare)(source) : source;
}

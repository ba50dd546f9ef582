import { demand } from '../errors/val-error.js';
import type { Path } from '../paths/path.js';
import { hasValidatorBrand } from '../tree/brand.js';
import type { Action, Describable } from '../tree/nodes.js';
import type { StandardSchema } from '../tree/standard-schema.js';

// A factory is called once, wherever it is used, so that one which names itself makes a loop and not a spiral.
const made = new WeakMap<object, Describable>();

/** Gives the validator of a class that has rules. */
export type FindValidator = (model: unknown) => Describable | undefined;

const isClass = (source: unknown): source is { readonly name: string } =>
  typeof source === 'function' && Object.getOwnPropertyDescriptor(source, 'prototype')?.writable === false;

/** The validator of a class with rules. Any other value is given back. */
export function validatorIn(source: unknown, find: FindValidator, call: string): unknown {
  const validator = typeof source === 'function' ? find(source) : undefined;
  if (!validator && isClass(source))
    demand(false, call, `a validator instance or a class with rules, and ${source.name} is neither`);
  return validator ?? source;
}

function make(source: object, find: FindValidator): Describable {
  if (made.has(source)) return made.get(source)!;
  let validator = validatorIn(source, find, 'setValidator');
  let model: unknown = source;
  if (validator === source) validator = validatorIn((model = (source as () => unknown)()), find, 'setValidator');
  demand(hasValidatorBrand(validator), 'setValidator', 'its function to return a validator');
  return made.set(source, isClass(model) ? namedAfter(model, validator) : validator).get(source)!;
}

/** A validator that has no class of its own goes by that of its model, as in OpenAPI. */
function namedAfter(model: { readonly name: string }, validator: Describable): Describable {
  const tree = validator.describe();
  const named = tree.name === 'Validator' && Object.freeze({ ...tree, name: model.name });
  return named ? { describe: () => named } : validator;
}

export function childAction(child: unknown, find: FindValidator): Action {
  if (hasValidatorBrand(child)) return { kind: 'child', validator: () => child };
  const schema = child as StandardSchema;
  if (typeof schema?.['~standard']?.validate === 'function') return { kind: 'schema', schema };
  const isSource = typeof child === 'function' && !hasValidatorBrand(child.prototype);
  demand(
    isSource,
    'setValidator',
    'a validator instance, a class with rules, a function that returns one, or a Standard Schema',
  );
  const takesNothing = child.length === 0 || isClass(child);
  demand(takesNothing, 'setValidator', 'a function without parameters; to choose by the value, use variants()');
  // A class is looked at only when it is needed, since its rules may be the ones that are being written.
  return { kind: 'child', validator: () => make(child, find), ...(isClass(child) && { model: child }) };
}

export function variantsAction(path: Path, cases: Record<string, Describable>): Action {
  const validators = Object.values(cases ?? {});
  demand(validators.length > 0 && validators.every(hasValidatorBrand), 'variants', 'a validator for each kind');
  return { kind: 'variants', path, cases: Object.freeze({ ...cases }) };
}

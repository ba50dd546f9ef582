import { demand } from '../errors/val-error.js';
import type { Path } from '../paths/path.js';
import { hasValidatorBrand } from '../tree/brand.js';
import type { Action, Describable } from '../tree/nodes.js';
import type { StandardSchema } from '../tree/standard-schema.js';

// A factory is called once, wherever it is used, so that one which names itself makes a loop and not a spiral.
const made = new WeakMap<object, Describable>();

function make(factory: () => unknown): Describable {
  const validator = made.get(factory) ?? factory();
  demand(hasValidatorBrand(validator), 'setValidator', 'its function to return a validator');
  made.set(factory, validator);
  return validator;
}

export function childAction(child: unknown): Action {
  if (hasValidatorBrand(child)) return { kind: 'child', validator: () => child };
  const schema = child as StandardSchema;
  if (typeof schema?.['~standard']?.validate === 'function') return { kind: 'schema', schema };
  const isFactory = typeof child === 'function' && !hasValidatorBrand(child.prototype);
  demand(isFactory, 'setValidator', 'a validator instance, a function that returns one, or a Standard Schema');
  demand(child.length === 0, 'setValidator', 'a function without parameters; to choose by the value, use variants()');
  return { kind: 'child', validator: () => make(child as () => unknown) };
}

export function variantsAction(path: Path, cases: Record<string, Describable>): Action {
  const validators = Object.values(cases ?? {});
  demand(validators.length > 0 && validators.every(hasValidatorBrand), 'variants', 'a validator for each kind');
  return { kind: 'variants', path, cases: Object.freeze({ ...cases }) };
}

import { demand } from '../errors/val-error.js';
import { defaultOptionsOf } from '../run/default-options.js';
import { fromTree } from '../validator/from-tree.js';
import { isValidator } from '../validator/is-validator.js';
import type { Validator } from '../validator/validator.js';
import type { Exemption } from './callbacks.js';
import type { CompleteValidator } from './complete-type.js';
import { mapTree, type Mapping } from './map-tree.js';

// `Pick` and `Omit` would reduce a union to the properties that its members share.
type KeyOf<T> = T extends unknown ? keyof T : never;
type Picked<T, K> = T extends unknown ? Pick<T, K & keyof T> : never;
type Omitted<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;
type LeftOut<T, SkipNull> = true extends SkipNull ? { [K in keyof T]?: T[K] | null } : Partial<T>;

export interface PartialOptions<SkipNull extends boolean = boolean> {
  /** Null counts as left out too, so that `required()` passes it. */
  readonly skipNull?: SkipNull;
}

function derive(call: string, source: unknown, mapping: Mapping): Validator<unknown> {
  demand(isValidator(source), call, 'a validator instance');
  const derived = fromTree(mapTree(source.describe(), mapping));
  const defaults = defaultOptionsOf(source);
  return Object.keys(defaults).length > 0 ? derived.withOptions(defaults) : derived;
}

/** Keeps the rules of some properties. A function that reads one of the others no longer applies. */
function keeping(call: 'pick' | 'omit', source: unknown, keys: unknown): Validator<unknown> {
  const isKey = (key: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof key);
  demand(Array.isArray(keys) && keys.every(isKey), call, "a list of property names, such as ['email']");
  const listed = new Set(keys.map(String));
  const keeps = (key: string): boolean => listed.has(key) === (call === 'pick');
  return derive(call, source, { keeps, exemption: (reads) => [...reads.keys()].some((key) => !keeps(key)) });
}

/**
 * A validator for some of a model's properties. A rule that needs one of the others is dropped.
 *
 * @example
 * const login = pick(signup, ['email', 'password']);
 */
export function pick<T, C, K extends KeyOf<T>>(
  validator: CompleteValidator<T, C>,
  keys: readonly K[],
): CompleteValidator<Picked<T, K>, C>;
export function pick<T, C, K extends KeyOf<T>>(
  validator: Validator<T, C>,
  keys: readonly K[],
): Validator<Picked<T, K>, C>;
export function pick(validator: unknown, keys: unknown): unknown {
  return keeping('pick', validator, keys);
}

/**
 * A validator for a model without some of its properties. A rule that needs one of them is dropped.
 *
 * @example
 * const profile = omit(signup, ['password']);
 */
export function omit<T, C, K extends KeyOf<T>>(
  validator: CompleteValidator<T, C>,
  keys: readonly K[],
): CompleteValidator<Omitted<T, K>, C>;
export function omit<T, C, K extends KeyOf<T>>(
  validator: Validator<T, C>,
  keys: readonly K[],
): Validator<Omitted<T, K>, C>;
export function omit(validator: unknown, keys: unknown): unknown {
  return keeping('omit', validator, keys);
}

/**
 * A validator that lets each top-level property be left out, and fills no default there. A nested object that is sent
 * must be whole.
 *
 * @example
 * partial(signup).validate({ email: 'ada@example.com' });
 */
export function partial<T, C, SkipNull extends boolean = false>(
  validator: CompleteValidator<T, C>,
  options?: PartialOptions<SkipNull>,
): CompleteValidator<LeftOut<T, SkipNull>, C>;
export function partial<T, C, SkipNull extends boolean = false>(
  validator: Validator<T, C>,
  options?: PartialOptions<SkipNull>,
): Validator<LeftOut<T, SkipNull>, C>;
export function partial(validator: unknown, options: PartialOptions = {}): unknown {
  const isOptions = typeof options === 'object' && options !== null && !Array.isArray(options);
  const skipNull = isOptions && Object.hasOwn(options, 'skipNull') ? (options.skipNull ?? false) : false;
  demand(isOptions && typeof skipNull === 'boolean', 'partial', 'options such as { skipNull: true }, if anything');

  const isLeftOut = (value: unknown): boolean => value === undefined || (skipNull && value === null);
  // A function does not apply if all that it reads is left out, or if that trips it.
  const exemption: Exemption = (reads, threw) => {
    const values = [...reads.values()];
    return values.some(isLeftOut) && (threw || values.every(isLeftOut));
  };
  return derive('partial', validator, { keeps: () => true, isLeftOut, exemption });
}

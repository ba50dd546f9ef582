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
type AllLeftOut<T, SkipNull> = true extends SkipNull ? { [K in keyof T]?: T[K] | null } : Partial<T>;
type LeftOut<T, SkipNull, Except extends PropertyKey> = [Except] extends [never]
  ? AllLeftOut<T, SkipNull>
  : T extends unknown
    ? Flat<Picked<T, Except> & AllLeftOut<Omit<T, Except>, SkipNull>>
    : never;
type Flat<T> = { [K in keyof T]: T[K] } & {};

export interface PartialOptions<SkipNull extends boolean = boolean, Except extends PropertyKey = never> {
  /** Null counts as left out too, so that `required()` passes it. */
  readonly skipNull?: SkipNull;
  /** These properties stay as they are. */
  readonly except?: readonly Except[];
}

function derive(call: string, source: unknown, mapping: Mapping): Validator<unknown> {
  demand(isValidator(source), call, 'a validator instance');
  const derived = fromTree(mapTree(source.describe(), mapping));
  const defaults = defaultOptionsOf(source);
  return Object.keys(defaults).length > 0 ? derived.withOptions(defaults) : derived;
}

function namesIn(keys: unknown, call: string): Set<string> {
  const isKey = (key: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof key);
  demand(Array.isArray(keys) && keys.every(isKey), call, "a list of property names, such as ['email']");
  return new Set(keys.map(String));
}

/** Keeps the rules of some properties. A function that reads one of the others no longer applies. */
function keeping(call: 'pick' | 'omit', source: unknown, keys: unknown): Validator<unknown> {
  const listed = namesIn(keys, call);
  const keeps = (key: string): boolean => listed.has(key) === (call === 'pick');
  return derive(call, source, { keeps, exemption: (reads) => [...reads.keys()].some((key) => !keeps(key)) });
}

/**
 * A validator for some of a model's properties. A rule that needs one of the others is dropped.
 *
 * @example
 * const login = pick(signup, ['email', 'password']);
 */
export function pick<T, C, K extends KeyOf<T>, Input>(
  validator: CompleteValidator<T, C> & { readonly '~input': Input },
  keys: readonly K[],
): CompleteValidator<Picked<T, K>, C> & { readonly '~input': Picked<Input, K> };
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
export function omit<T, C, K extends KeyOf<T>, Input>(
  validator: CompleteValidator<T, C> & { readonly '~input': Input },
  keys: readonly K[],
): CompleteValidator<Omitted<T, K>, C> & { readonly '~input': Omitted<Input, K> };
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
export function partial<T, C, SkipNull extends boolean = false, Except extends KeyOf<T> = never, Input = T>(
  validator: CompleteValidator<T, C> & { readonly '~input': Input },
  options?: PartialOptions<SkipNull, Except>,
): CompleteValidator<LeftOut<T, SkipNull, Except>, C> & { readonly '~input': LeftOut<Input, SkipNull, Except> };
export function partial<T, C, SkipNull extends boolean = false, Except extends KeyOf<T> = never>(
  validator: CompleteValidator<T, C>,
  options?: PartialOptions<SkipNull, Except>,
): CompleteValidator<LeftOut<T, SkipNull, Except>, C>;
export function partial<T, C, SkipNull extends boolean = false, Except extends KeyOf<T> = never>(
  validator: Validator<T, C>,
  options?: PartialOptions<SkipNull, Except>,
): Validator<LeftOut<T, SkipNull, Except>, C>;
export function partial(validator: unknown, options: PartialOptions<boolean, PropertyKey> = {}): unknown {
  const isOptions = typeof options === 'object' && options !== null && !Array.isArray(options);
  const skipNull = isOptions && Object.hasOwn(options, 'skipNull') ? (options.skipNull ?? false) : false;
  demand(isOptions && typeof skipNull === 'boolean', 'partial', 'options such as { skipNull: true }, if anything');
  const except = namesIn((Object.hasOwn(options, 'except') ? options.except : undefined) ?? [], 'partial');

  const isLeftOut = (value: unknown): boolean => value === undefined || (skipNull && value === null);
  // A function does not apply if all that it reads is left out, or if that trips it.
  const exemption: Exemption = (reads, threw) => {
    const values = [...reads.values()];
    return values.some(isLeftOut) && (threw || values.every(isLeftOut));
  };
  return derive('partial', validator, { keeps: () => true, isLeftOut, except, exemption });
}

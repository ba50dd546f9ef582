import { buildNow } from '../builder/draft.js';
import type { CompleteValidator } from '../derive/complete-type.js';
import { demand } from '../errors/val-error.js';
import { formatPath } from '../paths/path.js';
import { isRecord } from '../paths/read.js';
import { chainsOf, stepsOf } from '../tree/traverse.js';
import type { InputOf } from '../validator/input-types.js';
import { createValidator, type Validator } from '../validator/validator.js';
import { buildProven } from './handles.js';
import type { AsModel, Built, Inferred, InferredInput, Taking } from './inferred.js';
import type { DifferenceOf, InputOfChain, MarksOf, OutputOf } from './marks.js';
import type { ProvenChain } from './proven-chain.js';
import type { IsIndex, Proved } from './verdict.js';

type Entry<T, V, C> = (chain: ProvenChain<T, V, C>) => Proved;

/** `Required` takes `undefined` off a property, and leaves it on an index signature. */
type HasIndex<T> = undefined extends Required<{ [K in keyof T]?: 1 }>[keyof T] ? true : false;
type AllowsAnyKey<T> = string extends keyof T ? (unknown extends T[string & keyof T] ? true : false) : false;

/** No list of entries can cover a list or a record, unless its other keys may hold anything. */
type Entries<T, C> = T extends readonly unknown[]
  ? never
  : HasIndex<T> extends false
    ? { readonly [K in keyof T]-?: Entry<T, T[K], C> }
    : AllowsAnyKey<T> extends true
      ? { readonly [K in keyof T as IsIndex<K> extends true ? never : K]-?: Entry<T, T[K], C> }
      : never;

/** The type of a validator's valid values: `type User = Infer<typeof user>`. */
export type Infer<V extends { validateOrThrow(input: never): unknown }> = ReturnType<V['validateOrThrow']>;

/**
 * What a caller may send: a property with a default is optional, and one that is converted has the type from before.
 *
 * @example
 * type Search = InferInput<typeof search>; // { page?: number }
 */
export type InferInput<V extends { validateOrThrow(input: never): unknown }> = InputOf<V, Infer<V>>;

// oxlint-disable-next-line typescript/no-explicit-any -- the model's type comes from the chains, so they cannot know it
export type Inferring<C = unknown> = (chain: ProvenChain<any, unknown, C>) => unknown;
type WholeModel<Build> = AsModel<Build, OutputOf<Built<Build>>>;
type WholeInput<Build> = [DifferenceOf<Built<Build>>] extends [never]
  ? never
  : AsModel<Build, InputOfChain<Built<Build>>, MarksOf<Built<Build>>['filled']>;

export function proven(call: string, entries: unknown, rules: unknown): Validator<unknown> {
  const isWhole = typeof entries === 'function';
  const isEntries = isRecord(entries) && Reflect.ownKeys(entries).length === Object.keys(entries).length;
  demand(isWhole || isEntries, call, "a function for each property's name, or one for the whole model");
  const builds = isWhole ? [['', entries]] : Object.entries(entries!).map(([key, build]) => [formatPath([key]), build]);

  const nest = (inner: unknown): unknown => proven('object', inner, undefined);
  const validator = createValidator<Record<string, unknown>>((v) => {
    for (const [path, build] of builds)
      Object.assign(buildProven(v.ruleFor(path as string) as never, build, call, nest), { isEntry: true });
    if (rules !== undefined) buildNow(rules as (v: unknown) => unknown, call, v);
  });
  // Describing it also ends the time for adding rules, which the proof would know nothing of.
  const further = chainsOf(validator.describe().rules).filter((chain) => !chain.isEntry && !chain.compute);
  const keepsTypes = further.flatMap(stepsOf).every(({ kind }) => kind !== 'parse');
  demand(keepsTypes, call, "each convert() or parse() in its property's own chain, since it changes the value's type");
  return validator;
}

/**
 * A validator that compiles only if a valid value is a `T`. Each property needs a chain that proves its type and refuses
 * the missing values that its type lacks. `rules` is for further rules, such as those across fields. For a model that is
 * a union, a list, a record or a primitive, give one function in place of the entries. Once `T` is given,
 * TypeScript infers nothing from the entries, so an input that differs from `T` is the third type argument.
 *
 * @example
 * const signup = completeValidator<{ email: string; age?: number }>({
 *   email: (c) => c.trim().required().email(),
 *   age: (c) => c.rejectNull().integer().range(18, 120),
 * });
 */
export function completeValidator<T, Context = unknown, Input = never>(
  entries: Entries<T, Context> | Entry<T, T, Context>,
  rules?: (validator: Validator<T, Context>) => unknown,
): CompleteValidator<T, Context> & Taking<Input> {
  return proven('completeValidator', entries, rules) as never;
}

/**
 * A validator whose model's type is what its chains prove.
 *
 * @example
 * const user = inferValidator({ age: (c) => c.required().integer() });
 * type User = Infer<typeof user>; // { age: number }
 */
export function inferValidator<Build extends Inferring>(
  whole: Build,
  rules?: (validator: Validator<WholeModel<Build>>) => unknown,
): CompleteValidator<WholeModel<Build>> & Taking<WholeInput<Build>>;
export function inferValidator<E extends Record<string, Inferring>>(
  entries: E,
  rules?: (validator: Validator<Inferred<E>>) => unknown,
): CompleteValidator<Inferred<E>> & Taking<InferredInput<E>>;
export function inferValidator(entries: unknown, rules?: unknown): unknown {
  return proven('inferValidator', entries, rules);
}

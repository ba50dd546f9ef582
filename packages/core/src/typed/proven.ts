import { buildNow } from '../builder/draft.js';
import type { CompleteValidator } from '../derive/complete-type.js';
import { demand } from '../errors/val-error.js';
import { formatPath } from '../paths/path.js';
import { isRecord } from '../paths/read.js';
import type { Pipeline } from '../tree/nodes.js';
import { chainsOf, stepsOf } from '../tree/traverse.js';
import { createValidator, type Validator } from '../validator/validator.js';
import { buildProven } from './handles.js';
import type { OutputOf } from './marks.js';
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

// oxlint-disable-next-line typescript/no-explicit-any -- the model's type comes from the chains, so they cannot know it
type Inferring = (chain: ProvenChain<any, unknown>) => unknown;
type ValueOf<Build extends Inferring> = OutputOf<ReturnType<Build>>;
type Flat<T> = { [K in keyof T]: T[K] } & {};
type Inferred<E extends Record<keyof E, Inferring>> = Flat<
  { -readonly [K in keyof E as undefined extends ValueOf<E[K]> ? never : K]: ValueOf<E[K]> } & {
    -readonly [K in keyof E as undefined extends ValueOf<E[K]> ? K : never]?: ValueOf<E[K]>;
  }
>;

function proven(call: string, entries: unknown, rules: unknown): unknown {
  const isWhole = typeof entries === 'function';
  const isEntries = isRecord(entries) && Reflect.ownKeys(entries).length === Object.keys(entries).length;
  demand(isWhole || isEntries, call, "a function for each property's name, or one for the whole model");
  const builds = isWhole ? [['', entries]] : Object.entries(entries!).map(([key, build]) => [formatPath([key]), build]);

  const own = new Set<Pipeline>();
  const validator = createValidator<Record<string, unknown>>((v) => {
    for (const [path, build] of builds) own.add(buildProven(v.ruleFor(path as string) as never, build, call));
    if (rules !== undefined) buildNow(rules as (v: unknown) => unknown, call, v);
  });
  // Describing it also ends the time for adding rules, which the proof would know nothing of.
  const further = chainsOf(validator.describe().rules).filter((chain) => !own.has(chain) && !chain.compute);
  const keepsTypes = further.flatMap(stepsOf).every(({ kind }) => kind !== 'parse');
  demand(keepsTypes, call, "each convert() or parse() in its property's own chain, since it changes the value's type");
  return validator;
}

/**
 * A validator that compiles only if a valid value is a `T`. Each property needs a chain that proves its type and refuses
 * the missing values that its type lacks. `rules` is for further rules, such as those across fields. For a model that is
 * a union, a list, a record or a primitive, give one function in place of the entries.
 *
 * @example
 * const signup = completeValidator<{ email: string; age?: number }>({
 *   email: (c) => c.trim().required().email(),
 *   age: (c) => c.rejectNull().integer().range(18, 120),
 * });
 */
export function completeValidator<T, Context = unknown>(
  entries: Entries<T, Context> | Entry<T, T, Context>,
  rules?: (validator: Validator<T, Context>) => unknown,
): CompleteValidator<T, Context> {
  return proven('completeValidator', entries, rules) as CompleteValidator<T, Context>;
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
  rules?: (validator: Validator<ValueOf<Build>>) => unknown,
): CompleteValidator<ValueOf<Build>>;
export function inferValidator<E extends Record<string, Inferring>>(
  entries: E,
  rules?: (validator: Validator<Inferred<E>>) => unknown,
): CompleteValidator<Inferred<E>>;
export function inferValidator(entries: unknown, rules?: unknown): unknown {
  return proven('inferValidator', entries, rules);
}

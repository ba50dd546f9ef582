// What the type checker knows of a value that has passed a chain. Checks add to it; conditions and warnings take away.

import type { Computed } from '../builder/computed.js';
import type { ValidatorOf } from '../validator/chain-types.js';
import type { Present } from '../validator/check-types.js';
import type { TypeOf, ValueType } from '../values/value-types.js';

// The compiler spells out a local alias in a user's declaration file. An exported one it would try to import.
type Missing = null | undefined;

/** What the checks of a `ProvenChain` have proved so far. It is exported for declaration files to name. */
export interface Marks<Type = unknown, Lack = unknown, Last = unknown, Filled = unknown, Made = unknown> {
  /** The type of a value that is not missing. */
  readonly type: Type;
  /** Which of undefined and null pass the checks. */
  readonly lack: Lack;
  /** Those two as they would be if the last check did not run. */
  readonly without: Last;
  /** `undefined`, if there is a default. Cleaners run whatever the conditions. */
  readonly filled: Filled;
  /** Which of undefined and null a step may put in the value's place, after any default. */
  readonly made: Made;
}

// Each step from marks to marks is one conditional type, since the compiler remembers the results of those.

/** After a check that leaves the value with this type, and refuses some missing values. */
export type Checked<M extends Marks, Type, Refused = never> = M extends unknown
  ? Marks<Type, Exclude<M['lack'], Refused>, [M['type'], M['lack']], M['filled'], M['made']>
  : never;
export type Refusing<M extends Marks, Refused = never> = M extends unknown ? Checked<M, M['type'], Refused> : never;
export type Proving<M extends Marks, Type> = M extends unknown ? Checked<M, Both<M['type'], Type>> : never;

/** After a step that puts another value in this one's place. If it does not run, the old one stays. */
export type Replaced<M extends Marks, Type, Made> = M extends unknown
  ? Marks<Type, M['lack'] | Made, [M['type'] | Type, M['lack'] | Made], M['filled'], M['made'] | Made>
  : never;

export type Filled<M extends Marks> = M extends unknown
  ? Marks<M['type'], M['lack'], M['without'], undefined, M['made']>
  : never;

export type WithoutLast<M extends Marks> = M['without'] extends [infer Type, infer Lack]
  ? Marks<Type, Lack, M['without'], M['filled'], M['made']>
  : never;

export type WithoutAny<M extends Marks> = M extends unknown
  ? Marks<unknown, Missing, [unknown, Missing], M['filled'], M['made']>
  : never;

/** The type of a value that has passed. */
export type Output<M extends Marks> = M extends unknown
  ? M['type'] | Exclude<M['lack'], Exclude<M['filled'], M['made']>>
  : never;

/** The same, for what a function that builds a chain returns. */
export type OutputOf<Built> = Built extends { readonly '~output': infer Out } ? Out : unknown;

/** An alternative gets no missing value, so it gives one only if it makes one. */
export type AlternativeOf<Built> = Built extends { readonly '~marks': infer M extends Marks }
  ? M['type'] | (M['lack'] & M['made'])
  : unknown;

/** A value that has both types. Where none has, the chain passes nothing, and the later type names the mistake. */
type Both<Known, Type> = unknown extends Known ? Type : [Known & Type] extends [never] ? Type : Known & Type;

/** What a function gave, without the missing values. It is never `unknown`, since no later bound may speak for it. */
export type Defined<Result> = unknown extends Result ? NonNullable<unknown> : NonNullable<Result>;
export type MissingIn<Result> = unknown extends Result ? Missing : Extract<Result, Missing>;

/** The value as a callback is told it: the declared type `V`, as far as the checks so far agree with that. */
export type Seen<V, Known> = [Known] extends [string | number] ? Known & Agreed<V, Known> : Agreed<V, Known>;
type Agreed<V, Known> = unknown extends V
  ? Known
  : [Extract<Present<V>, Known>] extends [never]
    ? Known
    : Extract<Present<V>, Known>;

type LookedUp = ((...args: never[]) => unknown) | Computed<never, unknown, never>;

/** A constant bound gives its type to a value that has none yet. One that is looked up gives none. */
export type Bounded<Known, Bound> = unknown extends Known
  ? Bound extends number
    ? number
    : Bound extends bigint
      ? bigint
      : Bound extends Date
        ? Date
        : unknown
  : Known;

/** A list that is looked up may be missing, and then anything passes. */
export type MemberOf<List> =
  List extends Iterable<infer Member> ? Defined<Member> : List extends LookedUp ? unknown : Defined<List[keyof List]>;

/** A constant to equal. As a bound does, it yields to a type that is known, since 5n equals 5. */
export type EqualTo<Known, Other> = [Other] extends [string | number | bigint | boolean | Date]
  ? [Other] extends [Known]
    ? Other
    : Known
  : Known;

/** What a type guard proves, if it takes every value that can reach it. */
export type GuardedBy<Known, Test> = Test extends ((
  value: Known,
  ...rest: never[]
) => value is infer Type extends Known)
  ? Type
  : Known;

export type TypedBy<Known, Rule> = Rule extends { readonly type: infer Type extends ValueType }
  ? Both<Known, Type extends 'object' ? Record<string, unknown> : TypeOf<Type>>
  : Known;

/** The model of a complete validator. Any other proves nothing. */
export type ModelOf<Nested> = Nested extends { readonly '~complete': infer Model } ? Model : unknown;
export type AnyComplete<Model, C> = Complete<Model, C> | (() => Complete<Model, C>) | CompleteClass<Model>;
/** A class from `createDto` over a complete validator. */
type CompleteClass<Model> = (abstract new () => unknown) & { readonly '~complete': Model };
/** All that need be compared of a `CompleteValidator`. */
interface Complete<Model, C> extends ValidatorOf<never, C> {
  readonly '~complete': Model;
}

/** Two validators of one object give it both their types. */
export type Nested<Known, Model> = unknown extends Known
  ? Model
  : [Known] extends [object]
    ? string extends keyof Known
      ? Model
      : Known & Model
    : Model;

export type AsArray<Known> = [Extract<Known, readonly unknown[]>] extends [never]
  ? unknown[]
  : Extract<Known, readonly unknown[]>;

/** A further loop that proves nothing leaves what an earlier one proved. */
type Later<Old, New> = unknown extends Old ? New : unknown extends New ? Old : New;

// A loop that proves nothing of its elements may be wholly under a condition, and then proves no list or record either.

export type WithItems<Known, Item> = Known extends readonly (infer Old)[]
  ? Later<Old, Item>[]
  : Known extends ReadonlySet<infer Old>
    ? Set<Later<Old, Item>>
    : unknown extends Item
      ? Known
      : Item[] | Set<Item>;

export type WithValues<Known, Value> =
  Known extends ReadonlyMap<infer Key, infer Old>
    ? Map<Key, Later<Old, Value>>
    : string extends keyof Known
      ? Record<string, Later<Known[keyof Known], Value>>
      : unknown extends Value
        ? Known
        : Record<string, Value>;

export type WithKeys<Known, Key> =
  Known extends ReadonlyMap<infer Old, infer Value> ? Map<Later<Old, Key>, Value> : Known;

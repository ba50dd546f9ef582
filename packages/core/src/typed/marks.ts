// What the type checker knows of a value that has passed a chain. Checks add to it; conditions and warnings take away.

import type { Computed } from '../builder/computed.js';
import type { ValidatorOf } from '../validator/chain-types.js';
import type { Present } from '../validator/check-types.js';
import type { TypeOf, ValueType } from '../values/value-types.js';

// The compiler spells out a local alias in a user's declaration file. An exported one it would try to import.
type Missing = null | undefined;

/** What the checks of a `ProvenChain` have proved so far. It is exported for declaration files to name. */
export interface Marks<
  Type = unknown,
  Lack = unknown,
  Last = unknown,
  Filled = unknown,
  Made = unknown,
  Notes = unknown,
> {
  /** The type of a value that is not missing. */
  readonly type: Type;
  /** Which of undefined and null pass the checks. */
  readonly lack: Lack;
  /** Those two as they would be if the last check did not run. */
  readonly without: Last;
  /** The missing values that a default fills. Cleaners run whatever the conditions. */
  readonly filled: Filled;
  /** Which of undefined and null a step may put in the value's place, after any default. */
  readonly made: Made;
  /**
   * A union of what few chains need: `['sent', Type, Lack, IsWhole]` once the input has another type than the value,
   * `['default', Type]` for a default that only a conversion can make fit, and `['nests', Proved]` after a step
   * into the value.
   */
  readonly notes: Notes;
}

// Each step from marks to marks is one conditional type, since the compiler remembers the results of those.

/** After a check that leaves the value with this type, and refuses some missing values. */
export type Checked<M extends Marks, Type, Refused = never> = M extends unknown
  ? Marks<Type, Exclude<M['lack'], Refused>, [M['type'], M['lack']], M['filled'], M['made'], M['notes']>
  : never;
export type Refusing<M extends Marks, Refused = never> = M extends unknown ? Checked<M, M['type'], Refused> : never;
export type Proving<M extends Marks, Type> = M extends unknown ? Checked<M, Both<M['type'], Type>> : never;

/** After a step that puts another value in this one's place. If it does not run, the old one stays. */
export type Replaced<M extends Marks, Type, Made, Notes = M['notes']> = M extends unknown
  ? Marks<Type, M['lack'] | Made, [M['type'] | Type, M['lack'] | Made], M['filled'], M['made'] | Made, Notes>
  : never;

type Sent<Type = unknown, Lack = unknown, IsWhole = boolean> = ['sent', Type, Lack, IsWhole];
type SentIn<M extends Marks> = Extract<M['notes'], Sent>;

/** The type that a caller sends, when it is not missing. */
type SentType<M extends Marks> = [SentIn<M>] extends [never] ? M['type'] : SentIn<M>[1];

/** The notes after a conversion of the value as a whole. The first one settles what is sent. */
export type Converted<M extends Marks, Type = SentType<M>> = true extends SentIn<M>[3]
  ? M['notes']
  : Exclude<M['notes'], Sent | ['default', Type]> | ['sent', Type, M['lack'], true];

/** The notes after a step into the value, whose parts are sent as `Type` if they differ from what they become. */
export type Entered<M extends Marks, Differs, Type, Proved = true> = true extends SentIn<M>[3]
  ? M['notes']
  : [Differs | SentIn<M>] extends [never]
    ? M['notes'] | ['nests', Proved]
    : Exclude<M['notes'], Sent> | ['sent', Type, Missing, false] | ['nests', Proved];

/** After a loop or a tuple. One that proves nothing may not run. */
export type Looped<M extends Marks, Type, Built, SentAs> = M extends unknown
  ? Marks<
      Type,
      M['lack'],
      [M['type'], M['lack']],
      M['filled'],
      M['made'],
      Entered<M, DifferenceOf<Built>, SentAs, OutputOf<Built>>
    >
  : never;

export type WithItemsOf<M extends Marks, Built> = Looped<
  M,
  WithItems<M['type'], OutputOf<Built>>,
  Built,
  [DifferenceOf<Built> | SentIn<M>] extends [never] ? never : WithItems<SentType<M>, InputOfChain<Built>>
>;
export type WithValuesOf<M extends Marks, Built> = Looped<
  M,
  WithValues<M['type'], OutputOf<Built>>,
  Built,
  [DifferenceOf<Built> | SentIn<M>] extends [never] ? never : WithValues<SentType<M>, InputOfChain<Built>>
>;

/** After a complete validator, whose input is `Input`, or `never` if that is its model. */
export type WithModel<M extends Marks, Model, Input> = Replaced<
  M,
  Nested<M['type'], Model>,
  never,
  Entered<
    M,
    Input,
    [Input | SentIn<M>] extends [never] ? never : Nested<SentType<M>, [Input] extends [never] ? Model : Input>
  >
>;

/** After a union. Its alternatives add to what is known of an object, unless one of them converts it. */
export type WithAlternatives<M extends Marks, Built, Out = AlternativeOf<Built>> = Replaced<
  M,
  true extends SentIn<MarksOf<Built>>[3] ? Defined<Out> : Joined<M['type'], Defined<Out>>,
  MissingIn<Out>,
  Entered<M, DifferenceOf<Built>, Joined<SentType<M>, Defined<InputOfChain<Built>>>, Out>
>;
/** Coercion may have wrapped the value in a list, or read a date anew. */
type Joined<Known, Alternative> = Alternative extends readonly unknown[]
  ? Alternative
  : Nested<[Known] extends [Date] ? unknown : Known, Alternative>;

export type Filled<M extends Marks, Values = undefined, Note = never> = M extends unknown
  ? Marks<M['type'], M['lack'], M['without'], M['filled'] | Values, M['made'], M['notes'] | Note>
  : never;

/** A default that has not the declared type fills the input of a conversion, before it in the chain or after. */
export type OddDefault<M extends Marks, Type> = true extends SentIn<M>[3]
  ? [Type] extends [SentType<M>]
    ? never
    : ['default', Type]
  : ['default', Type];

export type WithoutLast<M extends Marks> = M['without'] extends [infer Type, infer Lack]
  ? Marks<Type, Lack, M['without'], M['filled'], M['made'], Exclude<M['notes'], ['nests', unknown]>>
  : never;

export type WithoutAny<M extends Marks> = M extends unknown
  ? Marks<unknown, Missing, [unknown, Missing], M['filled'], M['made'], Extract<M['notes'], ['default', unknown]>>
  : never;

/** The missing values that a valid value may be. */
export type LackOf<M extends Marks> = Exclude<M['lack'], Exclude<M['filled'], M['made']>>;

/** The missing values that a caller may send. */
export type SentLack<M extends Marks> = M extends unknown
  ? M['filled'] | ([SentIn<M>] extends [never] ? M['lack'] : M['lack'] & SentIn<M>[2])
  : never;

export type MarksOf<Built> = Built extends { readonly '~marks': infer M extends Marks }
  ? M
  : Marks<unknown, Missing, unknown, never, never, never>;

/** What a caller may send for a chain. */
export type InputOfChain<Built> = Built extends { readonly '~marks': infer M extends Marks }
  ? SentType<M> | SentLack<M>
  : unknown;

/** `never`, unless the input of a chain differs from its valid values. */
export type DifferenceOf<Built> = Built extends { readonly '~marks': infer M extends Marks }
  ? M['filled'] | SentIn<M>
  : never;

/** A tuple whose last slots may be left out, as far as they may be undefined. */
export type WithOptionalEnd<Slots> = Slots extends [...infer Head, infer Last]
  ? undefined extends Last
    ? [...Extract<WithOptionalEnd<Head>, unknown[]>, Last?]
    : Slots
  : Slots;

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
/** `never`, unless the input of one of the validators differs from its model. */
export type InputOfCases<Case> = [Extract<Case, { readonly '~input': unknown }>] extends [never]
  ? never
  : Case extends { readonly '~input': infer Input }
    ? Input
    : ModelOf<Case>;
export type AnyComplete<Model, C, Input> =
  | WithInput<Complete<Model, C>, Input>
  | (() => WithInput<Complete<Model, C>, Input>)
  | WithInput<CompleteClass<Model>, Input>;
/** Not an optional member: the compiler would then prefer an overload that does not have it. */
export type WithInput<V, Input> = V | (V & { readonly '~input': Input });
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
        : IsKeyed<Known> extends true
          ? { [K in keyof Known]: Value }
          : Record<string, Value>;

/** Whether `eachKey` has typed the keys, and nothing has typed the values. */
type IsKeyed<Known> = [keyof Known] extends [never] ? false : unknown extends Known[keyof Known] ? true : false;

/** A record whose keys are among some constants need not have them all. `V` is the declared type, which may ask for any key. */
export type WithKeys<Known, Key, V = unknown> =
  Known extends ReadonlyMap<infer Old, infer Value>
    ? Map<Later<Old, Key>, Value>
    : [string extends Key ? true : string extends keyof NonNullable<V> ? true : never] extends [never]
      ? Keyed<Extract<Key, string | number>, Known extends object ? Known[keyof Known] : unknown>
      : Known;
type Keyed<Key extends PropertyKey, Value> = number extends Key ? Record<number, Value> : { [K in Key]?: Value };

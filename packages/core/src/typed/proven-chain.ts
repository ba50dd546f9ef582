import type { Computed } from '../builder/computed.js';
import type { Fields, Ref } from '../paths/selector.js';
import type { CustomRun } from '../tree/nodes.js';
import type { Rule } from '../tree/rule.js';
import type { StandardSchema } from '../tree/standard-schema.js';
import type {
  Awaitable,
  Chain,
  ClassOf,
  ElementOf,
  EntryOf,
  Filler,
  KeyOf,
  Settings,
  Predicate,
  ValidatorOf,
  ValuePredicate,
} from '../validator/chain-types.js';
import type {
  AnyChecks,
  Arg,
  CollectionChecks,
  Missing,
  ObjectChecks,
  Plain,
  Present,
  TextChecks,
  TextCleaners,
} from '../validator/check-types.js';
import type { Validator } from '../validator/validator.js';
import type { Built, Inferred, InferredInput } from './inferred.js';
import type {
  AnyComplete,
  AsArray,
  Bounded,
  Checked,
  Converted,
  Defined,
  EqualTo,
  Filled,
  GuardedBy,
  InputOfCases,
  InputOfChain,
  Looped,
  Marks,
  MemberOf,
  MissingIn,
  ModelOf,
  OddDefault,
  Output,
  OutputOf,
  Proving,
  Refusing,
  Replaced,
  Seen,
  TypedBy,
  WithAlternatives,
  WithItemsOf,
  WithKeys,
  WithModel,
  WithOptionalEnd,
  WithoutAny,
  WithoutLast,
  WithValuesOf,
} from './marks.js';
import type { Proof } from './verdict.js';

type Bound<T, Value, C> = Arg<
  T,
  Value extends string
    ? string | Date
    : Value extends Date
      ? Date
      : unknown extends Value
        ? number | bigint | Date
        : number | bigint,
  C
>;
/** An argument whose type is inferred. The second member adds no values: it tells `computed` the model. */
type Given<A, T, C> = A | Computed<T, never, C>;
type Unchecked = Marks<unknown, null | undefined, [unknown, null | undefined], never, never, never>;
type Scalar = string | number | bigint | boolean | Date | Missing;
type Choices<V> = Iterable<V> | readonly (string | number)[] | Readonly<Record<string, V | string>>;

type Slots<T, V, C> = V extends readonly unknown[]
  ? { [K in keyof V]-?: (slot: ProvenChain<T, V[K], C>) => unknown }
  : unknown extends V
    ? ((slot: ProvenChain<T, V, C>) => unknown)[]
    : never;

type Elements<T, V, C> = ProvenChain<T, V, C> & {
  /** Checks only the elements for which the predicate is truthy, and so proves nothing of the list. */
  where(predicate: ValuePredicate<T, Present<V>, C, unknown>): Chain<T, V, C>;
};

/**
 * A chain that keeps track, in its type, of what its checks prove of a value that is declared as `V` in a model `T`.
 *
 * @example
 * const email = <T, V, C>(c: ProvenChain<T, V, C>) => c.trim().required().email();
 * completeValidator<Login>({ email, password: (c) => c.required().string() });
 */
export interface ProvenChain<in out T, in out V, in out C = unknown, in out M extends Marks = Unchecked>
  extends TextCleaners, Settings<T, V, C> {
  /** These three carry types. They are not there at run time. */
  readonly '~marks': M;
  readonly '~output': Output<M>;
  readonly '~proof': NoInfer<Proof<M, V>>;

  /** Refuses undefined, null and blank text. */
  required(): ProvenChain<T, V, C, Refusing<M, Missing>>;
  /** As `required`, and refuses an empty array, Set, Map or record too. */
  notEmpty(): ProvenChain<T, V, C, Refusing<M, Missing>>;
  /** Refuses undefined and null. */
  notNull(): ProvenChain<T, V, C, Refusing<M, Missing>>;
  /** Refuses null: the check for an optional property. */
  rejectNull(): ProvenChain<T, V, C, Refusing<M, null>>;
  /** Refuses undefined: the check for a nullable property. */
  present(): ProvenChain<T, V, C, Refusing<M, undefined>>;
  /** Passes only undefined and null. */
  absent(): ProvenChain<T, V, C, Checked<M, never>>;
  /** Passes only what `notEmpty` refuses. */
  empty(): ProvenChain<T, V, C, Refusing<M>>;

  /** Proves text, which may be empty. So does each of the checks for text. */
  string(): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text of `min` to `max` code points, or exactly `min`. */
  length(min: Arg<T, number, C>, max?: Arg<T, number, C>): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text of at least `min` code points. */
  minLength(min: Arg<T, number, C>): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text of at most `max` code points. */
  maxLength(max: Arg<T, number, C>): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text in which the pattern matches somewhere. */
  matches(...pattern: Parameters<TextChecks<T, C>['matches']>): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text that begins so. */
  startsWith(text: Arg<T, string, C>): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text that ends so. */
  endsWith: this['startsWith'];
  /** Text that has this in it. */
  contains: this['startsWith'];
  /** Text such as `kim@example.com`. */
  email(): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text such as `https://example.com`. */
  url(...options: Parameters<TextChecks<T, C>['url']>): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text of 8-4-4-4-12 hex digits. */
  uuid: this['string'];
  /** Text that is an IP address, of either version or the given one. */
  ipAddress(version?: 4 | 6): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text that is a card number with a right check digit. */
  creditCard: this['string'];
  /** Text without control characters or signs of a wrong encoding. */
  plainText: this['string'];
  /** Text such as `2030-12-31`. */
  isoDate: this['string'];
  /** Text such as `2030-12-31T18:00:00Z`, or with `local` one without an offset. */
  isoDateTime(...options: Parameters<TextChecks<T, C>['isoDateTime']>): ProvenChain<T, V, C, Proving<M, string>>;
  /** Text such as `18:00`. */
  isoTime: this['string'];

  /** Proves a finite number. */
  number(): ProvenChain<T, V, C, Proving<M, number>>;
  /** Proves a whole number. */
  integer(): ProvenChain<T, V, C, Proving<M, number>>;
  /** Proves a bigint. Digits in text are read as one. */
  bigint(): ProvenChain<T, V, C, Proving<M, bigint>>;
  /** Proves `true` or `false`. */
  boolean(): ProvenChain<T, V, C, Proving<M, boolean>>;
  /** Proves `true`, and refuses a missing value. */
  accepted(): ProvenChain<T, V, C, Checked<M, true, Missing>>;
  /** Proves a valid Date. ISO 8601 text is read as one. */
  date(): ProvenChain<T, V, C, Checked<M, Date>>;
  /** Proves an object, and nothing of its properties. */
  object(): ProvenChain<T, V, C, Checked<M, unknown extends M['type'] ? Record<string, unknown> : M['type']>>;
  /** Proves a nested model, written in place: `object({ zip: (c) => c.required().length(5) })`. */
  object<E extends EntriesFor<NonNullable<V>, C>>(
    entries: E,
  ): ProvenChain<T, V, C, WithModel<M, Inferred<E>, InferredInput<E>>>;
  /** Proves an array. For its elements, add `each`. */
  array(): ProvenChain<T, V, C, Checked<M, AsArray<M['type']>>>;
  /** Passes any kind of upload, and so proves only an object. Add `must((f: unknown) => f instanceof File)` for a `File`. */
  file(...options: Parameters<ObjectChecks['file']>): ProvenChain<T, V, C, Proving<M, object>>;

  /** Proves a member of the list or the enum, unless that is looked up: `oneOf(['free', 'team'])`. */
  oneOf<const List extends Arg<T, Choices<V>, C>>(
    values: Given<List, T, C>,
  ): ProvenChain<T, V, C, Proving<M, MemberOf<List>>>;
  /** None of a list. It proves nothing. */
  notOneOf(...values: Parameters<AnyChecks<T, V, C>['notOneOf']>): ProvenChain<T, V, C, Refusing<M>>;
  /** Different from a constant or another property. It proves nothing. */
  notEqualTo(...other: Parameters<AnyChecks<T, V, C>['notEqualTo']>): ProvenChain<T, V, C, Refusing<M>>;
  /** Equal to a constant, which it proves, or to another property: `equalTo((m) => m.password)`. */
  equalTo<const Other extends Arg<T, Scalar, C>>(
    other: Given<Other, T, C>,
  ): ProvenChain<
    T,
    V,
    C,
    Checked<M, EqualTo<M['type'], Other>, [Other] extends [NonNullable<Scalar>] ? Missing : never>
  >;

  /** Above the bound, or after it. A constant proves its own type. */
  greaterThan<B extends Bound<T, M['type'], C>>(
    other: Given<B, T, C>,
  ): ProvenChain<T, V, C, Checked<M, Bounded<M['type'], B>>>;
  /** At least the bound, or not before it. A constant proves its own type. */
  greaterThanOrEqualTo: this['greaterThan'];
  /** Below the bound, or before it. A constant proves its own type. */
  lessThan: this['greaterThan'];
  /** At most the bound, or not after it. A constant proves its own type. */
  lessThanOrEqualTo: this['greaterThan'];
  /** Both ends are included. A constant `min` proves its own type. */
  range<B extends Bound<T, M['type'], C>>(
    min: Given<B, T, C>,
    max: Bound<T, M['type'], C>,
  ): ProvenChain<T, V, C, Checked<M, Bounded<M['type'], B>>>;
  /** Between the ends, and neither of them. A constant `min` proves its own type. */
  exclusiveRange: this['range'];
  /** By decimal arithmetic: 0.3 is a multiple of 0.1. A constant proves its own type. */
  multipleOf<B extends Arg<T, number | bigint, C>>(
    step: Given<B, T, C>,
  ): ProvenChain<T, V, C, Checked<M, Bounded<M['type'], B>>>;
  /** Fits SQL's `DECIMAL(digits, scale)`. Without `bigint()` it proves a number. */
  precision(
    digits: Arg<T, number, C>,
    scale: Arg<T, number, C>,
  ): ProvenChain<T, V, C, Checked<M, Bounded<M['type'], number>>>;

  /** At least `min` elements. A Set passes too, so add `array`. */
  minItems(min: Arg<T, number, C>): ProvenChain<T, V, C, Refusing<M>>;
  /** At most `max` elements. A Set passes too, so add `array`. */
  maxItems(max: Arg<T, number, C>): ProvenChain<T, V, C, Refusing<M>>;
  /** No two elements, or no two of their keys, are equal: `unique((line) => line.sku)`. */
  unique(...by: Parameters<ListChecks<T, V, C, M>['unique']>): ProvenChain<T, V, C, Refusing<M>>;
  /** `countWhere((client) => client.country === 'US', { min: 1 })` */
  countWhere(...args: Parameters<ListChecks<T, V, C, M>['countWhere']>): ProvenChain<T, V, C, Refusing<M>>;
  /** Checks every element. The function returns its chain: `each((tag) => tag.required().maxLength(50))`. */
  each<R>(build: (element: Elements<T, ElementOf<V>, C>) => R): ProvenChain<T, V, C, WithItemsOf<M, R>>;
  /** Checks every value of a record or Map, as `ruleForValues` does: `eachValue((price) => price.required().number())`. */
  eachValue<R>(build: (value: Elements<T, EntryOf<V>, C>) => R): ProvenChain<T, V, C, WithValuesOf<M, R>>;
  /** Checks every key of a record or Map, as `ruleForKeys` does: `eachKey((key) => key.required().length(3))`. */
  eachKey<R>(
    build: (key: Elements<T, KeyOf<Present<V>>, C>) => R,
  ): ProvenChain<T, V, C, Checked<M, WithKeys<M['type'], OutputOf<R>, V>>>;
  /** A chain for each position, and no further elements: `tuple((x) => x.required().number(), (y) => y.required().number())`. */
  tuple<Builds extends Slots<T, V, C>>(
    ...slots: Builds
  ): ProvenChain<
    T,
    V,
    C,
    Looped<
      M,
      WithOptionalEnd<{ -readonly [K in keyof Builds]: OutputOf<Built<Builds[K]>> }>,
      Built<Builds[number]>,
      WithOptionalEnd<{ -readonly [K in keyof Builds]: InputOfChain<Built<Builds[K]>> }>
    >
  >;
  /** Proves the union of what its chains prove: `anyOf((a) => a.integer(), (a) => a.uuid())`. */
  anyOf<Builds extends ((alternative: ProvenChain<T, V, C>) => unknown)[]>(
    ...alternatives: Builds
  ): ProvenChain<T, V, C, WithAlternatives<M, Built<Builds[number]>>>;

  /** Hands the value to another validator, which proves its model if it is complete. Pass a function for recursion. */
  setValidator<Model, Input = never>(
    validator: AnyComplete<Model, C, Input>,
  ): ProvenChain<T, V, C, WithModel<M, Model, Input>>;
  /** Hands the value to another library's schema, which proves its output. */
  setValidator<Out, In = Out>(
    schema: StandardSchema<Out> & {
      '~val'?: never;
      readonly '~standard': { readonly types?: { readonly input: In } | undefined };
    },
  ): ProvenChain<T, V, C, Replaced<M, Defined<Out>, MissingIn<Out>, Converted<M, Defined<In>>>>;
  /** Hands the value to a validator that is not complete, which proves nothing. */
  setValidator(
    validator: ValidatorOf<Present<V>, C> | ClassOf<Present<V>> | (() => ValidatorOf<Present<V>, C>),
  ): ProvenChain<T, V, C, Refusing<M>>;
  /** Further rules for a nested model. They prove nothing: for that, nest a complete validator. */
  childRules(build: (validator: Validator<Seen<V, M['type']>, C>) => unknown): ProvenChain<T, V, C, Refusing<M>>;
  /** Picks a validator by a property of the value. If all are complete, it proves the union of their models. */
  variants<Cases extends Readonly<Record<string, ValidatorOf<never, C>>>>(
    // oxlint-disable-next-line typescript/no-explicit-any -- an inferred model has no type yet
    kind: ((value: Fields<unknown extends V ? any : V>) => Ref) | string,
    cases: Cases,
  ): ProvenChain<T, V, C, WithModel<M, ModelOf<Cases[keyof Cases]>, InputOfCases<Cases[keyof Cases]>>>;

  /** Passes if the predicate returns `true`. A type guard proves its type: `must((v: unknown) => v instanceof URL)`. */
  must<Test extends ValuePredicate<T, Seen<V, M['type']>, C>>(
    test: Test,
  ): ProvenChain<T, V, C, Checked<M, GuardedBy<M['type'], Test>>>;
  /** `must` for a predicate that is awaited. It runs only if its chain has no error so far. */
  mustAsync(test: ValuePredicate<T, Seen<V, M['type']>, C, Awaitable<boolean>>): ProvenChain<T, V, C, Refusing<M>>;
  /** Reports any number of errors: `custom((value, run) => run.addError({ path: 'end', message: '...' }))`. */
  custom(
    check: (value: Seen<V, M['type']> | M['lack'], run: CustomRun<C>) => unknown,
  ): ProvenChain<T, V, C, Refusing<M>>;
  /** `custom` for a function that is awaited. It runs only if its chain has no error so far. */
  customAsync: this['custom'];
  /** Adds a `defineRule` result. If that has a `type`, it proves it. */
  use<Used extends { readonly code: string }, P extends object>(
    rule: Used & Rule<unknown extends Seen<V, M['type']> ? never : Seen<V, M['type']>, P>,
    params?: { readonly [K in keyof P]?: Arg<T, P[K], C> },
  ): ProvenChain<T, V, C, Checked<M, TypedBy<M['type'], Used>>>;
  /** Makes another value of this one, and proves the type that the function returns: `url().convert((text) => new URL(text))`. */
  convert<Out>(convert: ValuePredicate<T, M['type'], C, Out>): Replacing<T, V, C, M, Out>;
  /** `convert` for a function that is awaited. A rejection gives the error `parse`. */
  convertAsync<Out>(convert: ValuePredicate<T, M['type'], C, Out>): Replacing<T, V, C, M, Awaited<Out>>;
  /** @deprecated Use `convert`. After `parse`, conditions and other chains still see the value as it was. */
  parse<Out>(parse: ValuePredicate<T, M['type'], C, Out>): Replacing<T, V, C, M, Out>;

  /** Adds a fragment. One that returns its `ProvenChain` adds what it proves. Its conditions guard only its own checks. */
  apply<Next extends { readonly '~marks': Marks }>(fragment: (chain: this) => Next): Next;
  /** Adds a fragment that is written for any `Chain`, which proves nothing. Its conditions guard only its own checks. */
  apply(fragment: (chain: Chain<T, Plain<Seen<V, M['type']>>>) => unknown): this;
  apply(fragment: (chain: Chain<T, Seen<V, M['type']>>) => unknown): this;

  /** Fills an absent value, before any check, so that it is never undefined. Null stays. */
  default(
    value: Filling<V> | (() => Filling<V>),
    options?: { readonly forNull?: false },
  ): ProvenChain<T, V, C, Filled<M>>;
  /** Fills null too. */
  default(
    value: Filling<V> | (() => Filling<V>),
    options: { readonly forNull: true },
  ): ProvenChain<T, V, C, Filled<M, null | undefined>>;
  /** In a chain that converts, a default has the type from before the conversion. */
  default<Value extends NonNullable<unknown>, ForNull extends boolean = false>(
    value: (() => Value) | Value,
    options?: { readonly forNull?: ForNull },
  ): ProvenChain<T, V, C, Filled<M, [ForNull] extends [true] ? null | undefined : undefined, OddDefault<M, Value>>>;
  /** The last check warns, and so proves nothing. */
  asWarning(): ProvenChain<T, V, C, WithoutLast<M>>;
  /** Runs the earlier checks only if the predicate is truthy, so that they prove nothing. Later ones always run. */
  when(predicate: Predicate<T, C>, options?: { readonly scope?: 'all' }): ProvenChain<T, V, C, WithoutAny<M>>;
  /** Runs the last check only if the predicate is truthy, so that it proves nothing. */
  when(predicate: Predicate<T, C>, options: { readonly scope: 'last' }): ProvenChain<T, V, C, WithoutLast<M>>;
  /** Runs the earlier checks only if the predicate is falsy, so that they prove nothing. Later ones always run. */
  unless: this['when'];
  /** `when` for a predicate that is awaited. */
  whenAsync: this['when'];
  /** `unless` for a predicate that is awaited. */
  unlessAsync: this['when'];
}

type EntriesFor<V, C> = [keyof V] extends [never]
  ? // oxlint-disable-next-line typescript/no-explicit-any -- an inferred model has no type yet
    Record<string, (chain: ProvenChain<any, unknown, C>) => unknown>
  : { readonly [K in keyof V]-?: (chain: ProvenChain<V, V[K], C>) => unknown };
type ListChecks<T, V, C, M extends Marks> = CollectionChecks<T, ElementOf<Seen<V, M['type']>>, C>;
type Filling<V> = unknown extends V ? NonNullable<unknown> | null : Exclude<Filler<V>, undefined>;
type Replacing<T, V, C, M extends Marks, Out> = ProvenChain<
  T,
  V,
  C,
  Replaced<M, Defined<Out>, MissingIn<Out>, Converted<M>>
>;

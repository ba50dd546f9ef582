import type { checkMethods } from '../builder/check-methods.js';
import type { Computed } from '../builder/computed.js';
import type { ConditionOptions } from '../builder/draft.js';
import type { Fields, Ref, Referred, Selector } from '../paths/selector.js';
import type { AfterListener, BeforeListener, CustomRun, Describable } from '../tree/nodes.js';
import type { Rule } from '../tree/rule.js';
import type { Run } from '../tree/run.js';
import type { StandardSchema } from '../tree/standard-schema.js';
import type { Validator } from './validator.js';

type Missing = null | undefined;
/** The value as a check sees it, once missing values are skipped. */
type Present<V> = unknown extends V ? V : NonNullable<V>;
type Awaitable<V> = V | PromiseLike<V>;

/** A check's argument: a constant, another property, or a `computed` value. */
export type Arg<T, V, C = unknown> = V | Selector<T, V | Missing> | Computed<T, V | Missing, C>;

export type Predicate<T, C = unknown, Result = unknown> = (model: T, run: Run<C>) => Result;
export type ValuePredicate<T, V, C = unknown, Result = boolean> = (value: V, model: T, run: Run<C>) => Result;

/** A validator that can take a `V`, given the context `C`. */
export interface ValidatorOf<V, C = unknown> extends Describable {
  readonly '~val': { readonly accepts?: (model: V, context: C) => void };
}

export type ElementOf<V> = unknown extends V ? V : V extends readonly (infer E)[] | ReadonlySet<infer E> ? E : never;
export type EntryOf<V> = unknown extends V
  ? V
  : V extends ReadonlyMap<unknown, infer E>
    ? E
    : NonNullable<V>[keyof NonNullable<V>];

interface AnyChecks<T, V, C> {
  /** Fails on undefined, null and blank text. 0 and false pass. Other checks skip a missing value. */
  required(): this;
  /** As `required`, and fails on an empty array, Set, Map or record too. */
  notEmpty(): this;
  /** Fails on undefined and null. */
  notNull(): this;
  /** The value may be absent, but may not be null. */
  rejectNull(): this;
  /** Passes only what `notEmpty` fails. */
  empty(): this;
  /** One of a list, or a member of an enum: `oneOf(['free', 'team'])`. */
  oneOf(values: Arg<T, Iterable<V> | Readonly<Record<string, V | string>>, C>): this;
  /** `equalTo((m) => m.password)`. Dates compare by time. Unlike most checks it sees a missing value. */
  equalTo(other: Arg<T, Widened<V>, C>): this;
  /** `notEqualTo(0)`. A constant also sets the type that the value must have. */
  notEqualTo(other: Arg<T, Widened<V>, C>): this;
}

type Widened<V> = unknown extends V
  ? string | number | bigint | boolean | Date | Missing
  : V extends object
    ? Plain<V>
    : V;
/** A branded or literal type as the primitive that it is. */
type Plain<V> = V extends string ? string : V extends number ? number : V;

/** An object may be filled with part of itself, since its own properties can have defaults. */
type Filler<V> = V | (V extends readonly unknown[] | Date ? never : Partial<V>);

interface TextChecks<T, C> {
  string(): this;
  /** From `min` to `max` code points, or exactly `min`. */
  length(min: Arg<T, number, C>, max?: Arg<T, number, C>): this;
  minLength(min: Arg<T, number, C>): this;
  maxLength(max: Arg<T, number, C>): this;
  /** The pattern may match anywhere: anchor it with `^` and `$` to test the whole text. */
  matches(pattern: RegExp | Computed<T, RegExp | Missing, C>): this;
  startsWith(text: Arg<T, string, C>): this;
  endsWith(text: Arg<T, string, C>): this;
  contains(text: Arg<T, string, C>): this;
  email(): this;
  /** An absolute http or https URL, unless told otherwise: `url({ protocols: ['ftp'] })`. */
  url(options?: { readonly protocols?: readonly string[] } | readonly string[]): this;
  uuid(): this;
  ipAddress(version?: 4 | 6): this;
  /** A card number with a right check digit. Spaces or dashes may part the digits. */
  creditCard(): this;
  /** Text such as `2030-12-31`. */
  isoDate(): this;
  /** RFC 3339 text such as `2030-12-31T18:00:00Z`. */
  isoDateTime(): this;
}

interface TextCleaners {
  /** Removes white space at both ends, before any check. */
  trim(): this;
  toLowerCase(): this;
}

interface OrderChecks<T, Bound, C> {
  greaterThan(other: Arg<T, Bound, C>): this;
  greaterThanOrEqualTo(other: Arg<T, Bound, C>): this;
  lessThan(other: Arg<T, Bound, C>): this;
  lessThanOrEqualTo(other: Arg<T, Bound, C>): this;
  /** Both ends are included. */
  range(min: Arg<T, Bound, C>, max: Arg<T, Bound, C>): this;
  exclusiveRange(min: Arg<T, Bound, C>, max: Arg<T, Bound, C>): this;
}

interface NumberChecks {
  /** A finite number. */
  number(): this;
  integer(): this;
}

interface DigitChecks<T, C> {
  /** By decimal arithmetic: 0.3 is a multiple of 0.1. */
  multipleOf(step: Arg<T, number | bigint, C>): this;
  /** Fits SQL's `DECIMAL(digits, scale)`. */
  precision(digits: Arg<T, number, C>, scale: Arg<T, number, C>): this;
}

interface BooleanChecks {
  boolean(): this;
}

interface DateChecks {
  /** A valid Date. ISO 8601 text is read as one, since JSON has no dates. */
  date(): this;
}

interface ObjectChecks {
  /** An object that is no array. */
  object(): this;
}

interface CollectionChecks<T, E, C> {
  array(): this;
  minItems(min: Arg<T, number, C>): this;
  maxItems(max: Arg<T, number, C>): this;
  /** No two elements, or no two of their keys, are equal: `unique((line) => line.sku)`. Objects compare by content. */
  unique(by?: ((item: Present<E>) => unknown) | (keyof Present<E> & string)): this;
  /** `countWhere((client) => client.country === 'US', { min: 1 })` */
  countWhere(where: (item: Present<E>) => unknown, bounds: { min?: Arg<T, number, C>; max?: Arg<T, number, C> }): this;
}

interface Each<T, E, C> {
  /** Checks every element: `each((tag) => tag.required().maxLength(50))`. */
  each(build: (element: ElementChain<T, E, C>) => unknown): this;
}

type Cases<V, Kind, C> = {
  readonly [K in Kind & (string | number) as `${K}`]?: ValidatorOf<Narrowed<V, K>, C>;
};
/** The members of the union `V` that have `Kind` as the literal type of a property, or else all of them. */
type Narrowed<V, Kind> = [Having<V, Kind>] extends [never] ? V : Having<V, Kind>;
type Having<V, Kind> = V extends unknown
  ? true extends { [K in keyof V]: string extends V[K] ? never : Kind extends V[K] ? true : never }[keyof V]
    ? V
    : never
  : never;

interface Nesting<V, C> {
  /** Hands the value to another validator or a Standard Schema. Pass `() => this` for recursion. */
  setValidator(
    validator: ValidatorOf<V, C> | (() => ValidatorOf<V, C>) | (StandardSchema<V | Missing> & { '~val'?: never }),
  ): this;
  /** A nested validator written in place: `childRules((v) => { v.ruleFor((a) => a.zip).required(); })`. */
  childRules(build: (validator: Validator<V, C>) => unknown): this;
  /** Picks a validator by a property of the value: `variants((p) => p.kind, { card, bank })`. Other kinds fail. */
  variants<R extends Ref>(
    kind: ((value: Fields<V>) => R) | string,
    cases: unknown extends Referred<R> ? Readonly<Record<string, ValidatorOf<never, C>>> : Cases<V, Referred<R>, C>,
  ): this;
}

interface OwnChecks<T, V, C> {
  /** Passes if the predicate returns `true`. It gets no missing value, but may get one of the wrong type. */
  must(test: ValuePredicate<T, Present<V>, C>): this;
  /** `must` for a predicate that is awaited. It runs only if its chain has no error so far. */
  mustAsync(test: ValuePredicate<T, Present<V>, C, Awaitable<boolean>>): this;
  /** Reports any number of errors: `custom((value, run) => run.addError({ path: 'end', message: '...' }))`. */
  custom(check: (value: V, run: CustomRun<C>) => unknown): this;
  customAsync(check: (value: V, run: CustomRun<C>) => unknown): this;
  /** Adds a `defineRule` result, or an instance of a class with the same members. */
  use<P extends object>(rule: Rule<Present<V>, P>, params?: { readonly [K in keyof P]?: Arg<T, P[K], C> }): this;
  /** Adds a reusable fragment: `apply(strongPassword)`. */
  apply(fragment: (chain: this) => unknown): this;
  apply(fragment: (chain: Chain<T, Present<V>>) => unknown): this;
  apply(fragment: (chain: Chain<T, Plain<Present<V>>>) => unknown): this;
}

export interface Modifiers<T, V, C> {
  /** The last check's message: a template such as `'{label} is taken'`, or a function whose result is used as it is. */
  withMessage(message: string | ValuePredicate<T, V, C, string>): this;
  /** The last check's code. A locale's message for a code of your own replaces `withMessage`. */
  withCode(code: string): this;
  /** Data for the last check's failure, or a function that gives it. */
  withState(state: ValuePredicate<T, V, C, unknown> | object | string | number | boolean): this;
  /** The last check warns, and blocks nothing. */
  asWarning(): this;
  /** Ends the chain if the last check fails. */
  stopOnFail(): this;
  /** The name for the value in this chain's messages. */
  withLabel(label: string): this;
  /** Reports this chain's errors at another path of the model. */
  withPath(path: string | Selector<T>): this;
  /** `'stop'` ends the chain at its first error. */
  cascade(mode: 'stop' | 'continue'): this;
  /** Rules that run only if this chain found no error. */
  dependentRules(build: () => unknown): this;
  /** Lets a form ask the server for this chain's verdict, sending the given fields along. */
  remote(...otherFields: (Selector<T> | string)[]): this;
  /** Runs the earlier checks of this chain only if the predicate is truthy. */
  when(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  unless(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  whenAsync(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  unlessAsync(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  /** Fills an absent value, before any check. Null stays. A function is called each time. */
  default(value: Filler<V> | (() => Filler<V>)): this;
  /** Replaces a value that is not missing, before any check. */
  transform(transform: (value: Present<V>) => V): this;
  /** Fires once for this property, before all the chains that name it. */
  beforeValidate(listener: BeforeListener<T>): this;
  /** Fires once for this property, after all the chains that name it. */
  afterValidate(listener: AfterListener<T>): this;
}

/** `Methods`, if a `V` can be a `Type`. */
type For<V, Type, Methods> = unknown extends V ? Methods : [Extract<V, Type>] extends [never] ? unknown : Methods;
type BoundOf<V> = unknown extends V
  ? number | bigint | Date
  : V extends Date
    ? Date
    : V extends number | bigint
      ? number | bigint
      : never;

/**
 * The checks and modifiers that fit a value of type `V` in a model `T`.
 *
 * @example
 * const strong = <T>(chain: Chain<T, string>) => chain.minLength(8).matches(/\d/);
 * v.ruleFor((m) => m.password).required().apply(strong);
 */
export type Chain<T, V, C = unknown> = AnyChecks<T, V, C> &
  OwnChecks<T, V, C> &
  Modifiers<T, V, C> &
  Nesting<Present<V>, C> &
  For<V, string, TextChecks<T, C> & TextCleaners> &
  For<V, number, NumberChecks> &
  For<V, number | bigint, DigitChecks<T, C>> &
  For<V, number | bigint | Date, OrderChecks<T, BoundOf<V>, C>> &
  For<V, boolean, BooleanChecks> &
  For<V, Date, DateChecks> &
  For<V, object, ObjectChecks> &
  For<V, readonly unknown[] | ReadonlySet<unknown>, CollectionChecks<T, ElementOf<V>, C> & Each<T, ElementOf<V>, C>>;

interface Filter<T, V, C> {
  /** Checks only the elements for which the predicate is truthy. Errors keep their indices. */
  where(predicate: ValuePredicate<T, Present<V>, C, unknown>): this;
}

/** A chain for each element of a collection. */
export type ElementChain<T, V, C = unknown> = Chain<T, V, C> & Filter<T, V, C>;

/** Every built-in check's method. */
type AllChecks = AnyChecks<unknown, unknown, unknown> &
  TextChecks<unknown, unknown> &
  OrderChecks<unknown, unknown, unknown> &
  DigitChecks<unknown, unknown> &
  CollectionChecks<unknown, unknown, unknown> &
  NumberChecks &
  BooleanChecks &
  DateChecks &
  ObjectChecks;

/** Compiles only if the builder has each of them. */
export type BuiltChecks = Pick<typeof checkMethods, keyof AllChecks>;

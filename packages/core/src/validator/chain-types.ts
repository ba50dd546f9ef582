import type { ConditionOptions } from '../builder/draft.js';
import type { Fields, Ref, Referred, Selector } from '../paths/selector.js';
import type { AfterListener, BeforeListener, CustomRun, Describable } from '../tree/nodes.js';
import type { Rule } from '../tree/rule.js';
import type { Run } from '../tree/run.js';
import type { StandardSchema } from '../tree/standard-schema.js';
import type {
  AnyChecks,
  Arg,
  BigintChecks,
  BooleanChecks,
  CollectionChecks,
  DateChecks,
  DigitChecks,
  Missing,
  NumberChecks,
  ObjectChecks,
  OrderChecks,
  Plain,
  Present,
  TextChecks,
  TextCleaners,
} from './check-types.js';
import type { Validator } from './validator.js';

export type { Arg };

export type Awaitable<V> = V | PromiseLike<V>;

export type Predicate<T, C = unknown, Result = unknown> = (model: T, run: Run<C>) => Result;
export type ValuePredicate<T, V, C = unknown, Result = boolean> = (value: V, model: T, run: Run<C>) => Result;

/** A validator that can take a `V`, given the context `C`. */
export interface ValidatorOf<V, C = unknown> extends Describable {
  readonly '~val': { readonly accepts?: (model: V, context: C) => void };
}

/** A class whose rules are about a `V`, or about a part of it. */
export type ClassOf<V> = abstract new (...args: never[]) => Partial<V> & { '~val'?: never };

export type ElementOf<V> = unknown extends V ? V : V extends readonly (infer E)[] | ReadonlySet<infer E> ? E : never;
export type EntryOf<V> = unknown extends V
  ? V
  : V extends ReadonlyMap<unknown, infer E>
    ? E
    : NonNullable<V>[keyof NonNullable<V>];

export type KeyOf<V> = unknown extends V ? V : V extends ReadonlyMap<infer K, unknown> ? K : string;

/** An object may be filled with part of itself, since its own properties can have defaults. */
export type Filler<V> = V | (V extends readonly unknown[] | Date ? never : Partial<V>);

/** A function for the chain of each position of a tuple, or any number of them for a list. */
type Slots<T, V, C> = V extends readonly unknown[]
  ? { [K in keyof V]-?: (slot: Chain<T, V[K], C>) => unknown }
  : unknown extends V
    ? ((slot: Chain<T, V, C>) => unknown)[]
    : never;

interface Positions<T, V, C> {
  /** A chain for each position, and no further elements: `tuple((x) => x.required().number(), (name) => name.string())`. */
  tuple(...slots: Slots<T, V, C>): this;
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

export interface Nesting<V, C> {
  /** Hands the value to another validator, a class with rules or a Standard Schema. Pass `() => this` for recursion. */
  setValidator(
    validator:
      | ValidatorOf<V, C>
      | ClassOf<V>
      | (() => ValidatorOf<V, C> | ClassOf<V>)
      | (StandardSchema<V | Missing> & { '~val'?: never }),
  ): this;
  /** A nested validator written in place: `childRules((v) => { v.ruleFor((a) => a.zip).required(); })`. */
  childRules(build: (validator: Validator<V, C>) => unknown): this;
  /** Picks a validator by a property of the value: `variants((p) => p.kind, { card, bank })`. Other kinds fail. */
  variants<R extends Ref>(
    kind: ((value: Fields<V>) => R) | string,
    cases: unknown extends Referred<R> ? Readonly<Record<string, ValidatorOf<never, C>>> : Cases<V, Referred<R>, C>,
  ): this;
}

/** An alternative of `anyOf` is about one member of the union, so its nested validator need take only that. */
export interface MemberNesting<V, C> {
  /** Hands the value to the validator of one member of the union. */
  setValidator(validator: V extends unknown ? ValidatorOf<V, C> | ClassOf<V> | (() => ValidatorOf<V, C>) : never): this;
  /** Rules for one member of the union: `childRules<Card>((v) => { ... })`. */
  childRules<Member extends V>(build: (validator: Validator<Member, C>) => unknown): this;
}

export interface OwnChecks<T, V, C> {
  /** Passes if the predicate returns `true`. It gets no missing value, but may get one of the wrong type. */
  must(test: ValuePredicate<T, Present<V>, C>): this;
  /** `must` for a predicate that is awaited. It runs only if its chain has no error so far. */
  mustAsync(test: ValuePredicate<T, Present<V>, C, Awaitable<boolean>>): this;
  /** Reports any number of errors: `custom((value, run) => run.addError({ path: 'end', message: '...' }))`. */
  custom(check: (value: V, run: CustomRun<C>) => unknown): this;
  /** `custom` for a function that is awaited. It runs only if its chain has no error so far. */
  customAsync(check: (value: V, run: CustomRun<C>) => unknown): this;
  /** Adds a `defineRule` result, or an instance of a class with the same members. */
  use<P extends object>(rule: Rule<Present<V>, P>, params?: { readonly [K in keyof P]?: Arg<T, P[K], C> }): this;
  /** Passes if one of the chains does: `anyOf((a) => a.integer(), (a) => a.uuid())`. The first to pass gives the value. */
  anyOf(...alternatives: ((alternative: Chain<T, V, C> & MemberNesting<Present<V>, C>) => unknown)[]): this;
  /**
   * Makes another value of this one, if the chain has no error so far: `url().convert((text) => new URL(text))`. Later
   * checks, other rules and `result.value` all have the result. If the function throws, the error is `parse`.
   */
  convert<Made, Given = Present<V>>(convert: ValuePredicate<T, Given, C, Made>): Chain<T, Made, C>;
  convert<Made, Given = Present<V>>(convert: (value: Given) => Made): Chain<T, Made, C>;
  /** `convert` for a function that is awaited: `uuid().convertAsync((id) => guests.get(id))`. A rejection gives the error `parse`. */
  convertAsync<Made, Given = Present<V>>(convert: ValuePredicate<T, Given, C, Made>): Chain<T, Awaited<Made>, C>;
  /** @deprecated Use `convert`. After `parse`, conditions and other chains still see the value as it was. */
  parse<Parsed, Given = Present<V>>(parse: ValuePredicate<T, Given, C, Parsed>): Chain<T, Parsed, C>;
  /** @deprecated Use `convert`. */
  parse<Parsed, Given = Present<V>>(parse: (value: Given) => Parsed): Chain<T, Parsed, C>;
  /** Adds a reusable fragment: `apply(strongPassword)`. */
  apply(fragment: (chain: this) => unknown): this;
  apply(fragment: (chain: Chain<T, Present<V>>) => unknown): this;
  apply(fragment: (chain: Chain<T, Plain<Present<V>>>) => unknown): this;
}

/** The modifiers that leave alone what a chain proves of its value. */
export interface Settings<T, V, C> {
  /** The last check's message: a template such as `'{label} is taken'`, or a function whose result is used as it is. */
  withMessage(message: string | ValuePredicate<T, V, C, string>): this;
  /** The last check's code. A locale's message for a code of your own replaces `withMessage`. */
  withCode(code: string): this;
  /** Data for the last check's failure, or a function that gives it. */
  withState(state: ValuePredicate<T, V, C, unknown> | object | string | number | boolean): this;
  /** Ends the chain if the last check fails. */
  stopOnFail(): this;
  /** The name for the value in this chain's messages, or a function that gives it from the model. */
  withLabel(label: string | Predicate<T, C, string | Missing>): this;
  /** Says what the value is, in JSON Schema, OpenAPI and stored rules. */
  withDescription(text: string): this;
  /** Adds an example of the value as it is sent, in the same places. */
  withExample(value: unknown): this;
  /** Reports this chain's errors at another path of the model. */
  withPath(path: string | Selector<T>): this;
  /** `'stop'` ends the chain at its first error. */
  cascade(mode: 'stop' | 'continue'): this;
  /** Rules that run only if this chain found no error. */
  dependentRules(build: () => unknown): this;
  /** Lets a form ask the server for this chain's verdict, sending the given fields along. */
  remote(...otherFields: (Selector<T> | string)[]): this;
  /** Replaces a value that is not missing, before any check. */
  transform(transform: (value: Present<V>) => V): this;
  /** Reads text as JSON, before coercion and any check, as a multipart field needs. Broken text gets the error `json`. */
  json(): this;
  /** Makes blank text null, before any check, so that a form can clear a field. */
  blankAsNull(): this;
  /** Fires once for this property, before all the chains that name it. */
  beforeValidate(listener: BeforeListener<T>): this;
  /** Fires once for this property, after all the chains that name it. */
  afterValidate(listener: AfterListener<T>): this;
}

export interface Modifiers<T, V, C> extends Settings<T, V, C> {
  /** The last check warns, and blocks nothing. */
  asWarning(): this;
  /** Runs the earlier checks of this chain only if the predicate is truthy. */
  when(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  /** Runs the earlier checks of this chain only if the predicate is falsy. */
  unless(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  /** `when` for a predicate that is awaited. */
  whenAsync(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  /** `unless` for a predicate that is awaited. */
  unlessAsync(predicate: Predicate<T, C>, options?: ConditionOptions): this;
  /** Fills an absent value, before any check. Null stays, unless `forNull` is set. A function is called each time. */
  default(value: Filler<V> | (() => Filler<V>), options?: { readonly forNull?: boolean }): this;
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
  For<V, bigint, BigintChecks> &
  For<V, number | bigint, DigitChecks<T, C>> &
  For<V, number | bigint | Date, OrderChecks<T, BoundOf<V>, C>> &
  For<V, boolean, BooleanChecks> &
  For<V, Date, DateChecks> &
  For<V, object, ObjectChecks> &
  For<
    V,
    readonly unknown[] | ReadonlySet<unknown>,
    CollectionChecks<T, ElementOf<V>, C> & Each<T, ElementOf<V>, C> & Positions<T, V, C>
  >;

interface Filter<T, V, C> {
  /** Checks only the elements for which the predicate is truthy. Errors keep their indices. */
  where(predicate: ValuePredicate<T, Present<V>, C, unknown>): this;
}

/** A chain for each element of a collection. */
export type ElementChain<T, V, C = unknown> = Chain<T, V, C> & Filter<T, V, C>;

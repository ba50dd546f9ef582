// Whether what a chain proves is the declared type; and if not, what to add. The words are the type error.

import type { Marks, Output } from './marks.js';

/** What the function for a property must return. In an error, the words that stand against `'complete'` say what to add. */
export interface Proved {
  readonly '~proof': { readonly verdict: 'complete' };
}

/** An interface, so that the verdict is worked out only when it is asked for, and once for all models. */
export interface Proof<M extends Marks, V> {
  readonly verdict: [Extract<M['notes'], ['default', unknown]>] extends [never]
    ? Verdict<Output<M>, V>
    : 'its default has another type than the property, or than the input of its conversion';
}

/** Identity, unlike `extends`, can be decided of a type parameter, which lets a generic function build a validator. */
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

type Verdict<Out, V> =
  Same<Out, V> extends true ? 'complete' : Same<Readonly<Out>, V> extends true ? 'complete' : Judged<Out, V>;

type Judged<Out, V> = unknown extends V
  ? 'complete'
  : unknown extends Out
    ? `add a type check that always runs: ${Hint<NonNullable<V>>}`
    : [Shape<Out>] extends [Shape<V>]
      ? 'complete'
      : Fault<Out, V>;

type Fault<Out, V> =
  undefined extends Exclude<Out, V>
    ? null extends V
      ? 'it may be undefined: add present() or default(), under no condition'
      : 'it may be undefined: add required(), under no condition'
    : null extends Exclude<Out, V>
      ? 'it may be null: add rejectNull(), under no condition'
      : Mismatch<NonNullable<Out>, NonNullable<V>>;

type Mismatch<Out, V> = [Out, V] extends [readonly unknown[], readonly unknown[]]
  ? number extends (V & unknown[])['length']
    ? `in each(), ${Judged<(Out & unknown[])[number], (V & unknown[])[number]>}`
    : 'add tuple(), with a complete chain for each position'
  : [Out, V] extends [readonly unknown[] | Set<unknown>, readonly unknown[]]
    ? 'it may be a Set: add array()'
    : string extends keyof Out & keyof V
      ? `in eachValue(), ${Judged<Out[keyof Out], V[keyof V]>}`
      : `its checks prove another type: add ${Hint<V>}`;

type Hint<V> = [V] extends [boolean]
  ? boolean extends V
    ? 'boolean()'
    : 'accepted() or equalTo()'
  : [V] extends [string | number | bigint]
    ? ScalarHint<Unbranded<V>>
    : [V] extends [Date]
      ? 'date()'
      : [V] extends [readonly unknown[]]
        ? 'array().each(), or tuple()'
        : string extends keyof V
          ? 'eachValue()'
          : [V] extends [object]
            ? 'setValidator() or variants() with a completeValidator, or must() with a type guard'
            : 'anyOf()';

type ScalarHint<V> =
  Same<V, string> extends true
    ? 'string()'
    : Same<V, number> extends true
      ? 'number() or integer()'
      : Same<V, bigint> extends true
        ? 'bigint()'
        : 'oneOf() with its values, or anyOf()';

/** A brand exists for the type checker alone, so the primitive under it is all that a check can prove. */
type Under<V, Base> = Base & Pick<V, Exclude<keyof V, keyof Base>> extends V ? Base : V;
type Unbranded<V> = V extends string
  ? Under<V, string>
  : V extends number
    ? UnbrandedNumber<V>
    : V extends bigint
      ? Under<V, bigint>
      : V;
/** Any number is assignable to a numeric enum, so one would look like a brand. */
type UnbrandedNumber<V> = V extends object ? Under<V, number> : V;

export type IsIndex<Key extends PropertyKey> = NonNullable<unknown> extends Record<Key, 1> ? true : false;

/**
 * A type in a form for which assignability is sound. TypeScript takes `{ a }` for an `{ a, b? }` and for a record, and any
 * number for a numeric enum, though in each case something was never checked.
 */
type Shape<V> = unknown extends V ? unknown : ShapeOfEach<Unbranded<V>>;

type ShapeOfEach<V> = V extends string
  ? `${V}`
  : V extends number
    ? { number: `${V}` }
    : V extends readonly unknown[]
      ? { items: Items<V> }
      : V extends ReadonlyMap<infer Key, infer Value>
        ? { keys: Shape<Key>; values: Shape<Value> }
        : V extends ReadonlySet<infer Member>
          ? { members: Shape<Member> }
          : V extends Date | ((...args: never[]) => unknown)
            ? V
            : V extends object
              ? { properties: Properties<V> }
              : V;

type Items<V> = { readonly [K in keyof V]-?: { is: Shape<V[K]> } };
type Properties<V> = { [K in keyof V as IsIndex<K> extends true ? '~any' : K]-?: { is: Shape<V[K]> } };

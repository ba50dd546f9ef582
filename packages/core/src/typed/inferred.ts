// The types of a model and of its input, from what the chains of its entries prove.

import type { DifferenceOf, InputOfChain, LackOf, MarksOf, OutputOf, SentLack } from './marks.js';

export type Flat<T> = { [K in keyof T]: T[K] } & {};
export type Built<Build> = Build extends (chain: never) => infer Result ? Result : unknown;

/** A chain that proves no type still says whether its property may be absent. */
type MayBeAbsent<Build> =
  unknown extends OutputOf<Built<Build>> ? LackOf<MarksOf<Built<Build>>> : OutputOf<Built<Build>>;

export type Inferred<E> = Flat<
  { -readonly [K in keyof E as undefined extends MayBeAbsent<E[K]> ? never : K]: OutputOf<Built<E[K]>> } & {
    -readonly [K in keyof E as undefined extends MayBeAbsent<E[K]> ? K : never]?: OutputOf<Built<E[K]>>;
  }
>;

type MayBeLeftOut<Build> = SentLack<MarksOf<Built<Build>>>;

/** `never` if the input is just the model. */
export type InferredInput<E> = [DifferenceOf<Built<E[keyof E]>>] extends [never]
  ? never
  : Flat<
      { -readonly [K in keyof E as undefined extends MayBeLeftOut<E[K]> ? never : K]: InputOfChain<Built<E[K]>> } & {
        -readonly [K in keyof E as undefined extends MayBeLeftOut<E[K]> ? K : never]?: InputOfChain<Built<E[K]>>;
      }
    >;

/** A nested validator, a loop or a union refuses a model that is missing, though it skips a property that is. */
export type AsModel<Build, Type, Filled = never> =
  true extends Nests<MarksOf<Built<Build>>['notes']> ? NonNullable<Type> | Filled : Type;

type Nests<Note> = Note extends ['nests', infer Proved] ? (unknown extends Proved ? false : true) : false;

/** Adds an input type to a validator's, unless it is `never`. */
export type Taking<Input> = [Input] extends [never] ? unknown : { readonly '~input': Input };

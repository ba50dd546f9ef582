import type { ValidateOptions } from '../run/options.js';
import type { Coercing, DeepPartial, InputOf, OrText, Partly } from '../validator/input-types.js';
import type { Validator } from '../validator/validator.js';

/**
 * A validator whose valid values the type checker has proved to be a `T`. `completeValidator` and `inferValidator` make
 * one, and `pick`, `omit` and `partial` keep the proof.
 *
 * @example
 * const pageOf = <Item>(item: CompleteValidator<Item>) =>
 *   completeValidator<Page<Item>>({ items: (c) => c.required().array().each((one) => one.required().setValidator(item)) });
 */
export interface CompleteValidator<T, Context = unknown> extends Validator<T, Context> {
  /** Carries the type. It is not there at run time. */
  readonly '~complete': T;
  /** With `partial` any property may be absent, and with `coerce` the input may have text for a number or the like. */
  withOptions(
    defaults: Partly<Context> & Coercing<Context>,
  ): Validator<DeepPartial<T>, Context> & Taking<OrText<DeepPartial<InputOf<this, T>>>>;
  withOptions(defaults: Partly<Context>): Validator<DeepPartial<T>, Context> & Taking<DeepPartial<InputOf<this, T>>>;
  withOptions(defaults: Coercing<Context> & Whole): CompleteValidator<T, Context> & Taking<OrText<InputOf<this, T>>>;
  /** A validator with the same rules and the same proof, whose runs start from these options. */
  withOptions(defaults: ValidateOptions<Context> & Whole): CompleteValidator<T, Context> & SameInput<this>;
  /** With `only` some checks are skipped, so the proof is lost. */
  withOptions(defaults: ValidateOptions<Context>): Validator<T, Context>;
}

/** Options under which every check runs. */
type Whole = { readonly partial?: false; readonly only?: undefined };
type Taking<Input> = { readonly '~input': Input };
type SameInput<V> = V extends { readonly '~input': infer Input } ? { readonly '~input': Input } : unknown;

import type { ValidateOptions } from '../run/options.js';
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
  /** A validator with the same rules and the same proof, whose runs start from these options. */
  withOptions(
    defaults: ValidateOptions<Context> & { partial?: false; only?: undefined },
  ): CompleteValidator<T, Context>;
  /** With `partial` or `only` some checks are skipped, so the proof is lost. */
  withOptions(defaults: ValidateOptions<Context>): Validator<T, Context>;
}

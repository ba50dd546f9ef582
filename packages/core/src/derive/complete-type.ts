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
}

import type { ValidateOptions } from '../run/options.js';

// A validator whose input differs from its valid values has the member `~input` in its type. It is not there at run time.

export type InputOf<V, Otherwise> = V extends { readonly '~input': infer Input } ? Input : Otherwise;

/** Values that are sent whole, or not at all. */
type Whole =
  | Date
  | RegExp
  | ArrayBufferView
  | { readonly [Symbol.toStringTag]: string }
  | ((...args: never[]) => unknown);

/** What the option `partial` passes: any property, at any depth, may be absent. */
export type DeepPartial<T> = T extends Whole
  ? T
  : T extends readonly unknown[]
    ? { [K in keyof T]: DeepPartial<T[K]> }
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> }
      : T;

/** What `coerce` reads as a `T`: text for a number, a boolean or a date, at any depth. */
export type OrText<T> = T extends number | bigint | boolean | Date
  ? T | string
  : T extends Whole
    ? T
    : T extends object
      ? { [K in keyof T]: OrText<T[K]> }
      : T;

export type Partly<Context> = ValidateOptions<Context> & { readonly partial: true };
export type Coercing<Context> = ValidateOptions<Context> & { readonly coerce: true | 'locale' };

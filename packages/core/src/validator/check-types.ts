// The chain's methods for the built-in checks, in groups by the type of value that they fit.

import type { Computed } from '../builder/computed.js';
import type { Selector } from '../paths/selector.js';

export type Missing = null | undefined;
/** The value as a check sees it, once missing values are skipped. */
export type Present<V> = unknown extends V ? V : NonNullable<V>;
/** A check's argument: a constant, another property, or a `computed` value. */
export type Arg<T, V, C = unknown> = V | Selector<T, V | Missing> | Computed<T, V | Missing, C>;

export interface AnyChecks<T, V, C> {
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
  /** The key is there. Its value may be null or empty. */
  present(): this;
  /** Passes only undefined and null: `absent().when((m) => m.plan === 'free')`. */
  absent(): this;
  /** One of a list, or a member of an enum: `oneOf(['free', 'team'])`. */
  oneOf(values: Arg<T, Iterable<V> | Readonly<Record<string, V | string>>, C>): this;
  /** None of a list, and of the type that the list has: `notOneOf(['admin', 'root'])`. */
  notOneOf(values: Arg<T, Iterable<V> | Readonly<Record<string, V | string>>, C>): this;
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
export type Plain<V> = V extends string ? string : V extends number ? number : V;

export interface TextChecks<T, C> {
  /** Any text, the empty one too. */
  string(): this;
  /** From `min` to `max` code points, or exactly `min`. */
  length(min: Arg<T, number, C>, max?: Arg<T, number, C>): this;
  /** At least `min` code points. */
  minLength(min: Arg<T, number, C>): this;
  /** At most `max` code points. */
  maxLength(max: Arg<T, number, C>): this;
  /** The pattern may match anywhere: anchor it with `^` and `$` to test the whole text. */
  matches(pattern: RegExp | Computed<T, RegExp | Missing, C>): this;
  /** Begins with the text, in the same case. */
  startsWith(text: Arg<T, string, C>): this;
  /** Ends with the text, in the same case. */
  endsWith(text: Arg<T, string, C>): this;
  /** Has the text somewhere in it, in the same case. */
  contains(text: Arg<T, string, C>): this;
  /** An address such as `kim@example.com`, in any script. */
  email(): this;
  /** An absolute http or https URL, unless `protocols` lists others. `requireTld` refuses `http://intranet`. */
  url(options?: { readonly protocols?: readonly string[]; readonly requireTld?: boolean } | readonly string[]): this;
  /** 8-4-4-4-12 hex digits, of any version. */
  uuid(): this;
  /** An IPv4 or IPv6 address, or one of the given version. */
  ipAddress(version?: 4 | 6): this;
  /** A card number with a right check digit. Spaces or dashes may part the digits. */
  creditCard(): this;
  /** No control character but tab and line ends, no lone surrogate, and no U+FFFD from a wrong encoding. */
  plainText(): this;
  /** Text such as `2030-12-31`. A `greaterThan` or its kin after it compares the days. */
  isoDate(): this & OrderChecks<T, string | Date, C>;
  /** RFC 3339 text such as `2030-12-31T18:00:00Z`, or with `local` text without an offset: `2030-12-31T18:00`. */
  isoDateTime(options?: { readonly local?: boolean }): this & OrderChecks<T, string | Date, C>;
  /** A time of day such as `18:00` or `18:00:30`. A `greaterThan` or its kin after it compares the times. */
  isoTime(): this & OrderChecks<T, string, C>;
}

export interface TextCleaners {
  /** Removes white space at both ends, before any check. */
  trim(): this;
  /** Makes the text lower case, before any check. */
  toLowerCase(): this;
  /** Makes the text upper case, before any check. */
  toUpperCase(): this;
  /** Brings the text to one Unicode form, NFC by default, so that texts which look the same are equal. */
  normalize(form?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD'): this;
}

export interface OrderChecks<T, Bound, C> {
  /** Above the bound, or after it: `greaterThan(0)`, `greaterThan((m) => m.start)`. */
  greaterThan(other: Arg<T, Bound, C>): this;
  /** At least the bound, or not before it. */
  greaterThanOrEqualTo(other: Arg<T, Bound, C>): this;
  /** Below the bound, or before it. */
  lessThan(other: Arg<T, Bound, C>): this;
  /** At most the bound, or not after it. */
  lessThanOrEqualTo(other: Arg<T, Bound, C>): this;
  /** Both ends are included. */
  range(min: Arg<T, Bound, C>, max: Arg<T, Bound, C>): this;
  /** Between the ends, and neither of them. */
  exclusiveRange(min: Arg<T, Bound, C>, max: Arg<T, Bound, C>): this;
}

export interface NumberChecks {
  /** A finite number. */
  number(): this;
  /** A whole number that JavaScript holds exactly: up to ±(2⁵³ − 1). */
  integer(): this;
}

export interface BigintChecks {
  /** A bigint. Digits in text are read as one, since JSON has no bigints. */
  bigint(): this;
}

export interface DigitChecks<T, C> {
  /** By decimal arithmetic: 0.3 is a multiple of 0.1. */
  multipleOf(step: Arg<T, number | bigint, C>): this;
  /** Fits SQL's `DECIMAL(digits, scale)`. */
  precision(digits: Arg<T, number, C>, scale: Arg<T, number, C>): this;
}

export interface BooleanChecks {
  /** `true` or `false`. */
  boolean(): this;
  /** Is `true`, as the box for the terms must be. A missing value fails. */
  accepted(): this;
}

export interface DateChecks {
  /** A valid Date. ISO 8601 text is read as one, since JSON has no dates. */
  date(): this;
}

interface FileOptions {
  readonly maxBytes?: number;
  /** Media types as the sender declares them, such as `'application/pdf'` or `'image/*'`. */
  readonly types?: readonly string[];
  /** With `false` the file must bring its bytes. Multer's record of a file on disk does not, so JSON can imitate it. */
  readonly stored?: boolean;
}

export interface ObjectChecks {
  /** An object that is no array. */
  object(): this;
  /** A `File`, a multer file or a Fastify part: `file({ maxBytes: 5_000_000, types: ['image/*'] })`. */
  file(options?: FileOptions): this;
}

export interface CollectionChecks<T, E, C> {
  /** An array. For its elements, add `each`. */
  array(): this;
  /** At least `min` elements. */
  minItems(min: Arg<T, number, C>): this;
  /** At most `max` elements. */
  maxItems(max: Arg<T, number, C>): this;
  /** No two elements, or no two of their keys, are equal: `unique((line) => line.sku)`. Objects compare by content. */
  unique(by?: ((item: Present<E>) => unknown) | (keyof Present<E> & string)): this;
  /** `countWhere((client) => client.country === 'US', { min: 1 })` */
  countWhere(where: (item: Present<E>) => unknown, bounds: { min?: Arg<T, number, C>; max?: Arg<T, number, C> }): this;
}

// A model as data, from which each library's validator and the inputs are made.

export type Format = 'email' | 'uuid' | 'url' | 'date' | 'dateTime' | 'ipv4';

export interface Text {
  readonly is: 'text';
  readonly format?: Format;
  readonly pattern?: RegExp;
  readonly min?: number;
  readonly max?: number;
  readonly isTrimmed?: boolean;
}

export interface Numeric {
  readonly is: 'number';
  readonly isWhole?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** It must also pass `isAllowed`, a function of the user's. */
  readonly isTested?: boolean;
}

export interface Field {
  readonly key: string;
  readonly of: Kind;
  readonly isOptional?: boolean;
  readonly default?: string;
}

export interface Model {
  readonly is: 'model';
  readonly fields: readonly Field[];
  /** It has the numbers `low` and `high`, in that order, and needs the text `reason` where `low` is 0. */
  readonly hasRange?: boolean;
}

export type Kind =
  | Text
  | Numeric
  | Model
  | { readonly is: 'boolean' }
  | { readonly is: 'choice'; readonly values: readonly string[] }
  // Text that matches `DIGITS`, and is made a number.
  | { readonly is: 'digits'; readonly by: 'convert' | 'parse' }
  | { readonly is: 'list'; readonly of: Kind; readonly length: readonly [number, number]; readonly isUnique?: boolean }
  | { readonly is: 'record'; readonly of: Kind }
  | { readonly is: 'tuple'; readonly slots: readonly Kind[] }
  | { readonly is: 'anyOf'; readonly alternatives: readonly Kind[] }
  // Models that are told apart by their first field, `kind`.
  | { readonly is: 'variants'; readonly cases: readonly Model[] }
  // A model with a list of its own kind, `children`.
  | { readonly is: 'tree'; readonly node: Model; readonly levels: number; readonly width: readonly [number, number] };

export interface Description {
  readonly root: Kind;
  readonly unknownKeys?: 'strip' | 'reject';
  /** Numbers and booleans are sent as text. */
  readonly coerce?: boolean;
  /** Each object of the input has a key to strip. */
  readonly hasExtras?: boolean;
  /** The share of the optional fields that are sent. */
  readonly sentPercent?: number;
  /** It is called through Standard Schema, where the library has that. */
  readonly isStandard?: boolean;
}

export const DIGITS = /^\d+$/;
export const toNumber = (text: string): number => Number(text);
export const isAllowed = (value: number): boolean => value !== 13;

export interface Range {
  readonly low: number;
  readonly high: number;
  readonly reason?: string;
}

export const isInOrder = ({ low, high }: Range): boolean => high >= low;
export const hasReason = ({ low, reason }: Range): boolean => low !== 0 || reason !== undefined;

/** The model with the fields that `hasRange` stands for. */
export const withRange = (model: Model): Model => ({
  ...model,
  hasRange: true,
  fields: [
    ...model.fields,
    { key: 'low', of: { is: 'number', isWhole: true, min: 0, max: 9 } },
    { key: 'high', of: { is: 'number', isWhole: true, min: 5, max: 99 } },
    { key: 'reason', of: { is: 'text', max: 80 }, isOptional: true },
  ],
});

/** The model with a first field `kind`, which has this one value. */
export const ofKind = (kind: string, model: Model): Model => ({
  ...model,
  fields: [{ key: 'kind', of: { is: 'choice', values: [kind] } }, ...model.fields],
});

export const kindOf = ({ fields }: Model): string => (fields[0]!.of as { values: readonly string[] }).values[0]!;

/** Thrown by a library's builder for what the library cannot say, or only by changing its input. */
export class CannotSay extends Error {}

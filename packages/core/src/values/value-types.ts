import { isDate, isMap, isObject, isRecord, isSet } from '../paths/read.js';

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isNumeric = (value: unknown): value is number | bigint => Number.isFinite(value) || typeof value === 'bigint';
const isValidDate = (value: unknown): value is Date => isDate(value) && !Number.isNaN(value.getTime());

/** The types that a check can ask for, each with its test. */
export const valueTypes = {
  string: (value: unknown): value is string => typeof value === 'string',
  number: isNumber,
  bigint: (value: unknown): value is bigint => typeof value === 'bigint',
  /** A finite number or a bigint. */
  numeric: isNumeric,
  boolean: (value: unknown): value is boolean => typeof value === 'boolean',
  date: isValidDate,
  /** What can be put in order. */
  comparable: (value: unknown): value is number | bigint | Date => isNumeric(value) || isValidDate(value),
  array: (value: unknown): value is unknown[] => Array.isArray(value),
  /** An array or a Set. */
  collection: (value: unknown): value is unknown[] | Set<unknown> => Array.isArray(value) || isSet(value),
  object: isObject,
  /** A record or a Map. */
  dictionary: (value: unknown): value is object => isRecord(value) || isMap(value),
};

export type ValueType = keyof typeof valueTypes;

export type TypeOf<Type> = Type extends ValueType
  ? (typeof valueTypes)[Type] extends ((value: unknown) => value is infer V)
    ? V
    : never
  : unknown;

const PLAIN_NAMES: Partial<Record<ValueType, string>> = {
  numeric: 'number',
  collection: 'array',
  dictionary: 'object',
};

/** The name of a type in a `type` error and in JSON Schema. */
export const plainName = (type: ValueType): string => PLAIN_NAMES[type] ?? type;

/** The type that a value needs if it is to be compared with `value`. */
export function typeLike(value: unknown): ValueType | undefined {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (isNumeric(value)) return 'numeric';
  return isValidDate(value) ? 'date' : undefined;
}

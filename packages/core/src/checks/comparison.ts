import { isDate } from '../paths/read.js';
import { builtIn, type AnyRule, type JsonSchema, type JsonSchemaTarget, type Params } from './define-rule.js';
import { isJsonScalar } from './type.js';
import { typeLike, valueTypes, type ValueType } from './value-types.js';

type Ordered = number | bigint | Date;

function same(a: unknown, b: unknown): boolean {
  if (a === b || (a == null && b == null)) return true;
  // oxlint-disable-next-line eqeqeq -- 5n equals 5
  if (valueTypes.numeric(a) && valueTypes.numeric(b)) return a == b;
  return isDate(a) && isDate(b) && a.getTime() === b.getTime();
}

/** The constant that tells the type. An infinite bound is a number like any other. */
const firstFinite = (params: Params): unknown =>
  Object.values(params).map((value) => (value === Infinity || value === -Infinity ? 0 : value))[0];

const typeOfArguments = (params: Params): ValueType | undefined => typeLike(firstFinite(params));

function readLikeArguments(params: Params): string | undefined {
  const first = firstFinite(params);
  return isDate(first) ? 'date' : typeLike(first) && typeof first;
}

const equality = {
  equality: true,
  readAs: readLikeArguments,
  wording: (shown: Params) => (shown.other == null ? 'hidden' : undefined),
};

export const equalTo = builtIn({
  ...equality,
  code: 'equalTo',
  seesMissing: true,
  test: (value, { other }) => same(value, other),
  jsonSchema: ({ other }) => (isJsonScalar(other) ? { enum: [other] } : undefined),
});

export const notEqualTo = builtIn({
  ...equality,
  code: 'notEqualTo',
  // Without a type, `notEqualTo(0)` would pass '0' and NaN.
  typeFor: typeOfArguments,
  test: (value, { other }) => !same(value, other),
  jsonSchema: ({ other }) => (isJsonScalar(other) ? { not: { enum: [other] } } : undefined),
});

const isBound = (bound: unknown): boolean => valueTypes.comparable(bound) || bound === Infinity || bound === -Infinity;
/** JavaScript would compare a date with a number. Here such a comparison fails. */
const alike = (a: Ordered, b: Ordered): boolean => (typeof a === 'object') === (typeof b === 'object');

function limit(side: 'min' | 'max', bound: Ordered, open: boolean, target: JsonSchemaTarget): JsonSchema | undefined {
  if (typeof bound !== 'number') return undefined;
  if (!Number.isFinite(bound)) return (side === 'min') === bound < 0 ? {} : undefined;
  const [inclusive, exclusive] = side === 'min' ? ['minimum', 'exclusiveMinimum'] : ['maximum', 'exclusiveMaximum'];
  if (!open) return { [inclusive]: bound };
  return target === 'openapi-3.0' ? { [inclusive]: bound, [exclusive]: true } : { [exclusive]: bound };
}

const ordering = { type: 'comparable', typeFor: typeOfArguments, readAs: readLikeArguments } as const;

type OneSidedTest = (value: Ordered, params: { other: Ordered }) => boolean;

function oneSided(code: string, side: 'min' | 'max', open: boolean, test: OneSidedTest): AnyRule {
  return builtIn<{ other: Ordered }, 'comparable'>({
    ...ordering,
    code,
    test,
    accepts: ({ other }) => isBound(other),
    show: ({ other }) => ({ other, [side]: other }),
    wording: (shown) => (isDate(shown[side]) ? 'date' : undefined),
    jsonSchema: ({ other }, target) => limit(side, other, open, target),
  });
}

export const greaterThan = oneSided('greaterThan', 'min', true, (v, { other }) => alike(v, other) && v > other);
export const lessThan = oneSided('lessThan', 'max', true, (v, { other }) => alike(v, other) && v < other);
export const greaterThanOrEqualTo = oneSided(
  'greaterThanOrEqualTo',
  'min',
  false,
  (v, { other }) => alike(v, other) && v >= other,
);
export const lessThanOrEqualTo = oneSided(
  'lessThanOrEqualTo',
  'max',
  false,
  (v, { other }) => alike(v, other) && v <= other,
);

type Bounds = { min: Ordered; max: Ordered };

function twoSided(code: string, open: boolean, test: (value: Ordered, params: Bounds) => boolean): AnyRule {
  return builtIn<Bounds, 'comparable'>({
    ...ordering,
    code,
    test,
    accepts: ({ min, max }) => isBound(min) && isBound(max) && alike(min, max) && min <= max,
    jsonSchema({ min, max }, target) {
      const [low, high] = [limit('min', min, open, target), limit('max', max, open, target)];
      return low && high && { ...low, ...high };
    },
  });
}

export const range = twoSided('range', false, (v, { min, max }) => alike(v, min) && v >= min && v <= max);
export const exclusiveRange = twoSided(
  'exclusiveRange',
  true,
  (v, { min, max }) => alike(v, min) && v > min && v < max,
);

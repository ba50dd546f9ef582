import { isDate } from '../paths/read.js';
import type { AnyRule, JsonSchema, JsonSchemaTarget, Params } from '../tree/rule.js';
import { typeLike, valueTypes, type ValueType } from '../values/value-types.js';
import { builtIn } from './define-rule.js';
import { isJsonScalar } from './type.js';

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
  // A looked-up argument sets no type ahead of the run, so there a value of another type fails.
  test: (value, { other }) => !same(value, other) && (typeLike(other) ?? typeLike(value)) === typeLike(value),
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

type Test = (value: Ordered) => boolean;

/** `against` makes the test for a bound, of values that are alike to it. */
function oneSided(code: string, side: 'min' | 'max', open: boolean, against: (other: Ordered) => Test): AnyRule {
  return builtIn<{ other: Ordered }, 'comparable'>({
    ...ordering,
    code,
    test: (value, { other }) => alike(value, other) && against(other)(value),
    // A constant sets the type of the value, so the two are alike.
    specialise: ({ other }) => against(other),
    accepts: ({ other }) => isBound(other),
    show: ({ other }) => ({ other, [side]: other }),
    wording: (shown) => (isDate(shown[side]) ? 'date' : undefined),
    jsonSchema: ({ other }, target) => limit(side, other, open, target),
  });
}

export const greaterThan = oneSided('greaterThan', 'min', true, (other) => (value) => value > other);
export const greaterThanOrEqualTo = oneSided(
  'greaterThanOrEqualTo',
  'min',
  false,
  (other) => (value) => value >= other,
);
export const lessThan = oneSided('lessThan', 'max', true, (other) => (value) => value < other);
export const lessThanOrEqualTo = oneSided('lessThanOrEqualTo', 'max', false, (other) => (value) => value <= other);

function twoSided(code: string, open: boolean, between: (min: Ordered, max: Ordered) => Test): AnyRule {
  return builtIn<{ min: Ordered; max: Ordered }, 'comparable'>({
    ...ordering,
    code,
    test: (value, { min, max }) => alike(value, min) && between(min, max)(value),
    specialise: ({ min, max }) => between(min, max),
    accepts: ({ min, max }) => isBound(min) && isBound(max) && alike(min, max) && min <= max,
    jsonSchema({ min, max }, target) {
      const [low, high] = [limit('min', min, open, target), limit('max', max, open, target)];
      return low && high && { ...low, ...high };
    },
  });
}

export const range = twoSided('range', false, (min, max) => (value) => value >= min && value <= max);
export const exclusiveRange = twoSided('exclusiveRange', true, (min, max) => (value) => value > min && value < max);

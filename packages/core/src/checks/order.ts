import { isDate } from '../paths/read.js';
import type { BuiltInCheck, IsoOrder, JsonSchema, JsonSchemaTarget, Params } from '../tree/rule.js';
import { valueTypes, type ValueType } from '../values/value-types.js';
import { readLikeArguments, typeOfArguments } from './comparison.js';
import { builtIn } from './define-rule.js';
import { nanosecondsOf } from './formats/date-time.js';

type Ordered = number | bigint | Date;
type Test = (value: Ordered) => boolean;

/** The builder sets `iso` after a check for ISO text. The value and its bounds then stand for the times they name. */
type Iso = { iso?: IsoOrder };

/** What is put in order. It is NaN, which fails every comparison, for what names no time. */
const rank = (value: Ordered, iso: IsoOrder | undefined): Ordered => (iso ? (nanosecondsOf(value, iso) ?? NaN) : value);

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

const ordering = {
  type: 'comparable',
  typeFor: (params: Params): ValueType | undefined => (params.iso ? 'string' : typeOfArguments(params)),
  readAs: (params: Params): string | undefined => (params.iso ? 'string' : readLikeArguments(params)),
} as const;

/** `against` makes the test for a bound, of values that are alike to it. */
function oneSided(code: string, side: 'min' | 'max', open: boolean, against: (other: Ordered) => Test): BuiltInCheck {
  return builtIn<{ other: Ordered } & Iso, 'comparable'>({
    ...ordering,
    code,
    parameters: { other: 'bound', iso: 'text?' },
    test(given, { other, iso }) {
      const [value, bound] = [rank(given, iso), rank(other, iso)];
      return alike(value, bound) && against(bound)(value);
    },
    // A constant sets the type of the value, so the two are alike.
    specialise: ({ other, iso }) => (iso ? undefined : against(other)),
    accepts: ({ other, iso }) => isBound(rank(other, iso)),
    show: ({ other }) => ({ other, [side]: other }),
    wording(shown, args) {
      const date = args?.iso || isDate(shown[side]) ? 'date' : 'number';
      return args?.other?.kind === 'property' ? `${date}.field` : date;
    },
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

function twoSided(code: string, open: boolean, between: (min: Ordered, max: Ordered) => Test): BuiltInCheck {
  return builtIn<{ min: Ordered; max: Ordered } & Iso, 'comparable'>({
    ...ordering,
    code,
    parameters: { min: 'bound', max: 'bound', iso: 'text?' },
    test(given, { min, max, iso }) {
      const [value, low, high] = [rank(given, iso), rank(min, iso), rank(max, iso)];
      return alike(value, low) && between(low, high)(value);
    },
    specialise: ({ min, max, iso }) => (iso ? undefined : between(min, max)),
    accepts({ min, max, iso }) {
      const [low, high] = [rank(min, iso), rank(max, iso)];
      return isBound(low) && isBound(high) && alike(low, high) && low <= high;
    },
    show: ({ min, max }) => ({ min, max }),
    jsonSchema({ min, max }, target) {
      const [low, high] = [limit('min', min, open, target), limit('max', max, open, target)];
      return low && high && { ...low, ...high };
    },
  });
}

export const range = twoSided('range', false, (min, max) => (value) => value >= min && value <= max);
export const exclusiveRange = twoSided('exclusiveRange', true, (min, max) => (value) => value > min && value < max);

import { isDate } from '../paths/read.js';
import type { Params } from '../tree/rule.js';
import { typeLike, valueTypes, type ValueType } from '../values/value-types.js';
import { builtIn } from './define-rule.js';
import { isJsonScalar } from './type.js';

function same(a: unknown, b: unknown): boolean {
  if (a === b || (a == null && b == null)) return true;
  // oxlint-disable-next-line eqeqeq -- 5n equals 5
  if (valueTypes.numeric(a) && valueTypes.numeric(b)) return a == b;
  return isDate(a) && isDate(b) && a.getTime() === b.getTime();
}

/** The constant that tells the type. An infinite bound is a number like any other. */
function firstFinite({ other, min, max }: Params): unknown {
  const first = other ?? min ?? max;
  return first === Infinity || first === -Infinity ? 0 : first;
}

export const typeOfArguments = (params: Params): ValueType | undefined => typeLike(firstFinite(params));

export function readLikeArguments(params: Params): string | undefined {
  const first = firstFinite(params);
  return isDate(first) ? 'date' : typeLike(first) && typeof first;
}

const equality = { parameters: { other: 'value' }, equality: true, readAs: readLikeArguments } as const;

export const equalTo = builtIn({
  ...equality,
  code: 'equalTo',
  seesMissing: true,
  test: (value, { other }) => same(value, other),
  wording({ other }, args) {
    if (other == null) return 'hidden';
    if (args?.other?.kind === 'property') return 'field';
    return typeof other === 'boolean' ? `${other}` : 'value';
  },
  jsonSchema: ({ other }) => (isJsonScalar(other) ? { enum: [other] } : undefined),
});

export const notEqualTo = builtIn({
  ...equality,
  code: 'notEqualTo',
  // Without a type, `notEqualTo(0)` would pass '0' and NaN.
  typeFor: typeOfArguments,
  // A looked-up argument sets no type ahead of the run, so there a value of another type fails.
  test: (value, { other }) => !same(value, other) && (typeLike(other) ?? typeLike(value)) === typeLike(value),
  wording({ other }, args) {
    if (other == null || typeof other === 'boolean') return 'hidden';
    return args?.other?.kind === 'property' ? 'field' : undefined;
  },
  jsonSchema: ({ other }) => (isJsonScalar(other) ? { not: { enum: [other] } } : undefined),
});

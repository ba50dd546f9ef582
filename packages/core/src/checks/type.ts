import type { AnyRule } from '../tree/rule.js';
import type { ValueType } from '../values/value-types.js';
import { builtIn, pass } from './define-rule.js';

// The engine tests a check's type before it calls the check, so these have nothing left to test.
const typeCheck = (type: ValueType): AnyRule =>
  builtIn({ code: type, type, expects: type, endsChain: true, test: pass, specialise: () => pass, jsonSchema: {} });

export const string = typeCheck('string');
export const number = typeCheck('number');
export const boolean = typeCheck('boolean');
export const date = typeCheck('date');
export const array = typeCheck('array');
export const object = typeCheck('object');

export const integer = builtIn({
  code: 'integer',
  type: 'number',
  expects: 'integer',
  endsChain: true,
  test: (value) => Number.isInteger(value),
  jsonSchema: { type: 'integer' },
});

export const isJsonScalar = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** A TypeScript enum as a list, without the reverse entries of its numeric members. */
function listOf(values: object): readonly unknown[] {
  if (Array.isArray(values)) return values;
  if (Symbol.iterator in values) return [...(values as Iterable<unknown>)];
  const members = values as Record<string, unknown>;
  const isReverse = (key: string, value: unknown): boolean =>
    typeof value === 'string' && typeof members[value] === 'number' && `${members[value]}` === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

export const oneOf = builtIn<{ values: object }>({
  code: 'oneOf',
  endsChain: true,
  accepts: ({ values }) => typeof values === 'object' && values !== null,
  test: (value, { values }) => listOf(values).includes(value),
  refusesBlank: ({ values }) => listOf(values).every((value) => typeof value !== 'string' || value.trim()),
  show: ({ values }) => ({ values: listOf(values) }),
  specialise({ values }) {
    const list = listOf(values);
    const [a, b = a, c = a, d = a] = list;
    if (list.length <= 4 && list.every(isJsonScalar)) return (v) => v === a || v === b || v === c || v === d;
    const set = new Set(list);
    return (value) => set.has(value);
  },
  readAs({ values = [] }) {
    const types = new Set(listOf(values).flatMap((value) => (value == null ? [] : [typeof value])));
    return types.size === 1 ? [...types][0] : undefined;
  },
  jsonSchema({ values }) {
    const list = [...new Set(listOf(values))].filter((value) => value != null);
    if (list.length === 0 || !list.every(isJsonScalar)) return undefined;
    const type = typeof list[0];
    return { ...(list.every((value) => typeof value === type) && { type }), enum: list };
  },
});

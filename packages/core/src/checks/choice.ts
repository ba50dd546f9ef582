import { isDate, isRecord } from '../paths/read.js';
import { typeLike } from '../values/value-types.js';
import { builtIn } from './define-rule.js';
import { isJsonScalar } from './type.js';

type Choices = { values: object };

/** A list, a Set or an enum. A promise that was not awaited would otherwise count as an empty list. */
const isChoices = (values: unknown): boolean =>
  typeof values === 'object' && values !== null && (Symbol.iterator in values || isRecord(values));

/** An iterator, such as `map.keys()`, gives its values only once, and a check reads them many times. */
const drained = new WeakMap<object, readonly unknown[]>();

/** The choices as a list. That of a TypeScript enum is without the reverse entries of its numeric members. */
function listOf(values: object): readonly unknown[] {
  if (Array.isArray(values)) return values;
  if (Symbol.iterator in values) {
    const list = drained.get(values) ?? [...(values as Iterable<unknown>)];
    if ('next' in values) drained.set(values, list);
    return list;
  }
  const members = values as Record<string, unknown>;
  const isReverse = (key: string, value: unknown): boolean =>
    typeof value === 'string' && typeof members[value] === 'number' && `${members[value]}` === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

/** The members that are not missing, each once. */
const membersOf = (values?: object): unknown[] => [...new Set(listOf(values ?? []))].filter((value) => value != null);

/** What all the members have in common, if anything. */
function shared<Kind>(values: object | undefined, kindOf: (value: unknown) => Kind): Kind | undefined {
  let common: Kind | undefined;
  for (const value of listOf(values ?? [])) {
    if (value == null) continue;
    const kind = kindOf(value);
    if (kind === undefined || kind !== (common ?? kind)) return undefined;
    common = kind;
  }
  return common;
}

function enumOf(values: object): unknown[] | undefined {
  const members = membersOf(values);
  return members.length > 0 && members.every(isJsonScalar) ? members : undefined;
}

export const oneOf = builtIn<Choices>({
  code: 'oneOf',
  parameters: { values: 'values' },
  endsChain: true,
  accepts: ({ values }) => isChoices(values),
  test: (value, { values }) => listOf(values).includes(value),
  show: ({ values }) => ({ values: listOf(values) }),
  specialise({ values }) {
    const list = listOf(values);
    const [a, b = a, c = a, d = a] = list;
    if (list.length <= 4 && list.every(isJsonScalar)) return (v) => v === a || v === b || v === c || v === d;
    const set = new Set(list);
    return (value) => set.has(value);
  },
  readAs: ({ values }) => shared(values, (value) => typeof value),
  jsonSchema({ values }) {
    const members = enumOf(values);
    const type = shared(values, (value) => typeof value);
    return members && { ...(type && { type }), enum: members };
  },
});

/** The same for values that `equalTo` takes as equal: dates of one time, and 5 and 5n. */
function keyOf(value: unknown): unknown {
  if (isDate(value)) return value.getTime();
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** A value of a type that the list lacks fails too, or `['admin']` would get past a list with `'admin'`. */
function excluding({ values }: Partial<Choices>): (value: unknown) => boolean {
  const members = membersOf(values);
  const keys = new Set(members.map(keyOf));
  const types = new Set(members.map(typeLike));
  return (value) => !keys.has(keyOf(value)) && (types.size === 0 || types.has(typeLike(value)));
}

export const notOneOf = builtIn<Choices>({
  code: 'notOneOf',
  parameters: { values: 'values' },
  // A computed list, such as the names that are taken, is not for the sender to see.
  equality: true,
  accepts: ({ values }) => values == null || isChoices(values),
  test: (value, params) => excluding(params)(value),
  specialise: excluding,
  typeFor: ({ values }) => shared(values, typeLike),
  readAs: ({ values }) => shared(values, (value) => (isDate(value) ? 'date' : typeof value)),
  show: ({ values }) => ({ values: listOf(values) }),
  wording: ({ values }) => (Array.isArray(values) ? 'default' : 'hidden'),
  jsonSchema({ values }) {
    const members = shared(values, typeLike) && enumOf(values);
    return members && { not: { enum: members } };
  },
});

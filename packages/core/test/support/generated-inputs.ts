import fc from 'fast-check';
import { day, LEAVES } from './generated-checks.js';

// What a generated validator is run on, and with which options.

function values(leaf: fc.Arbitrary<unknown>, depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return leaf;
  const inner = values(leaf, depth - 1);
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    { weight: 1, arbitrary: fc.array(inner, { maxLength: 3 }) },
    { weight: 2, arbitrary: models(inner) },
  );
}

const models = (value: fc.Arbitrary<unknown>) =>
  fc.record({ a: value, b: value, c: value, z: value }, { requiredKeys: [], noNullPrototype: true });
const mostlyModels = (value: fc.Arbitrary<unknown>) =>
  fc.oneof({ weight: 12, arbitrary: models(value) }, { weight: 1, arbitrary: value });

export const json = mostlyModels(values(fc.constantFrom(...LEAVES), 3));

function cycle() {
  const node: any = { b: 'a' };
  return Object.assign(node, { a: node, c: [node] });
}

const odd = fc.oneof(
  fc.constantFrom(
    undefined,
    Number.NaN,
    -0,
    Infinity,
    1n,
    Symbol('s'),
    () => {},
    day,
    new Date(Number.NaN),
    /a/,
    new Set([1, ' a']),
    new Map([['a', '1']]),
    Object.create(null),
    Object('a'),
    new Uint8Array(1),
  ),
  fc.constant(null).map(cycle),
  fc.sparseArray(fc.constantFrom(...LEAVES), { maxLength: 4 }),
  fc.anything({
    withBigInt: true,
    withDate: true,
    withNullPrototype: true,
    withMap: true,
    withSet: true,
    withBoxedValues: true,
    maxDepth: 1,
  }),
);

export const anything = mostlyModels(
  values(fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...LEAVES) }, { weight: 1, arbitrary: odd }), 3),
);

export const options = fc.record(
  {
    coerce: fc.boolean(),
    unknownKeys: fc.constantFrom('keep', 'strip', 'reject'),
    partial: fc.constantFrom(false, false, true),
    ruleSets: fc.constant('*'),
    stopOnFirstError: fc.constantFrom(false, false, true),
    maxErrors: fc.constantFrom(2, 50),
    maxDepth: fc.constantFrom(0, 1, 2, 6),
  },
  { requiredKeys: ['maxErrors'], noNullPrototype: true },
);

import fc from 'fast-check';
import { day, LEAVES } from './generated-checks.js';

// Inputs that are drawn with no regard to the validator.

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

export const jsonValue = values(fc.constantFrom(...LEAVES), 1);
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

const anyLeaf = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...LEAVES) }, { weight: 1, arbitrary: odd });
export const anyValue = values(anyLeaf, 1);
export const anything = mostlyModels(values(anyLeaf, 3));

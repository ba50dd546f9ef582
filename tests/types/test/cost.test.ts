import { expect, it } from 'vitest';
import { typeCheck, versions, type Version } from './support/compilers.js';

// The same rules for one model of 150 properties and for 100 small ones, in each way of writing them.

const kinds = [
  ['string', '.trim().required().email()'],
  ['?string', '.rejectNull().maxLength(80)'],
  ['number', '.required().integer().range(1, 99)'],
  ["'a' | 'b'", ".required().oneOf(['a', 'b'])"],
  ['boolean', '.required().boolean()'],
  ['?string', ".required().when((m) => m.p0 === 'x').rejectNull().minLength(2)"],
  ['string[]', '.required().array().each((tag) => tag.required().maxLength(5))'],
  ['Date', '.required().date()'],
  ['Address', '.required().setValidator(address)'],
  ['number | null', '.default(0).number().must((n) => n !== 13)'],
];

type Property = { name: string; type: string; chain: string };
const propertiesOf = (count: number, from: number): Property[] =>
  Array.from({ length: count }, (_, at) => {
    const [type, chain] = kinds[at === 0 ? 0 : (from + at) % kinds.length];
    return { name: `p${at}`, type, chain };
  });
const models = [
  { name: 'Address', properties: propertiesOf(2, 0) },
  { name: 'Large', properties: propertiesOf(150, 0) },
  ...Array.from({ length: 100 }, (_, at) => ({ name: `Small${at}`, properties: propertiesOf(5, at) })),
];

const entries = (properties: Property[]) =>
  properties.map(({ name, chain }) => `${name}: (c) => c${chain}`).join(',\n');
const ways = {
  createValidator: (model: string, properties: Property[]) =>
    `createValidator<${model}>((v) => {${properties.map(({ name, chain }) => `v.ruleFor((m) => m.${name})${chain};`).join('\n')}})`,
  completeValidator: (model: string, properties: Property[]) => `completeValidator<${model}>({${entries(properties)}})`,
  inferValidator: (_: string, properties: Property[]) => `inferValidator({${entries(properties)}})`,
};

function sourceFor(way: keyof typeof ways) {
  const parts = models.map(({ name, properties }) => {
    const members = properties.map((one) => `${one.name}${one.type.replace(/^\??/, '$&: ')}`).join('; ');
    return `interface ${name} {${members}}\nexport const ${name.toLowerCase()} = ${ways[way](name, properties)};`;
  });
  return [`import { ${way} } from '@val/core';`, ...parts].join('\n');
}

/** What the `createValidator` program costs with the types of release 0.1.0. The count does not vary between runs. */
const released: Record<Version, number> = { '5.9': 46_414, '7': 47_330 };

it.each(versions.flatMap((version) => Object.keys(ways).map((way) => [version, way as keyof typeof ways] as const)))(
  'TypeScript %s takes at most 1.25 times the instantiations of release 0.1.0 for %s',
  (version, way) => {
    const { errors, instantiations } = typeCheck(version, way, sourceFor(way));
    expect(errors).toEqual([]);
    expect(instantiations).toBeLessThanOrEqual(1.25 * released[version]);
  },
);

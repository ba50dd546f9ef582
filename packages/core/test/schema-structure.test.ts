import { toJsonSchema } from '@val/core';
import { openApiSchema } from '@val/core/adapter';
import { de } from '@val/core/locales';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { onX, rules } from './support/rules.js';

const point = rules((v) => v.ruleFor('a').required().integer());
const tree: any = rules((v) =>
  v.ruleFor('a').anyOf(
    (leaf) => leaf.integer(),
    (branch) => branch.setValidator(() => tree),
  ),
);
const text = (chain: any) => chain.string().maxLength(2);
const count = (chain: any) => chain.integer().greaterThan(0);

/** Those whose schema says all that the rules do. */
const exact: Record<string, (chain: any) => unknown> = {
  'a union': (c) => c.anyOf(text, count),
  'a required union': (c) => c.notNull().anyOf(text, (o: any) => o.setValidator(point)),
  'a union beside a type': (c) => c.string().anyOf(text, (s: any) => s.minLength(5)),
  'two unions': (c) => c.anyOf(text, count).anyOf(count, (b: any) => b.boolean()),
  'a list of unions': (c) => c.array().each((item: any) => item.notNull().anyOf(text, count)),
  'a recursive union': (c) => c.setValidator(tree),
  'a tuple': (c) => c.tuple((t: any) => text(t.notNull()), count),
  'a tuple in a union': (c) => c.anyOf(count, (o: any) => o.tuple(count, count)),
  'the keys of a record': (c) => c.childRules((r: any) => r.ruleForKeys((m: any) => m).minLength(2)),
  absent: (c) => c.absent(),
  present: (c) => c.present().integer(),
  accepted: (c) => c.accepted(),
  notOneOf: (c) => c.notOneOf(['a', 'ab']),
};

const loose: Record<string, (chain: any) => unknown> = {
  'a union after a cleaner': (c) => c.trim().anyOf(text, count),
  'a check after a union that cleans': (c) => c.anyOf((s: any) => s.trim().string(), text).maxLength(1),
  'a union under a condition': (c) => c.anyOf(text, count).when(() => false),
  'a tuple with a default': (c) => c.tuple(count, (t: any) => t.default(1).required()).minItems(2),
  parse: (c) => c.string().parse(Number).integer(),
  'parse under a condition': (c) =>
    c
      .parse(JSON.parse)
      .when(() => true)
      .setValidator(point),
  "another library's schema": (c) => c.setValidator(z.coerce.number()).integer(),
  json: (c) => c.json().required().setValidator(point),
  'json for variants': (c) => c.json().variants('a', { 1: point }),
  'json for a list': (c) => c.json().array().maxItems(1),
  'blankAsNull for a number': (c) => c.blankAsNull().integer(),
  'blankAsNull for text': (c) => c.blankAsNull().minLength(3),
  toUpperCase: (c) => c.toUpperCase().oneOf(['AB']),
  normalize: (c) => c.normalize().maxLength(1),
  bigint: (c) => c.required().bigint().greaterThan(0n),
  'a trimmed bigint': (c) => c.trim().bigint(),
};

const scalars = [
  undefined,
  null,
  true,
  false,
  0,
  1,
  1.5,
  '',
  ' ',
  '\u200b',
  'a',
  'ab',
  ' a  ',
  'abcde',
  'e\u0301',
  '12',
  ' 12',
];
const texts = ['{"a":1}', '[1]', '{'];
const lists = [[], [1], [1, 2], [1, 2, 3], ['a'], ['a', 1], ['a', null], [null, 1], ['abc', 1]];
const objects = [{}, { a: 1 }, { a: 'b' }, { a: 1, b: 2 }, { ab: 1 }, { a: { a: 1 } }, { a: { a: [] } }];
const inputs = [...scalars, ...texts, ...lists, ...objects].map((x) => JSON.parse(JSON.stringify({ x })));

/** The inputs on which Ajv and the validator disagree, by who accepts them. */
function disagreements(
  validator: any,
  target: any,
  unknownKeys: any,
  schema = toJsonSchema(validator, { target, unknownKeys }),
) {
  const accepts = new (target === 'draft-2020-12' ? Ajv2020 : Ajv)({ strict: false, validateFormats: false }).compile(
    schema,
  );
  const valid = inputs.filter((input) => validator.validate(input, { unknownKeys }).isValid);
  expect(valid).not.toEqual([]);
  return {
    onlyVal: valid.filter((input) => !accepts(input)),
    onlyAjv: inputs.filter((input) => accepts(input) && !valid.includes(input)),
    saysSo: JSON.stringify(schema).includes('x-val-unchecked'),
  };
}

describe.each(['keep', 'strip', 'reject'])('with unknownKeys: %s', (unknownKeys) => {
  it.each(Object.entries(exact))('the schema of %s agrees with the rules', (_, build) => {
    for (const target of ['draft-2020-12', 'draft-07']) {
      expect(disagreements(onX(build), target, unknownKeys)).toEqual({ onlyVal: [], onlyAjv: [], saysSo: false });
    }
  });

  it.each(Object.entries(loose))(
    'the schema of %s accepts what the rules do, and says that it is loose',
    (_, build) => {
      for (const target of ['draft-2020-12', 'draft-07']) {
        expect(disagreements(onX(build), target, unknownKeys)).toMatchObject({ onlyVal: [], saysSo: true });
      }
    },
  );
});

describe('for an OpenAPI document', () => {
  it.each(Object.entries({ ...exact, ...loose }))('the schema of %s accepts what the rules do', (_, build) => {
    for (const target of ['openapi-3.0', 'draft-2020-12'] as const) {
      const schemas = {};
      const modelAt = (path: readonly string[]) => ({
        name: path.length > 0 ? 'Inner' : 'Outer',
        amend: (schema: any) => schema,
      });
      const root = openApiSchema(onX(build), schemas, { target, modelAt });
      // Ajv knows OpenAPI 3.0's `nullable`, and not its way to write an exclusive limit.
      const whole = JSON.stringify({ ...root, components: { schemas } }).replaceAll(
        '"exclusiveMinimum":true',
        '"x-open":true',
      );
      expect(disagreements(onX(build), target, 'keep', JSON.parse(whole)).onlyVal).toEqual([]);
    }
  });

  it('a list has items and a tuple its length in 3.0, where neither positions nor keys can be described', () => {
    const schemaOf = (build: any): any => (toJsonSchema(onX(build), { target: 'openapi-3.0' }) as any).properties.x;
    expect(schemaOf((c: any) => c.array()).items).toEqual({});
    expect(schemaOf(exact['a tuple'])).toMatchObject({
      items: { anyOf: [{}, {}] },
      minItems: 1,
      maxItems: 2,
      'x-val-unchecked': ['tuple'],
    });
    expect(schemaOf(exact['the keys of a record'])).toEqual({
      type: 'object',
      nullable: true,
      'x-val-unchecked': ['ruleForKeys'],
    });
  });

  it('a file is binary, and a bigint is text', () => {
    const validator = rules((v) => [
      v.ruleFor('a').required().file({ maxBytes: 9 }),
      v.ruleFor('b').required().bigint(),
    ]);
    expect(openApiSchema(validator, {}).properties).toMatchObject({
      a: { type: 'string', format: 'binary' },
      b: { type: 'string', pattern: '^[+-]?\\d+$' },
    });
  });

  it('only the model whose name is taken gets a number', () => {
    const model = (name: string, key: string) => {
      class Named extends (point.constructor as any) {}
      Object.defineProperty(Named, 'name', { value: name });
      const validator: any = new Named();
      validator.ruleFor(key).string();
      return validator;
    };
    const components = {};
    const order = (key: string) =>
      rules((v) => [
        v.ruleFor('a').setValidator(model('Address', 'city')),
        v.ruleFor('b').setValidator(model('Line', key)),
      ]);
    for (const key of ['sku', 'id', 'sku']) openApiSchema(order(key), components);
    expect(Object.keys(components)).toEqual(['Address', 'Line', 'Line2']);
  });
});

describe('as a Standard Schema', () => {
  const order = rules((v) => [
    v.ruleFor('count').required().integer(),
    v.ruleSet('update', () => v.ruleFor('id').required()),
  ]);
  const standard = order.withOptions({ coerce: true, locale: de, unknownKeys: 'reject', ruleSets: 'update' })[
    '~standard'
  ];

  it('a validator from withOptions runs under its defaults, and those of a call win', () => {
    expect(standard.validate({ count: '2', id: 1 })).toEqual({ value: { count: 2, id: 1 } });
    expect(standard.validate({ count: '2' })).toMatchObject({
      issues: [{ message: expect.stringContaining('erforderlich') }],
    });
    const libraryOptions = { unknownKeys: 'strip', ruleSets: [] };
    expect(standard.validate({ count: '2', x: 1 }, { libraryOptions })).toEqual({ value: { count: 2 } });
  });

  it('its JSON Schema starts from those defaults too', () => {
    const schemaOf = (libraryOptions?: any) => standard.jsonSchema.input({ target: 'draft-07', libraryOptions });
    expect(schemaOf()).toMatchObject({ required: ['count', 'id'], additionalProperties: false });
    expect(schemaOf({ unknownKeys: 'keep' })).not.toHaveProperty('additionalProperties');
  });

  it('the output schema accepts what parse gives', () => {
    const validator = onX(loose.parse);
    const { input, output } = validator['~standard'].jsonSchema;
    const value = validator.validateOrThrow({ x: '12' });
    expect(
      [input, output].map((convert) => new Ajv({ strict: false }).validate(convert({ target: 'draft-07' }), value)),
    ).toEqual([false, true]);
  });
});

it.each(['Infinity', 'NaN'])('takes the kind %s for text, since JSON has no such number', (kind) => {
  const validator = rules((v) => v.ruleFor('').variants('kind', { [kind]: point }));
  const accepts = new Ajv2020({ strict: false }).compile(toJsonSchema(validator));
  expect([accepts({ kind, a: 1 }), accepts({ kind: 'other', a: 1 })]).toEqual([true, false]);
  expect(openApiSchema(validator, {})).toMatchObject({ discriminator: { propertyName: 'kind' } });
});

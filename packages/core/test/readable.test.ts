import { createValidator, inferValidator, toJsonSchema } from '@val/core';
import { openApiSchema } from '@val/core/adapter';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { mixes, validatorOf, type Mix } from './support/mixes.js';
import { onX, rules } from './support/rules.js';

const readable = { schemaStyle: 'readable' } as const;
const ajv = new Ajv2020({ strict: false, validateFormats: false });
const ofX = (build: (c: any) => unknown, options?: object) => (toJsonSchema(onX(build), options) as any).properties.x;

describe('the readable schema', () => {
  it('keeps types, enums, lengths and formats whatever the cleaners', () => {
    expect(ofX((c) => c.trim().required().oneOf(['c', 'f']), readable)).toEqual({ type: 'string', enum: ['c', 'f'] });
    expect(ofX((c) => c.transform(String).required().email().maxLength(9), readable)).toMatchObject({
      type: 'string',
      format: 'email',
      maxLength: 9,
    });
    expect(
      ofX(
        (c) =>
          c
            .required()
            .date()
            .must(() => true),
        readable,
      ),
    ).toEqual({ type: 'string', format: 'date-time' });
    expect(ofX((c) => c.json().required().integer(), readable)).toEqual({ type: 'integer' });
    expect(ofX((c) => c.toLowerCase().required().string(), readable)).toEqual({ type: 'string', minLength: 1 });
  });

  it('comes from withOptions too, and a mistyped style throws', () => {
    const validator = onX((c) => c.trim().maxLength(3));
    expect(validator.withOptions(readable)['~standard'].jsonSchema.input({ target: 'draft-07' })).toEqual(
      toJsonSchema(validator, { ...readable, target: 'draft-07' }),
    );
    expect(() => toJsonSchema(validator, { schemaStyle: 'pretty' as never })).toThrow('schemaStyle');
  });

  it('agrees with the validator on every value that is clean already', () => {
    const isClean = (value: unknown) => !/" | "/.test(JSON.stringify(value));
    // What a function makes of a value, a schema cannot say.
    const converts = (mix: Mix) => JSON.stringify(mix).includes('"digits"');
    const verdicts = { true: 0, false: 0 };
    for (const { mix, inputs } of mixes(4, 250).filter((one) => !converts(one.mix))) {
      for (const unknownKeys of ['strip', 'reject'] as const) {
        const validator = validatorOf(mix).withOptions({ unknownKeys });
        const schema = toJsonSchema(validator, readable);
        expect(JSON.stringify(schema)).not.toMatch(/x-val-unchecked|\\\\S|p\{/);
        const accepts = ajv.compile(schema);
        for (const input of inputs.filter(isClean)) {
          const { isValid } = validator.validate(input);
          verdicts[`${isValid}`]++;
          if (accepts(input) !== isValid) throw new Error(JSON.stringify({ mix, unknownKeys, input, isValid }));
        }
      }
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(200);
  });
});

describe('the exact schema', () => {
  it('has the type of a value that is cleaned', () => {
    expect(ofX((c) => c.trim().required().oneOf(['c', 'f']))).toEqual({
      type: 'string',
      'x-val-unchecked': ['trim', 'required', 'oneOf'],
    });
  });

  it('refuses what integer and required do', () => {
    const validator = rules((v) => [v.ruleFor('n').integer(), v.ruleFor('text').required()]);
    const accepts = ajv.compile(toJsonSchema(validator));
    const numbers = [2 ** 53 - 1, 2 ** 53, -(2 ** 53)].map((n) => ({ n, text: 'a' }));
    const texts = ['\u200b', '\u3164', '\u{e0020}', '😀'].map((text) => ({ text }));
    for (const input of [...numbers, ...texts]) expect(accepts(input)).toBe(validator.validate(input).isValid);
  });
});

it('the output schema has what cleaners and defaults make sure of', () => {
  const validator = rules((v) => [
    v.ruleFor('unit').trim().oneOf(['c', 'f']),
    v.ruleFor('days').default(3, { forNull: true }).number(),
  ]);
  const { input, output } = validator['~standard'].jsonSchema;
  expect(output({ target: 'draft-07' })).toMatchObject({
    required: ['days'],
    properties: { unit: { enum: ['c', 'f', null] }, days: { type: 'number' } },
  });
  expect(ajv.compile(input({ target: 'draft-2020-12' }))({ days: null })).toBe(true);
});

describe('descriptions and examples', () => {
  const address = inferValidator({
    zip: (c) => c.required().string().withDescription('Post code').withExample('0150').withExample('5003'),
  });

  it('stand on the value or the model that they are about', () => {
    const order = createValidator<any>((v) => {
      v.withDescription('An order');
      v.ruleFor('to').required().setValidator(address.withDescription('A place')).withDescription('Where it goes');
      v.ruleFor('from')
        .required()
        .setValidator(address.withDescription('Its origin').withExample({ zip: '1' }));
      v.ruleForEach('ids').bigint().withExample(1n);
    });
    expect(toJsonSchema(order.withOptions({ coerce: true }))).toMatchObject({
      description: 'An order',
      properties: {
        to: {
          description: 'Where it goes',
          properties: { zip: { description: 'Post code', examples: ['0150', '5003'] } },
        },
        from: { description: 'Its origin', examples: [{ zip: '1' }] },
        ids: { items: { examples: ['1'] } },
      },
    });
  });

  it('leave a finished validator as it is', () => {
    const shared = onX((c) => c.required());
    const [one, other] = ['One', 'Other'].map((text) => shared.withDescription(text));
    expect([shared, one!, other!].map((validator) => toJsonSchema(validator).description)).toEqual([
      undefined,
      'One',
      'Other',
    ]);
    expect(one!.validate({}).isValid).toBe(false);
  });

  it('stand beside a reference in OpenAPI', () => {
    class Place {
      static rules(v: any) {
        v.withDescription('A place').ruleFor('zip').string().withExample('0150');
      }
    }
    const components = {};
    const schema: any = openApiSchema(
      onX((c) => c.required().setValidator(Place).withDescription('Where')),
      components,
    );
    expect(schema.properties.x).toEqual({ allOf: [{ $ref: '#/components/schemas/Place' }], description: 'Where' });
    expect(components).toMatchObject({ Place: { description: 'A place', properties: { zip: { example: '0150' } } } });
  });
});

import { sValidator } from '@hono/standard-validator';
import { createValidator, toJsonSchema, Validator } from '@val/core';
import { de } from '@val/core/locales';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { Hono } from 'hono';
import * as valibot from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { found, misuse, onX, rules, thrownBy } from './support/rules.js';

describe('as a Standard Schema', () => {
  it('guards a Hono route', async () => {
    const signup = createValidator<{ email: string }>((v) =>
      v
        .ruleFor((m) => m.email)
        .trim()
        .required()
        .email(),
    );
    const app = new Hono().post('/', sValidator('json', signup), (c) => c.text(c.req.valid('json').email));
    const post = (email: string) =>
      app.request('/', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ email }),
      });
    expect(await (await post(' a@example.com')).text()).toBe('a@example.com');
    const refused = await post('a');
    expect([refused.status, ((await refused.json()) as any).error]).toMatchObject([
      400,
      [{ path: ['email'], message: 'Email must be a valid email address' }],
    ]);
  });

  it('is sync unless it has to wait, and takes options', async () => {
    expect(onX((c) => c.number())['~standard'].validate({ x: '1' }, { libraryOptions: { coerce: true } })).toEqual({
      value: { x: 1 },
    });
    const later = onX((c) => c.mustAsync(async () => false))['~standard'].validate(
      { x: 1 },
      { libraryOptions: { locale: de } },
    );
    await expect(later).resolves.toMatchObject({
      issues: [{ path: ['x'], message: expect.stringContaining('gültig') }],
    });
  });
});

describe("another library's schema", () => {
  it.each([z.object({ list: z.array(z.number()) }), valibot.object({ list: valibot.array(valibot.number()) })])(
    'reports under the path of the value',
    (schema) => {
      expect(found(onX((c) => c.setValidator(schema)).validate({ x: { list: [1, '{label}'] } }))).toEqual([
        'x.list[1]:setValidator',
      ]);
    },
  );

  it('replaces the value with its output, in a copy', () => {
    const validator = rules((v) => [
      v.ruleForEach('list').setValidator(z.coerce.number()).withPath('other'),
      v.ruleFor('a.b').setValidator(z.object({})),
    ]);
    const input = { list: ['1', '2'], a: { b: { z: 1 } } };
    expect(validator.validateOrThrow(input)).toEqual({ list: [1, 2], a: { b: {} } });
    expect(input).toEqual({ list: ['1', '2'], a: { b: { z: 1 } } });
  });

  it('hands its output to the checks after it', () => {
    expect(found(onX((c) => c.setValidator(z.string().trim()).minLength(3)).validate({ x: ' a ' }))).toEqual([
      'x:minLength',
    ]);
  });

  it('keeps its own keys under reject', () => {
    expect(
      found(
        onX((c) => c.setValidator(z.object({ a: z.number() }))).validate({ x: { a: 1 } }, { unknownKeys: 'reject' }),
      ),
    ).toEqual([]);
  });

  it('may be async, which validate refuses', async () => {
    const validator = onX((c) => c.setValidator(z.string().refine(async () => false)));
    expect(found(await validator.validateAsync({ x: 'a' }))).toEqual(['x:setValidator']);
    expect(thrownBy(() => validator.validate({ x: 'a' }))).toMatchObject(misuse('VAL_UNEXPECTED_PROMISE'));
  });

  it('fails with an empty list of issues too', () => {
    const silent = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } } as const;
    expect(found(onX((c) => c.setValidator(silent)).validate({ x: 1 }))).toEqual(['x:setValidator']);
  });
});

describe('JSON Schema', () => {
  const validator = rules((v) => {
    v.ruleFor('name')
      .required()
      .length(3, 10)
      .matches(/^[a-z]+$/);
    v.ruleFor('price').exclusiveRange(0, 10).default(1);
    v.ruleFor('plan').oneOf(['free', 'team']);
    v.ruleFor('company')
      .maxLength(9)
      .must(() => true);
    v.ruleFor('vat')
      .required()
      .when((m) => m.company);
    v.ruleForEach('tags').notNull().string();
  });

  it('says what it can, and lists the rest', () => {
    expect(toJsonSchema(validator, { unknownKeys: 'reject' })).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        name: {
          type: 'string',
          minLength: 3,
          maxLength: 10,
          pattern: '^[a-z]+$',
          allOf: [{ pattern: String.raw`[^\s\p{Cc}\p{DI}\ufff9-\ufffb\u2800\u{1d159}]` }],
        },
        price: { type: ['number', 'null'], exclusiveMinimum: 0, exclusiveMaximum: 10, default: 1 },
        plan: { type: ['string', 'null'], enum: ['free', 'team', null] },
        company: { type: ['string', 'null'], maxLength: 9, 'x-val-unchecked': ['must'] },
        vat: { 'x-val-unchecked': ['required'] },
        tags: { type: ['array', 'null'], items: { type: 'string' } },
      },
      required: ['name'],
      additionalProperties: false,
    });
  });

  it('speaks OpenAPI 3.0, through the standard interface too', () => {
    const schema: any = validator['~standard'].jsonSchema.input({ target: 'openapi-3.0' });
    expect(schema).toEqual(toJsonSchema(validator, { target: 'openapi-3.0' }));
    expect(schema.properties.price).toEqual({
      type: 'number',
      nullable: true,
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 10,
      exclusiveMaximum: true,
      default: 1,
    });
    expect(schema.properties.plan).toEqual({ type: 'string', nullable: true, enum: ['free', 'team', null] });
    expect(thrownBy(() => validator['~standard'].jsonSchema.output({ target: 'draft-04' }))).toMatchObject(
      misuse('VAL_INVALID_OPTION'),
    );
  });

  it('keeps the limits of trimmed text in OpenAPI, as a description', () => {
    const { properties }: any = toJsonSchema(
      onX((c) => c.trim().required().maxLength(5).email()),
      { target: 'openapi-3.0' },
    );
    expect(properties.x).toMatchObject({
      type: 'string',
      format: 'email',
      description: 'After trim: maxLength 5',
      'x-val-unchecked': ['trim', 'required', 'maxLength', 'email'],
    });
    expect(properties.x).not.toHaveProperty('maxLength');
  });

  it('does not ask for a key of a record because every value is required', () => {
    const prices = rules((v) => [
      v
        .ruleForValues((m) => m)
        .required()
        .number(),
      v.ruleFor('eur').greaterThan(0),
    ]);
    expect([{ usd: 1 }, { eur: null }].map((input) => new Ajv2020().validate(toJsonSchema(prices), input))).toEqual([
      true,
      false,
    ]);
  });

  it('names a recursive model after its validator', () => {
    class CategoryValidator extends Validator<any> {
      constructor() {
        super();
        this.ruleFor('name').required().string();
        this.ruleForEach('children').setValidator(() => this);
      }
    }
    const schema = toJsonSchema(new CategoryValidator());
    expect(Object.keys(schema.$defs as object)).toEqual(['Category']);
    const accepts = new Ajv2020().compile(schema);
    const withGrandchild = (name: unknown) => ({ name: 'a', children: [{ name: 'b', children: [{ name }] }] });
    expect([accepts(withGrandchild('c')), accepts(withGrandchild(1))]).toEqual([true, false]);
  });
});

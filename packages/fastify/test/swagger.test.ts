import swagger from '@fastify/swagger';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { Validator } from '@val/core';
import { swaggerTransform, validate } from '@val/fastify';
import { describe, expect, it } from 'vitest';
import { echo, rules, withVal } from './support.js';

async function documentWith(options: object) {
  const app = await withVal();
  await app.register(swagger, { ...options, transform: swaggerTransform });
  const category: any = rules((v) => [
    v.ruleFor('name').required().maxLength(9),
    v.ruleFor('rank').greaterThan(0),
    v.ruleForEach('children').setValidator(() => category),
  ]);
  const querystring = rules((v) => [
    v.ruleFor('page').required().integer().range(1, 50),
    v.ruleFor('sort').oneOf(['asc', 'desc']),
  ]);
  const params = rules((v) => v.ruleFor('id').uuid());
  app.put(
    '/:id',
    {
      schema: {
        summary: 'Save',
        params,
        querystring,
        body: 'openapi' in options ? category : querystring,
        headers: { type: 'object', properties: { 'x-key': { type: 'string' } } },
      },
    },
    echo,
  );
  app.post('/hook', { preHandler: validate({ body: querystring }, { partial: true }) }, echo);
  if ('openapi' in options)
    app.post('/typed', { schema: { body: { content: { 'application/json': { schema: params } } } } }, echo);
  await app.ready();
  return JSON.parse(JSON.stringify(app.swagger()));
}

it.each([{ openapi: { openapi: '3.0.3' } }, { openapi: { openapi: '3.1.0' } }, { swagger: {} }])(
  'writes a valid document for %j',
  async (options) => {
    const document = await documentWith(options);
    expect(JSON.stringify(document)).not.toContain('~val');
    const checker = new OpenApiValidator();
    expect(await checker.validate(document)).toEqual({ valid: true });
    expect(() => checker.resolveRefs()).not.toThrow();
  },
);

it('shows the rules of each part', async () => {
  const { paths, components } = await documentWith({ openapi: {} });
  expect(paths['/{id}'].put.summary).toBe('Save');
  expect(paths['/{id}'].put.parameters).toEqual([
    { in: 'query', name: 'page', required: true, schema: { type: 'integer', minimum: 1, maximum: 50 } },
    { in: 'query', name: 'sort', required: false, schema: { type: 'string', enum: ['asc', 'desc'] } },
    { in: 'path', name: 'id', required: true, schema: expect.objectContaining({ format: 'uuid' }) },
    { in: 'header', name: 'x-key', required: false, schema: { type: 'string' } },
  ]);
  expect(components.schemas.Model).toMatchObject({ required: ['name'], properties: { name: { maxLength: 9 } } });
  const bodyOf = (path: string) => paths[path].post.requestBody.content['application/json'].schema;
  expect([
    bodyOf('/hook').properties.page.maximum,
    bodyOf('/hook').required,
    bodyOf('/typed').properties.id.format,
  ]).toEqual([50, undefined, 'uuid']);
});

describe.each(['3.0.3', '3.1.0'])('in OpenAPI %s', (openapi) => {
  class AddressValidator extends Validator<any> {
    constructor() {
      super();
      this.ruleFor('city').required().maxLength(9);
    }
  }
  const address = new AddressValidator();
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

  async function operationOf(route: object, options?: object) {
    const app = await withVal(options);
    await app.register(swagger, { openapi: { openapi }, transform: swaggerTransform });
    app.post('/', route, echo).post('/hidden', { ...route, schema: { ...(route as any).schema, hide: true } }, echo);
    await app.ready();
    const document = structuredClone(app.swagger()) as any;
    const checker = new OpenApiValidator();
    expect(await checker.validate(structuredClone(document))).toEqual({ valid: true });
    expect(() => checker.resolveRefs()).not.toThrow();
    const operation = document.paths['/'].post;
    const body = operation.requestBody?.content['application/json']?.schema;
    return { ...operation, body, schemas: document.components.schemas };
  }

  it('refers to a nested validator that has a class, and to each variant', async () => {
    const card = rules((v) => v.ruleFor('number').required().string());
    const order = rules((v) => {
      v.ruleFor('home').required().setValidator(address);
      v.ruleForEach('stops').required().setValidator(new AddressValidator());
      v.ruleFor('payment')
        .required()
        .variants('method', { card, cash: rules(() => {}) });
    });
    const { body, schemas } = await operationOf({ schema: { body: order } }, { unknownKeys: 'reject' });
    expect(body.properties).toMatchObject({
      home: ref('Address'),
      stops: { items: ref('Address') },
      payment: {
        oneOf: [ref('PaymentCard'), ref('PaymentCash')],
        discriminator: {
          propertyName: 'method',
          mapping: { card: ref('PaymentCard').$ref, cash: ref('PaymentCash').$ref },
        },
      },
    });
    expect(Object.keys(schemas)).toEqual(['Address', 'PaymentCard', 'PaymentCash']);
    expect(schemas.PaymentCard).toMatchObject({ required: ['number', 'method'], additionalProperties: false });
  });

  it('gives the objects of a query the style deepObject, and nothing else', async () => {
    const querystring = rules((v) => {
      v.ruleFor('near').childRules((near) => near.ruleFor('lat').required().number());
      v.ruleFor('home').required().setValidator(address);
      v.ruleFor('page').integer();
    });
    const deep = { in: 'query', style: 'deepObject', explode: true };
    expect((await operationOf({ schema: { querystring } })).parameters).toEqual([
      {
        ...deep,
        name: 'near',
        required: false,
        schema: expect.objectContaining({ type: 'object', required: ['lat'] }),
      },
      { ...deep, name: 'home', required: true, schema: ref('Address') },
      { in: 'query', name: 'page', required: false, schema: expect.objectContaining({ type: 'integer' }) },
    ]);
  });

  it('lists the fields of all the variants of a query', async () => {
    const querystring = rules((v) => v.ruleFor((m) => m).variants('by', { city: address, all: rules(() => {}) }));
    expect((await operationOf({ schema: { querystring } })).parameters).toMatchObject([
      { name: 'city', required: false },
      { name: 'by', required: true, schema: { anyOf: [{ enum: ['city'] }, { enum: ['all'] }] } },
    ]);
  });

  it('shows replies, and a body that is optional', async () => {
    const response = {
      200: address,
      404: { description: 'Gone', content: { 'application/json': { schema: address } } },
    };
    const route = { schema: { body: address, response }, config: { val: { optional: true } } };
    const { requestBody, responses } = await operationOf(route);
    const content = { 'application/json': { schema: { type: 'object', required: ['city'] } } };
    expect(responses).toMatchObject({ 200: { content }, 404: { description: 'Gone', content } });
    expect(requestBody).toMatchObject({ required: false, content });
  });

  it('shows a body with a file as multipart', async () => {
    const body = rules((v) => [v.ruleFor('avatar').required().file(), v.ruleForEach('photos').required().file()]);
    const binary = { type: 'string', format: 'binary' };
    const { content } = (await operationOf({ preHandler: validate({ body }) })).requestBody;
    expect(Object.keys(content)).toEqual(['multipart/form-data']);
    expect(content['multipart/form-data'].schema.properties).toMatchObject({
      avatar: binary,
      photos: { items: binary },
    });
  });

  it("shows a hook's rules under the plugin's options and the validator's own", async () => {
    const preHandler = validate({ body: address.withOptions({ partial: true }) });
    const { body } = await operationOf({ preHandler }, { unknownKeys: 'reject' });
    expect([body.required, body.additionalProperties]).toEqual([undefined, false]);
  });
});

it('gives every list its items in OpenAPI 3.0', async () => {
  const app = await withVal();
  await app.register(swagger, { openapi: {}, transform: swaggerTransform });
  const lists = rules((v) => [v.ruleFor('a').array(), v.ruleFor('b').minItems(1)]);
  await app.post('/', { schema: { body: lists, querystring: lists } }, echo).ready();
  expect(JSON.stringify(app.swagger()).match(/"items":\{\}/g)).toHaveLength(4);
});

it('keeps the limits of cleaned text in the readable style', async () => {
  const app = await withVal({ schemaStyle: 'readable' });
  await app.register(swagger, { openapi: {}, transform: swaggerTransform });
  const body = rules((v) => v.ruleFor('name').trim().required().maxLength(9).withDescription('Who'));
  app.post('/', { schema: { body } }, echo);
  await app.ready();
  const { properties } = (app.swagger() as any).paths['/'].post.requestBody.content['application/json'].schema;
  expect(properties.name).toEqual({ type: 'string', minLength: 1, maxLength: 9, description: 'Who' });
});

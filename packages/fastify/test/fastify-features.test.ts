import formbody from '@fastify/formbody';
import { Validator } from '@val/core';
import val, { validate } from '@val/fastify';
import { describe, expect, it, vi } from 'vitest';
import { bare, echo, post, rules, user, verdict, withVal } from './support.js';

const idSchema = { type: 'object', properties: { id: { type: 'integer' } } };

describe('the error', () => {
  it("reaches the application's handler as Fastify's own", async () => {
    const app = await withVal();
    app.setErrorHandler((error: any, _, reply) => reply.code(422).send({ ...error }));
    app.get('/', { schema: { querystring: rules((v) => v.ruleForEach('a').maxLength(1)) } }, echo);
    expect((await app.inject('/?a=xx')).json()).toMatchObject({
      statusCode: 400,
      code: 'FST_ERR_VALIDATION',
      validationContext: 'querystring',
      validation: [
        {
          keyword: 'maxLength',
          instancePath: '/a/0',
          params: { max: 1 },
          message: 'A must be at most 1 character long',
        },
      ],
      errors: [{ path: 'a[0]' }],
    });
  });

  it('keeps its field errors when handlers pass it on, and is seen by each of them', async () => {
    const app = await withVal();
    const outer = vi.fn((error, _, reply) => reply.send(error));
    app.setErrorHandler(outer);
    app.post(
      '/',
      {
        schema: { body: user },
        errorHandler: (error) => {
          throw error;
        },
      },
      echo,
    );
    expect(verdict(await post(app, {}))).toEqual([400, 'email:required']);
    expect(outer).toHaveBeenCalledTimes(1);
  });

  it("is made by schemaErrorFormatter, the server's or the route's", async () => {
    const formatter = (name: string) => (errors: any[], part: string) =>
      Object.assign(new Error(`${name} ${part} ${errors[0].keyword}`), { statusCode: 422 });
    const app = await withVal({}, { schemaErrorFormatter: formatter('server') });
    app.post('/', { schema: { body: user } }, echo);
    app.post('/own', { schema: { body: user }, schemaErrorFormatter: formatter('route') }, echo);
    expect((await post(app, {})).json()).toMatchObject({
      statusCode: 422,
      message: 'server body required',
      errors: [{ path: 'email' }],
    });
    expect((await post(app, {}, '/own')).json().message).toBe('route body required');
  });

  it('goes through the response schema for 400', async () => {
    const app = await withVal();
    app.post(
      '/',
      {
        schema: {
          body: user,
          response: { 400: { type: 'object', properties: { validationContext: { type: 'string' } } } },
        },
      },
      echo,
    );
    expect((await post(app, {})).json()).toEqual({ validationContext: 'body' });
  });

  it('goes through a response schema by content type, and past a serializer for other replies', async () => {
    const app = await withVal();
    const schema = { type: 'object', properties: { errors: { type: 'array' } } };
    app.post(
      '/',
      { schema: { body: user, response: { '4xx': { content: { 'application/json': { schema } } } } } },
      echo,
    );
    app.post(
      '/own',
      { schema: { body: user }, onRequest: async (_, reply) => void reply.serializer(() => 'own') },
      echo,
    );
    for (const url of ['/', '/own']) expect(verdict(await post(app, {}, url))).toEqual([400, 'email:required']);
  });

  it('is answered as under Ajv if an onSend hook throws on it', async () => {
    const app = await withVal();
    app.addHook('onSend', () => Promise.reject(new Error('no user')));
    app.post('/val', { schema: { body: user } }, echo).post('/ajv', { schema: { body: { type: 'array' } } }, echo);
    const [ours, theirs] = [await post(app, {}, '/val'), await post(app, {}, '/ajv')];
    expect([ours.statusCode, ours.body]).toEqual([theirs.statusCode, theirs.body]);
  });

  it("is the application's own if its context function throws, and never a pass", async () => {
    for (const [reason, status] of [
      [Object.assign(new Error('Sign in'), { statusCode: 401 }), 401],
      [undefined, 500],
    ] as const) {
      const app = await withVal({ context: () => Promise.reject(reason) });
      expect((await post(app.post('/', { schema: { body: user } }, echo), {})).statusCode).toBe(status);
    }
  });

  it('is attached under attachValidation, but a crash is not', async () => {
    const app = await withVal();
    const handler = async (request: any) => ({ context: request.validationError?.validationContext });
    app.post('/', { schema: { body: user }, attachValidation: true }, handler);
    app.post('/hook', { preHandler: validate({ body: user }), attachValidation: true }, handler);
    app.post(
      '/crash',
      { schema: { body: rules((v) => v.ruleFor('a', () => JSON.parse('{'))) }, attachValidation: true },
      handler,
    );
    expect([(await post(app, {})).json(), (await post(app, {}, '/hook')).json()]).toEqual([
      { context: 'body' },
      { context: 'body' },
    ]);
    expect((await post(app, {}, '/crash')).statusCode).toBe(500);
  });
});

describe('JSON Schema', () => {
  it("keeps working beside validators, with the server's Ajv options and in Fastify's order", async () => {
    const app = await withVal({}, { ajv: { customOptions: { removeAdditional: 'all' } } });
    const headers = { type: 'object', required: ['X-Key'] };
    app.post('/:id', { schema: { params: idSchema, body: user, querystring: idSchema, headers } }, echo);
    app.post('/plain', { schema: { body: idSchema } }, echo);
    const good = { email: 'a@example.com' };
    expect((await post(app, good, '/1?id=2&z=1', { 'x-key': 'k' })).json()).toEqual({
      params: { id: 1 },
      body: good,
      query: { id: 2 },
    });
    const messages = await Promise.all([
      post(app, {}, '/a?id=a'),
      post(app, {}, '/1?id=a'),
      post(app, good, '/1?id=a'),
      post(app, good, '/1'),
      post(app, { id: 'a' }, '/plain'),
    ]);
    expect(messages.map((response) => response.json().message.split(' ')[0])).toEqual([
      'params/id',
      'body/email',
      'querystring/id',
      'headers',
      'body/id',
    ]);
  });

  it('is run once, and its error is attached only if it comes first', async () => {
    const validateOnce = vi.fn(() => true);
    const app = await withVal(
      {},
      { ajv: { customOptions: { keywords: [{ keyword: 'counted', validate: validateOnce }] } } },
    );
    app.post('/', { schema: { body: { counted: true }, querystring: rules(() => {}) } }, echo);
    const schema = { params: idSchema, body: user, querystring: idSchema };
    app.post('/:id', { schema, attachValidation: true }, async (request) => request.validationError?.validationContext);
    await post(app, {});
    expect(validateOnce).toHaveBeenCalledTimes(1);
    expect([(await post(app, {}, '/1?id=a')).body, (await post(app, {}, '/a')).body]).toEqual(['body', 'params']);
  });

  it('does not take over in a child that adds a schema', async () => {
    const app = await withVal();
    await app.register(async (child) => {
      child.addSchema({ $id: 'id', ...idSchema });
      child.post('/', { schema: { body: user, querystring: { $ref: 'id#' } } }, echo);
    });
    expect(verdict(await post(app, {}))).toEqual([400, 'email:required']);
  });
});

describe('a body listed by content type', () => {
  async function serving() {
    const app = await withVal();
    await app.register(formbody);
    app.addContentTypeParser('application/x-id', { parseAs: 'string' }, async (_: unknown, id: string) => ({ id }));
    const content = {
      'application/json': { schema: user },
      'Application/X-WWW-Form-Urlencoded': { schema: rules((v) => v.ruleFor('n').required().integer()) },
      'application/x-id': { schema: idSchema },
    };
    app.post('/', { schema: { body: { content } } }, echo);
    return (type?: string, payload?: string) =>
      app.inject({ method: 'POST', url: '/', payload, headers: type ? { 'content-type': type } : {} });
  }

  it("is checked by that type's validator or schema", async () => {
    const send = await serving();
    expect(verdict(await send('Application/JSON; charset=utf-8', '{}'))).toEqual([400, 'email:required']);
    expect((await send('application/x-www-form-urlencoded', 'n=1')).json().body).toEqual({ n: 1 });
    expect((await send('application/x-id', 'a')).json().message).toBe('body/id must be integer');
  });

  it('is refused if its type is not listed, or if it is missing', async () => {
    const send = await serving();
    expect([verdict(await send('text/plain', 'a')), verdict(await send())]).toEqual([
      [400, ':contentType'],
      [400, ':contentType'],
    ]);
  });
});

describe('nothing is skipped in silence', () => {
  it.each([true, false])('without the plugin, with Ajv strict: %s', async (strict) => {
    const app = bare({ ajv: { customOptions: { strict } } }).post('/', { schema: { body: user } }, echo);
    await expect(app.ready()).rejects.toThrow('await app.register(val)');
  });

  it('after a registration that was not awaited', async () => {
    const app = bare();
    void app.register(val);
    app.post('/', { schema: { body: user } }, echo);
    await expect(app.ready()).rejects.toThrow('await app.register(val)');
  });

  it('for a validator inside a JSON Schema', async () => {
    const app = (await withVal()).post('/', { schema: { body: { type: 'object', properties: { user } } } }, echo);
    await expect(app.ready()).rejects.toThrow('~val');
  });

  it('for a validator with members that Fastify would misread', async () => {
    class Odd extends Validator<any> {
      isFluentSchema = true;
      constructor() {
        super();
        this.ruleFor('a').required();
      }
      content() {}
    }
    expect(verdict(await post((await withVal()).post('/', { schema: { body: new Odd() } }, echo), {}))).toEqual([
      400,
      'a:required',
    ]);
  });

  it('on the HEAD route, the route with a trailing slash, or a second route with the same options', async () => {
    const app = await withVal();
    const options = { schema: { query: rules((v) => v.ruleFor('a').required()) } };
    await app.register(async (child) => void child.get('/', options, echo).get('/two', options, echo), {
      prefix: '/p',
    });
    const statuses = [];
    for (const method of ['GET', 'HEAD'] as const)
      for (const url of ['/p', '/p/', '/p/two']) statuses.push((await app.inject({ method, url })).statusCode);
    expect(statuses).toEqual([400, 400, 400, 400, 400, 400]);
  });

  it("when a later plugin replaces the route's hooks, or adds one that changes the body", async () => {
    const app = await withVal();
    app.addHook('onRoute', (route) => void (route.preValidation = async (request) => void (request.body = {})));
    expect(verdict(await post(app.post('/', { schema: { body: user } }, echo), { email: 'a@example.com' }))).toEqual([
      400,
      'email:required',
    ]);
  });

  it('on a copy of a route that another plugin declares', async () => {
    const app = await withVal();
    app.addHook('onRoute', (route) => {
      if (route.url === '/') app.route({ ...route, url: '/copy' });
    });
    expect(verdict(await post(app.post('/', { schema: { body: user } }, echo), {}, '/copy'))).toEqual([
      400,
      'email:required',
    ]);
  });

  it('for a header with capitals, wherever a rule names it', async () => {
    const child = rules((v) =>
      v
        .ruleFor('X-From')
        .integer()
        .lessThan((h) => h['X-To']),
    );
    const headers = rules((v) => [v.atLeastOneOf('X-Key'), v.ruleFor((h) => h).variants('X-Kind', { range: child })]);
    const app = (await withVal()).post('/', { schema: { headers } }, echo);
    const send = async (to: string) =>
      verdict(await post(app, {}, '/', { 'x-key': 'k', 'x-kind': 'range', 'x-from': '5', 'x-to': to }));
    expect([await send('6'), await send('4')]).toEqual([[200], [400, 'X-From:lessThan']]);
  });

  it('for a plugin that failed before the route was declared', async () => {
    const app = await withVal();
    void app.register(() => Promise.reject(new Error('no database')));
    await expect(app.post('/', { schema: { body: user } }, echo).ready()).rejects.toThrow('no database');
  });

  it('for a body on a GET route', async () => {
    const app = await withVal();
    expect(() => app.get('/', { schema: { body: user } }, echo)).toThrow('Body validation schema for GET');
  });
});

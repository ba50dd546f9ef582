import { request as httpRequest } from 'node:http';
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { de, en, fr } from '@val/core/locales';
import val, { remoteCheck, validate } from '@val/fastify';
import { describe, expect, it } from 'vitest';
import { bare, echo, post, rules, user, verdict, withVal } from './support.js';

const paging = rules((v) => [
  v.ruleFor('page').default(1).integer(),
  v.ruleFor('active').boolean(),
  v.ruleForEach('ids').integer(),
]);
const id = rules((v) => v.ruleFor('id').integer());
const form = { 'content-type': 'application/x-www-form-urlencoded' };

// The plugin and the hook are two ways to the same behaviour.
const ways = {
  plugin: async (parts: any, options: any = {}) => ({ app: await withVal(options), route: { schema: parts } }),
  hook: async (parts: any, options: any = {}) => ({ app: bare(), route: { preHandler: validate(parts, options) } }),
};

describe.each(Object.entries(ways))('through the %s', (_, setUp) => {
  async function serving(parts: object, options?: object, handler: any = echo) {
    const { app, route } = await setUp(parts, options);
    await app.register(formbody);
    return app.post('/:id?', route, handler);
  }

  it('hands bound values of all four parts to the handler', async () => {
    const headers = rules((v) => [v.ruleFor('X-Retries').required().integer(), v.ruleFor('x-wait').integer()]);
    const handler = async (request: any) => ({
      ...(await echo(request)),
      headers: ['X-Retries', 'x-retries', 'x-wait', 'host'].map((name) => request.headers[name]),
    });
    const app = await serving({ body: user, query: paging, params: id, headers }, { unknownKeys: 'strip' }, handler);
    const response = await post(app, { email: ' a@example.com', admin: true }, '/7?active=false&ids=3&z=1', {
      'x-retries': '2',
      'x-wait': '',
    });
    expect(response.json()).toEqual({
      body: { email: 'a@example.com' },
      query: { page: 1, active: false, ids: [3] },
      params: { id: 7 },
      headers: [2, 2, null, 'localhost:80'],
    });
    expect(verdict(await post(app, { email: 'a@example.com' }, '/7', { 'x-retries': 'many' }))).toEqual([
      400,
      'X-Retries:type',
    ]);
  });

  it("answers with Fastify's own 400, and the field errors", async () => {
    const response = await post(await serving({ body: user }), { email: 'taken@example.com', age: '1' });
    expect(response.headers['content-type']).toBe('application/json; charset=utf-8');
    expect(response.json()).toEqual({
      statusCode: 400,
      code: 'FST_ERR_VALIDATION',
      error: 'Bad Request',
      message: 'body/email Email is not valid, body/age Age must be a whole number',
      errors: [
        { path: 'email', code: 'taken', message: 'Email is not valid' },
        { path: 'age', code: 'type', message: 'Age must be a whole number' },
      ],
    });
  });

  it.each<[unknown, string]>([
    [{ lines: [], age: 1 }, 'address:required'],
    [{ address: [], age: 1 }, 'address:type'],
    [{ address: {}, age: null }, 'age:required'],
    [{ address: {}, age: 1, nick: null }, 'nick:rejectNull'],
    [null, ':type'],
    [[], ':type'],
    ['text', ':type'],
  ])('refuses the body %j', async (payload, error) => {
    const body = rules((v) => [
      v
        .ruleFor('address')
        .required()
        .childRules(() => {}),
      v.ruleFor('age').required().integer(),
      v.ruleFor('nick').rejectNull(),
    ]);
    expect(verdict(await post(await serving({ body }), payload))).toEqual([400, error]);
  });

  it('refuses a bad element of an array body, a missing body, and text for a number in the query', async () => {
    const app = await serving({ body: rules((v) => v.ruleForEach((m) => m).setValidator(user)), querystring: paging });
    expect(verdict(await post(app, [{ email: 'a@example.com' }, {}]))).toEqual([400, '[1].email:required']);
    expect(verdict(await app.inject({ method: 'POST', url: '/' }))).toEqual([400, ':type']);
    expect(verdict(await post(app, [], '/?page=abc'))).toEqual([400, 'page:type']);
  });

  it('coerces a form body', async () => {
    const response = await (
      await serving({ body: user })
    ).inject({ method: 'POST', url: '/', headers: form, payload: 'email=a%40example.com&age=3' });
    expect(response.json().body).toEqual({ email: 'a@example.com', age: 3 });
  });

  it.each([
    new Error('db password'),
    Object.assign(new Error('db password'), { statusCode: 404 }),
    undefined,
    ['db password'],
  ])('answers a rule that rejects with %o with a 500 that says nothing', async (reason) => {
    const response = await post(
      await serving({ body: rules((v) => v.ruleFor((m) => m).mustAsync(() => Promise.reject(reason))) }),
      {},
    );
    expect(response.json()).toEqual({
      statusCode: 500,
      code: 'VAL_RULE_CRASHED',
      error: 'Internal Server Error',
      message: 'Internal Server Error',
    });
  });

  it('answers with problem details', async () => {
    const response = await post(await serving({ body: user }, { problemDetails: true }), {});
    expect(response.headers['content-type']).toMatch(/^application\/problem\+json/);
    expect(response.json()).toMatchObject({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      errors: [{ path: 'email', pointer: '#/email' }],
    });
  });

  it('lets the handler read warnings', async () => {
    const app = await serving(
      { body: rules((v) => v.ruleFor('a').required().asWarning()) },
      {},
      async (request: any) => request.validationWarnings,
    );
    expect((await post(app, {})).json()).toMatchObject([{ path: 'a', code: 'required' }]);
    expect((await post(app, { a: 1 })).json()).toEqual([]);
  });

  it('gives each of 500 requests at once its own user and language', async () => {
    const body = rules((v) => [
      v.ruleFor('a').required(),
      v
        .ruleFor((m) => m)
        .customAsync(async (_, run) =>
          run.addError(await new Promise<string>((resolve) => setImmediate(resolve, run.context))),
        ),
    ]);
    const locales = [en, de, fr];
    const app = await serving({ body }, { locales, context: async (request: any) => request.headers['x-user'] });
    const responses = await Promise.all(
      Array.from({ length: 500 }, (_, n) =>
        post(app, {}, '/', { 'x-user': `user ${n}`, 'accept-language': locales[n % 3].code }),
      ),
    );
    const expected = responses.map((_, n) => [
      (locales[n % 3].messages.required as string).replace('{label}', 'A'),
      `user ${n}`,
    ]);
    expect(responses.map((response) => response.json().errors.map((error: any) => error.message))).toEqual(expected);
  });

  const never = () => new Promise<never>(() => {});
  it.each([
    ['an async rule', (chain) => chain.mustAsync(never)],
    ["another library's schema", (chain) => chain.setValidator({ '~standard': { version: 1, validate: never } })],
    ['a listener', (chain) => chain.afterValidate(never)],
  ])('aborts run.signal when the client goes away while %s waits, and not before', async (_, wait) => {
    let started!: (signal: AbortSignal) => void;
    const running = new Promise<AbortSignal>((resolve) => (started = resolve));
    const app = await serving({
      body: rules((v) => wait(v.ruleFor((m) => m).custom((_, run) => setImmediate(started, run.signal!)))),
    });
    const client = httpRequest(await app.listen({ host: '127.0.0.1', port: 0 }), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
    });
    client.on('error', () => {}).end('{}');
    const signal = await running;
    expect(signal.aborted).toBe(false);
    client.destroy();
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
  });

  it.each([true, 'keyValues'] as const)(
    'checks a multipart body with attachFieldsToBody: %s',
    async (attachFieldsToBody) => {
      const body = rules((v) => [
        v.ruleFor('count').required().integer(),
        v.ruleFor('files').required().maxItems(1),
        v.ruleForEach('files').childRules((file) => file.ruleFor('filename').endsWith('.txt')),
      ]);
      const { app, route } = await setUp({ body }, { unknownKeys: 'strip' });
      await app.register(multipart, { attachFieldsToBody } as any);
      app.post('/', route, async ({ body: { count, files } }: any) => ({
        count,
        text: String((await files[0].toBuffer?.()) ?? files[0]),
      }));
      const send = (count: string) => {
        const payload = new FormData();
        payload.set('count', count);
        payload.set('files', new Blob(['hello']), 'a.txt');
        return app.inject({ method: 'POST', url: '/', payload });
      };
      expect((await send('2')).json()).toEqual({ count: 2, text: 'hello' });
      expect(verdict(await send('two'))).toEqual([400, 'count:type']);
    },
  );
});

describe('the hook', () => {
  it('sees the user that an earlier preHandler signed in, with the options of the plugin', async () => {
    const app = await withVal({ context: (request: any) => request.user });
    const body = rules((v) => v.ruleFor('owner').must((owner, _, run) => owner === run.context));
    app.post('/', { preHandler: [async (request: any) => void (request.user = 'ada'), validate({ body })] }, echo);
    expect([verdict(await post(app, { owner: 'ada' })), verdict(await post(app, { owner: 'bob' }))]).toEqual([
      [200],
      [400, 'owner:must'],
    ]);
  });

  it('asks a function for the validator on each request', async () => {
    const app = bare().post(
      '/',
      { preHandler: validate({ body: async (request) => (request.headers.strict ? user : id) }) },
      echo,
    );
    expect([verdict(await post(app, {})), verdict(await post(app, {}, '/', { strict: '1' }))]).toEqual([
      [200],
      [400, 'email:required'],
    ]);
  });

  it.each<any>([{}, { bdy: user }, { body: undefined }, { body: { type: 'object' } }, { body: user.constructor }])(
    'refuses to be made from %o',
    (parts) => {
      expect(() => validate(parts)).toThrow('needs validator instances');
    },
  );
});

it('applies partial to the body alone', async () => {
  const app = await withVal();
  app.post(
    '/',
    {
      schema: { body: user, headers: rules((v) => v.ruleFor('x-key').required()) },
      config: { val: { partial: true } },
    },
    echo,
  );
  expect([verdict(await post(app, {}, '/', { 'x-key': 'k' })), verdict(await post(app, {}))]).toEqual([
    [200],
    [400, 'x-key:required'],
  ]);
});

it('takes the options of the nearest registration', async () => {
  const app = await withVal({ unknownKeys: 'reject' });
  await app.register(async (child) => {
    await child.register(val, { unknownKeys: 'strip' });
    child.post('/child', { schema: { body: id } }, echo);
  });
  app.post('/', { schema: { body: id } }, echo);
  expect([verdict(await post(app, { z: 1 }, '/child')), verdict(await post(app, { z: 1 }))]).toEqual([
    [200],
    [400, 'z:unknownKey'],
  ]);
});

it('serves remote checks for marked chains only', async () => {
  const app = await withVal({ locales: [en, de] });
  app.post('/', remoteCheck(rules((v) => [v.ruleFor('name').required().remote(), v.ruleFor('secret').required()])));
  expect((await post(app, { path: 'name', values: {} }, '/', { 'accept-language': 'de' })).json()).toMatchObject({
    isValid: false,
    errors: [{ message: expect.stringContaining('erforderlich') }],
  });
  expect(verdict(await post(app, { path: 'name', values: { name: 'a' } }))).toEqual([200]);
  expect(verdict(await post(app, { path: 'secret', values: {} }))).toEqual([400]);
});

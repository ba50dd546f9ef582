import { createValidator, Validator } from '@val/core';
import val, { remoteCheck, validate } from '@val/fastify';
import { describe, expect, it } from 'vitest';
import { bare, echo, logged, post, rules, user, verdict, withVal } from './support.js';

const article = rules((v) => [
  v.ruleFor('title').required().string(),
  v.ruleSet('update', () => v.ruleFor('id').required().integer()),
  v.ruleSet('draft', () => v.ruleFor('note').required()),
]);
const loose = rules((v) => v.ruleFor('password').required());
const start = async (route: object, options?: object, server?: object) =>
  (await withVal(options, server)).post('/', route, echo).ready();

describe('a validator that nothing would run', () => {
  class Users extends Validator<any> {}
  const lenient = { ajv: { customOptions: { strict: false } } };

  it.each<[string, object]>([
    ['schema.body.items', { body: { type: 'array', items: user } }],
    ['schema.body.anyOf.1', { body: { anyOf: [{ type: 'null' }, user] } }],
    ['schema.querystring.name', { querystring: { name: user } }],
    ['schema.body.content', { body: { content: { 'application/json': { schema: { items: user } } } } }],
    ['schema.response', { response: { 200: { type: 'array', items: user } } }],
    ['schema.queryString', { body: user, queryString: user }],
    ['schema is', user],
    ["schema.body is a validator's class", { body: Users }],
  ])('stops the start: %s', async (place, schema) => {
    await expect(start({ schema }, {}, lenient)).rejects.toMatchObject({
      code: 'VAL_INVALID_ARGUMENT',
      message: expect.stringContaining(`POST /: ${place}`),
    });
  });

  it('stops the start without the plugin, and from a shared schema', async () => {
    const list = { type: 'array', items: user };
    const alone = bare(lenient).post('/', { schema: { body: list } }, echo);
    await expect(alone.ready()).rejects.toThrow('Val validator');
    const app = (await withVal({}, lenient)).addSchema({ $id: 'users', ...list });
    await expect(app.post('/', { schema: { body: { $ref: 'users#' } } }, echo).ready()).rejects.toThrow(
      'Val validator',
    );
  });
});

describe('a rule set that does not exist', () => {
  const unknownSet = { code: 'VAL_UNKNOWN_RULE_SET', message: expect.stringContaining('"updat"') };
  const config = { val: { ruleSets: ['updat'] } };

  it.each([
    { body: article },
    { querystring: article },
    { body: user, querystring: rules((v) => v.ruleSet('updat', () => {})) },
    { body: { content: { 'application/json': { schema: article } } } },
  ])('stops the start', async (schema) => {
    await expect(start({ schema, config })).rejects.toMatchObject(unknownSet);
  });

  it('is refused by validate and remoteCheck when they are made', () => {
    expect(() => validate({ body: article }, config.val)).toThrow(expect.objectContaining(unknownSet));
    expect(() => remoteCheck(article, config.val)).toThrow(expect.objectContaining(unknownSet));
  });
});

describe('strict', () => {
  const strict = { strict: true };
  const stopped = (text: string) => ({ code: 'VAL_STRICT', message: expect.stringContaining(text) });

  it.each<object>([
    { schema: { body: loose } },
    { schema: { body: user, querystring: loose } },
    { schema: { headers: loose }, config: { val: { strict: undefined } } },
    { schema: { body: { content: { 'application/json': { schema: loose } } } } },
    { schema: { body: rules((v) => v.ruleForEach('users').required().setValidator(loose)) } },
    { preHandler: [validate({ params: loose })] },
  ])('stops the start for a gap, which is allowed without it', async (route) => {
    await expect(start(route, strict)).rejects.toMatchObject(stopped('password'));
    await expect(start(route)).resolves.toBeDefined();
  });

  it('lists every route once, in child plugins too', async () => {
    const app = await withVal(strict);
    app.get('/a', { schema: { query: loose } }, echo).post('/check', remoteCheck(loose));
    await app.register(async (child) => {
      await child.register(val, { unknownKeys: 'strip' });
      child.addHook('preHandler', validate({ headers: loose })).put('/b', echo);
    });
    const { message } = await app.ready().then(undefined, (error) => error);
    expect(message.match(/^- \S+ \S+ In the \w+/gm)).toEqual([
      '- GET /a: In the querystring',
      '- POST /check: In the body',
      '- PUT /b: In the headers',
    ]);
  });

  it('looks at the rule sets that run on the route', async () => {
    const route = (ruleSets: string) => ({ schema: { body: article }, config: { val: { ruleSets } } });
    await expect(start(route('update'), strict)).resolves.toBeDefined();
    await expect(start(route('draft'), strict)).rejects.toMatchObject(stopped('note'));
  });

  it('can be set for one route, and for a hook without the plugin', async () => {
    const route = (isOn: boolean) => ({ schema: { body: loose }, config: { val: { strict: isOn } } });
    await expect(start(route(false), strict)).resolves.toBeDefined();
    await expect(start(route(true))).rejects.toMatchObject(stopped('password'));
    expect(() => validate({ body: loose }, strict)).toThrow(expect.objectContaining(stopped('password')));
  });

  it.each<[string, object]>([
    ['no option "ruleSet"', { schema: { body: article }, config: { val: { ruleSet: 'update' } } }],
    ['Pass the options to validate()', { preHandler: validate({ body: user }), config: { val: { partial: true } } }],
    ['optional is for a body', { schema: { querystring: user }, config: { val: { optional: true } } }],
    ['schema.cookies', { schema: { cookies: user } }],
    ['schema.docs.model', { schema: { body: user, docs: { model: user } } }],
  ])('stops the start for what is otherwise logged: %s', async (text, route) => {
    await expect(start(route, strict)).rejects.toMatchObject(stopped(text));
    const { logger, lines } = logged();
    await start(route, {}, { logger });
    expect(lines).toEqual([expect.objectContaining({ msg: expect.stringContaining(text) })]);
  });

  it('stops the start for a gap in a hook that is added after its route', async () => {
    const app = await withVal(strict);
    app.post('/', echo).addHook('preHandler', validate({ body: loose }));
    await expect(app.ready()).rejects.toMatchObject(stopped('"password"'));
  });

  it('stops the start for an option of the plugin that is misspelt', async () => {
    await expect(start({}, { strict: true, unknownkeys: 'strip' })).rejects.toMatchObject(stopped('"unknownkeys"'));
  });
});

describe('a polluted Object.prototype', () => {
  const body = createValidator<any>((v) => [v.ruleFor('a').required().integer(), v.ruleFor('b').required().integer()]);

  it.each<[string, unknown]>([
    ['partial', true],
    ['optional', true],
    ['coerce', true],
    ['only', 'c'],
    ['stopOnFirstError', true],
    ['unknownKeys', 'reject'],
    ['problemDetails', true],
    ['attachValidation', true],
    ['val', { partial: true, optional: true }],
    ['content', { 'text/plain': { schema: {} } }],
    ['context', () => Promise.reject(new Error('polluted'))],
  ])('changes nothing through %s', async (name, value) => {
    const app = await withVal({ maxErrors: 9 });
    const polluted = Object.prototype as any;
    polluted[name] = value;
    try {
      app.post('/', { schema: { body }, config: {} }, echo).post('/hook', { preHandler: validate({ body }) }, echo);
      for (const url of ['/', '/hook']) {
        const response = await post(app, { b: '1', c: 1 }, url);
        expect([response.json().code, ...verdict(response)]).toEqual([
          'FST_ERR_VALIDATION',
          400,
          'a:required',
          'b:type',
        ]);
        expect(verdict(await app.inject({ method: 'POST', url }))).toEqual([400, ':type']);
      }
    } finally {
      delete polluted[name];
    }
  });
});

import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:http2';
import formbody from '@fastify/formbody';
import { de, en } from '@val/core/locales';
import { remoteCheck } from '@val/fastify';
import { describe, expect, it, vi } from 'vitest';
import { bare, echo, logged, post, rules, user, verdict, ways, withVal } from './support.js';

const search = rules((v) => {
  v.ruleForEach('rooms').required().integer().range(1, 9);
  v.ruleFor('near').childRules((near) => near.ruleFor('lat').required().number().range(-90, 90));
  v.ruleFor('price').number();
});
const form = (payload: string) => ({
  method: 'POST' as const,
  url: '/',
  payload,
  headers: { 'content-type': 'application/x-www-form-urlencoded' },
});

describe.each(Object.entries(ways))('through the %s', (_, setUp) => {
  async function serving(parts: object, options?: object, server?: object) {
    const { app, route } = await setUp(parts, options, server);
    await app.register(formbody);
    return app.post('/', route, echo);
  }

  it.each(['keep', 'strip', 'reject'])('binds and checks names with brackets, under %s', async (unknownKeys) => {
    const app = await serving({ query: search, body: search }, { unknownKeys });
    const text = 'rooms[]=1&rooms%5B%5D=2&near[lat]=52.5';
    const bound = { rooms: [1, 2], near: { lat: 52.5 } };
    expect((await app.inject({ ...form(text), url: `/?${text}` })).json()).toMatchObject({ query: bound, body: bound });
    expect(verdict(await post(app, {}, '/?near[lat]=500&rooms[0]=1&rooms[1]=x'))).toEqual([
      400,
      'rooms[1]:type',
      'near.lat:range',
    ]);
    expect(verdict(await app.inject(form('near[]=1&rooms[a]=1')))).toEqual([400, 'rooms:type', 'near:type']);
  });

  it('leaves brackets alone in the keys of a JSON body', async () => {
    expect((await post(await serving({ body: search }), { 'rooms[]': 'x' })).json().body).toEqual({ 'rooms[]': 'x' });
  });

  it('reads the numbers of a rendered form as that says they are written', async () => {
    const app = await serving({ body: search }, { unknownKeys: 'reject' });
    const send = (price: string) => app.inject(form(`price=${price}&val%3Anumber=1.234.567%2C8%3Aprice`));
    expect([(await send('12%2C50')).json().body, verdict(await send('12.50'))]).toEqual([
      { price: 12.5 },
      [400, 'price:type'],
    ]);
  });

  it.each([user, { content: { 'application/json': { schema: user } } }].slice(0, setUp === ways.hook ? 1 : 2))(
    'lets an optional body be left out, and checks one that is sent',
    async (body) => {
      const app = await serving({ body, query: search }, { optional: true });
      expect((await app.inject({ method: 'POST', url: '/?price=1' })).json()).toEqual({
        query: { price: 1 },
        params: {},
      });
      expect(verdict(await app.inject({ method: 'POST', url: '/?price=x' }))).toEqual([400, 'price:type']);
      expect(verdict(await post(app, {}))).toEqual([400, 'email:required']);
      expect(verdict(await post(app, null))).toEqual([400, ':type']);
    },
  );

  it('does not take a body that its parser left in the stream for one that was left out', async () => {
    const app = await serving({ body: user }, { optional: true });
    app.addContentTypeParser('text/csv', (_request, _stream, done) => done(null));
    expect(verdict(await post(app, 'a,b', '/', { 'content-type': 'text/csv' }))).toEqual([400, ':type']);
  });

  it('refuses a blank field under partial, since it was sent', async () => {
    const app = await serving({ body: user }, { partial: true });
    expect([verdict(await app.inject(form('email='))), verdict(await app.inject(form('age=1')))]).toEqual([
      [400, 'email:required'],
      [200],
    ]);
  });

  it('does not answer in a language that the client refuses', async () => {
    const app = await serving({ body: user }, { locales: [de, en] });
    const response = await post(app, {}, '/', { 'accept-language': 'de;q=0, *' });
    expect(response.json().errors[0].message).toBe('Email is required');
  });
});

describe('a client that leaves during an async rule', () => {
  /** A validator whose lookup never ends, and the signal of its run once it has started. */
  function waiting() {
    let started!: (signal: AbortSignal) => void;
    const running = new Promise<AbortSignal>((resolve) => (started = resolve));
    const lookUp = (_value: unknown, _model: unknown, run: any) => {
      started(run.signal);
      return once(run.signal, 'abort').then(() => Promise.reject(new Error('The query was cancelled')));
    };
    return { running, body: rules((v) => v.ruleFor('a').mustAsync(lookUp).remote()) };
  }
  const payload = JSON.stringify({ a: 1, path: 'a', values: { a: 1 } });
  const headers = { 'content-type': 'application/json' };

  const leave = {
    async http1(url: string, running: Promise<unknown>) {
      const client = httpRequest(url, { method: 'POST', headers }).on('error', () => {});
      client.end(payload);
      await running;
      client.destroy();
    },
    async http2(url: string, running: Promise<unknown>) {
      const session = connect(url).on('error', () => {});
      session
        .request({ ':method': 'POST', ...headers })
        .on('error', () => {})
        .end(payload);
      await running;
      session.destroy();
    },
  };
  const routes = {
    ...ways,
    remoteCheck: async ({ body }: any, _options: object, server: object) => ({
      app: bare(server),
      route: { handler: remoteCheck(body) },
    }),
  };
  const cases = Object.keys(routes).flatMap((way) => Object.keys(leave).map((protocol) => [way, protocol]));

  it.each(cases)('is no error through the %s, over %s', async (way, protocol) => {
    const [{ running, body }, { lines, logger }, called] = [waiting(), logged(), vi.fn(async () => {})];
    const { app, route } = await routes[way]({ body }, {}, { logger, http2: protocol === 'http2' });
    app.addHook('onError', called).route({ method: 'POST', url: '/', handler: called, ...route });
    await leave[protocol](await app.listen({ host: '127.0.0.1', port: 0 }), running);
    const signal = await running;
    if (!signal.aborted) await once(signal, 'abort');
    await app.close();
    expect([called.mock.calls, lines]).toEqual([[], []]);
  });

  it("is not what a rule's own timeout is taken for", async () => {
    const body = rules((v) => v.ruleFor('a').mustAsync(async () => AbortSignal.abort().throwIfAborted() as never));
    const app = (await withVal()).post('/', { schema: { body } }, echo);
    expect((await post(app, { a: 1 })).json().code).toBe('VAL_RULE_CRASHED');
  });
});

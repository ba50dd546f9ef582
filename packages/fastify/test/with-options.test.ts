import { de, en, fr } from '@val/core/locales';
import { remoteCheck } from '@val/fastify';
import { describe, expect, it } from 'vitest';
import { bare, echo, post, rules, verdict, ways, withVal } from './support.js';

const order = rules((v) => {
  v.ruleFor('price')
    .required()
    .number()
    .must((price, _, run) => price <= (run.context?.limit ?? 100))
    .remote();
  v.ruleSet('update', () => v.ruleFor('id').required().integer());
});
const messageOf = (response: any) => response.json().errors[0].message;

describe.each(Object.entries(ways))('a validator from withOptions, through the %s', (_, setUp) => {
  async function serving(parts: object, options?: object) {
    const { app, route } = await setUp(parts, options);
    return app.post('/:tenant?', route, echo);
  }
  const defaults = {
    unknownKeys: 'reject',
    ruleSets: 'update',
    context: { limit: 5 },
    locale: de,
    coerce: true,
  } as const;

  it('keeps the defaults that the route says nothing of', async () => {
    const app = await serving({ body: order.withOptions(defaults) }, { maxErrors: 9 });
    expect(verdict(await post(app, { price: '6', x: 1 }))).toEqual([400, 'x:unknownKey', 'price:must', 'id:required']);
    expect(messageOf(await post(app, { id: 1 }))).toContain('erforderlich');
  });

  it("gives way to the route's options", async () => {
    const options = { unknownKeys: 'strip', ruleSets: [], context: () => ({ limit: 9 }), locales: [en, fr] };
    const app = await serving({ body: order.withOptions(defaults) }, options);
    expect((await post(app, { price: '6', x: 1 })).json().body).toEqual({ price: 6 });
    expect(messageOf(await post(app, {}))).toBe('Price is required');
  });

  it("reads a query in its locale's notation, and a rendered form's numbers once", async () => {
    const app = await serving({ query: order.withOptions({ coerce: 'locale', locale: de }) });
    for (const query of ['price=12,5', 'price=12,5&val:number=1.234.567,8:price']) {
      expect((await post(app, {}, `/?${query}`)).json().query).toEqual({ price: 12.5 });
    }
  });

  it('keeps the headers and parameters that it does not name', async () => {
    const closed = rules((v) => v.ruleFor('x-key').string()).withOptions({ unknownKeys: 'reject' });
    expect((await post(await serving({ headers: closed, params: closed }), {}, '/a')).json().params).toEqual({
      tenant: 'a',
    });
  });
});

it('gives a remote check its context, language and sets, and reads plain numbers', async () => {
  const validator = order.withOptions({ context: { limit: 5 }, locale: de, coerce: 'locale', partial: true });
  const app = bare().post('/', remoteCheck(validator));
  const check = async (price?: string) => (await post(app, { path: 'price', values: { price } })).json().errors;
  expect([await check('4.5'), await check('5.5'), await check()]).toMatchObject([
    [],
    [{ code: 'must' }],
    [{ message: expect.stringContaining('erforderlich') }],
  ]);
});

it("chooses a reply's keys by its rule sets", async () => {
  const app = await withVal();
  app.get('/', { schema: { response: { 200: order.withOptions({ ruleSets: 'update' }) } } }, () => ({
    price: 1,
    id: 2,
    x: 3,
  }));
  expect((await app.inject('/')).json()).toEqual({ price: 1, id: 2 });
});

import { describe, expect, it, vi } from 'vitest';
import { mixes, validatorOf } from '../../core/test/support/mixes.js';
import { echo, post, rules, user, withVal } from './support.js';

const author = rules((v) => v.ruleFor('name').required().string());
const article = rules((v) => {
  v.ruleFor('id').required().integer();
  v.ruleFor('title').maxLength(20);
  v.ruleFor('created').date();
  v.ruleFor('meta').object();
  v.ruleFor('author').setValidator(author);
  v.ruleForEach('editors').setValidator(author);
  v.ruleForValues('byLanguage').setValidator(author);
  v.ruleFor('cover').variants('kind', { image: rules((c) => c.ruleFor('url').url()), text: author });
  v.ruleForEach('replies').setValidator(() => article);
  v.ruleSet('admin', () => v.ruleFor('email').email());
});
const ada = { name: 'Ada', passwordHash: 'secret' };

async function replyOf(payload: unknown, schema: unknown = article) {
  const app = (await withVal()).get('/', { schema: { response: { 200: schema } } }, async () => payload);
  const response = await app.inject('/');
  return response.statusCode === 200 ? response.json() : [response.statusCode, response.json().message];
}

describe('a validator under response', () => {
  it('leaves out other keys, at every depth', async () => {
    const named = { name: 'Ada' };
    expect(
      await replyOf({
        id: 1,
        title: null,
        email: 'ada@example.com',
        created: new Date(0),
        meta: { any: { thing: 1 } },
        author: ada,
        editors: new Set([ada]),
        byLanguage: new Map([['de', ada]]),
        cover: { kind: 'text', url: 'https://example.com', ...ada },
        replies: [{ id: 2, secret: 1, cover: { kind: 'video', ...ada } }],
      }),
    ).toEqual({
      id: 1,
      title: null,
      created: '1970-01-01T00:00:00.000Z',
      meta: { any: { thing: 1 } },
      author: named,
      editors: [named],
      byLanguage: { de: named },
      cover: { kind: 'text', ...named },
      replies: [{ id: 2, cover: { kind: 'video' } }],
    });
  });

  it("reads an entity's getters and toJSON, and the numbers of a database driver", async () => {
    class Row {
      #id = 7n;
      [Symbol.toStringTag] = 'Row';
      secret = 1;
      title = 12;
      author = { toJSON: () => ada };
      replies = [{ id: '8' }];
      get id() {
        return this.#id;
      }
    }
    expect(await replyOf(new Row())).toEqual({ id: 7, title: '12', author: { name: 'Ada' }, replies: [{ id: 8 }] });
  });

  it('follows the alternative of a union, the slots of a tuple, and either branch of a condition', async () => {
    const kind = (name: string, key: string) => (chain: any) =>
      chain.childRules((c: any) => [c.ruleFor('kind').required().equalTo(name), c.ruleFor(key)]);
    const feed = rules((v) => {
      v.ruleForEach('items').anyOf((id) => id.integer(), kind('user', 'name'), kind('admin', 'passwordHash'));
      v.ruleFor('pair').tuple(
        (first) => first.integer(),
        (second) => second.setValidator(author),
      );
      v.when(
        (m) => m.short,
        () => v.ruleFor('by').string(),
      ).otherwise(() => v.ruleFor('by').setValidator(author));
    });
    const items = [7, { kind: 'user', ...ada }, { kind: 'admin', ...ada }];
    expect(await replyOf({ items, pair: [1, ada, ada], by: ada }, feed)).toEqual({
      items: [7, { kind: 'user', name: 'Ada' }, { kind: 'admin', passwordHash: 'secret' }],
      pair: [1, { name: 'Ada' }],
      by: { name: 'Ada' },
    });
  });

  it('serialises a list', async () => {
    const list = rules((v) => v.ruleForEach((m) => m).setValidator(author));
    expect(await replyOf([ada, ada], list)).toEqual([{ name: 'Ada' }, { name: 'Ada' }]);
  });

  it.each<[unknown, string]>([
    [{ id: 1, title: ada }, 'title in the reply is an object'],
    [{ id: 1, author: [ada] }, 'author in the reply is a list'],
    [{ id: 1, editors: ada }, 'editors in the reply is an object'],
    [[{ id: 1, ...ada }], 'The reply is a list'],
    [{ id: 1, editors: [{}] }, 'editors[0].name in the reply is required'],
  ])('fails rather than send %j', async (payload, message) => {
    expect(await replyOf(payload)).toEqual([500, expect.stringContaining(message)]);
  });

  it('runs no rule, so the one for sign-up serves for the reply', async () => {
    const isFree = vi.fn(async () => false);
    const signup = rules((v) => v.ruleFor('name').maxLength(1).mustAsync(isFree));
    expect(await replyOf(ada, signup)).toEqual({ name: 'Ada' });
    expect(isFree).not.toHaveBeenCalled();
  });

  it('stands beside JSON Schemas, under any status and content type', async () => {
    const app = await withVal();
    await app.register(async (child) => {
      child.addSchema({ $id: 'hash', type: 'object', properties: { passwordHash: { type: 'string' } } });
      const response = {
        '2xx': { description: 'Found', content: { 'application/json': { schema: author } } },
        404: { $ref: 'hash#' },
        default: author,
      };
      child.get('/:status', { schema: { response } }, (request: any, reply) =>
        reply.code(request.params.status).send(ada),
      );
    });
    const bodies = await Promise.all([201, 404, 409].map(async (status) => (await app.inject(`/${status}`)).json()));
    expect(bodies).toEqual([{ name: 'Ada' }, { passwordHash: 'secret' }, { name: 'Ada' }]);
  });

  it("leaves the other statuses to the route's own compiler", async () => {
    const app = await withVal();
    const route = { schema: { response: { 200: author, 404: {} } }, serializerCompiler: () => () => 'own' };
    app.get('/:status', route, (request: any, reply) => reply.code(request.params.status).send(ada));
    expect([(await app.inject('/200')).body, (await app.inject('/404')).body]).toEqual(['{"name":"Ada"}', 'own']);
  });

  it('writes an error', async () => {
    const problem = rules((v) => [
      v.ruleFor('message').required().string(),
      v.ruleForEach('errors').childRules((e) => e.ruleFor('code')),
    ]);
    const app = (await withVal()).post('/', { schema: { body: user, response: { 400: problem } } }, echo);
    expect((await post(app, {})).json()).toEqual({
      message: 'body/email Email is required',
      errors: [{ code: 'required' }],
    });
  });
});

describe('a union under response', () => {
  const named = (chain: any) => chain.setValidator(author);
  const either = rules((v) => v.ruleFor('by').anyOf((a) => a.oneOf(['none', false]), named));

  it('sends the keys of the alternative that the value fits', async () => {
    expect(await replyOf({ by: ada }, either)).toEqual({ by: { name: 'Ada' } });
    expect(await replyOf({ by: false }, either)).toEqual({ by: false });
  });

  it('answers 500 if the value fits none', async () => {
    for (const by of [{ passwordHash: 'secret' }, [ada], 7])
      expect(await replyOf({ by }, either)).toEqual([500, expect.not.stringContaining('secret')]);
  });

  it('does not send a refused record whole because another alternative has a function', async () => {
    const others = [
      (a: any) => a.isoDate().convert((text: string) => new Date(text)),
      (a: any) => a.must((by: unknown) => by === 'none'),
    ];
    for (const other of others) {
      const validator = rules((v) => v.ruleFor('by').anyOf(named, other));
      expect(await replyOf({ by: { passwordHash: 'secret' } }, validator)).toEqual([500, expect.any(String)]);
      expect(await replyOf({ by: 'none' }, validator)).toEqual({ by: 'none' });
    }
  });

  it('asks a must that tells the alternatives apart', async () => {
    const admin = rules((v) => [v.ruleFor('name').must((name) => name === 'root'), v.ruleFor('passwordHash').string()]);
    const validator = rules((v) => v.ruleFor('').anyOf((a) => a.setValidator(admin), named));
    expect(await replyOf(ada, validator)).toEqual({ name: 'Ada' });
    expect(await replyOf({ ...ada, name: 'root' }, validator)).toEqual({ ...ada, name: 'root' });
  });

  it('keeps to the keys that the rules before a conversion name, if those after it name none', async () => {
    const validator = rules((v) =>
      v
        .ruleFor('all')
        .each(named)
        .convert((all) => all)
        .each((one: any) => one.required()),
    );
    expect(await replyOf({ all: [ada] }, validator)).toEqual({ all: [{ name: 'Ada' }] });
  });

  it('holds what strip would leave', async () => {
    const app = await withVal();
    const drawn = mixes(3, 150, false).map(({ mix, inputs }) => ({ mix, inputs, validator: validatorOf(mix) }));
    for (const [index, { inputs, validator }] of drawn.entries())
      app.get(
        `/${index}/:at`,
        { schema: { response: { 200: validator } } },
        async ({ params }: any) => inputs[params.at],
      );
    let sent = 0;
    for (const [index, { mix, inputs, validator }] of drawn.entries()) {
      for (const [at, input] of inputs.entries()) {
        const { isValid, value } = validator.validate(input, { unknownKeys: 'strip' });
        if (!isValid) continue;
        sent++;
        expect({ mix, input, value: (await app.inject(`/${index}/${at}`)).json() }).toEqual({ mix, input, value });
      }
    }
    expect(sent).toBeGreaterThan(1000);
  }, 60_000);
});

it('converts a request, and writes a reply that holds the converted values', async () => {
  const stay = rules((v) => {
    v.ruleFor('nights').matches(/^\d+$/).convert(Number).integer();
    v.ruleFor('guest')
      .string()
      .convertAsync(async () => ada)
      .setValidator(author);
    v.ruleFor('reason')
      .required()
      .when((m) => m.nights === 0);
  });
  const app = (await withVal()).post(
    '/',
    { schema: { body: stay, response: { 200: stay } } },
    async ({ body }) => body,
  );
  expect((await post(app, { nights: '2', guest: 'ada' })).json()).toEqual({ nights: 2, guest: { name: 'Ada' } });
  expect((await post(app, { nights: '0' })).json().errors).toMatchObject([{ path: 'reason' }]);
});

import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import multipart from '@fastify/multipart';
import { de } from '@val/core/locales';
import { validate } from '@val/fastify';
import { describe, expect, it } from 'vitest';
import { bare, logged, post, rules, verdict, ways, withVal } from './support.js';

interface Part {
  name: string;
  value: string;
  filename?: string;
  type?: string;
}

/** A post as a browser writes it. `FormData` cannot write an empty file input, or give a field a type. */
function form(...parts: Part[]) {
  const written = parts.map(({ name, value, filename, type }) => {
    const disposition = `form-data; name="${name}"${filename === undefined ? '' : `; filename="${filename}"`}`;
    return `--b\r\nContent-Disposition: ${disposition}\r\n${type ? `Content-Type: ${type}\r\n` : ''}\r\n${value}\r\n`;
  });
  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  return { method: 'POST' as const, url: '/', headers, payload: `${written.join('')}--b--\r\n` };
}
const field = (name: string, value: string, type?: string) => ({ name, value, type });
const image = (name: string, value = 'png') => ({ name, value, filename: 'a.png', type: 'image/png' });
const leftEmpty = (name: string) => ({ name, value: '', filename: '', type: 'application/octet-stream' });

const summary = ({ body }: any) =>
  JSON.stringify(body, (_, value) => (value?.toBuffer || value?.type === 'Buffer' || value?.stored ? 'file' : value));

const drain = (part: any) => text(part.file);
const modes = {
  'attachFieldsToBody: true': { attachFieldsToBody: true },
  keyValues: { attachFieldsToBody: 'keyValues' },
  onFile: { attachFieldsToBody: true, onFile: drain },
  streams: {},
};

const profile = rules((v) => {
  v.ruleFor('avatar')
    .required()
    .file({ maxBytes: 5, types: ['image/*'] });
  v.ruleFor('banner').file({ types: ['image/png'] });
  v.ruleForEach('photos').required().file();
  v.ruleFor('age').integer();
  v.ruleFor('settings')
    .json()
    .childRules((s) => s.ruleFor('size').required().integer());
});

describe.each(Object.entries(modes))('uploads under %s', (_, mode) => {
  async function serving(parser: object = {}, options: object = {}, body = profile) {
    const app = await withVal({ unknownKeys: 'strip', ...options });
    app.post('/', { schema: { body } }, async (request) => summary(request));
    await app.register(multipart, { ...mode, ...parser });
    return app;
  }
  const send = async (...parts: Part[]) => (await serving()).inject(form(...parts));

  it('are bound with the fields beside them', async () => {
    const parts = [field('age', '7'), field('settings', '{"size":2,"x":1}'), field('other', '1'), image('photos[]')];
    expect((await send(image('avatar'), ...parts)).json()).toEqual({
      avatar: 'file',
      photos: ['file'],
      age: 7,
      settings: { size: 2 },
    });
  });

  it('are missing where the input was left empty', async () => {
    const parts = [leftEmpty('banner'), leftEmpty('photos'), image('photos')];
    expect((await send(image('avatar'), ...parts)).json()).toEqual({ avatar: 'file', photos: ['file'] });
    expect(verdict(await send(leftEmpty('avatar')))).toEqual([400, 'avatar:required']);
    expect(verdict(await send())).toEqual([400, 'avatar:required']);
    expect(verdict(await send(image('avatar', '')))).toEqual([200]);
  });

  it.each<[string, Part[]]>([
    ['avatar:file', [image('avatar', 'too long')]],
    ['avatar:file', [{ ...image('avatar'), type: 'text/html' }]],
    ['avatar:file', [field('avatar', 'text')]],
    ['avatar:file', [image('avatar'), image('avatar')]],
    ['age:type', [image('avatar'), image('age')]],
    ['settings:json', [image('avatar'), field('settings', '{"size":')]],
    ['settings:json', [image('avatar'), field('settings', '{"size":', 'application/json')]],
    ['settings.size:type', [image('avatar'), field('settings', '{"size":"big"}', 'application/json')]],
  ])('get a 400 with %s', async (error, parts) => {
    expect(verdict(await send(...parts))).toEqual([400, error]);
  });

  it('cannot be made up in JSON', async () => {
    const madeUp = { fieldname: 'avatar', originalname: 'a.png', mimetype: 'image/png', size: 1, path: '/etc/passwd' };
    expect(verdict(await post(await serving(), { avatar: madeUp }))).toEqual([400, 'avatar:file']);
    expect(verdict(await send(field('avatar', JSON.stringify(madeUp), 'application/json')))).toEqual([
      400,
      'avatar:file',
    ]);
  });

  it('are refused where the parser cut a field or a file short', async () => {
    const limits = { fieldSize: 4, fileSize: 4 };
    const app = await serving({ limits, throwFileSizeLimit: false }, { locales: [de] });
    const cut = await app.inject(form(image('avatar'), field('age', '123456789')));
    expect([cut.statusCode, cut.json().errors]).toEqual([
      400,
      [{ path: 'age', code: 'truncated', message: expect.stringContaining('zu groß') }],
    ]);
    expect(verdict(await app.inject(form(image('avatar'), image('photos'), image('photos', '123456789'))))).toEqual([
      400,
      'photos:truncated',
    ]);
    expect(verdict(await app.inject(form(image('avatar'), field('age', '1234'))))).toEqual([200]);
  });

  it("leave the parser's own refusals as they are", async () => {
    const app = await serving({ limits: { fileSize: 2 } });
    expect((await app.inject(form(image('avatar')))).statusCode).toBe(413);
  });

  it('are checked in an optional body too', async () => {
    const app = await withVal();
    await app.register(multipart, mode as any);
    app.post('/', { schema: { body: profile }, config: { val: { optional: true } } }, async () => ({}));
    expect(verdict(await app.inject({ method: 'POST', url: '/' }))).toEqual([200]);
    expect(verdict(await app.inject(form(field('age', '1'))))).toEqual([400, 'avatar:required']);
  });
});

describe.each(Object.entries(ways))('through the %s', (_, setUp) => {
  const body = rules((v) => [
    v.ruleFor('age').integer(),
    v.ruleFor('avatar').required(),
    v.ruleFor('banner.mimetype').oneOf(['image/png']),
  ]);

  async function serving(handler: (request: any) => unknown, parser: object = {}) {
    const { app, route } = await setUp({ body });
    await app.register(multipart, { attachFieldsToBody: true, ...parser });
    return app.post('/', route, async (request) => handler(request));
  }

  it('leaves request.formData() and saveRequestFiles() working', async () => {
    const app = await serving(async (request) => {
      const data = await request.formData();
      const { files } = await request.saveRequestFiles();
      return [
        request.body.age,
        data.getAll('age'),
        await data.get('avatar').text(),
        await readFile(files[0].filepath, 'utf8'),
      ];
    });
    expect((await app.inject(form(field('age', '7'), image('avatar')))).json()).toEqual([7, ['7'], 'png', 'png']);
  });

  it.each([true, 'keyValues'])(
    'takes an empty file input for missing without file(), under %s',
    async (attachFieldsToBody) => {
      const app = await serving(summary, { attachFieldsToBody });
      expect(verdict(await app.inject(form(leftEmpty('avatar'))))).toEqual([400, 'avatar:required']);
      expect((await app.inject(form(image('avatar'), leftEmpty('banner')))).json()).toEqual({ avatar: 'file' });
    },
  );

  it('refuses a field that was cut short', async () => {
    const app = await serving(summary, { limits: { fieldSize: 4 } });
    expect(verdict(await app.inject(form(field('age', '123456789'), image('avatar'))))).toEqual([400, 'age:truncated']);
  });
});

it('lets a hook under the plugin see what keyValues hides', async () => {
  const app = await withVal();
  await app.register(multipart, { attachFieldsToBody: 'keyValues', limits: { fieldSize: 4 } });
  app.post('/', { preHandler: validate({ body: profile }) }, async ({ body }: any) => [
    body.avatar.filename,
    `${body.avatar}`,
  ]);
  expect((await app.inject(form(image('avatar')))).json()).toEqual(['a.png', 'png']);
  expect(verdict(await app.inject(form(image('avatar'), field('age', '123456789'))))).toEqual([400, 'age:truncated']);
});

it("watches a child plugin's route beside its own hooks", async () => {
  const app = await withVal();
  const onRequest = async (_request: unknown, reply: any) => void reply.header('x-own', 'ran');
  await app.register(multipart, { attachFieldsToBody: 'keyValues', limits: { fieldSize: 4 } });
  await app.register(async (child) => void child.post('/', { schema: { body: profile }, onRequest }, summary));
  const response = await app.inject(form(image('avatar'), field('age', '123456789')));
  expect([response.headers['x-own'], ...verdict(response)]).toEqual(['ran', 400, 'age:truncated']);
});

it('warns once that a hook without the plugin cannot see what keyValues hides', async () => {
  const { logger, lines } = logged();
  const app = bare({ logger });
  await app.register(multipart, { attachFieldsToBody: 'keyValues' });
  app.post('/', { preHandler: validate({ body: rules((v) => v.ruleFor('age').integer()) }) }, async () => ({}));
  for (const age of ['1', '2']) await app.inject(form(field('age', age)));
  expect(lines).toMatchObject([{ msg: expect.stringContaining('keyValues') }]);
});

it("keeps the parser's ways to read a stream working, once Val has read it", async () => {
  const app = await withVal();
  await app.register(multipart);
  app.post('/', { schema: { body: profile } }, async (request) => {
    const first = await text((await request.file())!.file);
    const { files } = await request.saveRequestFiles();
    return [first, ...(await Promise.all(files.map(({ filepath }) => readFile(filepath, 'utf8'))))];
  });
  const response = await app.inject(form(field('age', '1'), image('avatar', 'one'), image('banner', 'two')));
  expect(response.json()).toEqual(['one', 'one', 'two']);
});

it.each<[string, (request: any) => unknown]>([
  ['fileSize', async (request) => (await request.file({ limits: { fileSize: 2 } })).toBuffer()],
  ['a fileSize that is kept', async (request) => (await request.file({ limits: { fileSize: 6 } })).toBuffer()],
  [
    'fileSize, when saving',
    async (request) => (await request.saveRequestFiles({ limits: { fileSize: 2 } })).files.length,
  ],
  ['files', async (request) => (await request.saveRequestFiles({ limits: { files: 1 } })).files.length],
  ['fields', async (request) => (await request.saveRequestFiles({ limits: { fields: 1 } })).files.length],
  [
    'fileSize, without throwing',
    async (request) => {
      const part = await request.file({ limits: { fileSize: 2 }, throwFileSizeLimit: false });
      return [`${await part.toBuffer()}`, part.file.truncated];
    },
  ],
])("holds a handler's own limit as the parser does: %s", async (_, handler) => {
  const app = await withVal();
  await app.register(multipart);
  app.post('/', { schema: { body: profile } }, handler).post('/bare', handler);
  const parts = () => form(field('age', '1'), field('note', 'x'), image('avatar', 'four'), image('banner', 'two'));
  const [ours, theirs] = [await app.inject(parts()), await app.inject({ ...parts(), url: '/bare' })];
  expect([ours.statusCode, ours.body]).toEqual([theirs.statusCode, theirs.body]);
});

it('does not read a stream of files for rules that have no file()', async () => {
  const app = bare();
  await app.register(multipart);
  const preHandler = validate({ body: rules((v) => v.ruleFor('age').integer()) }, { optional: true });
  app.post('/', { preHandler }, async () => ({}));
  expect(verdict(await app.inject(form(image('avatar'))))).toEqual([400, ':type']);
});

it('refuses a field that was cut short in a hook that is added after its route', async () => {
  const app = await withVal();
  await app.register(multipart, { attachFieldsToBody: 'keyValues', limits: { fieldSize: 4 } });
  app.post('/', summary).addHook('preHandler', validate({ body: rules((v) => v.ruleFor('n').integer()) }));
  expect(verdict(await app.inject(form(field('n', '123456789'))))).toEqual([400, 'n:truncated']);
});

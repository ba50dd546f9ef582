import { scryptSync } from 'node:crypto';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { explainDecorated } from '@val/nestjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CustomerQuery } from '../dist/customers/controller.js';
import { examples, issues, push, spoiled } from './github.js';
import { startDemo, type Demo } from './support.js';

let demo: Demo;
beforeAll(async () => void (demo = await startDemo()));
afterAll(() => demo.stop());

const registration = (email: string) => ({ email, password: 'Sécret123', confirmPassword: 'Sécret123' });

describe('POST /api/users', () => {
  it('stores a user with a hashed password, once', async () => {
    const created = await demo.postJson('/api/users', { ...registration(' Ada@Example.com'), id: 99 });
    expect([created.status, created.json()]).toEqual([201, { id: 1, email: 'ada@example.com', username: null }]);
    const [{ password_hash: stored }] = await demo.rows('SELECT password_hash FROM users');
    const [, N, r, p, salt, key] = stored.split('$');
    expect(scryptSync('Sécret123', Buffer.from(salt, 'base64'), 32, { N: +N, r: +r, p: +p }).toString('base64')).toBe(
      key,
    );

    const again = await demo.postJson('/api/users', registration('ada@example.com'));
    expect(again.json()).toEqual({ statusCode: 400, error: 'Bad Request', message: ['Email is already registered'] });
  });

  it('lets one of several simultaneous registrations through', async () => {
    const statuses = (
      await Promise.all([1, 2, 3].map(() => demo.postJson('/api/users', registration('race@example.com'))))
    ).map(({ status }) => status);
    expect(statuses.filter((status) => status !== 400 && status !== 409)).toEqual([201]);
  });

  it('answers in the language asked for', async () => {
    const ask = async (language: string) =>
      (await demo.postJson('/api/users', {}, { 'accept-language': language })).json().message;
    expect(await ask('en')).toEqual(['Email is required', 'Choose a password']);
    expect(await ask('de-AT')).toEqual([expect.stringMatching(/E-Mail.*erforderlich/), 'Wählen Sie ein Passwort']);
  });

  it('logs paths and verdicts, and no value', async () => {
    demo.log.length = 0;
    await demo.postJson('/api/users', { ...registration('secret@example.com'), confirmPassword: 'other' });
    expect(demo.log.toSorted()).toEqual(['confirmPassword invalid', 'email valid', 'password valid', 'username valid']);
  });

  const text = (email: string) => JSON.stringify(registration(email), null, 2);
  it.each<[string, string, (json: string) => string | Buffer]>([
    ['a byte-order mark', 'bom@example.com', (json) => `\ufeff${json}`],
    ['CRLF', 'crlf@example.com', (json) => `${json.replaceAll('\n', '\r\n')}\r\n`],
    ['UTF-16', 'josé@münchen.de', (json) => Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['big-endian UTF-16', '用户@例子.广告', (json) => Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
    ['decomposed accents', 'zoë@example.com', (json) => json.normalize('NFD')],
  ])('reads a body with %s', async (_, email, save) => {
    expect((await demo.postBytes('/api/users', save(text(email)))).json()).toMatchObject({ email });
  });

  it.each<[string | Buffer, string]>([
    [Buffer.from(text('a@example.com'), 'latin1'), 'not UTF-8'],
    [Buffer.from('{"email":"a"}', 'utf16le'), 'not UTF-8'],
    ['{\n"password": "Sécret123",\n}', 'not valid JSON on line 3'],
    [' ', 'empty'],
    ['{"__proto__":{}}', '__proto__'],
  ])('names what is wrong with a body that it cannot read (%#)', async (body, cause) => {
    for (const path of ['/api/users', '/webhooks/github']) {
      const response = await demo.postBytes(path, body);
      expect([response.status, response.json().message]).toEqual([400, expect.stringContaining(cause)]);
      expect(response.text).not.toContain('cret123');
    }
  });
});

describe('GET /api/orders', () => {
  const get = async (query: string): Promise<any> => (await fetch(`${demo.url}/api/orders?${query}`)).json();

  it('converts an id to its customer, and text to a list', async () => {
    const [{ customer_id: id, sku }] = await demo.rows('SELECT customer_id, sku FROM orders');
    expect(await get(`customer=${id}&skus=${sku.toLowerCase()},none`)).toMatchObject([{ sku }]);
    expect((await get('customer=9999&skus=a,A')).errors).toMatchObject([
      { path: 'customer', code: 'noCustomer' },
      { path: 'skus', code: 'unique' },
    ]);
  });
});

describe('GET /api/customers', () => {
  const get = async (query: string): Promise<any> => (await fetch(`${demo.url}/api/customers${query}`)).json();

  it('pages by a decorated DTO, which is compiled', async () => {
    expect(explainDecorated(CustomerQuery, { whitelist: true, transform: true }).compiled).toBe(true);
    expect(await get('')).toHaveLength(10);
    expect((await get('?page=2&size=3')).map(({ id }: any) => id)).toEqual([4, 5, 6]);
  });

  it('searches by a DTO from createDto', async () => {
    const [{ name }] = await get('');
    expect(await get(`/search?name=${encodeURIComponent(` ${name}`)}&limit=1`)).toMatchObject([{ name }]);
    expect((await get('/search?limit=0')).message).toEqual(['Name is required', 'Limit must be between 1 and 50']);
  });

  it.each([
    ['?page=0', 'page must not be less than 1'],
    ['?page=1e99', 'page must not be greater than 10000'],
    ['?size=ten', 'size must be an integer number'],
    ['?size=1&size=2', 'size must be an integer number'],
  ])("refuses %s in class-validator's words", async (query, message) => {
    expect(await get(query)).toMatchObject({ statusCode: 400, message: expect.arrayContaining([message]) });
  });
});

describe('POST /webhooks/github', () => {
  it('accepts every real push and issues payload, with and without the header', async () => {
    expect(examples.length).toBeGreaterThan(30);
    for (const { event, payload } of examples) {
      for (const headers of [{ 'x-github-event': event }, {}]) {
        expect((await demo.postJson('/webhooks/github', payload, headers)).json()).toEqual({
          event,
          repository: payload.repository.full_name,
        });
      }
    }
    expect(await demo.rows('SELECT id FROM deliveries')).toHaveLength(examples.length * 2);
  });

  it('names the path that is spoiled, in a copy of each payload', async () => {
    const faults: Record<string, [string, unknown][]> = {
      push: [
        ['repository.id', '1'],
        ['sender', undefined],
        ['after', 'abc'],
        ['commits', {}],
        ['pusher.name', 5],
      ],
      issues: [
        ['repository.owner', []],
        ['sender.login', null],
        ['action', 'exploded'],
        ['issue.number', 1.5],
        ['issue.created_at', 'yesterday'],
      ],
    };
    for (const { event, payload } of examples) {
      for (const [path, value] of faults[event]) {
        const response = await demo.postJson('/webhooks/github', spoiled(payload, path, value), {
          'x-github-event': event,
        });
        expect([response.status, response.json().errors.map((error: any) => error.path)]).toEqual([400, [path]]);
      }
    }
  });

  it('lets no key of the other event through unchecked', async () => {
    for (const [event, payload, path] of [
      ['push', push, 'issue'],
      ['issues', issues, 'commits'],
    ]) {
      const response = await demo.postJson(
        '/webhooks/github',
        { ...payload, [path]: { $ne: null } },
        { 'x-github-event': event },
      );
      expect(response.json().errors).toMatchObject([{ path, code: 'absent' }]);
    }
  });

  it('goes by the header where there is one', async () => {
    expect((await demo.postJson('/webhooks/github', issues, { 'x-github-event': 'push' })).json().errors[0].path).toBe(
      'ref',
    );
    expect((await demo.postJson('/webhooks/github', push, { 'x-github-event': 'star' })).json().errors[0].path).toBe(
      'x-github-event',
    );
  });
});

it.each(['/api/users', '/webhooks/github'])(
  '%s answers what is no model with a 400, and writes nothing',
  async (path) => {
    const before = await demo.dump();
    const wrongTypes = [1, true, [], ['a'], {}, { toString: 1 }].map((value) => ({
      ...Object.fromEntries(Object.keys(push).map((key) => [key, value])),
      email: value,
      password: value,
      confirmPassword: value,
      username: value,
    }));
    const bodies = [{}, null, [], 'text', 5, ...wrongTypes];
    const statuses = await Promise.all(bodies.map(async (body) => (await demo.postJson(path, body)).status));
    expect(statuses).toEqual(bodies.map(() => 400));
    expect((await demo.postBytes(path, `{"email":${'['.repeat(100_000)}${']'.repeat(100_000)}}`)).status).toBe(400);
    expect(await demo.dump()).toEqual(before);
  },
);

it.each([
  ['nest', '/api/users', '"maxLength":128'],
  ['fastify', '/webhooks/github', '"full_name"'],
])('serves a valid OpenAPI document for the %s half', async (half, path, rule) => {
  const document: any = await (await fetch(`${demo.url}/openapi/${half}.json`)).json();
  expect(document.paths[path].post.requestBody).toBeDefined();
  expect(JSON.stringify(document)).toContain(rule);
  expect(await new OpenApiValidator().validate(document)).toEqual({ valid: true });
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createClient } from '@libsql/client';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Database } from '../dist/storage/database.js';
import { firstRules, sampleRules } from '../dist/storage/sample-data.js';
import { scratch, startDemo, type Demo } from './support.js';

describe('the forms, posted to directly', () => {
  let demo: Demo;
  beforeAll(async () => void (demo = await startDemo()));
  afterAll(() => demo.stop());
  const customer = {
    name: 'Changed',
    email: 'a@example.com',
    'orders[0].sku': 'NEW-0001',
    'orders[0].quantity': '1',
    'orders[0].price': '1',
  };

  it.each([
    '/signup',
    '/itinerary',
    '/questionnaire',
    '/request',
    '/customers/1/edit',
    '/admin/rules',
    '/admin/rules?add',
    '/admin/rules?try',
    '/admin/rules?add&try',
    '/signup?dry',
  ])('%s refuses anything that is not its form, and writes nothing', async (path) => {
    const before = await demo.dump();
    const names = [
      'username',
      'time',
      'description',
      'q1',
      'subject',
      'name',
      'orders',
      'document',
      'field',
      '__proto__',
    ];
    const responses = [
      ...[{}, null, [], 'text'].map((body) => demo.postJson(path, body)),
      ...['', '[0]', '.a', '[99999999999]'].map((suffix) =>
        demo.postForm(path, Object.fromEntries(names.map((name) => [name + suffix, '\0']))),
      ),
    ];
    expect((await Promise.all(responses)).map(({ status }) => status)).toEqual(responses.map(() => 400));
    expect(await demo.dump()).toEqual(before);
  });

  it('takes no form from another site', async () => {
    expect((await demo.postForm('/customers/1/edit', customer, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
  });

  it.each([
    '/customers/999',
    '/customers/a',
    '/customers/1e99/edit',
    '/customers?page=4',
    '/customers?page=0',
    '/customers?page=a',
  ])('has no page %s', async (path) => {
    expect((await fetch(demo.url + path)).status).toBe(404);
  });

  it.each([
    ['{', 'JSON'],
    ['{"version":1,"fields":[{"name":"a","rules":["nope"]}]}', 'fields[0].rules[0]'],
    ['{"version":1,"fields":[{"name":"a","rules":[{"check":"matches","pattern":"^(a+)+$"}]}]}', 'very long time'],
  ])('refuses the rule document %s, saying why', async (document, cause) => {
    const { status, text } = await demo.postForm('/admin/rules', { document });
    expect([status, text]).toEqual([400, expect.stringContaining(cause)]);
  });

  it('saves the customer of the URL, whatever the hidden id says', async () => {
    await demo.postForm('/customers/2/edit', { ...customer, id: '3' });
    expect(await demo.rows("SELECT id FROM customers WHERE name = 'Changed'")).toEqual([{ id: 2 }]);
  });

  it('writes a customer and its orders together or not at all', async () => {
    await demo.rows("CREATE TRIGGER full BEFORE INSERT ON orders BEGIN SELECT RAISE(ABORT, 'disk full'); END");
    const before = await demo.dump();
    expect((await demo.postForm('/customers/1/edit', customer)).status).toBe(500);
    expect(await demo.dump()).toEqual(before);
  });
});

describe('the database', () => {
  it('opens whole from a file of format 1', async () => {
    const folder = scratch();
    copyFileSync(new URL('fixtures/format-1.db', import.meta.url), join(folder, 'demo.sqlite'));
    const demo = await startDemo(folder);
    onTestFinished(() => demo.stop());
    expect((await demo.dump()).map((rows) => rows.length)).toEqual([1, 1, 2, 1, 24, 24, 1]);
    expect((await demo.postJson('/api/users', { email: 'ada@example.com' })).json().message).toContain(
      'Email is already registered',
    );
    expect((await demo.postForm('/request', { subject: 'Fair', travellers: '9' })).text).toContain(
      'Travellers must be at most 8',
    );
  });

  it.each([
    ['gets a least number of travellers if its rules are still the sample', firstRules, sampleRules],
    ["keeps an administrator's rules as they are", { ...firstRules, name: 'Mine' }, { ...firstRules, name: 'Mine' }],
  ])('of format 1 %s', async (_, before, after) => {
    const folder = scratch();
    const file = join(folder, 'demo.sqlite');
    copyFileSync(new URL('fixtures/format-1.db', import.meta.url), file);
    const old = createClient({ url: pathToFileURL(file).href });
    await old.execute({ sql: 'UPDATE rule_documents SET document = ?', args: [JSON.stringify(before, null, 2)] });
    old.close();

    const demo = await startDemo(folder);
    onTestFinished(() => demo.stop());
    expect(JSON.parse((await demo.rows('SELECT document FROM rule_documents'))[0].document)).toEqual(after);
    expect(await demo.rows('PRAGMA user_version')).toEqual([{ user_version: 2 }]);
  });

  it('is not touched if a newer version wrote it', async () => {
    const folder = scratch();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const database = await Database.open(join(folder, 'new.sqlite'));
    await database.all('PRAGMA user_version = 99');
    database.close();
    await expect(Database.open(join(folder, 'new.sqlite'))).rejects.toThrow('newer version');
  });
});

it('starts as a program, and prints a curl line that works', async () => {
  const folder = scratch();
  const env = { ...process.env, PORT: '0', DATABASE_FILE: join(folder, 'deep', 'demo.sqlite') };
  const child = spawn(process.execPath, [fileURLToPath(new URL('../dist/main.js', import.meta.url))], { env });
  onTestFinished(async () => {
    child.kill();
    await once(child, 'exit');
    rmSync(folder, { recursive: true });
  });
  const [, url, body] = /curl (\S+) .* -d '(.*)'/.exec(String((await once(child.stdout, 'data'))[0]))!;
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/api\/users$/);
  expect((await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })).status).toBe(
    201,
  );
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../dist/app.js';
import { Database } from '../dist/storage/database.js';

export const scratch = () => mkdtempSync(join(tmpdir(), 'val-demo-'));

/** The real app on a free port, with a database of its own. */
export async function startDemo(folder = scratch()) {
  const log: string[] = [];
  const app = await createApp({ databaseFile: join(folder, 'demo.sqlite'), debug: (line: string) => log.push(line) });
  await app.listen(0, '127.0.0.1');
  const url: string = await app.getUrl();
  const database = app.get(Database);
  const TABLES = ['users', 'deliveries', 'itinerary', 'submissions', 'customers', 'orders', 'rule_documents'];

  const send = async (path: string, body: string | Uint8Array, headers: Record<string, string>) => {
    const response = await fetch(url + path, { method: 'POST', body, headers, redirect: 'manual' });
    const text = await response.text();
    return { status: response.status, text, json: () => JSON.parse(text) };
  };
  return {
    url,
    log,
    database,
    rows: (sql: string): Promise<any[]> => database.all(sql),
    dump: () => Promise.all(TABLES.map((table) => database.all(`SELECT * FROM ${table}`))),
    postBytes: (path: string, body: string | Uint8Array, headers = {}) =>
      send(path, body, { 'content-type': 'application/json', ...headers }),
    postJson: (path: string, body: unknown, headers = {}) =>
      send(path, JSON.stringify(body), { 'content-type': 'application/json', ...headers }),
    postForm: (path: string, fields: Record<string, string>, headers = {}) =>
      send(path, new URLSearchParams(fields).toString(), {
        'content-type': 'application/x-www-form-urlencoded',
        ...headers,
      }),
    async stop() {
      app.getHttpServer().closeAllConnections();
      await app.close();
      rmSync(folder, { recursive: true });
    },
  };
}

export type Demo = Awaited<ReturnType<typeof startDemo>>;

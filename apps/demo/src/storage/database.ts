import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createClient, type Client, type InStatement, type InValue } from '@libsql/client';
import { migrations } from './migrations.js';

/** The SQLite file. */
export class Database {
  readonly #client: Client;

  private constructor(client: Client) {
    this.#client = client;
  }

  /** Creates the file if need be, and brings it up to date. */
  static async open(file: string): Promise<Database> {
    mkdirSync(dirname(resolve(file)), { recursive: true });
    const database = new Database(createClient({ url: pathToFileURL(file).href }));
    const [{ user_version: version } = { user_version: 0 }] = await database.all<{ user_version: number }>(
      'PRAGMA user_version',
    );
    if (version > migrations.length) {
      database.close();
      throw new Error(`${file} was written by a newer version of the demo.`);
    }
    for (const [index, statements] of migrations.entries()) {
      if (index >= version) await database.transaction([...statements, `PRAGMA user_version = ${index + 1}`]);
    }
    return database;
  }

  async all<Row>(sql: string, ...args: InValue[]): Promise<Row[]> {
    const { rows } = await this.#client.execute({ sql, args });
    return rows.map((row) => ({ ...row }) as Row);
  }

  async has(sql: string, ...args: InValue[]): Promise<boolean> {
    return (await this.all(sql, ...args)).length > 0;
  }

  /** Runs all the statements, or none. */
  async transaction(statements: InStatement[]): Promise<void> {
    await this.#client.batch(statements, 'write');
  }

  close(): void {
    this.#client.close();
  }
}

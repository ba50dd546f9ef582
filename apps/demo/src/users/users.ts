import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.js';

export interface User {
  id: number;
  email: string;
  username: string | null;
}

// One of OWASP's equivalent settings for scrypt: 16 MB of memory, five times over.
const COST = { N: 2 ** 14, r: 8, p: 5 };
const derive = promisify<string, Buffer, number, typeof COST, Buffer>(scrypt);

async function hash(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password.normalize('NFKC'), salt, 32, COST);
  return `scrypt$${COST.N}$${COST.r}$${COST.p}$${salt.toString('base64')}$${key.toString('base64')}`;
}

@Injectable()
export class Users {
  constructor(private readonly database: Database) {}

  hasEmail(email: string): Promise<boolean> {
    return this.database.has('SELECT 1 FROM users WHERE email = ?', email);
  }

  hasUsername(username: string): Promise<boolean> {
    return this.database.has('SELECT 1 FROM users WHERE username = ?', username);
  }

  /** Gives undefined if another request took the email or the username after this one was validated. */
  async add({
    email,
    username,
    password,
  }: {
    email: string;
    username?: string;
    password: string;
  }): Promise<User | undefined> {
    const sql =
      'INSERT INTO users (email, username, password_hash) VALUES (?, ?, ?) ON CONFLICT DO NOTHING RETURNING id, email, username';
    return (await this.database.all<User>(sql, email, username ?? null, await hash(password)))[0];
  }
}

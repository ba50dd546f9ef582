import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.js';
import type { Customer, Order } from './customer.js';

export const PAGE_SIZE = 10;

const SUMMARIES =
  'SELECT id, name, email, (SELECT count(*) FROM orders WHERE customer_id = id) AS orders FROM customers';

export interface Summary {
  id: number;
  name: string;
  email: string;
  orders: number;
}

@Injectable()
export class Customers {
  constructor(private readonly database: Database) {}

  async pageCount(): Promise<number> {
    const [row] = await this.database.all<{ total: number }>('SELECT count(*) AS total FROM customers');
    return Math.max(1, Math.ceil(row!.total / PAGE_SIZE));
  }

  page(page: number, size = PAGE_SIZE): Promise<Summary[]> {
    return this.database.all(`${SUMMARIES} ORDER BY id LIMIT ? OFFSET ?`, size, (page - 1) * size);
  }

  named(part: string, limit: number): Promise<Summary[]> {
    return this.database.all(`${SUMMARIES} WHERE instr(lower(name), lower(?)) ORDER BY id LIMIT ?`, part, limit);
  }

  async find(id: number): Promise<Customer | undefined> {
    type Row = Omit<Customer, 'birthDate'> & { birth_date: string | null };
    const [row] = await this.database.all<Row>('SELECT * FROM customers WHERE id = ?', id);
    if (!row) return undefined;
    const { birth_date: born, ...customer } = row;
    const orders = await this.database.all<Order>(
      'SELECT sku, quantity, price FROM orders WHERE customer_id = ? ORDER BY position',
      id,
    );
    return { ...customer, birthDate: born === null ? null : new Date(born), orders };
  }

  /** The id is still as it was posted if its own check has failed. */
  hasOtherWith(email: string, id: unknown): Promise<boolean> {
    const sql = 'SELECT 1 FROM customers WHERE email = ? COLLATE NOCASE AND id IS NOT ?';
    return this.database.has(sql, email, Number.isSafeInteger(id) ? (id as number) : null);
  }

  /** Writes the customer and its orders in one transaction. */
  save(id: number, { name, email, birthDate, address, orders = [] }: Customer): Promise<void> {
    const born = birthDate?.toISOString().split('T')[0] ?? null;
    return this.database.transaction([
      {
        sql: 'UPDATE customers SET name = ?, email = ?, birth_date = ?, address = ? WHERE id = ?',
        args: [name, email, born, address ?? null, id],
      },
      { sql: 'DELETE FROM orders WHERE customer_id = ?', args: [id] },
      ...orders.map(({ sku, quantity, price }, position) => ({
        sql: 'INSERT INTO orders VALUES (?, ?, ?, ?, ?)',
        args: [id, position, sku, quantity, price],
      })),
    ]);
  }
}

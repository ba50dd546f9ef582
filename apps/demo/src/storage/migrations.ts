import type { InStatement } from '@libsql/client';
import { firstRules, sampleCustomers, sampleRules } from './sample-data.js';

const asStored = (document: object): string => JSON.stringify(document, null, 2);

/** Entry n takes a file from `user_version` n to n + 1. Add to the end; an entry that is released never changes. */
export const migrations: readonly (readonly InStatement[])[] = [
  [
    `CREATE TABLE users (
      id INTEGER PRIMARY KEY,
      email TEXT NOT NULL UNIQUE,
      username TEXT UNIQUE COLLATE NOCASE,
      password_hash TEXT NOT NULL
    )`,
    'CREATE TABLE deliveries (id INTEGER PRIMARY KEY, event TEXT NOT NULL, repository TEXT NOT NULL)',
    'CREATE TABLE itinerary (time TEXT PRIMARY KEY, description TEXT, duration INTEGER NOT NULL)',
    'CREATE TABLE submissions (id INTEGER PRIMARY KEY, form TEXT NOT NULL, answers TEXT NOT NULL)',
    `CREATE TABLE customers (
      id INTEGER PRIMARY KEY,
      name TEXT NOT NULL,
      email TEXT NOT NULL,
      birth_date TEXT,
      address TEXT
    )`,
    `CREATE TABLE orders (
      customer_id INTEGER NOT NULL REFERENCES customers,
      position INTEGER NOT NULL,
      sku TEXT NOT NULL,
      quantity INTEGER NOT NULL,
      price REAL NOT NULL,
      PRIMARY KEY (customer_id, position)
    )`,
    'CREATE TABLE rule_documents (name TEXT PRIMARY KEY, document TEXT NOT NULL)',
    "INSERT INTO itinerary VALUES ('09:00', 'Breakfast at the harbour', 45)",
    { sql: "INSERT INTO rule_documents VALUES ('request', ?)", args: [asStored(firstRules)] },
    ...sampleCustomers(),
  ],
  [
    // Rules that an administrator has changed are theirs, and stay as they are.
    {
      sql: "UPDATE rule_documents SET document = ? WHERE name = 'request' AND document = ?",
      args: [asStored(sampleRules), asStored(firstRules)],
    },
  ],
];

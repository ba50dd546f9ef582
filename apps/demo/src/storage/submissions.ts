import type { Database } from './database.js';

/** Keeps a form's answers as JSON. */
export const submit = (database: Database, form: string, answers: unknown): Promise<boolean> =>
  database.has('INSERT INTO submissions (form, answers) VALUES (?, ?) RETURNING 1', form, JSON.stringify(answers));

import type { FastifyInstance } from 'fastify';
import { formPage } from '../site/forms.js';
import type { Database } from '../storage/database.js';
import { submit } from '../storage/submissions.js';
import type { StoredRules } from './stored-rules.js';

export function requestRoutes(site: FastifyInstance, rules: StoredRules, database: Database): void {
  formPage(site, 'request', {
    validator: () => rules.validator(),
    save: (request) => submit(database, 'request', request),
  });
}

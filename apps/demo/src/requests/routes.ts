import type { FastifyInstance } from 'fastify';
import { listing } from '../panels/source.js';
import { formPage } from '../site/forms.js';
import { say } from '../site/languages.js';
import type { Database } from '../storage/database.js';
import { submit } from '../storage/submissions.js';
import type { StoredRules } from './stored-rules.js';

export function requestRoutes(site: FastifyInstance, stored: StoredRules, database: Database): void {
  formPage(site, 'request', {
    rules: (locale) => stored.rules(locale),
    listings: async (request) => [listing(say(request, 'inDatabase'), await stored.text(), 'json')],
    save: (request) => submit(database, 'request', request),
  });
}

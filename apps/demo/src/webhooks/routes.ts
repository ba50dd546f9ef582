import type { ValTypeProvider } from '@val/fastify';
import type { FastifyInstance } from 'fastify';
import type { Database } from '../storage/database.js';
import { eventOf, headersValidator, payloadValidator } from './payloads.js';

export function webhookRoutes(api: FastifyInstance, database: Database): void {
  api.withTypeProvider<ValTypeProvider>().post(
    '/webhooks/github',
    {
      schema: { summary: "Takes GitHub's push and issues events", body: payloadValidator, headers: headersValidator },
      config: { val: { context: (request) => request.headers['x-github-event'] } },
    },
    async ({ body, headers }) => {
      const delivery = { event: eventOf(headers['x-github-event'], body), repository: body.repository.full_name };
      await database.all(
        'INSERT INTO deliveries (event, repository) VALUES (?, ?)',
        delivery.event,
        delivery.repository,
      );
      return delivery;
    },
  );
}

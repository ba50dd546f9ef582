import { inferValidator } from '@val/core';
import type { ValTypeProvider } from '@val/fastify';
import type { FastifyInstance } from 'fastify';
import type { Customers } from './customers.js';

/** The handler gets a customer and a list, which the query names by an id and by text with commas. */
export function orderRoutes(api: FastifyInstance, customers: Customers): void {
  const query = inferValidator({
    customer: (c) =>
      c
        .required()
        .integer()
        .convertAsync((id) => customers.find(id))
        .required()
        .withCode('noCustomer'),
    skus: (c) =>
      c
        .maxLength(200)
        .convert((text) => text.toUpperCase().split(','))
        .each((sku) => sku.required().string())
        .unique(),
  });

  api
    .withTypeProvider<ValTypeProvider>()
    .get(
      '/api/orders',
      { schema: { summary: "Lists a customer's orders", querystring: query } },
      async ({ query: { customer, skus } }) => (customer.orders ?? []).filter(({ sku }) => skus?.includes(sku) ?? true),
    );
}

// This file is only compiled. It shows the input type where users meet it.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createTRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { inferValidator } from '@val/core';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { useForm } from 'react-hook-form';

const search = inferValidator({
  page: (c) => c.default(1).required().integer(),
  since: (c) =>
    c
      .required()
      .isoDate()
      .convert((text) => new Date(text)),
});
type Search = { page: number; since: Date };

export async function throughTrpc(): Promise<void> {
  const t = initTRPC.create();
  const router = t.router({ find: t.procedure.input(search).query(({ input }) => (input satisfies Search).page) });
  const client = createTRPCClient<typeof router>({ links: [] });
  await client.find.query({ since: '2030-01-01' });
  // @ts-expect-error The date is sent as text.
  await client.find.query({ since: new Date() });
}

export async function throughHono(): Promise<void> {
  const app = new Hono().post('/find', sValidator('json', search), (c) => c.json(c.req.valid('json') satisfies Search));
  const client = hc<typeof app>('/');
  await client.find.$post({ json: { since: '2030-01-01' } });
  // @ts-expect-error Only the page has a default.
  await client.find.$post({ json: { page: 2 } });
}

export function useSearchForm(): void {
  const resolver = standardSchemaResolver(search.withOptions({ coerce: true }));
  const form = useForm({ resolver, defaultValues: { page: '', since: '' } });
  form.handleSubmit((values) => values satisfies Search);
  // @ts-expect-error A page is a number or its text.
  form.setValue('page', true);
}

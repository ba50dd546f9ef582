import 'reflect-metadata';
import { sValidator } from '@hono/standard-validator';
import { ConfigModule, ConfigService, type ConfigModuleOptions } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC, StandardSchemaV1Error } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { inferValidator } from '@val/core';
import { PartialType, ValidationPipe } from '@val/nestjs';
import { Hono } from 'hono';
import { afterEach, describe, expect, expectTypeOf, it, onTestFinished, vi } from 'vitest';
import { accounts, bound, complaints, mistyped, signup, signupFromText, typed, type Signup } from './support/signup.js';
import { CreateUser } from './support/user-dto.js';

const byField = (issues: any) => Object.fromEntries(issues.map(({ path, message }: any) => [path.join('.'), message]));

describe('Hono', () => {
  const app = new Hono()
    .post('/form', sValidator('form', signupFromText), (c) => c.json(c.req.valid('form') satisfies Signup))
    .get('/query', sValidator('query', signupFromText), (c) => c.json(c.req.valid('query')));
  const requests = {
    form: (fields: Record<string, string>) =>
      app.request('/form', { method: 'POST', body: new URLSearchParams(fields) }),
    query: (fields: Record<string, string>) => app.request(`/query?${new URLSearchParams(fields).toString()}`),
  };

  it.each(Object.entries(requests))('binds and checks a %s', async (_, send) => {
    expect(await (await send({ ...typed, isAdmin: 'true' })).json()).toEqual(bound);
    const refused = await send(mistyped);
    expect([refused.status, byField((await refused.json()).error)]).toEqual([400, complaints]);
  });
});

describe('tRPC', () => {
  const t = initTRPC.create({
    errorFormatter: ({ shape, error: { cause } }) => ({
      ...shape,
      data: { ...shape.data, issues: cause instanceof StandardSchemaV1Error ? cause.issues : [] },
    }),
  });
  const router = t.router({
    fromText: t.procedure.input(signupFromText).mutation(({ input }) => input),
    fromJson: t.procedure
      .input(signup.withOptions({ unknownKeys: 'strip', context: accounts }))
      .mutation(({ input }) => input),
  });
  const fetch = (url: unknown, init: unknown) =>
    fetchRequestHandler({ endpoint: '/trpc', req: new Request(url as string, init as RequestInit), router });
  const client = createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost/trpc', fetch })] });

  it('gives the handler the bound value, without an extra key', async () => {
    expectTypeOf(client.fromJson.mutate).parameter(0).toEqualTypeOf<Signup>();
    expect(await client.fromText.mutate({ ...typed, isAdmin: true } as never)).toEqual(bound);
    expect(await client.fromJson.mutate({ ...bound, isAdmin: true } as never)).toEqual(bound);
  });

  it('answers bad input with its issues', async () => {
    const { data } = await client.fromText.mutate(mistyped as never).catch((error) => error);
    expect([data.code, byField(data.issues)]).toEqual(['BAD_REQUEST', complaints]);
  });

  it('coerces only where it is told to', async () => {
    const { data } = await client.fromJson.mutate({ ...bound, seats: '150' } as never).catch((error) => error);
    expect(Object.keys(byField(data.issues))).toEqual(['seats']);
  });
});

describe('@nestjs/config', () => {
  afterEach(() => void vi.unstubAllEnvs());

  async function configOf(env: Record<string, string>, options: ConfigModuleOptions) {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    const module = await ConfigModule.forRoot({ ignoreEnvFile: true, ...options });
    const app = await NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
    onTestFinished(() => app.close());
    return Object.fromEntries(Object.keys(env).map((name) => [name, app.get(ConfigService).get(name)]));
  }

  it('serves the bound values', async () => {
    const website = 'https://example.com';
    expect(await configOf({ ...typed, website }, { validationSchema: signupFromText })).toEqual({ ...bound, website });
  });

  // For a key that the result lacks, Nest goes back to the raw variable.
  it('starts with an optional URL left blank, which Nest serves as it is', async () => {
    expect(await configOf(typed, { validationSchema: signupFromText })).toEqual({ ...bound, website: '' });
  });

  it('serves a blank variable as null after blankAsNull, and as its default after default', async () => {
    const validationSchema = inferValidator({
      website: (c) => c.blankAsNull().url(),
      seats: (c) => c.default(1).required().integer(),
    }).withOptions({ coerce: true });
    expect(await configOf({ website: '', seats: '' }, { validationSchema })).toEqual({ website: null, seats: 1 });
  });

  it('stops the start, and names each variable', async () => {
    const lines = Object.entries(complaints).map(([name, message]) => `${name}: ${message}`);
    await expect(configOf(mistyped, { validationSchema: signupFromText })).rejects.toThrow(lines.join('\n'));
  });
});

it('gives in Nest the errors that the DTO and partial of it give in a browser', async () => {
  const messagesOf = (metatype: new () => unknown) =>
    new ValidationPipe()
      .transform({ age: 1.5 }, { type: 'body', metatype })
      .catch((error) => error.getResponse().message);
  expect([await messagesOf(CreateUser), await messagesOf(PartialType(CreateUser))]).toEqual([
    ['Email is required', 'Age must be a whole number'],
    ['Age must be a whole number'],
  ]);
});

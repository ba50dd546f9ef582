import { createValidator, type Validator } from '@val/core';
import val, { validate, type ValOptions } from '@val/fastify';
import Fastify, { type FastifyServerOptions } from 'fastify';
import { onTestFinished } from 'vitest';

export const rules = (build: (v: Validator<any, any>) => unknown) => createValidator<any, any>(build);

export const user = rules((v) => {
  v.ruleFor('email')
    .trim()
    .required()
    .email()
    .mustAsync(async (email) => email !== 'taken@example.com')
    .withCode('taken');
  v.ruleFor('age').integer();
});

export function bare(options?: FastifyServerOptions) {
  const app = Fastify(options);
  onTestFinished(() => app.close());
  return app;
}

export async function withVal(options: ValOptions = {}, server?: FastifyServerOptions) {
  const app = bare(server);
  await app.register(val, options);
  return app;
}

export const echo = async ({ body, query, params }: any) => ({ body, query, params });

/** The status, followed by each error as `path:code`. */
export const verdict = (response: { statusCode: number; json(): any }) => [
  response.statusCode,
  ...(response.json().errors ?? []).map((error: any) => `${error.path}:${error.code}`),
];

export const post = (app: ReturnType<typeof bare>, payload: unknown, url = '/', headers = {}) =>
  app.inject({
    method: 'POST',
    url,
    payload: JSON.stringify(payload),
    headers: { 'content-type': 'application/json', ...headers },
  });

/** A server's `logger` option, and the warnings and errors that it gets. */
export function logged() {
  const lines: any[] = [];
  return { lines, logger: { level: 'warn', stream: { write: (line: string) => void lines.push(JSON.parse(line)) } } };
}

// The plugin and the hook are two ways to the same behaviour.
export const ways = {
  plugin: async (parts: any, options: any = {}, server?: FastifyServerOptions) => ({
    app: await withVal({}, server),
    route: { schema: parts, config: { val: options } },
  }),
  hook: async (parts: any, options: any = {}, server?: FastifyServerOptions) => ({
    app: bare(server),
    route: { preHandler: validate(parts, options) },
  }),
};

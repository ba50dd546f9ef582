import swagger from '@fastify/swagger';
import { createValidator, type Failure } from '@val/core';
import val, { remoteCheck, swaggerTransform, validate, type ValTypeProvider } from '@val/fastify';
import Fastify from 'fastify';
import { expectTypeOf } from 'vitest';

const body = createValidator<{ email: string }, { user: string }>(() => {});
const numbered = createValidator<{ id: number }>(() => {});

const app = Fastify().withTypeProvider<ValTypeProvider>();
await app.register(val, { context: (request) => request.headers.host });
await app.register(swagger, { openapi: {}, transform: swaggerTransform });

app.post(
  '/:id',
  { schema: { body, params: numbered, querystring: numbered, headers: numbered }, config: { val: { partial: true } } },
  (request) => {
    expectTypeOf(request.body).toEqualTypeOf<{ email: string }>();
    expectTypeOf(request.params).toEqualTypeOf<{ id: number }>();
    expectTypeOf(request.query).toEqualTypeOf<{ id: number }>();
    expectTypeOf(request.headers.id).toExtend<number>();
    expectTypeOf(request.validationWarnings).toEqualTypeOf<Failure[]>();
  },
);

app.post(
  '/',
  { schema: { body: { content: { 'application/json': { schema: body }, 'text/csv': { schema: numbered } } } } },
  (request) => {
    expectTypeOf(request.body).toEqualTypeOf<{ email: string } | { id: number }>();
  },
);

app.post<{ Body: { email: string } }>('/hook', { preHandler: [validate({ body })] }, (request) => request.body.email);
app.post('/check', remoteCheck(body));

app.get('/', { schema: { response: { 200: numbered } } }, () => ({ id: 1 }));
// @ts-expect-error -- the reply has no id
app.get('/', { schema: { response: { 200: numbered } } }, () => ({ email: 'a' }));
app.get('/', { schema: { response: { 200: numbered, 404: body } } }, (_request, reply) => {
  reply.code(404).send({ email: 'a' });
  // @ts-expect-error -- that is the reply for 404
  reply.code(200).send({ email: 'a' });
});
app.get('/', { schema: { response: { 200: { type: 'string' } } } }, () => 'anything');

import swagger from '@fastify/swagger';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { swaggerTransform, validate } from '@val/fastify';
import { expect, it } from 'vitest';
import { echo, rules, withVal } from './support.js';

async function documentWith(options: object) {
  const app = await withVal();
  await app.register(swagger, { ...options, transform: swaggerTransform });
  const category: any = rules((v) => [
    v.ruleFor('name').required().maxLength(9),
    v.ruleFor('rank').greaterThan(0),
    v.ruleForEach('children').setValidator(() => category),
  ]);
  const querystring = rules((v) => [
    v.ruleFor('page').required().integer().range(1, 50),
    v.ruleFor('sort').oneOf(['asc', 'desc']),
  ]);
  const params = rules((v) => v.ruleFor('id').uuid());
  app.put(
    '/:id',
    {
      schema: {
        summary: 'Save',
        params,
        querystring,
        body: 'openapi' in options ? category : querystring,
        headers: { type: 'object', properties: { 'x-key': { type: 'string' } } },
      },
    },
    echo,
  );
  app.post('/hook', { preHandler: validate({ body: querystring }, { partial: true }) }, echo);
  if ('openapi' in options)
    app.post('/typed', { schema: { body: { content: { 'application/json': { schema: params } } } } }, echo);
  await app.ready();
  return JSON.parse(JSON.stringify(app.swagger()));
}

it.each([{ openapi: { openapi: '3.0.3' } }, { openapi: { openapi: '3.1.0' } }, { swagger: {} }])(
  'writes a valid document for %j',
  async (options) => {
    const document = await documentWith(options);
    expect(JSON.stringify(document)).not.toContain('~val');
    const checker = new OpenApiValidator();
    expect(await checker.validate(document)).toEqual({ valid: true });
    expect(() => checker.resolveRefs()).not.toThrow();
  },
);

it('shows the rules of each part', async () => {
  const { paths, components } = await documentWith({ openapi: {} });
  expect(paths['/{id}'].put.summary).toBe('Save');
  expect(paths['/{id}'].put.parameters).toEqual([
    { in: 'query', name: 'page', required: true, schema: { type: 'integer', minimum: 1, maximum: 50 } },
    { in: 'query', name: 'sort', required: false, schema: { type: 'string', enum: ['asc', 'desc'] } },
    { in: 'path', name: 'id', required: true, schema: expect.objectContaining({ format: 'uuid' }) },
    { in: 'header', name: 'x-key', required: false, schema: { type: 'string' } },
  ]);
  expect(components.schemas.Model).toMatchObject({ required: ['name'], properties: { name: { maxLength: 9 } } });
  const bodyOf = (path: string) => paths[path].post.requestBody.content['application/json'].schema;
  expect([
    bodyOf('/hook').properties.page.maximum,
    bodyOf('/hook').required,
    bodyOf('/typed').properties.id.format,
  ]).toEqual([50, undefined, 'uuid']);
});

import { isValidator, type JsonSchema } from '@val/core';
import { openApiSchema, withoutNull } from '@val/core/adapter';
import type { FastifySchema, RouteOptions } from 'fastify';
import { PARTS, type Part } from './parts.js';
import { modelPartOf, rulesIn, type AnyValidator, type RouteRules } from './route-rules.js';

/** What @fastify/swagger hands to a transform, as far as it is used here. */
export interface SwaggerRoute {
  readonly schema: FastifySchema;
  readonly url: string;
  readonly route: RouteOptions;
  readonly openapiObject?: { openapi?: string; components?: { schemas?: object } };
  readonly swaggerObject?: { definitions?: object };
}

/**
 * Puts the rules of schemas and `validate` hooks into the document of @fastify/swagger.
 *
 * @example
 * await app.register(swagger, { openapi: {}, transform: swaggerTransform });
 */
export function swaggerTransform(input: SwaggerRoute): { schema: FastifySchema; url: string } {
  const { route, url } = input;
  const schema: FastifySchema = { ...input.schema };
  for (const rules of rulesIn(route.preValidation, route.preHandler)) {
    for (const part of PARTS) {
      const validator = rules.parts.get(part);
      if (isValidator(validator)) schema[part] = describe(validator, part, rules, input);
    }
    if (rules.content) {
      const content = { ...(schema.body as { content?: object } | undefined)?.content } as Record<string, unknown>;
      for (const [type, validator] of rules.content)
        if (validator) content[type] = { schema: describe(validator, 'body', rules, input) };
      schema.body = { content };
    }
  }
  return { schema, url };
}

function describe(
  validator: AnyValidator,
  part: Part,
  rules: RouteRules,
  { openapiObject, swaggerObject }: SwaggerRoute,
): JsonSchema {
  const { ruleSets, partial, unknownKeys } = rules.options ?? {};
  const components = openapiObject
    ? ((openapiObject.components ??= {}).schemas ??= {})
    : ((swaggerObject ?? {}).definitions ??= {});
  const schema = openApiSchema(validator, components as Record<string, unknown>, {
    ...(part === modelPartOf(rules) && { ruleSets, partial }),
    unknownKeys: part === 'body' ? unknownKeys : undefined,
    target: openapiObject?.openapi?.startsWith('3.0') === false ? 'draft-2020-12' : 'openapi-3.0',
    folder: openapiObject ? undefined : '#/definitions/',
  });
  if (part !== 'body' && schema.properties) {
    schema.properties = Object.fromEntries(
      Object.entries(schema.properties).map(([name, one]) => [name, withoutNull(one)]),
    );
  }
  // Swagger 2 has no `nullable`; its tools read the extension.
  return openapiObject ? schema : JSON.parse(JSON.stringify(schema).replaceAll('"nullable":true', '"x-nullable":true'));
}

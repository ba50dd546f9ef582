import { isValidator, ValError, type JsonSchema, type ValidateOptions } from '@val/core';
import { openApiParameters, openApiSchema, takesFiles, type OpenApiParameter } from '@val/core/adapter';
import type { FastifySchema, RouteOptions } from 'fastify';
import { withAmendment, type Operation } from './amendments.js';
import { layered, pluginOptions, type RouteValOptions } from './options.js';
import { describeResponses } from './responses.js';
import { rulesIn, type AnyValidator, type RouteRules } from './route-rules.js';
import { optionsForPart } from './runner.js';

/** What @fastify/swagger hands to a transform, as far as it is used here. */
export interface SwaggerRoute {
  readonly schema: FastifySchema;
  readonly url: string;
  readonly route: RouteOptions;
  readonly openapiObject?: { openapi?: string; components?: { schemas?: object }; paths?: object };
  readonly swaggerObject?: { definitions?: object };
}

const PLACES = { params: 'path', querystring: 'query', headers: 'header' } as const;

/**
 * Puts the rules of schemas and `validate` hooks into the document of @fastify/swagger.
 *
 * @example
 * await app.register(swagger, { openapi: {}, transform: swaggerTransform });
 */
export function swaggerTransform(input: SwaggerRoute): { schema: FastifySchema; url: string } {
  if (typeof input?.route !== 'object' || input.route === null) {
    throw new ValError(
      'VAL_INVALID_ARGUMENT',
      "swaggerTransform() needs the argument of @fastify/swagger's transform.",
    );
  }
  const { route, url } = input;
  const description = new RouteDescription(input);
  for (const rules of rulesIn(route.preValidation, route.preHandler)) {
    description.add(rules, layered(pluginOptions(route), rules.options));
  }
  return { schema: description.finish(layered(pluginOptions(route), route.config?.val)), url };
}

/** One route's schema as the document should show it. */
class RouteDescription {
  readonly #schema: FastifySchema & { consumes?: readonly string[] };
  readonly #openApi: SwaggerRoute['openapiObject'];
  readonly #components: Record<string, unknown>;
  readonly #deepParameters: OpenApiParameter[] = [];
  #isBodyOptional: boolean | undefined;

  constructor({ schema, openapiObject, swaggerObject = {} }: SwaggerRoute) {
    this.#schema = { ...schema };
    this.#openApi = openapiObject;
    const components = openapiObject
      ? ((openapiObject.components ??= {}).schemas ??= {})
      : (swaggerObject.definitions ??= {});
    this.#components = components as Record<string, unknown>;
  }

  add(rules: RouteRules, options: RouteValOptions): void {
    if (rules.content) this.#addContent(rules.content, optionsForPart('body', rules, options));
    for (const [part, validator] of rules.parts) {
      if (!isValidator(validator)) continue;
      const given = optionsForPart(part, rules, options);
      if (part === 'body') this.#addBody(validator, given);
      else this.#schema[part] = this.#parameters(PLACES[part], validator, given);
    }
    if (rules.content ?? rules.parts.has('body'))
      this.#isBodyOptional = this.#isBodyOptional !== false && options.optional === true;
  }

  finish({ schemaStyle }: RouteValOptions): FastifySchema {
    const schema = this.#schema;
    if (schema.response) {
      schema.response = describeResponses(schema.response, (one) =>
        this.#describe(one, { unknownKeys: 'keep', schemaStyle }, true),
      );
    }
    const needsMore = this.#isBodyOptional || this.#deepParameters.length > 0;
    return this.#openApi && needsMore ? withAmendment(schema, this.#openApi, (one) => this.#amend(one)) : schema;
  }

  #amend(operation: Operation): void {
    if (operation.requestBody && this.#isBodyOptional) operation.requestBody.required = false;
    for (const written of operation.parameters ?? []) {
      const deep = this.#deepParameters.find((one) => one.in === written.in && one.name === written.name);
      Object.assign(written, deep);
    }
  }

  #addBody(validator: AnyValidator, options: ValidateOptions): void {
    this.#schema.body = this.#describe(validator, options);
    if (takesFiles(validator)) this.#schema.consumes ??= ['multipart/form-data'];
  }

  #addContent(content: NonNullable<RouteRules['content']>, options: ValidateOptions): void {
    const foreign = (this.#schema.body as { content?: object } | undefined)?.content;
    const own = [...content].flatMap(([type, one]) => (one ? [[type, { schema: this.#describe(one, options) }]] : []));
    this.#schema.body = { content: { ...foreign, ...Object.fromEntries(own) } };
  }

  #parameters(place: string, validator: AnyValidator, options: ValidateOptions): JsonSchema {
    const model = this.#describe(validator, { ...options, unknownKeys: 'keep' });
    const parameters = openApiParameters(place, model, this.#components);
    this.#deepParameters.push(...parameters.filter(({ style }) => style));
    return {
      type: 'object',
      properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
      required: parameters.filter(({ required }) => required).map(({ name }) => name),
    };
  }

  #describe(
    validator: AnyValidator,
    { ruleSets, partial, unknownKeys, schemaStyle }: ValidateOptions,
    output = false,
  ): JsonSchema {
    const options = { ruleSets, partial, unknownKeys, schemaStyle, output };
    if (this.#openApi) {
      const target = this.#openApi.openapi?.startsWith('3.0') === false ? 'draft-2020-12' : 'openapi-3.0';
      return openApiSchema(validator, this.#components, { ...options, target });
    }
    const schema = openApiSchema(validator, this.#components, { ...options, folder: '#/definitions/', inline: true });
    // Swagger 2 has no `nullable`; its tools read the extension.
    return JSON.parse(JSON.stringify(schema).replaceAll('"nullable":true', '"x-nullable":true'));
  }
}

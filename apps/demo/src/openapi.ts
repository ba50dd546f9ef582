import swagger from '@fastify/swagger';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { swaggerTransform } from '@val/fastify';
import { createDocument } from '@val/nestjs/swagger';
import type { FastifyInstance } from 'fastify';

const NEST = '/openapi/nest.json';
const FASTIFY = '/openapi/fastify.json';

/** Serves a document of the routes that are added to this instance afterwards. */
export async function describeFastifyRoutes(api: FastifyInstance): Promise<void> {
  await api.register(swagger, {
    openapi: { info: { title: 'Val demo: Fastify', version: '1' } },
    transform: swaggerTransform,
  });
  api.get(FASTIFY, { schema: { hide: true } }, () => api.swagger());
}

/** Serves the document of Nest's controllers, and Swagger UI for both documents. */
export async function describeNestRoutes(app: INestApplication): Promise<void> {
  const config = new DocumentBuilder().setTitle('Val demo: Nest').setVersion('1').build();
  const urls = [
    { name: 'Nest', url: NEST },
    { name: 'Fastify', url: FASTIFY },
  ];
  SwaggerModule.setup('docs', app, await createDocument(app, config), {
    customSiteTitle: 'Val demo: API',
    jsonDocumentUrl: NEST,
    explorer: true,
    // Swagger UI would otherwise send the document's address to an outside validator.
    swaggerOptions: { urls, validatorUrl: null },
  });
}

import type { INestApplication } from '@nestjs/common';
import { ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import { SwaggerModule, type OpenAPIObject, type SwaggerDocumentOptions } from '@nestjs/swagger';
import type { JsonSchema } from '@val/core';
import { takesFiles } from '@val/core/adapter';
import { uploadFieldOf } from '../module/upload-field.js';
import { handlersOf, type Handler } from '../module/handlers.js';
import { APPLICATION } from '../module/val-module.js';
import type { Application } from '../request/call.js';
import { hasRules, Resolver } from '../validators/resolver.js';
import { reachableModels } from './models.js';
import { describeBody, describeParameters, describeUpload, type Operation } from './operations.js';
import { describable, rulesOf, type ArgumentRules } from './rules-of-argument.js';
import { Schemas } from './schemas.js';

// Swagger's metadata keys, which only its release for Nest 12 exports.
const EXTENSIONS = 'swagger/apiExtension';
const PARAMETERS = 'swagger/apiParameters';
const RESPONSES = 'swagger/apiResponse';
const MARK = 'x-val-handler';

/**
 * `SwaggerModule.createDocument`, with Val's rules in the bodies and parameters. It is async because a validator may
 * be a scoped provider.
 *
 * @example
 * SwaggerModule.setup('docs', app, await createDocument(app, new DocumentBuilder().setTitle('Shop').build()));
 */
export async function createDocument(
  app: INestApplication,
  config: Omit<OpenAPIObject, 'paths'>,
  options: SwaggerDocumentOptions = {},
): Promise<OpenAPIObject> {
  const modules = app.get(ModulesContainer);
  const handlers = handlersOf(modules).filter(({ transport }) => transport === 'http');
  const hasModule = [...modules.values()].some(({ providers }) => providers.has(APPLICATION));
  const application: Application = hasModule
    ? app.get(APPLICATION)
    : { options: {}, resolver: new Resolver(app.get(ModuleRef)) };
  const globalPipes = app.get(ApplicationConfig).getGlobalPipes();

  const document = whileMarked(handlers, () => SwaggerModule.createDocument(app, config, options));
  const models = reachableModels([...(options.extraModels ?? []), ...handlers.flatMap(typesOf)]).filter(hasRules);
  const components = ((document.components ??= {}).schemas ??= {}) as Record<string, JsonSchema>;
  const schemas = new Schemas(components, document.openapi, models);
  for (const operation of operationsOf(document)) {
    const handler = handlers[operation[MARK] as number];
    delete operation[MARK];
    if (!handler) continue;
    const found = await Promise.all(handler.args.map((argument) => rulesOf(argument, globalPipes, application)));
    await describe(
      operation,
      handler,
      found.filter((rules) => rules !== undefined),
      schemas,
    );
  }
  for (const model of models) {
    if (schemas.isBare(model)) {
      schemas.reference({
        validator: await describable(model, application),
        options: { schemaStyle: application.options.schemaStyle },
        model,
      });
    }
  }
  return document;
}

async function describe(operation: Operation, handler: Handler, all: ArgumentRules[], schemas: Schemas): Promise<void> {
  for (const rules of all.filter(({ place }) => place !== 'upload')) {
    if (rules.place !== 'body') describeParameters(operation, rules, schemas);
    else if (!hasOwnBody(handler)) describeBody(operation, rules, schemas);
  }
  const upload = all.find(({ place, validator }) => place === 'upload' && takesFiles(validator));
  if (upload && !hasOwnBody(handler)) describeUpload(operation, upload, schemas, await uploadFieldOf(handler));
}

/** A document does not say which handler an operation came from, so each carries its number while Swagger reads it. */
function whileMarked<Result>(handlers: readonly Handler[], read: () => Result): Result {
  const before = handlers.map(({ method }): object | undefined => Reflect.getMetadata(EXTENSIONS, method));
  handlers.forEach(({ method }, index) =>
    Reflect.defineMetadata(EXTENSIONS, { ...before[index], [MARK]: index }, method),
  );
  try {
    return read();
  } finally {
    handlers.forEach(({ method }, index) => Reflect.defineMetadata(EXTENSIONS, before[index], method));
  }
}

function operationsOf(document: OpenAPIObject): Operation[] {
  const { paths, webhooks = {} } = document as { paths: object; webhooks?: object };
  const items = [...Object.values(paths), ...Object.values(webhooks)] as { additionalOperations?: object }[];
  return items
    .flatMap((item): unknown[] => [...Object.values(item), ...Object.values(item.additionalOperations ?? {})])
    .filter((operation): operation is Operation => MARK in Object(operation));
}

/** What `@ApiBody()`, `@ApiResponse()` and their like leave on a handler. */
type Annotation = { readonly in?: string; readonly type?: unknown; readonly schema?: unknown };
const parametersOf = ({ method }: Handler): Annotation[] => Reflect.getMetadata(PARAMETERS, method) ?? [];

/** `@ApiBody()` that gives only a description or examples gets the type String. */
const hasOwnBody = (handler: Handler): boolean =>
  parametersOf(handler).some(
    (one) => one.in === 'body' && (one.schema !== undefined || (one.type ?? String) !== String),
  );

/** The types of the arguments, and those in `@ApiBody({ type })`, `@ApiResponse({ type })` and their like. */
function typesOf(handler: Handler): unknown[] {
  const responses: Record<string, Annotation> = Reflect.getMetadata(RESPONSES, handler.method) ?? {};
  return [...handler.args, ...parametersOf(handler), ...Object.values(responses)].flatMap(({ type }) => type);
}

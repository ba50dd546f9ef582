import type { Writable } from 'node:stream';
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifySchemaValidationError,
  RouteOptions,
} from 'fastify';

// What Fastify and its multipart parser offer no public way to. A symbol is found by its description, which works with
// any loaded copy of Fastify. If one is gone, bad input is still refused, in Fastify's default form.

function symbolOf(holder: object | null, description: string): symbol | undefined {
  if (holder === null) return undefined;
  const own = Object.getOwnPropertySymbols(holder).find((key) => key.description === description);
  return own ?? symbolOf(Object.getPrototypeOf(holder), description);
}

function hidden(holder: object, description: string): unknown {
  const symbol = symbolOf(holder, description);
  return symbol && Reflect.get(holder, symbol);
}

const NEXT_HANDLER = 'fastify.reply.nextErrorHandler';

type Formatter = (errors: FastifySchemaValidationError[], part: string) => Error;

const defaultFormatter: Formatter = (errors, part) =>
  new Error(errors.map(({ instancePath, message }) => `${part}${instancePath} ${message}`).join(', '));

/** The `schemaErrorFormatter` in force: the route's, the instance's or Fastify's own. */
export function formatterOf(request: FastifyRequest): Formatter {
  const context = hidden(request, 'fastify.context') as { schemaErrorFormatter?: Formatter } | undefined;
  return context?.schemaErrorFormatter ?? defaultFormatter;
}

/** Whether every error handler has passed the error on, so that Fastify is about to write its default body. */
export function isPastErrorHandlers(reply: FastifyReply): boolean {
  const next = hidden(reply, NEXT_HANDLER) as { func?: unknown } | false | undefined;
  return Boolean(next) && !(next as { func?: unknown }).func;
}

/** Does what Fastify does before it writes its default body, so that an `onSend` hook that throws is dealt with as usual. */
export function endErrorHandling(reply: FastifyReply): void {
  Reflect.set(reply, symbolOf(reply, NEXT_HANDLER)!, false);
}

/** The `preValidation` and `preHandler` hooks that `addHook` has given an instance so far. */
export function sharedHooksOf(instance: FastifyInstance): unknown[] {
  const hooks = hidden(instance, 'fastify.hooks') as Record<string, unknown[] | undefined> | undefined;
  return [...(hooks?.preValidation ?? []), ...(hooks?.preHandler ?? [])];
}

/** The compiler that a route without one of its own would get. Fastify sets it up only for such a route. */
export function defaultSerializerCompiler(instance: FastifyInstance): NonNullable<RouteOptions['serializerCompiler']> {
  const controller = hidden(instance, 'fastify.schemaController') as { setupSerializer(options: unknown): void };
  controller.setupSerializer(hidden(instance, 'fastify.options'));
  return instance.serializerCompiler!;
}

/**
 * Has the multipart parser take these fields as text, whatever type their parts declare. It would answer broken JSON
 * with a 406 that names no field, where `json()` has an error for it.
 */
export function readFieldsAsText({ raw }: FastifyRequest, names: readonly string[]): void {
  const pipe = raw.pipe.bind(raw);
  raw.pipe = (parser, options) => {
    // The event `field` gives the name first, and the part's type last of six.
    const emit = (parser as unknown as Writable).emit.bind(parser);
    parser.emit = (event: string, ...args: unknown[]) =>
      emit(event, ...(event === 'field' && names.includes(args[0] as string) ? args.with(5, 'text/plain') : args));
    return pipe(parser, options);
  };
}

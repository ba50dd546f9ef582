import type { FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';

// The two things that Fastify offers no public way to read. Each is found by its symbol's description, which works
// with any loaded copy of Fastify. If one is gone, the answer is still a 400, in Fastify's default form.

function hidden(holder: object, description: string): unknown {
  const symbol = Object.getOwnPropertySymbols(holder).find((key) => key.description === description);
  return symbol && Reflect.get(holder, symbol);
}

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
  const next = hidden(reply, 'fastify.reply.nextErrorHandler') as { func?: unknown } | false | undefined;
  return Boolean(next) && !(next as { func?: unknown }).func;
}

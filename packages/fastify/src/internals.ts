import type { FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';

// The two things that Fastify offers no public way to read. Each is found by its symbol's description, which works
// with any loaded copy of Fastify. If one is gone, the answer is still a 400, in Fastify's default form.

const symbolOf = (holder: object, description: string): symbol | undefined =>
  Object.getOwnPropertySymbols(holder).find((key) => key.description === description);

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

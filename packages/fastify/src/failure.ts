import { STATUS_CODES } from 'node:http';
import type { Failure } from '@val/core';
import { fieldErrors, jsonPointer, PROBLEM_JSON, problemDetails } from '@val/core/adapter';
import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';
import { formatterOf, isPastErrorHandlers } from './internals.js';
import type { Part } from './parts.js';

export type RequestError = FastifyError & Required<Pick<FastifyError, 'validation' | 'validationContext'>>;

/** The error that Fastify makes of a failed schema. */
export function schemaError(
  request: FastifyRequest,
  part: Part,
  validation: FastifySchemaValidationError[],
): RequestError {
  const error: Error & Partial<FastifyError> = formatterOf(request)(validation, part);
  const own = { statusCode: error.statusCode ?? 400, code: error.code ?? 'FST_ERR_VALIDATION' };
  return Object.assign(error, own, { validation, validationContext: part });
}

/** Fastify's own error for Val's failures, with `errors` added to it and to its default body. */
export function validationError(
  reply: FastifyReply,
  part: Part,
  failures: readonly Failure[],
  asProblem: boolean,
): RequestError {
  const validation = failures.map(({ code, segments, params, message }) => ({
    keyword: code,
    instancePath: jsonPointer(segments),
    schemaPath: `#/${code}`,
    params,
    message,
  }));
  const error = Object.assign(schemaError(reply.request, part, validation), { errors: fieldErrors(failures) });

  // The error goes through the application's handlers as usual. Only the last resort, which knows four fields, is replaced.
  const send = reply.send.bind(reply);
  reply.send = (payload?: unknown) => {
    if (payload !== error || !isPastErrorHandlers(reply)) return send(payload);
    const { statusCode } = reply;
    const title = STATUS_CODES[statusCode];
    if (asProblem) {
      reply.type(`${PROBLEM_JSON}; charset=utf-8`);
      return send(JSON.stringify(problemDetails(failures, statusCode, title)));
    }
    const body = { statusCode, code: error.code, error: title, message: error.message, errors: error.errors };
    reply.type('application/json; charset=utf-8');
    // What it inherits, such as `validation`, is sent only if the route's response schema asks for it.
    return send(reply.serialize(Object.assign(Object.create(error), body)));
  };
  return error;
}

/** An exception from a rule, as a 500 that keeps its text from the client. The log gets it as the cause. */
export function ruleCrash(cause: unknown): Error {
  // `expose` is how http-errors and @fastify/sensible mark an error that was written for the client.
  if (cause instanceof Error && 'expose' in cause && cause.expose === true) return cause;
  return Object.assign(new Error('Internal Server Error', { cause }), { statusCode: 500, code: 'VAL_RULE_CRASHED' });
}

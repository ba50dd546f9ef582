import { STATUS_CODES } from 'node:http';
import type { Failure } from '@val/core';
import { disconnectSignal, fieldErrors, jsonPointer, PROBLEM_JSON, problemDetails } from '@val/core/adapter';
import { readPath } from '@val/core/tree';
import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from 'fastify';
import { endErrorHandling, formatterOf, isPastErrorHandlers } from './internals.js';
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
    // With a response schema Fastify writes what that lists, and finds `errors` on the error.
    if (!asProblem && hasResponseSchema(reply)) return send(payload);
    const title = STATUS_CODES[statusCode];
    const body = asProblem
      ? problemDetails(failures, statusCode, title)
      : { statusCode, code: error.code, error: title, message: error.message, errors: error.errors };
    endErrorHandling(reply);
    // The route's own serializer is not for errors, as in Fastify.
    reply.serializer(null as never).type(`${asProblem ? PROBLEM_JSON : 'application/json'}; charset=utf-8`);
    return send(JSON.stringify(body));
  };
  return error;
}

function hasResponseSchema({ request, statusCode }: FastifyReply): boolean {
  const listed = Object.keys(request.routeOptions.schema?.response ?? {}).map((key) => key.toLowerCase());
  return [`${statusCode}`, `${`${statusCode}`[0]}xx`, 'default'].some((key) => listed.includes(key));
}

/** An exception from a rule, as a 500 that keeps its text from the client. The log gets it as the cause. */
export function ruleCrash(cause: unknown): Error {
  // `expose` is how http-errors and @fastify/sensible mark an error that was written for the client.
  if (cause instanceof Error && readPath(cause, ['expose']) === true) return cause;
  return Object.assign(new Error('Internal Server Error', { cause }), { statusCode: 500, code: 'VAL_RULE_CRASHED' });
}

/** Whether the error only says that the run was stopped because the client has left. */
export function isAbandoned(reply: FastifyReply, error: unknown): boolean {
  const isAbort = [error, readPath(error, ['cause'])].some((one) => readPath(one, ['name']) === 'AbortError');
  return isAbort && disconnectSignal(reply.raw).aborted;
}

export function throwAsCrash(cause: unknown): never {
  throw ruleCrash(cause);
}

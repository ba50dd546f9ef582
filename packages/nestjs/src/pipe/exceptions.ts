import { STATUS_CODES } from 'node:http';
import { HttpException, InternalServerErrorException, Logger } from '@nestjs/common';
import { PROBLEM_JSON, problemDetails } from '@val/core/adapter';
import type { Call } from '../request/call.js';
import type { Located } from './error-tree.js';

export const logger = new Logger('Val');
const CLIENT_CLOSED_REQUEST = 499;

/** An exception with an RFC 9457 body, of the same class as the plain one, so that the same filters catch it. */
export function problemException(
  failures: readonly Located[],
  plain: HttpException,
  detailed: boolean,
  call: Call | undefined,
): HttpException {
  const status = plain.getStatus();
  const problem = problemDetails(failures, status, STATUS_CODES[status]);
  const body = detailed ? problem : { type: problem.type, title: problem.title, status };
  call?.response?.header('content-type', PROBLEM_JSON);
  const exception = Reflect.construct(plain.constructor, [body]) as HttpException;
  exception.message = plain.message;
  return exception;
}

/** A gateway or a microservice answers an `HttpException` with "Internal server error", so it needs its own kind. */
export async function forTransport(exception: unknown, call: Call | undefined): Promise<unknown> {
  const transport = call?.transport;
  if ((transport !== 'ws' && transport !== 'rpc') || !(exception instanceof HttpException)) return exception;
  const response = exception.getResponse();
  const payload = { status: 'error', ...(typeof response === 'string' ? { message: response } : response) };
  return transport === 'ws'
    ? new (await import('@nestjs/websockets')).WsException(payload)
    : new (await import('@nestjs/microservices')).RpcException(payload);
}

/**
 * What to throw for an exception from a rule. It goes to the application's filters as it is, unless Nest would show
 * its text: that happens under GraphQL, and to an error with a `statusCode`, such as an HTTP client throws.
 */
export function concealed(error: unknown, call: Call | undefined): unknown {
  if (error instanceof HttpException) return error;
  // Nest would log the abort as a fault of the server.
  if (call?.signal.aborted && Object(error).name === 'AbortError')
    return new HttpException('Client Closed Request', CLIENT_CLOSED_REQUEST);
  if (call?.transport !== 'graphql' && !('statusCode' in Object(error))) return error;
  logger.error(error);
  return new InternalServerErrorException(undefined, { cause: error });
}

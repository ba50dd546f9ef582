import { STATUS_CODES } from 'node:http';
import { HttpException, InternalServerErrorException, Logger } from '@nestjs/common';
import { PROBLEM_JSON, problemDetails } from '@val/core/adapter';
import { loadMicroservices, loadWebsockets } from '../peers/transports.js';
import type { Call, ResponseLike } from '../request/call.js';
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
  if (call?.response) sendAsProblem(body, call.response);
  const exception = Reflect.construct(plain.constructor, [body]) as HttpException;
  exception.message = plain.message;
  return exception;
}

/** Sets the media type as the body goes out: Nest 11 on Express resets one that is set earlier, and a filter may send another body. */
function sendAsProblem(body: object, response: ResponseLike): void {
  const method = 'json' in response ? 'json' : 'send';
  const send = Reflect.get(response, method) as (sent: unknown) => unknown;
  Reflect.set(response, method, (sent: unknown) => {
    if (sent === body) response.header('content-type', PROBLEM_JSON);
    return send.call(response, sent);
  });
}

/** A gateway or a microservice answers an `HttpException` with "Internal server error", so it needs its own kind. */
export async function forTransport(exception: unknown, call: Call | undefined): Promise<unknown> {
  const transport = call?.transport;
  if ((transport !== 'ws' && transport !== 'rpc') || !(exception instanceof HttpException)) return exception;
  const response = exception.getResponse();
  const payload = { status: 'error', ...(typeof response === 'string' ? { message: response } : response) };
  if (transport === 'rpc') return new (await loadMicroservices()).RpcException(payload);
  forwardOnNativeSocket(payload, call!.host.getArgByIndex(0));
  return new (await loadWebsockets()).WsException(payload);
}

interface Socket {
  readonly readyState?: unknown;
  on(event: 'exception', listener: (payload: object) => void): unknown;
  send(text: string): unknown;
}

const forwarding = new WeakSet<Socket>();
const forwarded = new WeakSet<object>();

/** Nest 11 calls `emit`, which on a socket of the `ws` package reaches only the server. This sends Nest 12's frame. */
function forwardOnNativeSocket(payload: object, socket: Socket): void {
  if (typeof socket.readyState !== 'number') return;
  forwarded.add(payload);
  if (forwarding.has(socket)) return;
  forwarding.add(socket);
  socket.on('exception', (data) => forwarded.has(data) && socket.send(JSON.stringify({ event: 'exception', data })));
}

/**
 * What to throw for an exception from a rule. It goes to the application's filters as it is, unless Nest would show
 * its text: that happens under GraphQL, and to an error with a `statusCode`, such as an HTTP client throws.
 */
export function concealed(
  error: unknown,
  call: Call | undefined,
  mayBeGraphQL = call?.transport === 'graphql',
): unknown {
  if (error instanceof HttpException) return error;
  // Nest would log the abort as a fault of the server.
  if (call?.signal.aborted && Object(error).name === 'AbortError')
    return new HttpException('Client Closed Request', CLIENT_CLOSED_REQUEST);
  if (!mayBeGraphQL && !('statusCode' in Object(error))) return error;
  logger.error(error);
  return new InternalServerErrorException('Internal server error', { cause: error });
}

import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Call } from './call.js';

const isForm = (contentType: string | undefined): boolean =>
  contentType !== undefined &&
  /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i.test(contentType);

let underWay: Set<IncomingMessage & { body?: unknown }> | undefined;

/** Starts to note the form posts that are under way, for a pipe that has no `ValModule` to tell it of the request. */
export function watchForms(): void {
  if (underWay) return;
  const forms = (underWay = new Set());
  subscribe('http.server.request.start', (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
    if (!isForm(request.headers['content-type'])) return;
    forms.add(request);
    response.once('close', () => forms.delete(request));
  });
}

/** Whether a body was posted as a form, where every value is text. */
export function isFormBody(body: unknown, call: Call | undefined): boolean {
  if (call) return call.transport === 'http' && isForm(call.request?.headers?.['content-type']);
  if (!underWay?.size || typeof body !== 'object' || body === null) return false;
  // Express keeps the body on Node's request. Fastify does not, but only its form parsers give objects this bare.
  if (!('toString' in body)) return true;
  for (const request of underWay) if (request.body === body) return true;
  return false;
}

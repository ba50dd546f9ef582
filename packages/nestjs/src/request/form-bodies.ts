import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ArgumentMetadata } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { watchMultipart } from '@val/core/adapter';
import type { Call } from './call.js';

const isForm = (contentType: string | undefined): boolean =>
  contentType !== undefined &&
  /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i.test(contentType);

export const isMultipart = (contentType: string | undefined): boolean =>
  contentType !== undefined && /^\s*multipart\//i.test(contentType);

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

/** Has a Fastify server note the parts of each multipart body, of which `attachFieldsToBody: 'keyValues'` keeps too little. */
export function watchMultipartIn(adapter: AbstractHttpAdapter | undefined): void {
  if (adapter?.getType() !== 'fastify') return;
  adapter
    .getInstance()
    .addHook('onRequest', (request: Pick<IncomingMessage, 'headers'>, _: unknown, done: () => void) => {
      if (isMultipart(request.headers['content-type'])) watchMultipart(request);
      done();
    });
}

/** Whether a body was posted as a form, where every value is text. */
export function isFormBody(body: unknown, metadata: ArgumentMetadata, call: Call | undefined): boolean {
  if (call) return call.transport === 'http' && isForm(call.request?.headers?.['content-type']);
  if (typeof body !== 'object' || body === null) return false;
  // Express keeps the body on Node's request. Fastify does not, but only its form parsers give objects this bare.
  if (!('toString' in body)) return Object.getPrototypeOf(body) !== null || isMultipartBody(body, metadata);
  for (const request of underWay ?? []) if (request.body === body) return true;
  return false;
}

/** For an object with no prototype at all, which GraphQL's arguments are too. */
function isMultipartBody(body: object, { data, metatype }: ArgumentMetadata): boolean {
  if (metatype && Reflect.hasMetadata('graphql:class_type', metatype)) return false;
  if (underWay?.size) return true;
  // Over HTTP/2, and under Fastify's `inject`, Node announces no request.
  return (
    data === undefined &&
    Object.values(body)
      .flat()
      .every((field) => typeof field === 'string' || typeof field === 'object')
  );
}

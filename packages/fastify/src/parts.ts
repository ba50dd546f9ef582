import type { Failure } from '@val/core';
import { expandBrackets, readMultipart, withPlainNumbers } from '@val/core/adapter';
import type { Describable } from '@val/core/tree';
import type { FastifyRequest } from 'fastify';
import { readHeaders, storeHeaders } from './headers.js';
import { keepFormData, multipartBody, warnIfUnwatched } from './multipart.js';
import { localeOf, type ValOptions } from './options.js';

/** In the order in which Fastify checks them. */
export const PARTS = ['params', 'body', 'querystring', 'headers'] as const;
export type Part = (typeof PARTS)[number];

/** How values are written: with their types, as text, or as text whose numbers a rendered form has made plain. */
export type Notation = 'json' | 'text' | 'plain';

/** A part of a request as its validator gets it. */
export interface PartInput {
  readonly input: unknown;
  readonly notation: Notation;
  /** What is wrong with it before any rule has run. */
  readonly errors: readonly Failure[];
}

const NO_ERRORS: readonly Failure[] = [];

export function mediaTypeOf(contentType: string | undefined): string {
  if (contentType === undefined || contentType === 'application/json') return contentType ?? '';
  const end = contentType.indexOf(';');
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

/** A body that no parser has put on the request, as an upload that is streamed, was still sent. */
export const hasNoBody = ({ body, headers }: FastifyRequest): boolean =>
  body === undefined && (headers['content-type'] === undefined || headers['content-length'] === '0');

export function readPart(request: FastifyRequest, part: Part, validator: Describable, options: ValOptions): PartInput {
  if (part === 'params') return { input: request.params, notation: 'text', errors: NO_ERRORS };
  if (part === 'headers') return { input: readHeaders(request, validator), notation: 'text', errors: NO_ERRORS };
  if (part === 'querystring') return readFields(request.query, validator, NO_ERRORS);

  const type = mediaTypeOf(request.headers['content-type']);
  if (type === 'application/x-www-form-urlencoded') return readFields(request.body, validator, NO_ERRORS);
  if (type !== 'multipart/form-data') return { input: request.body, notation: 'json', errors: NO_ERRORS };
  warnIfUnwatched(request);
  keepFormData(request);
  const { fields, errors } = readMultipart(multipartBody(request), { request, locale: localeOf(request, options) });
  return readFields(fields, validator, errors);
}

function readFields(fields: unknown, validator: Describable, errors: readonly Failure[]): PartInput {
  const plain = withPlainNumbers(fields);
  return { input: expandBrackets(plain, validator), notation: plain === fields ? 'text' : 'plain', errors };
}

/** Puts the bound value where the handler reads it. */
export function storePart(
  request: FastifyRequest,
  part: Part,
  validator: Describable,
  input: unknown,
  value: unknown,
): void {
  if (part === 'body') request.body = value;
  else if (part === 'querystring') request.query = value;
  else if (part === 'params') request.params = value;
  else storeHeaders(request, validator, input as Record<string, unknown>, value as Record<string, unknown>);
}

/** Fastify would let a body of an unlisted type, or none, through unchecked. */
export function unlistedType(types: readonly string[]): Failure {
  const message = `Content type must be one of: ${types.join(', ')}`;
  return { path: '', segments: [], code: 'contentType', message, params: { values: types } };
}

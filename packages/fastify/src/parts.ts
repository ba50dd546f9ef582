import type { Failure } from '@val/core';
import { chainsOf, pathsNamedBy, stepsOf, validatorsOf, type Describable } from '@val/core/tree';
import type { FastifyRequest } from 'fastify';

/** In the order in which Fastify checks them. */
export const PARTS = ['params', 'body', 'querystring', 'headers'] as const;
export type Part = (typeof PARTS)[number];

type Bag = Record<string, unknown>;

/** A part of a request as its validator gets it, and how the bound value goes back. */
export interface PartInput {
  readonly input: unknown;
  readonly coerce: boolean;
  /** Headers and path parameters have keys that are not the client's to choose or not this validator's to know. */
  readonly keepsUnknown: boolean;
  readonly store: (value: unknown) => void;
}

export function mediaTypeOf(contentType: string | undefined): string {
  if (contentType === undefined) return '';
  const end = contentType.indexOf(';');
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

export function readPart(request: FastifyRequest, part: Part, validator: Describable): PartInput {
  if (part === 'headers') return readHeaders(request, validator);
  const key = part === 'querystring' ? 'query' : part;
  const store = (value: unknown): void => void (request[key] = value);
  if (key !== 'body') return { input: request[key], coerce: true, keepsUnknown: key === 'params', store };

  const type = mediaTypeOf(request.headers['content-type']);
  const isMultipart = type === 'multipart/form-data';
  const input = isMultipart ? unwrapMultipart(request.body) : request.body;
  return { input, coerce: isMultipart || type === 'application/x-www-form-urlencoded', keepsUnknown: false, store };
}

const mixedCaseNames = new WeakMap<Describable, string[]>();

/** The keys of the model that the rules name: in a chain, as an argument, or as the kind of a variant. */
function namesIn(validator: Describable, seen = new Set<Describable>()): string[] {
  if (seen.size === seen.add(validator).size) return [];
  return chainsOf(validator.describe().rules).flatMap((chain) => {
    const paths = stepsOf(chain).flatMap(pathsNamedBy);
    const onModel = chain.path.length === 0 ? chain.steps : [];
    const kinds = onModel.flatMap((step) => (step.kind === 'variants' ? [step.path] : []));
    const nested = onModel.flatMap(validatorsOf).flatMap((inner) => namesIn(inner, seen));
    return [...[chain.path, ...paths, ...kinds].map(([key = '']) => `${key}`), ...nested];
  });
}

/** Headers arrive in lower case, so a rule for `X-Api-Key` would never see its value. */
function readHeaders(request: FastifyRequest, validator: Describable): PartInput {
  if (!mixedCaseNames.has(validator)) {
    mixedCaseNames.set(
      validator,
      [...new Set(namesIn(validator))].filter((name) => name !== name.toLowerCase()),
    );
  }
  const names = mixedCaseNames.get(validator)!;
  const input: Bag = { ...request.headers };
  for (const name of names) input[name] = input[name.toLowerCase()];

  const store = (value: unknown): void => {
    if (value === input && names.length === 0) return;
    // Fastify lays this over the raw headers, so one that binding removed must be set to undefined.
    const bound: Bag = {
      ...Object.fromEntries(Object.keys(input).map((name) => [name, undefined])),
      ...(value as Bag),
    };
    for (const name of names) bound[name.toLowerCase()] = bound[name];
    request.headers = bound as FastifyRequest['headers'];
  };
  return { input, coerce: true, keepsUnknown: true, store };
}

/** With `attachFieldsToBody: true`, @fastify/multipart wraps each value. Fields are unwrapped, and files left whole. */
function unwrapMultipart(body: unknown): unknown {
  if (typeof body !== 'object' || body === null) return body;
  const unwrap = (entry: unknown): unknown => {
    if (Array.isArray(entry)) return entry.map(unwrap);
    const wrapper = entry as Bag | null;
    // Only a real wrapper points back at all the fields, which no JSON from a client can do.
    if (
      typeof wrapper?.fieldname !== 'string' ||
      ![(wrapper.fields as Bag | undefined)?.[wrapper.fieldname]].flat().includes(wrapper)
    )
      return entry;
    // The tag marks a file as no plain record, so that `unknownKeys` leaves its members alone.
    return wrapper.type === 'file'
      ? Object.defineProperty(wrapper, Symbol.toStringTag, { value: 'File' })
      : wrapper.value;
  };
  return Object.fromEntries(Object.entries(body).map(([name, entry]) => [name, unwrap(entry)]));
}

/** Fastify would let a body of an unlisted type, or none, through unchecked. */
export function unlistedType(types: readonly string[]): Failure {
  const message = `Content type must be one of: ${types.join(', ')}`;
  return { path: '', segments: [], code: 'contentType', message, params: { values: types } };
}

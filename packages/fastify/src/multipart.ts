import { takesFiles, watchMultipart } from '@val/core/adapter';
import { chainsOf, validatorsOf, type Describable } from '@val/core/tree';
import type { FastifyInstance, FastifyRequest, onRequestHookHandler } from 'fastify';
import { readFieldsAsText } from './internals.js';
import { replayOf, type Part } from './replay.js';

/** What @fastify/multipart adds to a request, as far as it is used here. */
interface Decorations {
  isMultipart?(): boolean;
  parts(options?: unknown): AsyncIterable<Part>;
  formData?(this: { readonly body: unknown }): Promise<FormData>;
}

const decorated = (request: FastifyRequest): Decorations => request as unknown as Decorations;

/** The fields that a validator reads with `json()`. */
function jsonFieldsOf(validator: Describable, seen: Set<object>): string[] {
  const tree = validator.describe();
  if (seen.has(tree)) return [];
  seen.add(tree);
  return chainsOf(tree.rules).flatMap((chain) => {
    if (chain.path.length === 0) return chain.steps.flatMap(validatorsOf).flatMap((inner) => jsonFieldsOf(inner, seen));
    const pipelines = [chain, ...chain.steps.flatMap((step) => (step.kind === 'each' ? [step.pipeline] : []))];
    const readsJson = pipelines.some(({ cleaners }) => cleaners.some(({ kind }) => kind === 'json'));
    return readsJson && chain.path.length === 1 ? [`${chain.path[0]}`] : [];
  });
}

/** The hook that runs ahead of @fastify/multipart, to learn what its body will no longer say. */
export function multipartWatcher(validators: readonly Describable[]): onRequestHookHandler {
  let jsonFields: string[] | undefined;
  return (request, _reply, done) => {
    if (/^\s*multipart\//i.test(request.headers['content-type'] ?? '')) {
      watchMultipart(request);
      jsonFields ??= validators.flatMap((validator) => jsonFieldsOf(validator, new Set()));
      if (jsonFields.length > 0) readFieldsAsText(request, jsonFields);
    }
    done();
  };
}

/** Whether the rules want files that are still in the stream, as they are without `attachFieldsToBody`. */
export const isUnread = (request: FastifyRequest, validator: Describable): boolean =>
  request.body === undefined &&
  decorated(request).isMultipart?.() === true &&
  !request.raw.readableDidRead &&
  takesFiles(validator);

/** Does what `attachFieldsToBody: true` would have done, within the same limits. */
export async function readParts(request: FastifyRequest): Promise<void> {
  const { multipartOptions } = request.routeOptions.config as { multipartOptions?: unknown };
  const parts: Part[] = [];
  request.body = {};
  for await (const part of decorated(request).parts(multipartOptions)) {
    request.body = part.fields;
    await part.toBuffer?.();
    parts.push(part);
  }
  // The stream is spent, and a handler that reads it would find no files. `saveRequestFiles()` goes through `parts()`.
  Object.assign(request, replayOf(parts, request.server));
}

const warned = new WeakSet<FastifyInstance>();

/** Bare text in a body that nothing has watched is the work of `'keyValues'`. */
export function warnIfUnwatched(request: FastifyRequest): void {
  if (Object.hasOwn(request, 'parts') || Object.hasOwn(request, 'formData') || warned.has(request.server)) return;
  if (!Object.values(request.body ?? {}).some((value) => typeof value === 'string')) return;
  warned.add(request.server);
  request.log.warn(
    "Under attachFieldsToBody: 'keyValues', Val sees a field that was cut short only through its plugin. Register it.",
  );
}

/** The parser leaves no body for a form that has no parts. */
export const multipartBody = ({ body, raw }: FastifyRequest): unknown =>
  body === undefined && raw.readableDidRead ? {} : body;

/** `request.formData()` reads the parser's wrappers from the body, where the bound values are about to be. */
export function keepFormData(request: FastifyRequest): void {
  const formData = decorated(request).formData?.bind({ body: request.body });
  if (formData && !Object.hasOwn(request, 'formData')) decorated(request).formData = formData;
}

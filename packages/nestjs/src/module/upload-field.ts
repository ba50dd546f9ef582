import type { NestInterceptor, Type } from '@nestjs/common';
import { INTERCEPTORS, type Handler } from './handlers.js';

const INJECTED = 'self:paramtypes';

const isMulters = (interceptor: unknown): interceptor is Type<NestInterceptor> =>
  typeof interceptor === 'function' &&
  (Reflect.getOwnMetadata(INJECTED, interceptor) as { param?: unknown }[] | undefined)?.[0]?.param ===
    'MULTER_MODULE_OPTIONS';

const fields = new WeakMap<Handler, Promise<string | undefined>>();

/**
 * The name in a handler's `FileInterceptor('avatar')` or `FilesInterceptor('photos')`, on Express. The interceptor
 * keeps it in a closure, and tells only multer, so it is run against a stand-in that stops it there.
 */
export const uploadFieldOf = (handler: Handler): Promise<string | undefined> =>
  fields.get(handler) ?? fields.set(handler, askInterceptor(handler)).get(handler)!;

async function askInterceptor({ owner, method }: Handler): Promise<string | undefined> {
  const interceptors = [method, owner].flatMap((target): unknown[] => Reflect.getMetadata(INTERCEPTORS, target) ?? []);
  let field: string | undefined;
  const note = (name: string): never => {
    field = name;
    throw new Error('The field is known.');
  };
  const standIn = { multer: { single: note, array: note } };
  const intercept: unknown = interceptors.find(isMulters)?.prototype.intercept;
  if (typeof intercept !== 'function') return undefined;
  await Promise.allSettled([intercept.call(standIn, { switchToHttp: () => ({}) })]);
  return field;
}

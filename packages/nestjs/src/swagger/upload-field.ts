import type { NestInterceptor, Type } from '@nestjs/common';
import type { Handler } from '../module/handlers.js';

const INTERCEPTORS = '__interceptors__';
const INJECTED = 'self:paramtypes';

const isMulters = (interceptor: unknown): interceptor is Type<NestInterceptor> =>
  typeof interceptor === 'function' &&
  (Reflect.getOwnMetadata(INJECTED, interceptor) as { param?: unknown }[] | undefined)?.[0]?.param ===
    'MULTER_MODULE_OPTIONS';

/**
 * The name in a handler's `FileInterceptor('avatar')` or `FilesInterceptor('photos')`, on Express. The interceptor
 * keeps it in a closure, and tells only multer, so it is run against a stand-in that stops it there.
 */
export async function uploadFieldOf({ owner, method }: Handler): Promise<string | undefined> {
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

import { ValError } from '../errors.js';

/**
 * What a part of a run returns: nothing if it is done, or a promise if it had to wait. So one walker serves sync and
 * async runs, and makes a promise only where something is really awaited.
 */
export type Pending = Promise<void> | undefined;

/** Goes on with a result: at once if it is there. */
export function andThen<V>(result: V | Promise<V>, next: (value: V) => Pending): Pending;
export function andThen<V, R>(result: V | Promise<V>, next: (value: V) => R | Promise<R>): R | Promise<R>;
export function andThen<V, R>(result: V | Promise<V>, next: (value: V) => R | Promise<R>): R | Promise<R> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** Goes on when the work is done. */
export function after(pending: Pending, next: () => Pending | void): Pending {
  return (pending ? pending.then(next) : next()) as Pending;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

/** Passes on what a sync callback returned. A promise is truthy, so taking it for a verdict would pass anything. */
export function refusePromise<V>(result: V, method: string, instead = `${method}Async`): V {
  if (!isThenable(result)) return result;
  // Nobody will await it, and its rejection must not end the process.
  result.then(undefined, () => {});
  throw new ValError('VAL_UNEXPECTED_PROMISE', `A callback of ${method}() returned a promise. Use ${instead}().`);
}

export const needsAsync = (subject: string): ValError =>
  new ValError('VAL_ASYNC_RULES', `${subject} has async rules. Use validateAsync() or validateOrThrowAsync().`);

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

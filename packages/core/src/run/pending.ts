/**
 * A result that is still to come. Unlike a promise it calls those who wait at once, so the order of a run's callbacks
 * does not depend on how many layers pass the result on, and is the same in both engines. It cannot fail: an
 * exception ends the whole run, through the scheduler.
 */
export class Later<V = void> {
  private isSettled = false;
  private value: V | undefined = undefined;
  private waiting: ((value: V) => void) | undefined = undefined;

  settle(value: V): void {
    this.isSettled = true;
    this.value = value;
    this.waiting?.(value);
  }

  /** Settles as soon as the result is there. */
  follow(result: Eventually<V>): void {
    if (result instanceof Later) result.onSettled((value) => this.settle(value));
    else this.settle(result);
  }

  onSettled(listener: (value: V) => void): void {
    const earlier = this.waiting;
    this.waiting = earlier
      ? (value) => {
          earlier(value);
          listener(value);
        }
      : listener;
  }

  /** Goes on with the value: at once if it is there by now. */
  andThen<R>(next: (value: V) => Eventually<R>): Eventually<R> {
    if (this.isSettled) return next(this.value as V);
    const later = new Later<R>();
    this.onSettled((value) => later.follow(next(value)));
    return later;
  }
}

export type Eventually<V> = V | Later<V>;

/** What a part of a run returns: nothing if it is done. So the same code serves runs that wait and runs that do not. */
export type Pending = Later | undefined;

/** Goes on with a result: at once if it is there. */
export function andThen<V>(result: Eventually<V>, next: (value: V) => Pending): Pending;
export function andThen<V, R>(result: Eventually<V>, next: (value: V) => Eventually<R>): Eventually<R>;
export function andThen<V, R>(result: Eventually<V>, next: (value: V) => Eventually<R>): Eventually<R> {
  return result instanceof Later ? result.andThen(next) : next(result);
}

/** Goes on when the work is done. */
export const after = (pending: Pending, next: () => Pending): Pending =>
  pending ? (pending.andThen<void>(next) as Pending) : next();

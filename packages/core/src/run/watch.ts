import { isThenable, refusePromise } from '../errors/promises.js';
import { joinPaths } from '../paths/path.js';
import type { Audience } from '../plan/nodes.js';
import type { Failure } from '../tree/failure.js';
import { andThen, type Pending } from './pending.js';
import { Sink, withoutRepeats } from './sink.js';
import { pathAt, type Site } from './site.js';
import { RunState } from './state.js';

type Listener<Event> = (event: Event) => unknown;

/** Tells the listeners of one model, or of one property of it, when its rules begin and when all of them are over. */
export class Watch {
  private readonly audience: Audience;
  private readonly run: RunState;
  private readonly model: unknown;
  private readonly owner: Site | undefined;
  /** Set once a chain has begun. */
  private path: string | undefined = undefined;
  private value: unknown = undefined;
  /** The wait for the before-listeners. */
  private ready: Pending = undefined;
  /** For a shared property: the errors of each chain that is over, and how many are not. */
  private found: (Failure[] | undefined)[] | undefined = undefined;
  private left: number;

  constructor(audience: Audience, run: RunState, model: unknown, owner: Site | undefined) {
    this.audience = audience;
    this.run = run;
    this.model = model;
    this.owner = owner;
    this.left = audience.size;
  }

  /** A chain begins. The first to do so calls the before-listeners, and all of them wait for those. */
  open(value: unknown): Pending {
    if (this.path !== undefined) return this.ready;
    const { audience, run, model } = this;
    const path = joinPaths(pathAt(this.owner), audience.path);
    this.path = path;
    this.value = value;
    const listeners =
      audience.isProperty && run.listeners ? both(run.listeners.before, audience.before) : audience.before;
    if (listeners.length > 0) this.ready = notify(listeners, { model, path, value }, run, 0);
    return this.ready;
  }

  /** The chain at a seat is over. Its errors are those that the sink has gained since it held `before`. */
  close(seat: number, sink: Sink, before: number): Pending {
    const errors = sink.count === before ? [] : sink.all('errors').slice(before);
    return this.audience.isShared ? this.leave(seat, errors) : this.tell(errors);
  }

  /** The chain at a seat is over, and will not run if it has not. */
  skip(seat: number): Pending {
    return this.found?.[seat] ? undefined : this.leave(seat, []);
  }

  private leave(seat: number, errors: Failure[]): Pending {
    const found = (this.found ??= []);
    const isNews = found[seat] === undefined;
    found[seat] = errors;
    return isNews && --this.left === 0 ? this.tell(found.flat() as Failure[]) : undefined;
  }

  private tell(found: Failure[]): Pending {
    const { audience, run, model, path, value } = this;
    const listeners = audience.isProperty && run.listeners ? both(audience.after, run.listeners.after) : audience.after;
    if (path === undefined || listeners.length === 0) return undefined;
    const errors = withoutRepeats(found);
    return notify(listeners, { model, path, value, isValid: errors.length === 0, errors }, run, 0);
  }
}

function both<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : [...first, ...second];
}

/** Calls the listeners in turn, each after the promise of the one before, if it gave one. */
function notify<Event>(listeners: readonly Listener<Event>[], event: Event, run: RunState, from: number): Pending {
  for (let index = from; index < listeners.length; index++) {
    let result: unknown;
    try {
      result = listeners[index]!(event);
    } catch (error) {
      run.excuse(error);
    }
    if (isThenable(result)) return notifyAfter(result, listeners, event, run, index + 1);
  }
  return undefined;
}

function notifyAfter<Event>(
  promise: PromiseLike<unknown>,
  listeners: readonly Listener<Event>[],
  event: Event,
  run: RunState,
  from: number,
): Pending {
  if (!run.scheduler) refusePromise(promise, 'a validate event', 'validateAsync');
  return andThen(run.scheduler!.wait(run, promise), () => notify(listeners, event, run, from));
}

import { isThenable, refusePromise } from '../errors/promises.js';
import { joinPaths } from '../paths/path.js';
import { readPath } from '../paths/read.js';
import type { ListenerGroup } from '../plan/nodes.js';
import type { Failure } from '../tree/failure.js';
import { andThen, type Pending } from './pending.js';
import { finished } from './report.js';
import { Sink, withoutRepeats } from './sink.js';
import { pathAt, type Site } from './site.js';
import { RunState } from './state.js';

type Listener<Event> = (event: Event) => unknown;

/** The path of a model or property in its events. */
export const pathOfEvent = ({ path }: ListenerGroup, owner: Site | undefined): string => joinPaths(pathAt(owner), path);

export function tellBefore(group: ListenerGroup, model: unknown, path: string, value: unknown, run: RunState): Pending {
  const listeners = group.isProperty && run.listeners ? both(run.listeners.before, group.before) : group.before;
  return listeners.length > 0 ? notify(listeners, { model, path, value }, run, 0) : undefined;
}

export function tellAfter(
  group: ListenerGroup,
  model: unknown,
  path: string,
  value: unknown,
  errors: Failure[],
  run: RunState,
): Pending {
  const listeners = group.isProperty && run.listeners ? both(group.after, run.listeners.after) : group.after;
  if (listeners.length === 0) return undefined;
  const converted = group.keys ? readPath(model, group.keys) : value;
  return notify(listeners, { model, path, value: converted, isValid: errors.length === 0, errors }, run, 0);
}

/** The errors that the sink has gained since it held `before`. */
export const errorsSince = (sink: Sink, before: number): Failure[] =>
  sink.count === before
    ? []
    : withoutRepeats(sink.all('errors').slice(before)).map((error) => finished(error, sink.run));

/** For a property with several chains: tells its listeners when the first begins, and when all of them are over. */
export class GroupEvents {
  readonly #group: ListenerGroup;
  readonly #run: RunState;
  readonly #path: string;
  /** Set once a chain has begun: its value, and the wait for the before-listeners. */
  #opening: { readonly value: unknown; readonly ready: Pending } | undefined;
  /** The errors of each chain that is over. */
  readonly #found: Failure[][] = [];
  #over = 0;

  constructor(group: ListenerGroup, path: string, run: RunState) {
    this.#group = group;
    this.#path = path;
    this.#run = run;
  }

  /** A chain begins. The first to do so calls the before-listeners, and all of them wait for those. */
  open(model: unknown, value: unknown): Pending {
    this.#opening ??= { value, ready: tellBefore(this.#group, model, this.#path, value, this.#run) };
    return this.#opening.ready;
  }

  /** The chain with this index is over. */
  close(model: unknown, index: number, errors: Failure[]): Pending {
    const isNews = this.#found[index] === undefined;
    this.#found[index] = errors;
    if (!isNews || ++this.#over < this.#group.size || !this.#opening) return undefined;
    const all = withoutRepeats(([] as Failure[]).concat(...this.#found));
    return tellAfter(this.#group, model, this.#path, this.#opening.value, all, this.#run);
  }

  /** The chain with this index is over, and will not run if it has not. */
  skip(model: unknown, index: number): Pending {
    return this.#found[index] ? undefined : this.close(model, index, []);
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
      run.deferError(error);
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

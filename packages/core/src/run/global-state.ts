import { demand } from '../errors/val-error.js';
import { isObject, read } from '../paths/read.js';
import type { AfterListener, BeforeListener, Step } from '../tree/nodes.js';

/** When validators are compiled: once they prove hot (`true`), never (`false`), or on first use (`'eager'`). */
export type CompileMode = boolean | 'eager';

interface GlobalState {
  compile: CompileMode;
  // Lists are replaced, never changed, so a run under way keeps the ones it started with.
  before: readonly BeforeListener[];
  after: readonly AfterListener[];
  observers: readonly ((step: Step) => void)[];
  /** Whether any of the three lists has an entry: the one field that a run without listeners reads. */
  watched: boolean;
  readonly declared: WeakMap<object, unknown>;
  /** How often `declared` has changed. An older copy of core leaves it out. */
  declarations?: number;
}

/** Kept on `globalThis`, so that two loaded copies of core share their listeners, settings and registrations. */
export const globalState: GlobalState = ((globalThis as { [key: symbol]: GlobalState | undefined })[
  Symbol.for('val.state.v1')
] ??= { compile: true, before: [], after: [], observers: [], watched: false, declared: new WeakMap() });

type Topic = 'before' | 'after' | 'observers';

export function subscribe<K extends Topic>(topic: K, listener: GlobalState[K][number]): () => void {
  const lists: Record<Topic, readonly unknown[]> = globalState;
  const replace = (list: readonly unknown[]): void => {
    lists[topic] = list;
    globalState.watched = lists.before.length + lists.after.length + lists.observers.length > 0;
  };
  // A function of its own, so that one function subscribed twice is unsubscribed one at a time.
  const entry = listener.bind(undefined);
  replace([...lists[topic], entry]);
  return () => replace(lists[topic].filter((other) => other !== entry));
}

/**
 * Sets what applies to every validator in the process.
 *
 * @example
 * configure({ compile: false }); // never try `new Function`, as a strict Content-Security-Policy wants
 */
export function configure(settings: { readonly compile?: CompileMode }): void {
  demand(isObject(settings), 'configure', 'an object of settings');
  const compile = read(settings, 'compile') ?? globalState.compile;
  demand(typeof compile === 'boolean' || compile === 'eager', 'configure', "compile to be true, false or 'eager'");
  globalState.compile = compile;
}

/** Calls the observer with each step that fails, in any validator. It returns the function that unsubscribes. */
export const observeFailures = (observer: (step: Step) => void): (() => void) => subscribe('observers', observer);

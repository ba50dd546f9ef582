import type { Path } from '../paths/path.js';
import type { Failure } from '../tree/failure.js';
import type { Listeners } from '../tree/nodes.js';
import type { Settings } from './options.js';
import type { ValidationResult } from './result.js';
import type { Scheduler } from './scheduler.js';
import { Sink } from './sink.js';

/** Stands for the result of a callback that threw a `TypeError`, which the run has deferred. What depends on it is skipped. */
export const THREW = Symbol('threw');

/** What a run learns of its input on the way. Few runs need any of it, and the branches of a run share it. */
export interface Notes {
  /** The texts that `json()` could not read, and the paths at which it read one and got text again. */
  brokenJson?: Set<string>;
  jsonTexts?: Set<string>;
  /** By bound record, the keys whose blank text coercion took for missing. */
  blanks?: Map<unknown, Set<string>>;
  /** What `parse` and other libraries' schemas gave, where several chains parse one value. */
  parsed?: Set<unknown>;
  /** Set once an alternative has failed after it went through a recursive union, which the next may go through again. */
  memo?: Memo;
  /** How often a model was too deep. */
  overflows?: number;
  /** By looked-up list, the tests that were made for it. */
  lookups?: Map<unknown, Map<object, ((value: unknown) => boolean) | undefined>>;
}

/** By a node of the plan and then by an object of the input, what came of the two. */
export type Memo = Map<object, Map<unknown, unknown>>;

/** The entry of a map of maps, which is made if it is not there. */
export const entryOf = <Key, Inner, Value>(maps: Map<Key, Map<Inner, Value>>, key: Key): Map<Inner, Value> =>
  maps.get(key) ?? maps.set(key, new Map()).get(key)!;

/** All that belongs to one call of `validate`, or to a branch of it. */
export class RunState {
  readonly settings: Settings;
  readonly sink: Sink;
  /** The value of the result. */
  value: unknown = undefined;
  /** Set if the run has had to wait. */
  promise: Promise<ValidationResult<unknown>> | undefined = undefined;
  /** The run ends once it has this many errors. */
  limit: number;
  isAtLimit = false;
  /** Whether some validator has labels that must be looked for. */
  readonly isLabelled: boolean;
  /** Set once it is known that nothing has been put on `Object.prototype`, so that a plain read will do. */
  readsPlainly = false;
  /** It is within an alternative of `anyOf`. That may lose, so its failures get their messages only when they are adopted. */
  isTrial = false;
  /** Set in a run that can wait. */
  scheduler: Scheduler | undefined = undefined;
  /** The global listeners, if there were any when the run began. */
  listeners: Listeners | undefined = undefined;
  notes: Notes | undefined = undefined;
  /** The paths that have a `type` error, and whether one of them has two. */
  private mistyped: string | Set<string> | undefined = undefined;
  declare hasRepeats?: boolean;
  /** The first `TypeError` from a callback. It is thrown if the input turns out to have no errors. */
  declare deferredError?: unknown;
  /** Where binding first met the depth limit, and how often it did. */
  declare tooDeep?: { readonly path: Path; count: number };
  /** It has gone through a recursive union. */
  hasRecurred = false;

  constructor(settings: Settings, isLabelled: boolean) {
    this.settings = settings;
    this.sink = new Sink(this, undefined);
    this.limit = settings.stopOnFirstError ? 1 : settings.maxErrors + 1;
    this.isLabelled = isLabelled;
  }

  /** A run whose findings count only once they are adopted: that of an early chain, or the trial of an alternative. */
  branch(isTrial = this.isTrial, limit?: number, settings = this.settings): RunState {
    const branch = new RunState(settings, this.isLabelled);
    branch.limit = limit ?? branch.limit;
    branch.readsPlainly = this.readsPlainly;
    branch.isTrial = isTrial;
    branch.scheduler = this.scheduler;
    branch.listeners = this.listeners;
    branch.notes = this.note();
    return branch;
  }

  /** The notes, to add to. */
  note(): Notes {
    return (this.notes ??= {});
  }

  noteError({ code, path }: Failure): void {
    // A repeated `type` error still fails its chain. It is dropped at the end, so it must not count towards the limit.
    if (code === 'type' && this.isRepeat(path)) {
      this.hasRepeats = true;
      this.limit++;
    }
    this.isAtLimit = this.sink.count >= this.limit;
  }

  /** A `TypeError` is what a callback throws on malformed input, which other rules are likely to reject. */
  deferError(error: unknown): typeof THREW {
    if ((error as Error | undefined)?.name !== 'TypeError') throw error;
    this.deferredError ??= error;
    return THREW;
  }

  /** Calls code of the user's. */
  attempt<Result>(callback: () => Result): Result | typeof THREW {
    try {
      return callback();
    } catch (error) {
      return this.deferError(error);
    }
  }

  private isRepeat(path: string): boolean {
    if (this.mistyped === undefined) {
      this.mistyped = path;
      return false;
    }
    if (typeof this.mistyped === 'string') this.mistyped = new Set([this.mistyped]);
    return this.mistyped.size === this.mistyped.add(path).size;
  }
}

import type { Path } from '../paths/path.js';
import type { Shape } from '../plan/shape.js';
import type { Failure } from '../tree/failure.js';
import type { Listeners } from '../tree/nodes.js';
import { Patches } from '../values/patches.js';
import type { Settings } from './options.js';
import type { Scheduler } from './scheduler.js';
import { Sink } from './sink.js';

/** Stands for the result of a callback whose exception the run has excused. What depends on it is skipped. */
export const THREW = Symbol('threw');

/** What a run learns of its input on the way. Few runs need any of it, and trials share that of their run. */
export interface Notes {
  /** The texts that `json()` could not read. */
  brokenJson?: Set<string>;
  /** By bound record, the record as it came, where coercion took blank text for missing. */
  originals?: Map<unknown, object>;
  /** By bound object, its shape, where an `anyOf` is still to bind it further. */
  unionShapes?: Map<unknown, Shape>;
  /** By step and path, how an `anyOf` over recursive validators came out. */
  choices?: Map<object, Map<string, { readonly value: unknown; readonly outcome: unknown }>>;
  /** By looked-up list, the tests that were made for it. */
  lookups?: Map<unknown, Map<object, ((value: unknown) => boolean) | undefined>>;
}

/** All that belongs to one call of `validate`. */
export class RunState {
  readonly settings: Settings;
  readonly sink: Sink;
  /** The bound input. */
  root: unknown;
  /** The run ends once it has this many errors. */
  limit: number;
  isAtLimit = false;
  /** Whether some validator has labels that must be looked for. */
  readonly isLabelled: boolean;
  /** Set once it is known that nothing has been put on `Object.prototype`, so that a plain read will do. */
  readsPlainly = false;
  /** Set in a run that can wait. */
  scheduler: Scheduler | undefined = undefined;
  /** The global listeners, if there were any when the run began. */
  listeners: Listeners | undefined = undefined;
  /** The paths that have a `type` error, and whether one of them has two. */
  private mistyped: string | Set<string> | undefined = undefined;
  declare hasRepeats?: boolean;
  /** The first `TypeError` from a callback. It is thrown if the input turns out to have no errors. */
  declare deferredError?: unknown;
  /** Where binding met the depth limit. */
  declare tooDeep?: Path;
  /** The values that steps have replaced. */
  declare patches?: Patches;
  declare notes?: Notes;

  constructor(settings: Settings, input: unknown, isLabelled: boolean) {
    this.settings = settings;
    this.sink = new Sink(this, undefined);
    this.root = input;
    this.limit = settings.stopOnFirstError ? 1 : settings.maxErrors + 1;
    this.isLabelled = isLabelled;
  }

  /** A run of its own for an alternative of `anyOf`, whose findings count only if it is chosen. */
  trial(): RunState {
    const trial = new RunState(this.settings, this.root, this.isLabelled);
    trial.scheduler = this.scheduler;
    trial.listeners = this.listeners;
    trial.notes = this.note();
    return trial;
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

import type { Path } from '../paths/path.js';
import type { Failure } from '../tree/failure.js';
import type { AfterListener, BeforeListener } from '../tree/nodes.js';
import type { Patch } from '../values/copy.js';
import type { Settings } from './options.js';
import type { Scheduler } from './scheduler.js';
import { Sink } from './sink.js';

/** All that belongs to one call of `validate`. */
export class RunState {
  readonly settings: Settings;
  readonly sink: Sink;
  /** The bound input. */
  root: unknown;
  /** The run ends once it has this many errors. */
  limit: number;
  /** Whether some validator has labels that must be looked for. */
  readonly labelled: boolean;
  /** Set in a run that may wait. */
  declare scheduler?: Scheduler;
  /** Set in a run that has listeners; these are the global ones. */
  declare listeners?: { readonly before: readonly BeforeListener[]; readonly after: readonly AfterListener[] };
  /** The first `TypeError` from a callback. It is thrown if the input turns out to have no errors. */
  declare excused?: unknown;
  /** Where binding met the depth limit. */
  declare tooDeep?: Path;
  /** Paths that have a `type` error. */
  declare mistyped?: Set<string>;
  /** The outputs of nested Standard Schemas. */
  declare patches?: Patch[];

  constructor(settings: Settings, input: unknown, labelled: boolean, errors: Failure[] = []) {
    this.sink = new Sink(undefined, errors);
    this.settings = settings;
    this.root = input;
    this.limit = settings.stopOnFirstError ? 1 : settings.maxErrors + 1;
    this.labelled = labelled;
  }

  /** Whether there is no point in going on at the place of this sink. */
  isFull(sink: Sink): boolean {
    return this.sink.count >= this.limit && sink.errorsSoFar >= this.limit;
  }

  /** A `TypeError` is what a callback throws on malformed input, which other rules are likely to reject. */
  excuse(error: unknown): undefined {
    if ((error as Error | undefined)?.name !== 'TypeError') throw error;
    this.excused ??= error;
  }
}

import type { Failure } from '../tree/failure.js';
import { RunState } from './state.js';

export type FailureList = 'errors' | 'warnings';

/** Where in its parent a fork began. */
interface Origin {
  readonly parent: Sink;
  /** How many failures of each list the parent itself had. */
  readonly errors: number;
  readonly warnings: number;
  readonly warningsBefore: number;
  readonly order: number;
  isJoined: boolean;
}

/**
 * Collects failures in declaration order. Work that may finish late writes to a fork, which holds the place where that
 * work began. A fork joins its parent only once it has a failure, so that a long valid list leaves nothing behind.
 */
export class Sink {
  readonly run: RunState;
  readonly errors: Failure[] = [];
  readonly warnings: Failure[] = [];
  /** How many errors, and how many warnings, it and its forks hold. */
  count = 0;
  warningCount = 0;
  private readonly origin: Origin | undefined;
  private forks: Sink[] | undefined = undefined;
  private forksMade = 0;

  constructor(run: RunState, origin: Origin | undefined) {
    this.run = run;
    this.origin = origin;
  }

  fork(): Sink {
    return new Sink(this.run, {
      parent: this,
      errors: this.errors.length,
      warnings: this.warnings.length,
      warningsBefore: this.warningsSoFar,
      order: this.forksMade++,
      isJoined: false,
    });
  }

  /** Whether so many errors come before its end that there is no point in going on. */
  get isFull(): boolean {
    return this.run.isAtLimit && this.errorsSoFar() >= this.run.limit;
  }

  /** Whether a failure that is added now could be part of the result. */
  takes(list: FailureList): boolean {
    return list === 'errors' ? !this.isFull : this.warningsSoFar <= this.run.settings.maxErrors;
  }

  add(failure: Failure, list: FailureList): void {
    if (list === 'errors') this.errors.push(failure);
    else this.warnings.push(failure);
    // oxlint-disable-next-line typescript/no-this-alias -- a loop, since forks can be thousands deep
    for (let sink: Sink | undefined = this; sink; sink = sink.join()) {
      if (list === 'errors') sink.count++;
      else sink.warningCount++;
    }
    if (list === 'errors') this.run.noteError(failure);
  }

  /** Its failures and those of its forks, in order. */
  all(list: FailureList): Failure[] {
    if (this.forks) return this.gather(list, []);
    return list === 'errors' ? this.errors : this.warnings;
  }

  private gather(list: FailureList, found: Failure[]): Failure[] {
    const own = this[list];
    let next = 0;
    for (const fork of this.forks?.sort((a, b) => a.origin!.order - b.origin!.order) ?? []) {
      while (next < fork.origin![list]) found.push(own[next++]!);
      fork.gather(list, found);
    }
    while (next < own.length) found.push(own[next++]!);
    return found;
  }

  /** Makes a fork known to its parent, and gives that parent. */
  private join(): Sink | undefined {
    const { origin } = this;
    if (!origin) return undefined;
    if (!origin.isJoined) (origin.parent.forks ??= []).push(this);
    origin.isJoined = true;
    return origin.parent;
  }

  /** How many errors are known by now to come before its end. */
  private errorsSoFar(): number {
    let { count } = this;
    for (let origin = this.origin; origin; origin = origin.parent.origin) {
      count += origin.errors;
      for (const fork of origin.parent.forks ?? []) if (fork.origin!.order < origin.order) count += fork.count;
    }
    return count;
  }

  private get warningsSoFar(): number {
    return (this.origin?.warningsBefore ?? 0) + this.warningCount;
  }
}

/** Keeps the first `type` error of each path. */
export function withoutRepeats(failures: Failure[]): Failure[] {
  if (failures.length < 2) return failures;
  const seen = new Set<string>();
  return failures.filter(({ code, path }) => code !== 'type' || seen.size < seen.add(path).size);
}

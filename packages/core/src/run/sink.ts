import type { Failure } from '../tree/failure.js';

type List = 'errors' | 'warnings';

/**
 * Collects failures in declaration order. Work that may finish late writes to a fork, which holds the place where that
 * work began. A fork joins its parent only once it has a failure, so that a long valid list leaves nothing behind.
 */
export class Sink {
  readonly errors: Failure[];
  readonly warnings: Failure[] = [];
  /** How many errors its forks hold. */
  forked = 0;
  forkedWarnings = 0;
  readonly origin:
    | { parent: Sink; errors: number; warnings: number; warningBase: number; order: number; joined: boolean }
    | undefined;
  forks: Sink[] | undefined = undefined;
  forksMade = 0;

  constructor(parent: Sink | undefined, errors: Failure[] = []) {
    this.errors = errors;
    this.origin = parent && {
      parent,
      errors: parent.errors.length,
      warnings: parent.warnings.length,
      warningBase: parent.warningsSoFar,
      order: parent.forksMade++,
      joined: false,
    };
  }

  get count(): number {
    return this.errors.length + this.forked;
  }

  /** How many errors are known by now to come before its end. */
  get errorsSoFar(): number {
    let { count } = this;
    for (let origin = this.origin; origin; origin = origin.parent.origin) {
      count += origin.errors;
      for (const fork of origin.parent.forks ?? []) if (fork.origin!.order < origin.order) count += fork.count;
    }
    return count;
  }

  /** How many warnings are known to come before its end. */
  get warningsSoFar(): number {
    return (this.origin?.warningBase ?? 0) + this.warnings.length + this.forkedWarnings;
  }

  add(failure: Failure, list: List): void {
    this[list].push(failure);
    // oxlint-disable-next-line typescript/no-this-alias -- a loop, since forks can be thousands deep
    for (let sink: Sink = this; sink.origin; sink = sink.origin.parent) {
      const { origin } = sink;
      if (!origin.joined) (origin.parent.forks ??= []).push(sink);
      origin.joined = true;
      if (list === 'errors') origin.parent.forked++;
      else origin.parent.forkedWarnings++;
    }
  }

  /** Its failures and those of its forks, in order. */
  all(list: List, into?: Failure[]): Failure[] {
    const own = this[list];
    if (!this.forks && !into) return own;
    const found = into ?? [];
    let next = 0;
    for (const fork of this.forks?.sort((a, b) => a.origin!.order - b.origin!.order) ?? []) {
      while (next < fork.origin![list]) found.push(own[next++]!);
      fork.all(list, found);
    }
    while (next < own.length) found.push(own[next++]!);
    return found;
  }
}

/** Keeps the first `type` error of each path. */
export function withoutRepeats(failures: Failure[]): Failure[] {
  const seen = new Set<string>();
  return failures.filter(({ code, path }) => code !== 'type' || seen.size < seen.add(path).size);
}

import { demandFunction } from '../errors/val-error.js';
import type { ComputedArgument, ModelCallback } from '../tree/nodes.js';
import type { Run } from '../tree/run.js';

const BRAND = Symbol.for('val.computed');

/** A check's argument that is worked out during the run, once for each model. */
export interface Computed<T, V, Context = unknown> {
  /** For the type checker only. */
  readonly '~computes'?: (model: T, context: Context) => V;
  /**
   * A part of the value. All parts share the one computation.
   *
   * @example
   * const limits = computedAsync(() => db.limits());
   * v.ruleForEach((m) => m.values).range(limits.map((l) => l.min), limits.map((l) => l.max));
   */
  map<Part>(pick: (value: V) => Part): Computed<T, Part, Context>;
}

function wrap<T, V, Context>(argument: ComputedArgument): Computed<T, V, Context> {
  const { pick: earlier = (value: unknown): unknown => value } = argument;
  const map = <Part>(pick: (value: V) => Part): Computed<T, Part, Context> => {
    demandFunction(pick, 'map');
    return wrap({ ...argument, pick: (value) => pick(earlier(value) as V) });
  };
  return Object.assign({ map }, { [BRAND]: argument });
}

export const unwrap = (value: unknown): ComputedArgument | undefined => Object(value)[BRAND];

/**
 * An argument that is read anew on each run. If it is missing, the check is skipped.
 *
 * @example
 * v.ruleFor((m) => m.title).maxLength(computed(() => settings.maxTitle));
 */
export function computed<T, V, Context = unknown>(
  compute: (model: T, run: Run<Context>) => V,
): Computed<T, V, Context> {
  return wrap({ kind: 'computed', compute: demandFunction(compute, 'computed') as ModelCallback, async: false });
}

/**
 * `computed` for a value that must be awaited.
 *
 * @example
 * v.ruleFor((m) => m.seats).lessThanOrEqualTo(computedAsync((m) => db.freeSeats(m.showId)));
 */
export function computedAsync<T, V, Context = unknown>(
  compute: (model: T, run: Run<Context>) => PromiseLike<V> | V,
): Computed<T, V, Context> {
  return wrap({ kind: 'computed', compute: demandFunction(compute, 'computedAsync') as ModelCallback, async: true });
}

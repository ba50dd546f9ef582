import type { Locale } from '../locales/locale.js';
import { formatPath, overlaps, type Path, type Segment } from '../paths/path.js';
import { isPolluted } from '../paths/read.js';
import type { Run } from '../tree/run.js';
import type { Memo } from './callbacks.js';
import type { Watches } from './events.js';
import type { Plan, PlannedPipeline, PlannedRule } from './plan.js';
import type { RunState } from './state.js';

/** One model under one validator. */
export interface Scope {
  readonly run: RunState;
  readonly plan: Plan;
  readonly model: unknown;
  /** The value of the outer validator that this model is. */
  readonly owner: Site | undefined;
  readonly depth: number;
  /** See `isPolluted`. */
  readonly polluted: boolean;
  /** What each condition and computed argument gave for this model. */
  memo: Memo | undefined;
  watches: Watches | undefined;
}

/** One value, and where it is. Its path is put together only when something asks for it. */
export interface Site {
  readonly scope: Scope;
  readonly up: Site | undefined;
  /** Its path from `up`, as errors report it. */
  readonly keys: Path;
  /** A nested Standard Schema replaces it with its output. */
  value: unknown;
  readonly pipeline: PlannedPipeline | undefined;
  /** Set for the value of a chain. */
  readonly rule: PlannedRule | undefined;
  /** Set for an element: its position, and its key in a record or Map. */
  readonly index: number | undefined;
  readonly key: unknown;
  /** No further step of its chain runs. */
  ended: boolean;
  /** Its chain has an error, so no async check runs. */
  failed: boolean;
}

export function scopeOf(run: RunState, plan: Plan, model: unknown, owner?: Site): Scope {
  const depth = owner ? owner.scope.depth + (owner.rule?.path.length === 0 ? 0 : 1) : 0;
  return {
    run,
    plan,
    model,
    owner,
    depth,
    polluted: owner ? owner.scope.polluted : isPolluted(),
    memo: undefined,
    watches: undefined,
  };
}

function site(
  scope: Scope,
  up: Site | undefined,
  keys: Path,
  value: unknown,
  pipeline?: PlannedPipeline,
  rule?: PlannedRule,
  index?: number,
  key?: unknown,
): Site {
  return { scope, up, keys, value, pipeline, rule, index, key, ended: false, failed: false };
}

export const chainSite = (scope: Scope, rule: PlannedRule, value: unknown): Site =>
  site(scope, scope.owner, rule.reportAs, value, rule.pipeline, rule);

export const elementSite = (
  list: Site,
  pipeline: PlannedPipeline,
  value: unknown,
  index: number,
  key: unknown = index,
): Site => site(list.scope, list, [segmentFor(key)], value, pipeline, undefined, index, key);

/** A place in the model that no chain is at. */
export const siteIn = (scope: Scope, keys: Path = [], value: unknown = scope.model): Site =>
  site(scope, scope.owner, keys, value);

/** A place inside a value. */
export const siteBelow = (up: Site, keys: Path, value: unknown): Site => site(up.scope, up, keys, value);

/** A Map's key can be anything; a path holds text and numbers. */
export function segmentFor(key: unknown): Segment {
  if (typeof key === 'string' || typeof key === 'number') return key;
  return (typeof key === 'object' && key !== null) || typeof key === 'function' ? '…' : String(key as string);
}

export function segmentsOf(at: Site | undefined): Segment[] {
  if (!at?.up) return at ? at.keys.slice() : [];
  const segments: Segment[] = [];
  for (; at; at = at.up) for (let key = at.keys.length - 1; key >= 0; key--) segments.push(at.keys[key]!);
  return segments.reverse();
}

/** Where the value really is, whatever `withPath` says. A computed value is nowhere. */
export function addressOf(at: Site | undefined): unknown[] | undefined {
  const address: unknown[] = [];
  for (; at; at = at.up) {
    if (at.rule?.chain!.compute) return undefined;
    address.unshift(...(at.rule?.path ?? [at.key]));
  }
  return address;
}

/** How a path stands to the `only` option: to be checked, on the way to something that is, or neither. */
export function reach(run: RunState, path: Path): 'within' | 'above' | undefined {
  const near = run.settings.only?.filter((pattern) => overlaps(pattern, path));
  if (!near || near.some((pattern) => pattern.length <= path.length)) return 'within';
  return near.length > 0 ? 'above' : undefined;
}

/** The `run` argument of a callback. */
export class RunView implements Run {
  readonly context: unknown;
  readonly root: unknown;
  readonly parent: unknown;
  readonly locale: Locale;
  readonly signal: AbortSignal | undefined;
  readonly #at: Site | undefined;

  /** Without a site it is about the model as a whole. */
  constructor({ run, owner }: Scope, at: Site | undefined = owner) {
    this.context = run.settings.context;
    this.root = run.root;
    let outer = owner;
    // A validator that the model was handed to as it is, as by `variants` on the root, has the same parent.
    while (outer?.rule?.path.length === 0) outer = outer.up;
    this.parent = outer?.scope.model;
    this.locale = run.settings.locale;
    this.signal = run.settings.signal;
    this.#at = at;
  }

  get path(): string {
    return formatPath(segmentsOf(this.#at));
  }

  get index(): number | undefined {
    for (let at = this.#at; at; at = at.up) {
      const index = at.index ?? at.keys.findLast((key) => typeof key === 'number');
      if (index !== undefined) return index;
    }
    return undefined;
  }
}

import type { Path, Segment } from '../paths/path.js';
import { isMap, isRecord, isSet, read, readPath, type Bag } from '../paths/read.js';
import { failureTemplate } from '../plan/failure-template.js';
import { reachOf } from '../plan/reach.js';
import type { Shape } from '../plan/shape.js';
import { widestOf } from '../plan/widest.js';
import { copyOf, keepingBlanks, removeKey } from '../run/changes.js';
import { MOST_OVERFLOWS } from '../run/depth.js';
import { relationToOnly } from '../run/only.js';
import type { Settings } from '../run/options.js';
import { reportAt } from '../run/report.js';
import { Sink } from '../run/sink.js';
import { segmentFor } from '../run/site.js';
import { entryOf, type RunState } from '../run/state.js';
import { kindOf } from '../tree/traverse.js';
import { likewise, write } from '../values/copy.js';
import { clean } from './clean.js';

/** The options that say what binding does. */
export type Binding = Pick<Settings, 'coerce' | 'unknownKeys'>;

/** Whether binding would leave every value at and below a shape as it is, and find nothing wrong. */
export function isInert(shape: Shape, depth: number, settings: Settings): boolean {
  return !mayChange(shape, settings) && depth + reachOf(shape).height <= settings.maxDepth;
}

export function mayChange(shape: Shape, { coerce, unknownKeys }: Binding): boolean {
  const { cleans, closes } = reachOf(shape);
  return (coerce !== false && !shape.isWidest) || cleans || (closes && unknownKeys !== 'keep');
}

/** Whether the unknown keys of a place cannot be left to its unions, since those may not run. */
export function maySkipUnions({ unions }: Shape, { unknownKeys, only }: Binding & Partial<Settings>): boolean {
  if (unions.length === 0 || unknownKeys === 'keep') return false;
  return unions.every(({ conditional }) => conditional) || (only !== undefined && unknownKeys === 'strip');
}

/**
 * Binds a value: coerces, cleans and deals with unknown keys. What it changes, it changes in a copy. It is to compiled
 * binding what the walker is to compiled rules.
 */
export class Binder {
  readonly #run: RunState;
  readonly #sink: Sink;
  /** The path to the value at hand. */
  readonly #trail: Segment[];

  constructor(sink: Sink, trail: Segment[]) {
    this.#run = sink.run;
    this.#sink = sink;
    this.#trail = trail;
  }

  /** `depth` is the number of validators above the value. */
  bind(shape: Shape, raw: unknown, depth: number): unknown {
    const cleaned = shape.isWidest ? raw : clean(raw, shape, this.#run, this.#trail);
    return this.#shared(shape, raw, this.bindInside(shape, cleaned, depth));
  }

  /** As `bindInside`, for the result of a conversion. */
  bindCleaned(shape: Shape, cleaned: unknown, depth: number): unknown {
    return this.#shared(shape, cleaned, this.bindInside(shape, cleaned, depth));
  }

  /** A union knows by identity that it has seen a value, so each alternative around it must come to the same copy. */
  #shared(shape: Shape, raw: unknown, bound: unknown): unknown {
    const memo = this.#run.notes?.memo;
    if (!memo || !shape.nested || bound === raw || typeof raw !== 'object') return bound;
    const copies = entryOf(memo, shape);
    return copies.get(raw) ?? copies.set(raw, bound).get(raw);
  }

  /** Binds a value that has had the shape's own cleaners. */
  bindInside(shape: Shape, cleaned: unknown, depth: number): unknown {
    const { settings } = this.#run;
    let value = cleaned;
    const chosen = this.#choose(shape, value);
    if (chosen !== shape) {
      const cleaners = chosen.cleaners.filter((cleaner) => !shape.cleaners.includes(cleaner));
      value = clean(value, { readsAs: chosen.readsAs, cleaners }, this.#run);
    }
    if (typeof value !== 'object' || value === null || isInert(chosen, depth, settings)) return value;
    const bound = this.#enter(chosen, value, depth);
    return maySkipUnions(chosen, settings) ? this.bindInside(widestOf(chosen), bound, depth) : bound;
  }

  #enter(shape: Shape, value: object, depth: number): unknown {
    const run = this.#run;
    const hasGivenUp = (run.tooDeep?.count ?? 0) > MOST_OVERFLOWS && reachOf(shape).height === Infinity;
    if (shape.nested && (depth > run.settings.maxDepth || hasGivenUp)) {
      (run.tooDeep ??= { path: this.#trail.slice(), count: 0 }).count++;
      return value;
    }
    const below = depth + Number(shape.nested);
    if (Array.isArray(value)) return this.#list(shape, value, below);
    if (shape.items && isSet(value)) return this.#set(shape, value, below);
    if (shape.values && isMap(value)) return this.#map(shape.values, value, below);
    const hasKeys = shape.fields.size > 0 || shape.closed || shape.values !== undefined;
    return hasKeys && isRecord(value) ? this.#record(shape, value, below) : value;
  }

  /** As `bind`, which it does not call: deep input needs the room on the stack. */
  #member(shape: Shape, key: Segment, raw: unknown, depth: number): unknown {
    this.#trail.push(key);
    const cleaned = shape.isWidest ? raw : clean(raw, shape, this.#run, this.#trail);
    const value = this.#shared(shape, raw, this.bindInside(shape, cleaned, depth));
    this.#trail.pop();
    return value;
  }

  #list(shape: Shape, list: unknown[], depth: number): unknown[] {
    let copy: unknown[] | undefined;
    // A slot that was left out may have a default.
    const length = shape.items || shape.fields.size > 0 ? Math.max(list.length, shape.slots) : 0;
    for (let index = 0; index < length; index++) {
      const inner = (shape.fields.size > 0 && shape.fields.get(`${index}`)?.shape) || shape.items;
      const value = inner ? this.#member(inner, index, list[index], depth) : list[index];
      if (!Object.is(value, list[index])) (copy ??= list.slice())[index] = value;
    }
    return copy ?? list;
  }

  #set(shape: Shape, set: Set<unknown>, depth: number): Set<unknown> {
    const list = [...set];
    const bound = this.#list(shape, list, depth);
    return bound === list ? set : new Set(bound);
  }

  #map(shape: Shape, map: Map<unknown, unknown>, depth: number): Map<unknown, unknown> {
    let copy: Map<unknown, unknown> | undefined;
    for (const [key, raw] of map) {
      const value = this.#member(shape, segmentFor(key), raw, depth);
      if (!Object.is(value, raw)) (copy ??= new Map(map)).set(key, value);
    }
    return copy ?? map;
  }

  #record(shape: Shape, record: Bag, depth: number): Bag {
    const run = this.#run;
    // A stripped copy is built up in the order of the rules. Any other starts as the whole record.
    const isStripped = this.#mustStrip(shape, record);
    let copy = isStripped ? keepingBlanks({}, record, run) : undefined;
    const bindKey = (inner: Shape | undefined, key: Segment): void => {
      const raw = read(record, key);
      const value = inner ? this.#member(inner, key, raw, depth) : raw;
      const changed = !Object.is(value, raw);
      if (!changed && !isStripped) return;
      copy ??= copyOf(record, shape.fields.keys(), run);
      if (changed && value === undefined) removeKey(copy, key, raw, run);
      else if (value !== undefined || Object.hasOwn(record, key)) write(copy, key, value);
    };
    for (const { shape: inner, key } of shape.fields.values()) bindKey(inner, key);
    if (shape.values) for (const key of Object.keys(record)) if (!shape.fields.has(key)) bindKey(shape.values, key);
    if (!isStripped) return copy ?? record;
    for (const key of shape.spared) bindKey(undefined, key);
    return likewise(copy!, record);
  }

  /**
   * Whether the record has unknown keys to strip. Keys to reject it reports. Those that no alternative knows it strips
   * too, or the union would fail on them a second time.
   */
  #mustStrip(shape: Shape, record: Bag): boolean {
    const { unknownKeys } = this.#run.settings;
    // An unlisted kind fails anyway, and to call the keys of its variant unknown would only bury that error.
    if (unknownKeys === 'keep' || !shape.closed || shape.variants?.conditional === false) return false;
    let hasReported = false;
    for (const key of Object.keys(record)) {
      if (shape.fields.has(key) || shape.spared.has(key)) continue;
      if (unknownKeys === 'strip') return true;
      if (this.#sink.isFull) break;
      const segments = [...this.#trail, key];
      if (relationToOnly(this.#run, segments) !== 'within') continue;
      reportAt(failureTemplate('unknownKey'), segments, this.#sink);
      hasReported = true;
    }
    return hasReported && shape.isWidest === true;
  }

  /** The shape of the variant that the value is, judged by its kind as binding will leave it. */
  #choose(shape: Shape, value: unknown): Shape {
    if (!shape.variants) return shape;
    const { step, cases } = shape.variants;
    const kind = kindOf(step, clean(readPath(value, step.path), shapeAt(shape, step.path), this.#run));
    return kind === undefined ? shape : this.#choose(cases.get(kind)!, value);
  }
}

export const shapeAt = (shape: Shape, path: Path): Shape =>
  path.reduce((outer, key) => outer.fields.get(`${key}`)!.shape, shape);

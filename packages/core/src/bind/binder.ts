import type { Path, Segment } from '../paths/path.js';
import { isMap, isRecord, isSet, read, readPath, type Bag } from '../paths/read.js';
import { failureTemplate } from '../plan/failure-template.js';
import { reachOf } from '../plan/reach.js';
import type { Shape } from '../plan/shape.js';
import { relationToOnly } from '../run/only.js';
import type { Settings } from '../run/options.js';
import { reportAt } from '../run/report.js';
import { Sink } from '../run/sink.js';
import { segmentFor } from '../run/site.js';
import type { RunState } from '../run/state.js';
import { kindOf } from '../tree/traverse.js';
import { likewise, put, shallowCopy, write } from '../values/copy.js';
import { clean } from './clean.js';

// A graph with cycles has endless paths. After this many that went too deep, the rest is not entered.
const MOST_OVERFLOWS = 1000;

/** Whether binding would leave every value at and below a shape as it is, and find nothing wrong. */
export function isInert(shape: Shape, depth: number, settings: Settings): boolean {
  return !mayChange(shape, settings) && depth + reachOf(shape).height <= settings.maxDepth;
}

export function mayChange(shape: Shape, { coerce, unknownKeys }: Settings): boolean {
  const { cleans, closes } = reachOf(shape);
  return coerce !== false || cleans || (closes && unknownKeys !== 'keep');
}

/**
 * Binds one input: coerces, cleans and deals with unknown keys. What it changes, it changes in a copy. It is to compiled
 * binding what the walker is to compiled rules.
 */
export class Binder {
  readonly run: RunState;
  readonly #sink: Sink;
  /** The path to the value at hand. */
  readonly trail: Segment[];
  /** Whether so many paths have gone too deep that no more validators are entered. */
  hasGivenUp = false;
  #overflows = 0;

  constructor(sink: Sink, trail: Segment[]) {
    this.run = sink.run;
    this.#sink = sink;
    this.trail = trail;
  }

  /** Takes over from compiled code, which has written the first `length` keys of the trail. */
  at(length: number): this {
    this.trail.length = length;
    return this;
  }

  /** `depth` is the number of validators above the value. */
  bind(shape: Shape, raw: unknown, depth: number): unknown {
    return this.bindInside(shape, clean(raw, shape.readsAs, shape.cleaners, this.run), depth);
  }

  /** Binds a value that has had the shape's own cleaners. */
  bindInside(shape: Shape, cleaned: unknown, depth: number): unknown {
    let value = cleaned;
    const chosen = this.#choose(shape, value);
    if (chosen !== shape) {
      const further = chosen.cleaners.filter((cleaner) => !shape.cleaners.includes(cleaner));
      value = clean(value, chosen.readsAs, further, this.run);
    }
    if (typeof value !== 'object' || value === null || isInert(chosen, depth, this.run.settings)) return value;
    const bound = this.#enter(chosen, value, depth);
    if (chosen.hasUnion && chosen.fields.size > 0) (this.run.note().unionShapes ??= new Map()).set(bound, chosen);
    return bound;
  }

  /** Remembers a record in which coercion took blank text for missing, since `partial` must not skip such a key. */
  noteBlanks(bound: object, original: object): void {
    (this.run.note().originals ??= new Map()).set(bound, original);
  }

  #enter(shape: Shape, value: object, depth: number): unknown {
    if (shape.nested && (depth > this.run.settings.maxDepth || this.hasGivenUp)) {
      this.run.tooDeep ??= this.trail.slice();
      this.hasGivenUp = ++this.#overflows > MOST_OVERFLOWS;
      return value;
    }
    const below = depth + Number(shape.nested);
    if (Array.isArray(value)) return this.#list(shape, value, below);
    if (shape.items && isSet(value)) return this.#set(shape, value, below);
    if (shape.values && isMap(value)) return this.#map(shape.values, value, below);
    const hasKeys = shape.fields.size > 0 || shape.closed || shape.values !== undefined;
    return hasKeys && isRecord(value) ? this.#record(shape, value, below) : value;
  }

  #member(shape: Shape, key: Segment, raw: unknown, depth: number): unknown {
    this.trail.push(key);
    const value = this.bind(shape, raw, depth);
    this.trail.pop();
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
    // A stripped copy is built up in the order of the rules. Any other starts as the whole record.
    const stripped = this.#mustStrip(shape, record) ? {} : undefined;
    let copy: Bag | undefined;
    let hasBlanks = false;
    const bindKey = (inner: Shape, key: Segment): void => {
      const raw = read(record, key);
      const value = this.#member(inner, key, raw, depth);
      const changed = !Object.is(value, raw);
      hasBlanks ||= value === undefined && changed;
      if (stripped) {
        if (value !== undefined || (!changed && Object.hasOwn(record, key))) write(stripped, key, value);
      } else if (changed) put((copy ??= shallowCopy(record)), key, value);
    };
    for (const { shape: inner, key } of shape.fields.values()) bindKey(inner, key);
    if (shape.values) for (const key of Object.keys(record)) if (!shape.fields.has(key)) bindKey(shape.values, key);
    // A class's getter may read private fields, which a copy lacks, so the copy holds what it gave.
    for (const key of copy ? shape.fields.keys() : []) {
      if (!Object.hasOwn(copy!, key) && !Object.hasOwn(record, key) && read(record, key) !== undefined)
        write(copy!, key, record[key]);
    }
    const bound = stripped ? likewise(stripped, record) : (copy ?? record);
    if (hasBlanks && this.run.settings.coerce) this.noteBlanks(bound, record);
    return bound;
  }

  /** Whether the record has unknown keys to strip. Keys to reject it reports. */
  #mustStrip(shape: Shape, record: Bag): boolean {
    const { unknownKeys } = this.run.settings;
    // An unlisted kind fails anyway, and to call the keys of its variant unknown would only bury that error.
    if (unknownKeys === 'keep' || !shape.closed || shape.variants?.conditional === false) return false;
    for (const key of Object.keys(record)) {
      if (shape.fields.has(key)) continue;
      if (unknownKeys === 'strip') return true;
      if (this.#sink.isFull) break;
      const segments = [...this.trail, key];
      if (relationToOnly(this.run, segments) === 'within')
        reportAt(failureTemplate('unknownKey'), segments, this.#sink);
    }
    return false;
  }

  /** The shape of the variant that the value is, judged by its kind as binding will leave it. */
  #choose(shape: Shape, value: unknown): Shape {
    if (!shape.variants) return shape;
    const { step, cases } = shape.variants;
    const { readsAs, cleaners } = shapeAt(shape, step.path);
    const kind = kindOf(step, clean(readPath(value, step.path), readsAs, cleaners, this.run));
    return kind === undefined ? shape : this.#choose(cases.get(kind)!, value);
  }
}

export const shapeAt = (shape: Shape, path: Path): Shape =>
  path.reduce((outer, key) => outer.fields.get(`${key}`)!.shape, shape);

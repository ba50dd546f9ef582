import { lineageOf } from '../peers/class-transformer.js';
import { Code } from './code.js';
import type { Bag } from './metadata.js';

type Table = ReadonlyMap<unknown, unknown>;

/** A class and those that it inherits from. */
export function ancestry(model: object): Set<unknown> {
  const classes = new Set<unknown>(lineageOf(model));
  // Older code links the prototypes alone, and the two libraries differ in which link they follow.
  for (let link = Reflect.get(model, 'prototype'); link; link = Object.getPrototypeOf(link))
    classes.add(link.constructor);
  classes.delete(Object);
  return classes;
}

type SeenList = { readonly list: readonly unknown[]; readonly length: number };
type SeenMap = { readonly map: Table; size: number };
type SeenValue = { readonly map: Table; readonly key: unknown; readonly value: unknown };

const hasItsLength = ({ list, length }: SeenList): boolean => list.length === length;
const hasItsSize = ({ map, size }: SeenMap): boolean => map.size === size;
const hasItsValue = ({ map, key, value }: SeenValue): boolean => map.get(key) === value;

/** Tells whether a decorator has been added to some classes. It only reads, so neither library is patched. */
export class MetadataWatch {
  /** The tables, by class, and their sizes when each class was last looked up in them. */
  readonly #tables: SeenMap[];
  readonly #classes: readonly unknown[];
  readonly #entries: unknown[];
  /** What the entries held: lists, maps by property, and the values of those maps. */
  readonly #lists: SeenList[] = [];
  readonly #maps: SeenMap[] = [];
  readonly #values: SeenValue[] = [];

  constructor(tables: readonly Table[], classes: Iterable<unknown>) {
    this.#tables = tables.map((map) => ({ map, size: map.size }));
    this.#classes = [...classes];
    this.#entries = this.#lookUp();
    for (const entry of this.#entries) this.#remember(entry);
  }

  isCurrent(): boolean {
    const isUnchanged =
      this.#lists.every(hasItsLength) && this.#maps.every(hasItsSize) && this.#values.every(hasItsValue);
    return isUnchanged && (this.#tables.every(hasItsSize) || this.#hasSameEntries());
  }

  /** `isCurrent` written out, for the compiled route, where it would be a tenth of a call. */
  compile(): () => boolean {
    const code = new Code();
    const name = (value: unknown): string => code.constant('seen', value);
    const tests = [
      ...this.#lists.map(({ list, length }) => `${name(list)}.length === ${length}`),
      ...this.#maps.map(({ map, size }) => `${name(map)}.size === ${size}`),
      ...this.#values.map(({ map, key, value }) => `${name(map)}.get(${name(key)}) === ${name(value)}`),
      ...this.#tables.map((table) => `${name(table.map)}.size === ${name(table)}.size`),
    ];
    code.line(`() => (${tests.join(' && ')}) || ${name(this)}.isCurrent()`);
    return code.build();
  }

  #hasSameEntries(): boolean {
    if (this.#lookUp().some((entry, at) => entry !== this.#entries[at])) return false;
    for (const table of this.#tables) table.size = table.map.size;
    return true;
  }

  #lookUp(): unknown[] {
    return this.#tables.flatMap(({ map }) => this.#classes.map((type) => map.get(type)));
  }

  #remember(entry: unknown): void {
    if (Array.isArray(entry)) this.#lists.push({ list: entry, length: entry.length });
    if (!(entry instanceof Map)) return;
    this.#maps.push({ map: entry, size: entry.size });
    for (const [key, value] of entry) {
      if (Array.isArray(value)) this.#remember(value);
      else this.#values.push({ map: entry, key, value });
    }
  }
}

/** Tells whether options have changed, two levels deep. Subclasses of Nest's pipe change them for a request. */
export class OptionsWatch {
  readonly #entries: { key: string; value: unknown; inner: OptionsWatch | undefined }[] = [];

  constructor(options: object | undefined, isInner = false) {
    for (const key in options) {
      const value = (options as Bag)[key];
      const inner = !isInner && typeof value === 'object' && value ? new OptionsWatch(value, true) : undefined;
      this.#entries.push({ key, value, inner });
    }
  }

  matches(options: object | undefined): boolean {
    let count = 0;
    for (const key in options) {
      const entry = this.#entries[count++];
      const value = (options as Bag)[key];
      if (entry?.key !== key) return false;
      // Nest 12 makes a new `validationError` for each call, so that one is compared by its content alone.
      if (entry.value !== value && !(key === 'validationError' && entry.inner && value)) return false;
      if (entry.inner && !entry.inner.matches(value as object)) return false;
    }
    return count === this.#entries.length;
  }
}

/** What is worked out once for each class, and again when a decorator is added to it. */
export class PlanCache<Plan extends { readonly watch: MetadataWatch }> {
  readonly #plans = new WeakMap<object, { readonly plan: Plan; readonly isCurrent: () => boolean }>();

  constructor(private readonly make: (model: never) => Plan) {}

  planOf(model: object): Plan {
    const known = this.#plans.get(model);
    if (known?.isCurrent()) return known.plan;
    const plan = this.make(model as never);
    this.#plans.set(model, { plan, isCurrent: plan.watch.compile() });
    return plan;
  }
}

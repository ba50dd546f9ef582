import type { Bag } from './metadata.js';

type Table = ReadonlyMap<unknown, unknown>;

/** A class and those that it inherits from. */
export function ancestry(model: object): Set<unknown> {
  const classes = new Set<unknown>([model]);
  // Older code links the prototypes alone, and the two libraries differ in which link they follow.
  for (let type = model; 'prototype' in type; type = Object.getPrototypeOf(type)) classes.add(type);
  for (let link = Reflect.get(model, 'prototype'); link; link = Object.getPrototypeOf(link))
    classes.add(link.constructor);
  classes.delete(Object);
  return classes;
}

/** Tells whether a decorator has been added to some classes. It only reads, so neither library is patched. */
export class MetadataWatch {
  /** The tables, by class, and their sizes when each class was last looked up in them. */
  readonly #tables: readonly Table[];
  #sizes: number[];
  readonly #classes: readonly unknown[];
  readonly #entries: unknown[];
  /** What the entries held: lists, maps by property, and the values of those maps. */
  readonly #lists: { list: readonly unknown[]; length: number }[] = [];
  readonly #maps: { map: Table; size: number }[] = [];
  readonly #values: { map: Table; key: unknown; value: unknown }[] = [];

  constructor(tables: readonly Table[], classes: Iterable<unknown>) {
    this.#tables = tables;
    this.#sizes = tables.map(({ size }) => size);
    this.#classes = [...classes];
    this.#entries = this.#lookUp();
    for (const entry of this.#entries) this.#remember(entry);
  }

  isCurrent(): boolean {
    for (const { list, length } of this.#lists) if (list.length !== length) return false;
    for (const { map, size } of this.#maps) if (map.size !== size) return false;
    for (const { map, key, value } of this.#values) if (map.get(key) !== value) return false;
    const tables = this.#tables;
    for (let at = 0; at < tables.length; at++) if (tables[at]!.size !== this.#sizes[at]) return this.#hasSameEntries();
    return true;
  }

  #hasSameEntries(): boolean {
    if (this.#lookUp().some((entry, at) => entry !== this.#entries[at])) return false;
    this.#sizes = this.#tables.map(({ size }) => size);
    return true;
  }

  #lookUp(): unknown[] {
    return this.#tables.flatMap((table) => this.#classes.map((type) => table.get(type)));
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
      if (entry?.key !== key || entry.value !== (options as Bag)[key]) return false;
      if (entry.inner && !entry.inner.matches(entry.value as object)) return false;
    }
    return count === this.#entries.length;
  }
}

/** What is worked out once for each class, and again when a decorator is added to it. */
export class PlanCache<Plan extends { readonly watch: MetadataWatch }> {
  readonly #plans = new WeakMap<object, Plan>();

  constructor(private readonly make: (model: never) => Plan) {}

  planOf(model: object): Plan {
    const known = this.#plans.get(model);
    if (known?.watch.isCurrent()) return known;
    const plan = this.make(model as never);
    this.#plans.set(model, plan);
    return plan;
  }
}

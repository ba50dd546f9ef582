import { hasNumberKeys } from '../tree/declared-type.js';
import type { Path, Segment } from '../paths/path.js';
import { isMap, isSet, read, readPath, type Bag } from '../paths/read.js';
import { failureTemplate } from '../plan/failure-template.js';
import type { ChainPlan, StepPlan } from '../plan/nodes.js';
import { shallowCopy, write } from '../values/copy.js';
import { merge } from '../values/merge.js';
import { report } from './report.js';
import { Sink } from './sink.js';
import { segmentFor, siteBelow, type Site } from './site.js';
import { RunState } from './state.js';

// How a changed value gets into what holds it. The input is never changed, so each holder on the way is copied.

/** Gives a site what a step has made of its value. Where that value was parsed, other chains get only the new changes. */
export function update(site: Site, value: unknown, visible: unknown): undefined {
  site.visible = merge(site.value, site.visible, visible);
  site.value = value;
}

/** A copy to write to. A class's getter may read private fields, which a copy lacks, so it holds what those of `keys` gave. */
export function copyOf(holder: object, keys: Iterable<Segment>, run: RunState): Bag {
  const copy = shallowCopy(holder);
  for (const key of keys) {
    if (!Object.hasOwn(holder, key) && read(holder, key) !== undefined) write(copy, key, (holder as Bag)[key]);
  }
  return keepingBlanks(copy, holder, run);
}

/** Tells of a copy, too, which keys of the original were sent blank. */
export function keepingBlanks(copy: Bag, original: object, { notes }: RunState): Bag {
  if (notes?.blanks?.has(original)) notes.blanks.set(copy, new Set(notes.blanks.get(original)));
  return copy;
}

/** Takes a key that binding has made missing out of a copy. `partial` must not skip one that was sent blank, so that is noted. */
export function removeKey(copy: Bag, key: Segment, sent: unknown, run: RunState): void {
  delete copy[key];
  // A class may have a getter of that name, which a key of the copy's own must hide.
  if (key in copy && !(key in Object.prototype)) write(copy, key, undefined);
  if (!run.settings.coerce || typeof sent !== 'string') return;
  const blanks = (run.note().blanks ??= new Map());
  blanks.set(copy, (blanks.get(copy) ?? new Set()).add(`${key}`));
}

/** A copy of a model with another value at a path. */
export function withValue(model: unknown, path: Path, value: unknown, keys: Path, run: RunState): unknown {
  if (path.length === 0) return value;
  if (typeof model !== 'object' || model === null) return model;
  const copy = copyOf(model, keys, run);
  write(copy, path[0]!, withValue(read(model, path[0]!), path.slice(1), value, [], run));
  return copy;
}

/** A copy of a model's result with that of one chain, which began with `original`. */
export function withResult(
  result: unknown,
  chain: ChainPlan,
  original: unknown,
  value: unknown,
  keys: Path,
  run: RunState,
): unknown {
  const own = chain.sharesValue ? merge(original, value, readPath(result, chain.path), run.notes?.parsed) : value;
  return withValue(result, chain.path, own, keys, run);
}

/** Only the plain spelling, so that no two keys are one number. */
const numberKey = (key: unknown): unknown => (`${Number(key)}` === key ? Number(key) : key);

/** The elements that a loop or a tuple goes over, and their keys if they are in a record or Map. */
export function elementsOf(
  { node }: StepPlan<'each' | 'tuple'>,
  value: unknown,
): { items: unknown[]; keys?: unknown[] } {
  if (node.kind === 'tuple' || node.over === 'items')
    return { items: Array.isArray(value) ? value : [...(value as Set<unknown>)] };
  const keys = isMap(value) ? [...value.keys()] : Object.keys(value as Bag);
  if (node.over === 'keys') return { items: hasNumberKeys(node) && !isMap(value) ? keys.map(numberKey) : keys, keys };
  return { items: isMap(value) ? [...value.values()] : keys.map((key) => (value as Bag)[key as string]), keys };
}

/** Gives a site a container with these elements in place of its own. A list that is left out has no change. */
export function updateElements(
  step: StepPlan<'each' | 'tuple'>,
  site: Site,
  values: unknown[] | undefined,
  visibles: unknown[] | undefined,
  sink: Sink,
): undefined {
  const container = site.value as object;
  const isKeys = step.node.kind === 'each' && step.node.over === 'keys';
  const rebuild = (items: unknown[] | undefined): unknown => {
    if (!items) return container;
    if (Array.isArray(container) || isSet(container)) return Array.isArray(container) ? items : new Set(items);
    const entries = isMap(container) ? [...container] : Object.entries(container);
    const changed = entries.map(([key, entry], at): [unknown, unknown] => {
      if (!isKeys) return [key, items[at]];
      // A record cannot have an object as a key.
      return [
        isMap(container) ? items[at] : /string|number/.test(typeof items[at]) ? `${items[at] as string}` : key,
        entry,
      ];
    });
    const byKey = new Map(changed);
    if (byKey.size === entries.length)
      return isMap(container)
        ? byKey
        : Object.setPrototypeOf(Object.fromEntries(byKey), Object.getPrototypeOf(container));
    // One of two keys that became the same would be lost.
    const lost = changed.findIndex(([key]) => !byKey.delete(key));
    if (items === values) report(failureTemplate('unique'), siteBelow(site, [segmentFor(entries[lost]![0])]), sink);
    return container;
  };
  const value = rebuild(values);
  update(site, value, step.parses ? rebuild(visibles) : value);
}

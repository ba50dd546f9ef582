import { formatPath, formatSegment, joinPaths, type Path, type Segment } from '../paths/path.js';
import { readPath } from '../paths/read.js';
import type { Place } from '../plan/nodes.js';
import { placeAt } from '../plan/place.js';
import { Patches } from '../values/patches.js';
import { RunState } from './state.js';

/** One value, and where it is in the input. Its path is put together only when something asks for it. */
export interface Site {
  readonly place: Place;
  /** The site of what it is found in. For a chain that is the owner. */
  readonly up: Site | undefined;
  /** The site of its model, in the outer validator. */
  readonly owner: Site | undefined;
  /** The model of the validator that checks it. */
  readonly model: unknown;
  /** `parse`, `anyOf` and another library's schema replace it for the steps after them. */
  value: unknown;
  /** Set for an element: its position, and its key in a record or Map. */
  readonly index: number | undefined;
  readonly key: unknown;
  path: string | undefined;
}

export function siteAt(
  place: Place,
  up: Site | undefined,
  model: unknown,
  value: unknown,
  index?: number,
  key?: unknown,
): Site {
  return { place, up, owner: place.within === 'model' ? up : up!.owner, model, value, index, key, path: undefined };
}

/** A place inside a value, which no chain is at. */
export const siteBelow = (up: Site, keys: Path): Site =>
  keys.length > 0 ? siteAt(placeAt(up.place.tree, 'value', keys), up, up.model, readPath(up.value, keys)) : up;

/** Another place in the model of a site. */
export const siteBeside = (site: Site, keys: Path, value?: unknown): Site =>
  siteAt(placeAt(site.place.tree, 'model', keys), site.owner, site.model, value);

/** A Map's key can be anything; a path holds text and numbers. */
export function segmentFor(key: unknown): Segment {
  if (typeof key === 'string' || typeof key === 'number') return key;
  return (typeof key === 'object' && key !== null) || typeof key === 'function' ? '…' : String(key as string);
}

export function segmentsOf(site: Site | undefined): Segment[] {
  if (!site?.up) return site ? site.place.keys.slice() : [];
  let length = 0;
  for (let at: Site | undefined = site; at; at = at.up) length += at.index === undefined ? at.place.keys.length : 1;
  // oxlint-disable-next-line unicorn/no-new-array -- of the right length at once, since every error has one
  const segments = new Array<Segment>(length);
  for (let at: Site | undefined = site; at; at = at.up) {
    const { keys } = at.place;
    if (at.index !== undefined) segments[--length] = segmentFor(at.key);
    for (let key = keys.length - 1; key >= 0; key--) segments[--length] = keys[key]!;
  }
  return segments;
}

/** The path as errors report it. */
export function pathAt(site: Site | undefined): string {
  if (!site) return '';
  return site.up ? (site.path ??= pathBelow(pathAt(site.up), site)) : textOfPlace(site.place);
}

function pathBelow(above: string, { place, index, key }: Site): string {
  if (index !== undefined) return above + formatSegment(segmentFor(key), above === '');
  return above === '' ? textOfPlace(place) : above + suffixOfPlace(place);
}

/** The place's keys as they follow another path, for which the `.` stands in. */
const suffixOfPlace = (place: Place): string => (place.suffix ??= joinPaths('.', textOfPlace(place)).slice(1));

export const textOfPlace = (place: Place): string => (place.text ??= formatPath(place.keys));

/** Where the value really is, whatever `withPath` says. A computed value is nowhere. */
function addressOf(site: Site | undefined): unknown[] | undefined {
  if (!site) return [];
  const address = site.place.isStored ? addressOf(site.up) : undefined;
  address?.push(...(site.index === undefined ? site.place.path : [site.key]));
  return address;
}

/** Gives the steps after this one another value, and puts it in the result. */
export function replaceValue(site: Site, run: RunState, value: unknown): undefined {
  const address = Object.is(value, site.value) ? undefined : addressOf(site);
  if (address) (run.patches ??= new Patches()).put(address, value);
  site.value = value;
}

/** The site's value with what steps have replaced inside it. The run forgets those, so the caller must keep the value. */
export function takeValue(site: Site, run: RunState): unknown {
  const address = run.patches && addressOf(site);
  return address ? run.patches!.take(address, site.value) : site.value;
}

import { formatPath, formatSegment, joinPaths, type Path, type Segment } from '../paths/path.js';
import { readPath } from '../paths/read.js';
import type { Place } from '../plan/nodes.js';
import { placeAt } from '../plan/place.js';

/** One value, and where it is in the input. Its path is put together only when something asks for it. */
export interface Site {
  readonly place: Place;
  /** The site of what it is found in. For a chain that is the owner. */
  readonly up: Site | undefined;
  /** The site of its model, in the outer validator. */
  readonly owner: Site | undefined;
  /** The model of the validator that checks it. */
  readonly model: unknown;
  /** The result so far, which each step leaves for the next. */
  value: unknown;
  /** The value as other chains will see it: with what was converted, and without what was parsed. */
  visible: unknown;
  /** Set if a failure has ended its chain. */
  hasEnded?: true;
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
  return {
    place,
    up,
    owner: place.within === 'model' ? up : up!.owner,
    model,
    value,
    visible: value,
    index,
    key,
    path: undefined,
  };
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

/** Where the value is in the input, or in the model that has the site `from`, whatever `withPath` says. */
export function addressOf(site: Site | undefined, from?: Site): Segment[] {
  if (!site || site === from) return [];
  const address = addressOf(site.up, from);
  address.push(...(site.index === undefined ? site.place.path : [segmentFor(site.key)]));
  return address;
}

import { parsePath, plainNumbers, type PathPattern } from '@val/core/tree';
import { ADD, LIST, NUMBER, OBJECT, ONCE, OPTIONAL, REMOVE, ROW, SENT, UNTICKED } from './names.js';

export type Entry = readonly [name: string, value: unknown];

/** All that was posted at one path and below it. */
interface Posted {
  readonly values: unknown[];
  readonly members: Map<string, Posted>;
  readonly rows: Map<number, Posted>;
  /** The names of the markers that have this path. */
  readonly marks: Set<string>;
}

const LONGEST_PATH = 64;
const nothing = (): Posted => ({ values: [], members: new Map(), rows: new Map(), marks: new Set() });

/** A name that is no path is one key, so that what was typed is not lost. */
export function pathOfName(name: string): PathPattern {
  try {
    const path = parsePath(name);
    if (typeof path[0] === 'string' && path.length <= LONGEST_PATH && !path.slice(0, -1).includes(null)) return path;
  } catch {}
  return [name];
}

function enter(root: Posted, name: string): Posted {
  const path = pathOfName(name);
  let at = path.includes('__proto__') ? nothing() : root;
  for (const key of path) {
    if (key === null) at.marks.add(LIST);
    else {
      const places: Map<unknown, Posted> = typeof key === 'number' ? at.rows : at.members;
      at = places.get(key) ?? places.set(key, nothing()).get(key)!;
    }
  }
  return at;
}

/** A row that the user added counts even while it is empty, unlike the slot of a tuple. */
const isBlank = ({ values, members, rows, marks }: Posted): boolean =>
  !marks.has(ROW) &&
  values.every((value) => typeof value === 'string' && value.trim() === '') &&
  [...members.values(), ...rows.values()].every(isBlank);

const isLeftOut = (posted: Posted): boolean => posted.marks.has(OPTIONAL) && isBlank(posted);

function modelOf({ values, members, rows, marks }: Posted): unknown {
  let parts = values;
  if (rows.size > 0 || marks.has(LIST)) {
    // Indices give the order and nothing else, so a huge one costs no more than a small one.
    const kept = [...rows].filter(([, row]) => !row.marks.has(REMOVE)).sort(([a], [b]) => a - b);
    parts = [[...values, ...kept.map(([, row]) => modelOf(row)), ...(marks.has(ADD) ? [''] : [])]];
  }
  if (members.size > 0 || marks.has(OBJECT)) {
    const sent = [...members].filter(([, member]) => member.marks.has(SENT) || !isLeftOut(member));
    parts = [
      ...parts,
      Object.fromEntries(sent.map(([key, member]) => [key, isLeftOut(member) ? '' : modelOf(member)])),
    ];
  }
  // A name that is repeated, or is both a value and a parent, gives a list, which the rules can refuse.
  if (parts.length > 0) return parts.length > 1 ? parts : parts[0];
  return marks.has(UNTICKED) ? false : '';
}

/** The model that a form's names and values stand for. The server and the browser both read a form through it. */
export function modelFrom(entries: readonly Entry[]): Record<string, unknown> {
  const root = nothing();
  root.marks.add(OBJECT);
  for (const [name, value] of entries) {
    if (name === NUMBER || name === ONCE || isEmptyUpload(value)) continue;
    if (!name.startsWith('val:')) {
      // A browser posts a line break as CRLF, which would count as two characters here and as one in the page.
      enter(root, name).values.push(typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value);
    } else if (typeof value === 'string' && value) enter(root, value).marks.add(name);
  }
  return modelOf(root) as Record<string, unknown>;
}

export const numberMarkers = (entries: readonly Entry[]): unknown[] =>
  entries.filter(([name]) => name === NUMBER).map(([, value]) => value);

/** The entries with each typed number in the plain notation, which `coerce: true` reads. */
export function plainEntries(entries: readonly Entry[], markers = numberMarkers(entries)): Entry[] {
  const plain = plainNumbers(markers);
  return entries.map(([name, value]) => [name, plain(name, value)]);
}

/** How the plain entries are to be read. A post that says how its numbers are written knows best. */
export const coercionFor = (entries: readonly Entry[], asked: boolean | 'locale' = true): boolean | 'locale' =>
  asked === 'locale' && numberMarkers(entries).length > 0 ? true : asked;

/** A file input in which nothing is chosen still posts a file. */
const isEmptyUpload = (value: unknown): boolean => value instanceof Blob && !(value as File).name && value.size === 0;

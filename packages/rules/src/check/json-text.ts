import type { Params, Path } from '@val/core';
import { limits } from '../limits.js';
import type { ProblemCode } from '../problems/en.js';
import type { Fault } from '../problems/finding.js';

// `JSON.parse` drops a repeated key in silence, and says little of a mistake and nothing of places. This says all three.

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where a value is in the text, or its key if it has one, and where its members are. */
interface Spot {
  readonly offset: number;
  readonly members: Map<string | number, Spot>;
}

export interface Outline {
  /** The paths of the keys that stand in their object for a second time. */
  readonly repeated: readonly Path[];
  /** The position of the value at a path, or of the nearest one around it. */
  positionOf(path: Path): Position;
}

// oxlint-disable-next-line no-control-regex -- a JSON text holds none
const TEXT = /"(?:[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/y;
const SCALAR = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y;
const SPACE = /[ \t\r\n]*/y;
const QUOTE_OR_WORD = /[\p{QMark}\p{L}´]/u;
const CURLY_QUOTE = /(?!["'])\p{QMark}\s*[:,\]}]/u;

function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** A fault for which the document as a whole cannot be read. */
export class Unreadable extends Error implements Fault {
  constructor(
    readonly code: ProblemCode,
    readonly params: Params = {},
  ) {
    super(code);
  }
}

/** Reads JSON text for its outline. It throws `Unreadable` at the first mistake. */
export function outlineOf(text: string): Outline {
  const repeated: Path[] = [];
  let at = 0;

  function take(token: RegExp): boolean {
    token.lastIndex = at;
    const found = token.test(text);
    if (found) at = token.lastIndex;
    return found;
  }

  function peek(): string | undefined {
    take(SPACE);
    return text[at];
  }

  function refuse(code: ProblemCode, offset = at, found = `"${text[offset] ?? ''}"`): never {
    throw new Unreadable(code, { ...positionAt(text, offset), found });
  }

  /** `wanted` is the code for a quote or a word here, which is most likely a text. */
  function refuseNext(wanted: ProblemCode): never {
    if (at === text.length) refuse('json.end');
    const next = String.fromCodePoint(text.codePointAt(at)!);
    if (/^(?:\/[/*]|#)/.test(text.slice(at, at + 2))) refuse('json.comment');
    if (QUOTE_OR_WORD.test(next) || (wanted === 'json.missingComma' && /[{[]/.test(next))) refuse(wanted);
    const hex = next.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    return refuse('json.unexpected', at, /[\p{C}\p{Z}]/u.test(next) ? `U+${hex}` : `"${next}"`);
  }

  function readText(): string {
    const start = at;
    if (!take(TEXT)) refuseNext('json.quotes');
    if (text[at] === '\\') refuse('json.escape', at, text.slice(at, at + 2));
    const isClosed = text[at] === '"';
    const inside = text.slice(start, at++);
    // A text that was closed with a curly quote runs on, to the next straight one or the end of the line.
    const runsOn = !isClosed || /[^\s:,\]}]/.test(text[at] ?? '');
    const curly = runsOn && CURLY_QUOTE.exec(`${inside},`);
    if (curly) refuse('json.quotes', start + curly.index);
    return isClosed ? (JSON.parse(`${inside}"`) as string) : refuse('json.unclosed', start);
  }

  function readValue(spot: Spot, path: Path): void {
    const first = peek();
    if (first === '{' || first === '[') readMembers(spot, path, first === '{' ? '}' : ']');
    else if (!take(SCALAR)) {
      const found = /^(?:NaN|-?Infinity|undefined)\b/.exec(text.slice(at, at + 10))?.[0];
      if (found) refuse('json.notNumber', at, found);
      readText();
    }
  }

  function readMembers({ members }: Spot, path: Path, closer: string): void {
    if (path.length >= limits.documentDepth) throw new Unreadable('document.deep', { max: limits.documentDepth });
    at++;
    while (peek() !== closer) {
      const spot: Spot = { offset: at, members: new Map() };
      const key = closer === '}' ? readKey() : members.size;
      if (members.has(key)) repeated.push([...path, key]);
      members.set(key, spot);
      readValue(spot, [...path, key]);
      if (peek() === closer) break;
      if (text[at] !== ',') refuseNext('json.missingComma');
      const comma = at++;
      if (peek() === closer) refuse('json.trailingComma', comma);
    }
    at++;
  }

  function readKey(): string {
    const key = readText();
    if (peek() !== ':') refuse(at === text.length ? 'json.end' : 'json.unexpected');
    at++;
    return key;
  }

  const root: Spot = { offset: 0, members: new Map() };
  readValue(root, []);
  if (peek() !== undefined) refuseNext('json.unexpected');

  function positionOf(path: Path): Position {
    let spot = root;
    for (const key of path) {
      if (!spot.members.has(key)) break;
      spot = spot.members.get(key)!;
    }
    return positionAt(text, spot.offset);
  }

  return { repeated, positionOf };
}

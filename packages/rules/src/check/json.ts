import { isPlain, isScalar } from '../format/constants.js';
import { limits } from '../limits.js';
import { outlineOf, Unreadable } from './json-text.js';

const tooLong = (): Unreadable => new Unreadable('document.long', { max: limits.documentLength });

/** The text of a document that is given as text or bytes. */
export function textOf(given: unknown): string | undefined {
  const text = ArrayBuffer.isView(given) || given instanceof ArrayBuffer ? decodeText(given) : given;
  if (typeof text !== 'string') return undefined;
  if (text.length > limits.documentLength) throw tooLong();
  // UTF-16 without a mark is valid UTF-8, in which every other character is a NUL. Its mark is not.
  if (text.startsWith('\uFFFD') || text.slice(0, 2).includes('\0')) throw new Unreadable('document.encoding');
  return text.replace(/^\uFEFF/, '');
}

function decodeText(given: ArrayBufferView | ArrayBuffer): string {
  const bytes =
    'buffer' in given ? new Uint8Array(given.buffer, given.byteOffset, given.byteLength) : new Uint8Array(given);
  const marks: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  const encoding = marks[`${bytes[0]},${bytes[1]}`] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Unreadable('document.encoding');
  }
}

export function parseText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // This finds the mistake again, and throws a better account of it.
    outlineOf(text);
    throw error;
  }
}

/** A private copy of the document, as plain JSON within the limits. */
export function copyJson(
  value: unknown,
  depth = 0,
  budget: { left: number } = { left: limits.documentLength },
): unknown {
  budget.left -= typeof value === 'string' ? value.length + 2 : 1;
  if (budget.left < 0) throw tooLong();
  if (isScalar(value)) return value;
  if (depth >= limits.documentDepth) throw new Unreadable('document.deep', { max: limits.documentDepth });
  const inner = (member: unknown): unknown => copyJson(member, depth + 1, budget);
  if (Array.isArray(value)) return Array.from(value, inner);
  if (!isPlain(value))
    throw new Unreadable('document.notData', {
      found: typeof value === 'number' ? `${value}` : Object.prototype.toString.call(value),
    });
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(members.map(([key, member]) => [inner(key), inner(member)]));
}

import { isPlain, isScalar } from '../format/constants.js';
import { limits } from '../limits.js';

/** A cause for which the document as a whole cannot be read. */
export class Unreadable extends Error {}

const TOO_LONG = `The document is longer than ${limits.documentLength} characters.`;

/** A private copy of the document, as plain JSON within the limits. */
export function readJson(given: unknown): unknown {
  const json = ArrayBuffer.isView(given) ? decodeText(given as Uint8Array) : given;
  return copy(typeof json === 'string' ? parseText(json) : json, 0, { left: limits.documentLength });
}

function decodeText(bytes: Uint8Array): string {
  const marks: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  const encoding = marks[`${bytes[0]},${bytes[1]}`] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Unreadable('The document is not in UTF-8. Save it with that encoding.');
  }
}

function parseText(marked: string): unknown {
  if (marked.length > limits.documentLength) throw new Unreadable(TOO_LONG);
  const text = marked.replace(/^\uFEFF/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, cause = '', position] = /^(.*?)(?:(?: in JSON)? at position (\d+).*)?$/s.exec((error as Error).message)!;
    const lines = text.slice(0, Number(position)).split('\n');
    const where = position ? ` (line ${lines.length}, column ${lines.at(-1)!.length + 1})` : '';
    throw new Unreadable(`The document is not JSON: ${cause}${where}.`);
  }
}

function copy(value: unknown, depth: number, budget: { left: number }): unknown {
  budget.left -= typeof value === 'string' ? value.length + 2 : 1;
  if (budget.left < 0) throw new Unreadable(TOO_LONG);
  if (isScalar(value)) return value;
  if (depth >= limits.documentDepth) {
    throw new Unreadable(`The document is nested more than ${limits.documentDepth} levels deep.`);
  }
  const inner = (member: unknown): unknown => copy(member, depth + 1, budget);
  if (Array.isArray(value)) return Array.from(value, inner);
  if (!isPlain(value)) {
    throw new Unreadable(`The document holds ${Object.prototype.toString.call(value)}, which JSON cannot.`);
  }
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(members.map(([key, member]) => [inner(key), inner(member)]));
}

import type { Bag } from './metadata.js';

// Anything deeper, and so any cycle, is left to Nest.
const DEEPEST = 64;

/** The parsers of query strings give objects that inherit nothing, not even from `Object`. */
export const hasNoClass = ({ constructor }: object): boolean => constructor === Object || constructor === undefined;

/**
 * Whether an object is such as a parser gives, with nothing in it that Nest's pipe would change first: a gap in an
 * array, or a key that could pollute a prototype.
 */
export function isPlainObject(value: unknown, depth = 0): value is Bag {
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return false;
  if (!hasNoClass(value)) return false;
  for (const key in value) {
    if (key === '__proto__' || key === 'constructor' || key === 'prototype') return false;
    const inner = (value as Bag)[key];
    if (typeof inner === 'object' ? !isPlain(inner, depth + 1) : typeof inner === 'function') return false;
  }
  return true;
}

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  if (!Array.isArray(value)) return value instanceof Date || isPlainObject(value, depth);
  if (depth > DEEPEST) return false;
  for (const element of value) if (element === undefined || !isPlain(element, depth + 1)) return false;
  return true;
}

/** False only if there is surely no sparse array within. An initialiser or a `@Transform` can make one. */
export function mayHaveGaps(value: object, depth = 0): boolean {
  if (depth > DEEPEST || ArrayBuffer.isView(value)) return true;
  if (Array.isArray(value)) {
    for (const element of value) {
      if (element === undefined) return true;
      if (typeof element === 'object' && element !== null && mayHaveGaps(element, depth + 1)) return true;
    }
    return false;
  }
  for (const key in value) {
    const inner = (value as Bag)[key];
    if (typeof inner === 'object' && inner !== null && mayHaveGaps(inner, depth + 1)) return true;
  }
  return false;
}

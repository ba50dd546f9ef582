import type { JsonSchema } from '../tree/rule.js';

/**
 * The pattern as JSON Schema, which has no flags and matches by code point. It is undefined where that could change
 * a verdict: `/^.{2}$/` takes an emoji for two characters, and JSON Schema takes it for one.
 */
export function portablePattern({ source, flags }: RegExp): JsonSchema | undefined {
  if (/[imsyv]/.test(flags)) return undefined;
  if (flags.includes('u')) return { pattern: source };
  try {
    RegExp(source, 'u');
  } catch {
    return undefined;
  }
  const atoms = source.match(/(?:\\.|\[(?:\\.|[^\]\\])*\]|.)[*+]?/gs)!;
  // The atoms that can match half of a surrogate pair. Repeated without a count, they match the same either way.
  const wide = atoms.filter((atom) => /^(?:\.|\[\^)|\\[SWD]/.test(atom));
  const counted = wide.some((atom) => !atom.endsWith('*') && (wide.length > 1 || !atom.endsWith('+')));
  return counted || /[\u0800-\uffff]|\\[pPuBk1-9]|\(\?<?!/.test(source) ? undefined : { pattern: source };
}

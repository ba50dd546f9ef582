import type { BuiltInCheck } from '../tree/rule.js';
import { builtIn } from './define-rule.js';
import { portablePattern } from './portable-pattern.js';

function codePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

// A code point is one or two UTF-16 units, so the count of units settles most texts.
const atLeast = (text: string, min: number): boolean => text.length >= 2 * min - 1 || codePoints(text) >= min;
const atMost = (text: string, max: number): boolean => text.length <= max || codePoints(text) <= max;

export const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

export const length = builtIn<{ min: number; max: number }, 'string'>({
  code: 'length',
  parameters: { min: 'count', max: 'count' },
  type: 'string',
  accepts: ({ min, max }) => isCount(min) && isCount(max) && min <= max,
  test: (text, { min, max }) => atMost(text, max) && atLeast(text, min),
  specialise({ min, max }) {
    const surely = 2 * min - 1;
    const counted = (text: string): boolean => text.length >= min && atMost(text, max) && atLeast(text, min);
    return (text) => (text.length >= surely && text.length <= max) || counted(text);
  },
  wording: ({ min, max }) => (min === max ? 'exact' : undefined),
  jsonSchema: ({ min, max }) => ({ minLength: min, maxLength: max }),
});

export const minLength = builtIn<{ min: number }, 'string'>({
  code: 'minLength',
  parameters: { min: 'count' },
  type: 'string',
  accepts: ({ min }) => isCount(min),
  test: (text, { min }) => atLeast(text, min),
  jsonSchema: ({ min }) => ({ minLength: min }),
});

export const maxLength = builtIn<{ max: number }, 'string'>({
  code: 'maxLength',
  parameters: { max: 'count' },
  type: 'string',
  accepts: ({ max }) => isCount(max),
  test: (text, { max }) => atMost(text, max),
  jsonSchema: ({ max }) => ({ maxLength: max }),
});

export const matches = builtIn<{ pattern: RegExp }, 'string'>({
  code: 'matches',
  parameters: { pattern: 'pattern' },
  type: 'string',
  accepts: ({ pattern }) => Object.prototype.toString.call(pattern) === '[object RegExp]',
  // Unlike `test`, `search` neither reads nor moves the `lastIndex` of a global pattern.
  test: (text, { pattern }) => text.search(pattern) >= 0,
  specialise: ({ pattern }) => (pattern.global || pattern.sticky ? undefined : (text) => pattern.test(text)),
  show: ({ pattern }) => ({ pattern: pattern.source }),
  jsonSchema: ({ pattern }) => portablePattern(pattern),
});

function substring(
  code: string,
  test: (value: string, text: string) => boolean,
  start: string,
  end: string,
): BuiltInCheck {
  return builtIn<{ text: string }, 'string'>({
    code,
    parameters: { text: 'text' },
    type: 'string',
    accepts: ({ text }) => typeof text === 'string',
    test: (value, { text }) => test(value, text),
    jsonSchema: ({ text }) => portablePattern(new RegExp(start + text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + end)),
  });
}

export const startsWith = substring('startsWith', (value, text) => value.startsWith(text), '^', '');
export const endsWith = substring('endsWith', (value, text) => value.endsWith(text), '', '$');
export const contains = substring('contains', (value, text) => value.includes(text), '', '');

export const plainText = builtIn({
  code: 'plainText',
  type: 'string',
  // U+FFFD is what a decoder leaves where the bytes were in another encoding.
  test: (text) => !/[^\P{Cc}\t\n\r]|[\p{Cs}\ufffd]/u.test(text),
  // Lone surrogates are left out: to a validator that does not match by code point, every emoji is two of them.
  approximate: true,
  jsonSchema: { pattern: '^[^\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f\\ufffd]*$' },
});

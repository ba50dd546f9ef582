import { isMap, isRecord, isSet } from '../paths/read.js';
import { builtIn, pass } from './define-rule.js';

// Most text starts with a printable ASCII character, which settles it without a call to `trim`.
export const hasText = (text: unknown): boolean =>
  (text !== '' && ((text as string).charCodeAt(0) - 33) >>> 0 < 94) || (text as string).trim() !== '';
const isPresent = (value: unknown): boolean =>
  typeof value === 'string' ? hasText(value) : value !== undefined && value !== null;

function isFilled(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isPresent(value);
  if (Array.isArray(value)) return value.length > 0;
  if (isSet(value) || isMap(value)) return value.size > 0;
  if (ArrayBuffer.isView(value)) return value.byteLength > 0;
  return !isRecord(value) || Object.keys(value).length > 0;
}

const presence = { seesMissing: true, endsChain: true };

export const required = builtIn({
  ...presence,
  code: 'required',
  test: isPresent,
  specialise: (_, type) => type && (type === 'string' ? hasText : pass),
  jsonSchema: { pattern: '\\S' },
});

export const notEmpty = builtIn({
  ...presence,
  code: 'notEmpty',
  test: isFilled,
  jsonSchema: { pattern: '\\S', minItems: 1, minProperties: 1 },
});

export const notNull = builtIn({ ...presence, code: 'notNull', test: (value) => value != null, jsonSchema: {} });

export const rejectNull = builtIn({ ...presence, code: 'rejectNull', test: (value) => value !== null, jsonSchema: {} });

export const empty = builtIn({ ...presence, code: 'empty', test: (value) => !isFilled(value) });

export const atLeastOneOf = builtIn<{ fields: unknown[] }>({
  code: 'atLeastOneOf',
  test: (_, { fields }) => fields.some((value) => value !== false && isFilled(value)),
});

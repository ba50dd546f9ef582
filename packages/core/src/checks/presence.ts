import { isMap, isRecord, isSet } from '../paths/read.js';
import type { BuiltInCheck } from '../tree/rule.js';
import { builtIn } from './define-rule.js';
import { hasText } from './visible.js';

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

export const present = builtIn({ ...presence, code: 'present', test: (value) => value !== undefined, jsonSchema: {} });

export const absent = builtIn({
  ...presence,
  code: 'absent',
  test: (value) => value == null,
  jsonSchema: { enum: [null] },
});

export const accepted = builtIn({
  ...presence,
  code: 'accepted',
  test: (value) => value === true,
  readAs: () => 'boolean',
  jsonSchema: { type: 'boolean', enum: [true] },
});

/** A check of how many of some fields are given. A box that is not ticked is not. */
const fieldCount = (code: string, suits: (given: number, all: number) => boolean): BuiltInCheck =>
  builtIn<{ fields: unknown[] }>({
    code,
    parameters: { fields: 'fields' },
    test(_, { fields }) {
      let given = 0;
      for (const value of fields) if (value !== false && isFilled(value)) given++;
      return suits(given, fields.length);
    },
  });

export const atLeastOneOf = fieldCount('atLeastOneOf', (given) => given > 0);
export const exactlyOneOf = fieldCount('exactlyOneOf', (given) => given === 1);
export const allOrNone = fieldCount('allOrNone', (given, all) => given === 0 || given === all);

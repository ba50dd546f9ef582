import type { BuiltInCheck } from '../tree/rule.js';
import type { ValueType } from '../values/value-types.js';
import { builtIn, pass } from './define-rule.js';

// The engine tests a check's type before it calls the check, so these have nothing left to test.
const typeCheck = (type: ValueType): BuiltInCheck =>
  builtIn({ code: type, type, expects: type, endsChain: true, test: pass, jsonSchema: {} });

export const string = typeCheck('string');
export const number = typeCheck('number');
export const bigint = typeCheck('bigint');
export const boolean = typeCheck('boolean');
export const date = typeCheck('date');
export const array = typeCheck('array');
export const object = typeCheck('object');

export const integer = builtIn({
  code: 'integer',
  type: 'number',
  expects: 'integer',
  endsChain: true,
  // A larger number has been rounded on its way here, or may have been.
  test: (value) => Number.isSafeInteger(value),
  explain: (value) => (Number.isInteger(value) ? { max: Number.MAX_SAFE_INTEGER } : {}),
  wording: ({ max }) => (max ? 'digits' : undefined),
  jsonSchema: { type: 'integer' },
});

export const isJsonScalar = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

import { parsePath } from '@val/core/tree';
import { SyntaxFault } from '../errors.js';
import { timeOf } from '../expressions/functions.js';
import { parse } from '../expressions/parse.js';
import { isPlain } from '../format/constants.js';
import { ownMembers } from '../format/vocabulary.js';
import { limits } from '../limits.js';
import { parsePattern } from '../patterns/syntax.js';
import type { Fault } from '../problems/finding.js';
import { refusesUnbounded } from './on-server.js';
import * as is from './shapes.js';

const MOST_PARTS = 32;

export const path = is.refined(is.text, (value: string) => {
  const invalid: Fault = { code: 'path', params: { value, max: MOST_PARTS } };
  try {
    const segments = parsePath(value);
    if (segments.length > MOST_PARTS) return invalid;
    if (segments.includes('__proto__')) return { code: 'reservedName', params: { name: '__proto__' } };
    return segments.includes(null) ? { code: 'path.elements' } : undefined;
  } catch {
    return invalid;
  }
});

export const expression = is.refined(is.text, (source: string) => {
  try {
    return void parse(source);
  } catch (error) {
    if (error instanceof SyntaxFault) return error.fault;
    throw error;
  }
});

// `Intl` throws for options that it cannot use, and it is better that it does so now than when a page is shown.
export const format = is.refined(is.plainOr(is.text, is.anyObject), (options: string | object) => {
  if (typeof options === 'string') return undefined;
  try {
    Intl.NumberFormat('en', options);
    Intl.DateTimeFormat('en', options);
    return undefined;
  } catch (error) {
    return { code: 'format', params: { detail: (error as Error).message } };
  }
});

/** Why the `pattern` and `flags` of an object cannot be stored, if it has a pattern and they cannot. */
export function patternFault(holder: { pattern?: string; flags?: string }): Fault | undefined {
  const { pattern, flags } = ownMembers(holder);
  if (pattern === undefined) return undefined;
  const about = { parameter: 'pattern' };
  const max = limits.patternLength;
  if (pattern.length > max) return { code: 'pattern.long', params: { ...about, max } };
  try {
    const isBounded = parsePattern(new RegExp(pattern, flags)) !== undefined;
    return isBounded || !refusesUnbounded ? undefined : { code: 'pattern.unsupported', params: about };
  } catch (error) {
    return { code: 'pattern.invalid', params: { ...about, detail: (error as Error).message } };
  }
}

export const constant = is.named('constant', () => constantShape);
export const argument = is.named('argument', () => argumentShape);

const DIGITS = /^-?\d{1,1000}$/;
const digits = is.leaf(
  { type: 'string', pattern: DIGITS.source },
  'expected.digits',
  (value) => typeof value === 'string' && DIGITS.test(value),
);
const date = is.refined(is.text, (value: string) =>
  Number.isNaN(timeOf(value)) ? { code: 'value.isoDate', params: { value } } : undefined,
);

/** The objects that stand for what JSON lacks, by their key. */
const tagged: is.Members = {
  date: is.record({ date }, ['date']),
  bigint: is.record({ bigint: digits }, ['bigint']),
  number: is.record({ number: is.among('Infinity', '-Infinity', 'NaN', '-0') }, ['number']),
  pattern: is.refined(is.record({ pattern: is.name, flags: is.text }, ['pattern']), patternFault),
  object: is.record({ object: is.table(constant) }, ['object']),
};

function scalarListOr(objects: is.Members): is.Shape {
  const allowed = Object.keys(objects);
  const schema = { anyOf: ['string', 'number', 'boolean', 'null'].map((type) => ({ type })) };
  const scalar = is.leaf(schema, 'expected.constant', (value) => !isPlain(value), { allowed });
  // With none of the keys `findIndex` gives -1, which picks the scalar.
  return is.either([is.list(constant), scalar, ...Object.values(objects)], (value) =>
    Array.isArray(value) ? 0 : 2 + allowed.findIndex((key) => isPlain(value) && Object.hasOwn(value, key)),
  );
}

export const constantShape: is.Shape = scalarListOr(tagged);
export const argumentShape: is.Shape = scalarListOr({
  field: is.record({ field: path }, ['field']),
  expr: is.record({ expr: expression }, ['expr']),
  ...tagged,
});

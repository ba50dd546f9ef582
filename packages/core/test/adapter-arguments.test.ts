import { EventEmitter } from 'node:events';
import { toJsonSchema, ValError } from '@val/core';
import * as adapter from '@val/core/adapter';
import { de } from '@val/core/locales';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { rules } from './support/rules.js';

const validator = rules((v) => [v.ruleFor('a').required().string().remote(), v.ruleForEach('b').integer()]);
const { errors } = validator.validate({});
const schema = { type: 'object', properties: { a: { type: 'string' } } };

const WRONG = [
  undefined,
  null,
  true,
  0,
  -1,
  NaN,
  1n,
  '',
  'text',
  Symbol('wrong'),
  () => 1,
  [],
  [null],
  [[]],
  ['text'],
  [{}],
  {},
  Object.create(null),
  Object.freeze({}),
  new Map(),
  new Date(),
  /a/,
  Promise.resolve(),
  z.string(),
  validator,
];

const schemaOptions = { target: 'draft-07', ruleSets: [], unknownKeys: 'reject', partial: true };

/** Each function with arguments that are right. */
const calls: Record<string, () => unknown[]> = {
  toJsonSchema: () => [validator, schemaOptions],
  answerRemoteCheck: () => [
    validator,
    { path: 'a', values: {} },
    { context: {}, locale: de, signal: new AbortController().signal, ruleSets: [], coerce: true },
  ],
  declaredValidator: () => [validator.constructor],
  demandRunOptions: () => [{ ruleSets: [], maxErrors: 1 }, validator],
  disconnectSignal: () => [new EventEmitter()],
  expandBrackets: () => [{ 'b[]': '1' }, validator, 'b'],
  fieldErrors: () => [errors],
  isEmptyUpload: () => [new File([], '')],
  jsonPointer: () => [['a', 1]],
  openApiParameter: () => [{ name: 'a', in: 'query', required: true, schema }, {}],
  openApiParameters: () => ['query', schema, {}],
  openApiSchema: () => [
    validator,
    {},
    { ...schemaOptions, folder: '#/a/', inline: false, separator: '_', output: false, modelAt: () => undefined },
  ],
  problemDetails: () => [errors, 422, 'Wrong'],
  readMultipart: () => [{ a: '1' }, { request: {}, locale: de }],
  refusingStoredFiles: () => [validator],
  requestLocale: () => ['de', [de]],
  serializerFor: () => [validator],
  takesFiles: () => [validator],
  watchMultipart: () => [{}],
  withoutNull: () => [schema],
  withPlainNumbers: () => [{ a: '1', 'val:number': 'x:a' }],
};
const functions: Record<string, any> = { ...adapter, toJsonSchema };

/** The arguments with one of them, or one member of one that is a plain object, replaced. */
function* spoilt(args: unknown[], wrong: unknown): Generator<[string, unknown[]]> {
  for (const [index, arg] of args.entries()) {
    yield [`argument ${index}`, args.with(index, wrong)];
    const keys = Object.getPrototypeOf(arg) === Object.prototype ? Object.keys(arg as object) : [];
    for (const key of keys) yield [key, args.with(index, { ...(arg as object), [key]: wrong })];
  }
}

describe('arguments of the wrong kind', () => {
  it('are tried on every function that takes any', () => {
    const exported = Object.keys(functions).filter(
      (name) => typeof functions[name] === 'function' && functions[name].length > 0,
    );
    expect(Object.keys(calls).sort()).toEqual(exported.sort());
  });

  it.each(Object.keys(calls))('work or throw a ValError in %s', async (name) => {
    await functions[name](...calls[name]());
    const faults: string[] = [];
    for (const [at, wrong] of WRONG.entries()) {
      for (const [place, args] of spoilt(calls[name](), wrong)) {
        try {
          await functions[name](...args);
        } catch (error) {
          if (!(error instanceof ValError)) faults.push(`${place} as WRONG[${at}]: ${String(error)}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });
});

it.each<[string, unknown]>([
  ['partial', true],
  ['target', 'openapi-3.0'],
  ['unknownKeys', 'reject'],
  ['inline', true],
  ['~options', { partial: true }],
  ['libraryOptions', { partial: true }],
])('takes no option %s from Object.prototype', (name, value) => {
  const standard = validator['~standard'];
  const outcomes = () => [
    toJsonSchema(validator, {}),
    adapter.openApiSchema(validator, {}, {}),
    standard.validate({}, {}),
  ];
  const expected = outcomes();
  Reflect.set(Object.prototype, name, value);
  let found;
  try {
    found = outcomes();
  } finally {
    Reflect.deleteProperty(Object.prototype, name);
  }
  expect(found).toEqual(expected);
});

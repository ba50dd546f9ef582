import { configure, errorsByPath, partial } from '@val/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { found, misuse, rules, thrownBy } from './support/rules.js';

const person = rules((v) => {
  v.ruleFor('name').required().string();
  v.ruleFor('age').integer();
  v.ruleFor('address.zip').required();
  v.ruleForEach('pets').childRules((pet) => pet.ruleFor('name').required());
});

it('takes selectors in `only`, alone and among paths', () => {
  expect(found(person.validate({}, { only: (m) => m.name }))).toEqual(['name:required']);
  expect(found(person.validate({ age: 'a' }, { only: [(m) => m.address.zip, 'age'] }))).toEqual([
    'age:type',
    'address.zip:required',
  ]);
});

it.each<[string, unknown[]]>([
  ['ruleSets', [1, {}, [1], () => 'a', new Set(['a'])]],
  ['only', [null, 1, {}, [1], [['name']], [undefined], /name/]],
  ['partial', ['false', {}, [], () => false]],
  ['stopOnFirstError', ['false', {}]],
  ['coerce', ['false', 'de', {}]],
  ['signal', [1, 'a', {}, new AbortController()]],
  ['locale', [null, 'de', {}, { messages: 1 }, { code: 1, messages: {} }]],
  ['unknownKeys', [null, true, 'remove', ['strip']]],
  ...['concurrency', 'maxErrors', 'maxDepth'].map((name): [string, unknown[]] => [
    name,
    [null, '5', 5n, -1, 1.5, NaN, Symbol('a')],
  ]),
])('refuses a value of the wrong kind for %s', (name, values) => {
  for (const value of values) {
    expect(thrownBy(() => person.validate({}, { [name]: value }))).toMatchObject({
      ...misuse('VAL_INVALID_OPTION'),
      message: expect.stringContaining(name),
    });
  }
});

it('refuses options that are no object, but for the index that `map` passes', () => {
  for (const options of ['update', true, ['update'], () => ({})])
    expect(thrownBy(() => person.validate({}, options as never))).toMatchObject(misuse('VAL_INVALID_OPTION'));
  expect([{}, {}].map(person.validate.bind(person) as (input: unknown) => any).map(found)).toEqual(
    Array(2).fill(['name:required', 'address.zip:required']),
  );
});

it('refuses settings and results of the wrong kind', () => {
  for (const call of [
    () => configure(undefined as never),
    () => configure({ compile: 'no' as never }),
    () => errorsByPath(5 as never),
  ])
    expect(thrownBy(call)).toMatchObject(misuse('VAL_INVALID_ARGUMENT'));
});

it.each([
  ['partial', true, true],
  ['partial', true, false],
  ['only', [], true],
  ['only', [], false],
  ['stopOnFirstError', true, true],
])('takes no option %s from Object.prototype', (name, value, enumerable) => {
  Reflect.defineProperty(Object.prototype, name, { value, enumerable, writable: true, configurable: true });
  onTestFinished(() => void Reflect.deleteProperty(Object.prototype, name));
  const results = [person.validate({}, { coerce: true }), person.withOptions({ coerce: true }).validate({}, {})];
  Reflect.deleteProperty(Object.prototype, name);
  expect(results.map(found)).toEqual(Array(2).fill(['name:required', 'address.zip:required']));
});

describe.each([
  ['the option partial', person.withOptions({ partial: true })],
  ['partial()', partial(person)],
])('a key that was sent blank, under %s', (_, validator) => {
  it.each(['keep', 'strip'] as const)('is checked, with unknown keys to %s', (unknownKeys) => {
    const errorsOf = (input: object) =>
      found(validator.validate({ ...input, extra: 1 }, { coerce: true, unknownKeys }));
    expect(errorsOf({})).toEqual([]);
    expect(errorsOf({ name: '', age: '' })).toEqual(['name:required']);
    expect(errorsOf({ address: { zip: '' }, pets: [{ name: '' }] })).toEqual([
      'address.zip:required',
      'pets[0].name:required',
    ]);
  });
});

it('checks what is below a parent that was sent blank, under the option partial', () => {
  expect(found(person.validate({ address: '' }, { coerce: true, partial: true }))).toEqual(['address.zip:required']);
});

import * as core from '@val/core';
import { de } from '@val/core/locales';
import { describe, expect, it } from 'vitest';
import { onX, rules } from './support/rules.js';

const child = rules((v) => v.ruleFor('y').required());

const VALUES: Record<string, () => unknown> = {
  undefined: () => undefined,
  null: () => null,
  true: () => true,
  'a number': () => 2,
  NaN: () => Number.NaN,
  'a bigint': () => 2n,
  'empty text': () => '',
  text: () => 'x',
  'a symbol': () => Symbol('x'),
  'a list': () => ['x'],
  'a list of odd things': () => [Symbol('x'), Object.create(null), null],
  'an object': () => ({ x: 1 }),
  'a bare object': () => Object.create(null),
  'a date': () => new Date(0),
  'a pattern': () => /x/,
  'a Map': () => new Map([['x', 1]]),
  'a promise': () => Promise.resolve(1),
  'an idle function': () => () => {},
  'a selector': () => (model: any) => model?.y,
  'a computed value': () => core.computed(() => Symbol('x')),
  'a validator': () => child,
};

// A second argument matters only after a first that is taken.
const LIKELY_FIRSTS = ['a number', 'text', 'a selector'];
const SECONDS = [
  'undefined',
  'a number',
  'null',
  'text',
  'a symbol',
  'a list of odd things',
  'an object',
  'an idle function',
];

const INPUTS = [{}, { x: 'text', y: 'a' }, { x: 3, y: [Symbol('y')] }, { x: [1, 1], y: 2 }, { x: { a: null } }];

/** Puts what a call made to use, since a wrong argument may only show in a run. */
async function use(made: unknown) {
  const result = await made;
  if (!core.isValidator(result)) return;
  for (const input of INPUTS) {
    const { errors } = await result.validateAsync(input, { locale: de, coerce: true });
    expect(errors.filter(({ message, code }) => typeof message !== 'string' || typeof code !== 'string')).toEqual([]);
  }
  core.toJsonSchema(result);
}

/** The arguments with which the call neither works nor throws a `ValError`. */
async function crashesOf(call: (...args: any[]) => unknown, count: 1 | 2 = 2) {
  const crashes: string[] = [];
  for (const [firstName, first] of Object.entries(VALUES)) {
    for (const secondName of count === 2 && LIKELY_FIRSTS.includes(firstName) ? SECONDS : ['undefined']) {
      try {
        await use(call(first(), VALUES[secondName]!()));
      } catch (error) {
        if (!(error instanceof core.ValError)) crashes.push(`${firstName}, ${secondName}: ${String(error)}`);
      }
    }
  }
  return crashes.slice(0, 3);
}

const methodsOf = (prototype: object) =>
  Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);

const blank = new core.Validator<any>();

it('notices a crash', async () => {
  expect(await crashesOf((text) => text.trim(), 1)).toHaveLength(3);
});

describe('with arguments of any kind, it works or throws a ValError:', () => {
  it.each(methodsOf(Object.getPrototypeOf(blank.ruleFor('x'))))('a chain’s %s', async (name) => {
    expect(await crashesOf((...args) => onX((c: any) => c.must(() => false)[name](...args)))).toEqual([]);
    expect(await crashesOf((arg) => rules((v: any) => v.ruleForEach('x')[name](arg).isoDate()), 1)).toEqual([]);
  });

  it.each(methodsOf(core.Validator.prototype))('a validator’s %s', async (name) => {
    const call = async (...args: unknown[]) => {
      const validator: any = new core.Validator();
      validator.ruleFor('z').string();
      try {
        const result = await validator[name](...args);
        return core.isValidator(result) ? result : validator;
      } catch (error) {
        if (error instanceof core.ValidationError) return validator;
        throw error;
      }
    };
    expect(await crashesOf(call)).toEqual([]);
  });

  it.each(methodsOf(blank.templateFor('x')))('a template’s %s', async (name) => {
    const call = (...args: unknown[]) => rules((v: any) => [v.ruleFor('x').email(), v.templateFor('x')[name](...args)]);
    expect(await crashesOf(call)).toEqual([]);
  });

  it.each([
    ['url', 'protocols'],
    ['url', 'requireTld'],
    ['isoDateTime', 'local'],
    ['file', 'maxBytes'],
    ['file', 'types'],
    ['file', 'stored'],
  ])('%s’s option %s', async (name, option) => {
    expect(await crashesOf((value) => onX((c: any) => c[name]({ [option]: value })), 1)).toEqual([]);
  });

  const members =
    'code type test params message translations jsonSchema approximate async seesMissing endsChain accepts';
  it.each(members.split(' '))('a rule’s %s', async (member) => {
    const rule = (value: unknown) => core.defineRule({ code: 'own', test: () => false, [member]: value });
    expect(await crashesOf((value) => onX((c) => c.use(rule(value))), 1)).toEqual([]);
  });

  const inLocale = (extension: any) =>
    onX((c) => c.range(1, 2)).validate({ x: 3 }, { locale: core.extendLocale(de, extension) });
  class Declared {}
  core.registerValidator(Declared, core.Validator);
  const registered = (register: (type: any) => unknown) => {
    const type = class {};
    register(type);
    return core.validatorFor(type);
  };

  it.each<[string, (...args: any[]) => unknown]>([
    ['createValidator', core.createValidator],
    ['otherwise', (build) => rules((v) => v.when(Boolean, () => {}).otherwise(build))],
    ['countWhere’s bounds', (min, max) => onX((c) => c.countWhere(Boolean, { min, max }))],
    ['use’s parameters', (params) => onX((c) => c.use({ code: 'own', test: () => false }, params))],
    ['defineRule', core.defineRule],
    ['computed', (compute) => onX((c) => c.maxLength(core.computed(compute)))],
    ['computedAsync', (compute) => onX((c) => c.oneOf(core.computedAsync(compute)))],
    ['a computed value’s map', (pick) => onX((c) => c.maxLength(core.computed(() => 1).map(pick)))],
    ['extendLocale', core.extendLocale],
    ['a locale’s code', (code) => inLocale({ code })],
    ['a locale’s tables', (messages, labels) => inLocale({ messages, labels })],
    ['a locale’s texts', (range, x) => inLocale({ messages: { range }, labels: { x } })],
    ['events.beforeValidate', (listener) => core.events.beforeValidate(listener)()],
    ['events.afterValidate', (listener) => core.events.afterValidate(listener)()],
    ['configure', core.configure],
    ['configure’s compile', (compile) => core.configure({ compile })],
    ['registerValidator’s class', (type) => core.registerValidator(type, child)],
    ['registerValidator’s validator', (source) => registered((type) => core.registerValidator(type, source))],
    ['ValidateWith', (source) => registered(core.ValidateWith(source))],
    ['what ValidateWith decorates', core.ValidateWith(child)],
    ['validatorFor', core.validatorFor],
    ['validatorFor’s construct', (construct) => core.validatorFor(Declared, construct)],
    ['isValidator', core.isValidator],
    ['errorsByPath', core.errorsByPath],
    ['toJsonSchema', core.toJsonSchema],
    ['toJsonSchema’s options', (options) => core.toJsonSchema(child, options)],
    ['pick', (keys, other) => [core.pick(child, keys), core.pick(other, keys)][0]],
    ['omit', (keys, other) => [core.omit(child, keys), core.omit(other, keys)][0]],
    ['partial', core.partial],
    ['completeValidator', core.completeValidator],
    ['inferValidator', core.inferValidator],
  ])('%s', async (_, call) => {
    expect(await crashesOf(call)).toEqual([]);
  });
});

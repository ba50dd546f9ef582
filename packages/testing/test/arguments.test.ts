import { createValidator, ValError, Validator } from '@val/core';
import * as testing from '@val/testing';
import { matchers } from '@val/testing/matchers';
import { expect, it } from 'vitest';

const child = createValidator<any>((v) => v.ruleFor('zip').string());
const validator = createValidator<any>((v) => {
  v.ruleFor('name').minLength(2).withState(1);
  v.ruleFor('note').maxLength(1).asWarning().string();
  v.ruleFor('address').setValidator(child);
});
const bad = { name: 'x', note: 'long' };
const result = () => testing.testValidate(validator, bad);
const failure = () => result().shouldHaveErrorFor('name');

const odd = [null, true, 0, 1n, Symbol('odd'), new Date(0), Promise.resolve()];
const text = ['name', ''];
const lists = [[], [null], [1]];
const functions = [() => 1, Validator];
const objects = [{}, Object.create(null), /x/];

/** What each kind of argument must not be. Values and states may be anything. */
const wrong = {
  validator: [undefined, ...odd, ...text, ...lists, ...functions, ...objects],
  path: [undefined, ...odd, ...lists, ...functions, ...objects, 'a..b', 'a[]'],
  options: [true, 1, Symbol('odd'), 'name', ...lists, ...functions],
  text: [undefined, '', ...odd, ...lists, ...functions, ...objects],
  message: [undefined, ...odd, ...lists, ...functions, {}],
  child: [...odd, ...text, ...lists, () => child, ...objects],
  result: [undefined, ...odd, ...text, ...lists, ...functions, ...objects, validator],
  expected: [...odd, '', ...lists, ...functions, /x/, { cod: 'x' }, { code: 1 }, { message: 1 }],
  oneValueOptions: [...odd, ...text, ...lists, { model: 'x' }, { ruleSets: 1 }, { unknownKeys: 'drop' }],
  gapOptions: [...odd, ...text, ...lists, { except: 1 }, { except: null }, { except: [null] }, { ruleSets: 1 }],
  anything: [],
};

type Argument = [kind: keyof typeof wrong, right: unknown];
const isIt: Argument = ['validator', validator];
const oneValue = (path: string, value: unknown): Argument[] => [
  isIt,
  ['path', path],
  ['anything', value],
  ['oneValueOptions', {}],
];
const whole = (model: unknown): Argument[] => [isIt, ['anything', model], ['options', {}]];

const calls: Record<string, [owner: () => any, ...Argument[]]> = {
  shouldHaveErrorFor: [() => testing, ...oneValue('name', 'x')],
  shouldHaveErrorForAsync: [() => testing, ...oneValue('name', 'x')],
  shouldHaveWarningFor: [() => testing, ...oneValue('note', 'long')],
  shouldNotHaveErrorFor: [() => testing, ...oneValue('name', 'Ada')],
  shouldNotHaveErrorForAsync: [() => testing, ...oneValue('name', 'Ada')],
  shouldBeValid: [() => testing, ...whole({})],
  shouldBeInvalid: [() => testing, ...whole(bad)],
  testValidate: [() => testing, ...whole(bad)],
  testValidateAsync: [() => testing, ...whole(bad)],
  shouldHaveChildValidator: [() => testing, isIt, ['path', 'address'], ['child', child]],
  shouldHaveNoGaps: [() => testing, isIt, ['gapOptions', {}]],
  trackCoverage: [() => testing, isIt],
  'result.shouldHaveErrorFor': [result, ['path', 'name']],
  'result.shouldHaveWarningFor': [result, ['path', 'note']],
  'result.shouldNotHaveErrorFor': [result, ['path', 'note']],
  'result.shouldNotHaveWarningFor': [result, ['path', 'name']],
  'result.shouldBeValid': [() => testing.testValidate(validator, {})],
  'result.shouldBeInvalid': [result],
  'failure.withCode': [failure, ['text', 'minLength']],
  'failure.withoutCode': [failure, ['text', 'type']],
  'failure.withMessage': [failure, ['message', /Name/]],
  'failure.withoutMessage': [failure, ['message', /Note/]],
  'failure.withParam': [failure, ['text', 'min'], ['anything', 2]],
  'failure.withState': [failure, ['anything', 1]],
  'failure.only': [failure],
  'matchers.toBeValid': [() => matchers, ['result', result()]],
  'matchers.toHaveErrorFor': [() => matchers, ['result', result()], ['path', 'name'], ['expected', 'minLength']],
};

it('knows every public function', () => {
  const methodsOf = (object: object) =>
    Object.getOwnPropertyNames(Object.getPrototypeOf(object)).filter((name) => name !== 'constructor');
  expect(Object.keys(calls).sort()).toEqual(
    [
      ...Object.keys(testing),
      ...methodsOf(result()).map((name) => `result.${name}`),
      ...methodsOf(failure()).map((name) => `failure.${name}`),
      ...Object.keys(matchers).map((name) => `matchers.${name}`),
    ].sort(),
  );
});

it.each(Object.entries(calls))('%s refuses each argument of the wrong kind', async (name, [owner, ...args]) => {
  const call = async (values: unknown[]) => (await owner()[name.split('.').at(-1)!](...values))?.stop?.();
  const right = args.map(([, value]) => value);
  await call(right);

  const accepted = [];
  for (const [at, [kind]] of args.entries()) {
    for (const value of wrong[kind]) {
      const outcome = await call(right.with(at, value)).catch((error) => error);
      if (!(outcome instanceof ValError)) accepted.push({ at, value, outcome });
    }
  }
  expect(accepted).toEqual([]);
});

it.each([[1n], [Symbol('odd')], [Object.create(null)], [Object.assign(Object.create(null), { big: 1n })]])(
  'describes the odd state %o that it did not find',
  (state) => expect(() => failure().withState(state)).toThrow('to have the state'),
);

import { createValidator, defineRule, ValError } from '@val/core';
import { runnerFor } from '@val/core/tree';
import * as rules from '@val/rules';
import * as browser from '@val/rules/browser';
import { afterEach, describe, expect, it, vi } from 'vitest';

const { checkRules, expr, ExpressionError, fromRules, RulesError, toRules } = rules as Record<string, any>;
const { packRules, parseExpressions, treeFromRules, unpackRules } = browser as Record<string, any>;

const even = defineRule({ code: 'even', type: 'number', test: (n) => n % 2 === 0 });
const supplies = { checks: [even], lookups: { colours: ['red'] } };
const document = {
  version: 1,
  fields: [
    { name: 'name', rules: ['required'] },
    { name: 'seats', rules: ['even'], when: 'name != null' },
    { name: 'colour', type: 'reference', lookup: 'colours' },
  ],
};

const scalars = [undefined, null, true, 0, 1.5, NaN, 5n, '', 'text', Symbol('odd'), () => {}];
const objects = [
  {},
  Object.create(null),
  new Date(0),
  /a/,
  new Map(),
  new Set([1]),
  Promise.resolve(),
  new Uint8Array(1),
];
const WRONG = [...scalars, ...objects, [], ...[...scalars, ...objects].map((value) => [value])];

/** What loads must still hold the rule that needs nothing supplied. */
function expectRulesOn(validate: (input: unknown) => { errors: { path: string }[] }) {
  expect(validate({ seats: 1, colour: 'x' }).errors[0]?.path).toBe('name');
  validate({ name: 'Kim', seats: 1, colour: 'red' });
}

const withOptions: Record<string, (options: unknown) => unknown> = {
  fromRules: (options) => expectRulesOn((input) => fromRules(document, options).validate(input)),
  checkRules: (options) => JSON.stringify([checkRules(document, options), checkRules('{', options)]),
  treeFromRules: (options) => expectRulesOn(runnerFor(treeFromRules(document, options))),
  packRules: (options) => expectRulesOn(runnerFor(unpackRules(packRules(document, options)))),
  unpackRules: (options) => expectRulesOn(runnerFor(unpackRules(packRules(document, supplies), options))),
  parseExpressions: (options) => parseExpressions(document, options),
};

const places: Record<string, (value: unknown) => unknown> = {
  options: (value) => value,
  ...Object.fromEntries(
    ['checks', 'lookups', 'serverOnly', 'locale', 'details', 'expressions'].map((name) => [
      name,
      (value: unknown) => ({ ...supplies, [name]: value }),
    ]),
  ),
  'checks.even': (value) => ({ ...supplies, checks: { even: value } }),
  'lookups.colours': (value) => ({ ...supplies, lookups: { colours: value } }),
  'locale.messages': (value) => ({ ...supplies, locale: { code: 'de', messages: value } }),
};

const calls: Record<string, (value: unknown) => unknown> = {
  fromRules: (value) => expectRulesOn((input) => fromRules(value).validate(input)),
  checkRules: (value) => expect(checkRules(value, { details: true })).not.toEqual([]),
  toRules: (value) => expect(toRules(value)).toBeUndefined(),
  expr: (value) => expr(value)(value),
  RulesError: (value) => new RulesError(value),
  ExpressionError: (value) => new ExpressionError(value, value),
  treeFromRules: (value) => expectRulesOn(runnerFor(treeFromRules(value))),
  packRules: (value) => expect(packRules(value)).toBeUndefined(),
  unpackRules: (value) => expectRulesOn(runnerFor(unpackRules(value))),
  parseExpressions: (value) => parseExpressions({ version: 1, fields: value }),
};

/** The values for which the call neither works nor throws a `ValError`. */
const misbehaving = (call: (value: unknown) => unknown) =>
  WRONG.flatMap((value) => {
    try {
      call(value);
      return [];
    } catch (error) {
      return error instanceof ValError ? [] : [[value, String(error)]];
    }
  });

describe('an argument of the wrong kind', () => {
  it('is tried on every public function', () => {
    const exported = Object.entries({ ...rules, ...browser }).filter(([, value]) => typeof value === 'function');
    expect(Object.keys(calls).sort()).toEqual(exported.map(([name]) => name).sort());
  });

  it.each(Object.keys(calls))('works or throws a ValError in %s', (name) => {
    expect(misbehaving(calls[name]!)).toEqual([]);
  });

  it.each(Object.keys(withOptions).flatMap((name) => Object.keys(places).map((place) => [name, place])))(
    'works or throws a ValError in %s, as %s',
    (name, place) => {
      expect(misbehaving((value) => withOptions[name]!(places[place]!(value)))).toEqual([]);
    },
  );

  it('works or throws a ValError as the type of a supplied check', () => {
    expect(misbehaving((type) => withOptions.fromRules!({ ...supplies, checks: [{ ...even, type }] }))).toEqual([]);
  });

  it('does not make every ValError one of the errors of this package', () => {
    const errors = [new ValError('VAL_FROZEN', ''), new RulesError([]), new ExpressionError('', 0)];
    expect(errors.map((error) => [error instanceof RulesError, error instanceof ExpressionError, error.code])).toEqual([
      [false, false, 'VAL_FROZEN'],
      [true, false, 'VAL_INVALID_RULES'],
      [false, true, 'VAL_INVALID_EXPRESSION'],
    ]);
  });
});

describe('a key on Object.prototype', () => {
  afterEach(() => void vi.restoreAllMocks());

  function polluted<Result>(members: object, run: () => Result): Result {
    Object.assign(Object.prototype, members);
    try {
      return run();
    } finally {
      for (const key of Object.keys(members)) Reflect.deleteProperty(Object.prototype, key);
    }
  }

  it('is no option', () => {
    const outcome = () => [
      checkRules(document, {}),
      checkRules(document),
      treeFromRules(document, supplies).rules[1].steps[0].conditions[0].test({ name: 'Kim' }),
    ];
    const expressions = parseExpressions(document, supplies);
    const members = { ...supplies, expressions, details: true, locale: { code: 'de' } };
    expect(polluted(members, outcome)).toEqual(outcome());
  });

  it('does not silence the warning about server-only rules', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const partly = toRules(createValidator<any>((v) => v.ruleFor('a').must(() => false)));
    polluted({ serverOnly: 'skip' }, () => fromRules(partly, {}));
    expect(warn).toHaveBeenCalledOnce();
  });

  it.each([{ serverOnly: true }, { when: 'false' }, { unless: 'true' }, { warning: true }, { compute: '1' }])(
    'switches no stored rule off: %o',
    (members) => {
      const validator = polluted(members, () => fromRules(document, supplies));
      const tree = polluted(members, () => treeFromRules(document, supplies));
      expect([validator.validate({}).isValid, runnerFor(tree)({}).isValid]).toEqual([false, false]);
    },
  );
});

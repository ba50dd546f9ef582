import { computed, defineRule, Validator, type Chain } from '@val/core';
import { findGaps } from '@val/core/tree';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { misuse, onX, rules, thrownBy } from './support/rules.js';

type Build = (v: Validator<any, any>) => unknown;
type OnX = (chain: Chain<any, any>) => unknown;

const gaps = (validator: Validator<any, any>, options?: object) =>
  findGaps(validator, options).map(({ path, kind }) => `${path}:${kind}`);
const flag = (m: any) => m.flag;
const card = rules((v) => v.ruleFor('number').required().creditCard());
const bank = rules((v) => v.ruleFor('iban').required().string());
const loose = rules((v) => v.ruleFor('name').required());

describe('one chain', () => {
  it.each<[string, OnX]>([
    ['a bare chain', (x) => x],
    ['a check that implies a type', (x) => x.required().email()],
    ['a range', (x) => x.range(1, 5)],
    ['a list of values', (x) => x.oneOf(['a', 1])],
    ['a constant to equal', (x) => x.equalTo(true)],
    ['a type after the condition', (x) => x.required().when(flag).maxLength(80)],
    ['a type that the condition leaves out', (x) => x.string().email().when(flag, { scope: 'last' })],
    ['a type before a warning', (x) => x.string().minLength(12).asWarning()],
    ['an object kept whole', (x) => x.required().object()],
    ['a list that a callback checks', (x) => x.array().must(() => true)],
    ['a list of required elements', (x) => x.each((one) => one.required().string())],
    ['a list whose elements may be null', (x) => x.each((one) => one.oneOf(['a', null]))],
    ['a list of anything', (x) => x.each((one) => one)],
    ['a rule with a type', (x) => x.use(defineRule({ code: 'even', type: 'number', test: () => true }))],
    ['a nested validator', (x) => x.setValidator(card)],
    ["another library's schema", (x) => x.setValidator(z.string())],
    ['variants', (x) => x.variants('kind', { card, bank })],
    [
      'a union',
      (x) =>
        x.anyOf(
          (a) => a.integer(),
          (a) => a.setValidator(card),
        ),
    ],
    [
      'a tuple',
      (x) =>
        x.tuple(
          (t) => t.required().number(),
          (t) => t.present().string(),
        ),
    ],
    ['a file', (x) => x.required().file()],
    ['a box to tick', (x) => x.accepted()],
    ['a list of forbidden texts', (x) => x.notOneOf(['admin'])],
    ['parsed text', (x) => x.string().parse(JSON.parse)],
    ['a type for what is parsed', (x) => x.parse(Number).integer()],
    ['JSON for a nested validator', (x) => x.json().setValidator(card)],
  ])('has no gap with %s', (_, build) => expect(gaps(onX(build))).toEqual([]));

  it.each<[string, OnX, string[], RegExp]>([
    ['required() alone', (x) => x.required(), ['x:untyped'], /^"x" .*Add a type check/],
    ['notEmpty() alone', (x) => x.notEmpty(), ['x:untyped'], /none of its checks/],
    ['a cleaner alone', (x) => x.trim(), ['x:untyped'], /none of its checks/],
    ['a label alone', (x) => x.withLabel('X'), ['x:untyped'], /none of its checks/],
    ['must() alone', (x) => x.must(() => true), ['x:untyped'], /none of its checks/],
    ['a rule with no type', (x) => x.use({ code: 'oneOf', test: () => true }), ['x:untyped'], /none of/],
    ['a list that may be missing', (x) => x.oneOf(computed(() => undefined)), ['x:untyped'], /none of/],
    ['a warning', (x) => x.required().minLength(12).asWarning(), ['x:untyped'], /only a warning/],
    ['a condition', (x) => x.required().string().when(flag), ['x:untyped'], /under a condition/],
    ['a nested validator under a condition', (x) => x.setValidator(card).when(flag), ['x:untyped'], /condition/],
    ['variants that only warn', (x) => x.variants('kind', { card }).asWarning(), ['x:untyped'], /warning/],
    ['a list with no rule for its elements', (x) => x.array().maxItems(3), ['x[]:untyped'], /ruleForEach/],
    ['elements that are only required', (x) => x.each((one) => one.required()), ['x[]:untyped'], /"x\[\]"/],
    ['optional elements', (x) => x.each((one) => one.setValidator(card)), ['x[]:nullElement'], /required\(\)/],
    [
      'elements that are required under a condition',
      (x) => x.each((one) => one.required().when(flag).string()),
      ['x[]:nullElement'],
      /null/,
    ],
    [
      'a filter',
      (x) => x.each((one) => one.where(flag).required().string()),
      ['x[]:untyped'],
      /elements that where\(\) selects/,
    ],
    [
      'an alternative with no type',
      (x) =>
        x.anyOf(
          (a) => a.string(),
          (a) => a.required(),
        ),
      ['x:untyped'],
      /alternatives/,
    ],
    [
      'a gap in an alternative',
      (x) =>
        x.anyOf(
          (a) => a.string(),
          (a) => a.array(),
        ),
      ['x[]:untyped'],
      /ruleForEach/,
    ],
    ['a slot with no type', (x) => x.tuple((t) => t.required()), ['x[0]:untyped'], /"x\[0\]"/],
    ['an optional slot', (x) => x.tuple((t) => t.number()), ['x[0]:nullElement'], /null/],
    ['parse() alone', (x) => x.parse((one) => one), ['x:untyped'], /none of/],
    ['a parsed list of anything', (x) => x.string().parse(JSON.parse).array(), ['x[]:untyped'], /ruleForEach/],
    ['a gap in a nested validator', (x) => x.setValidator(loose), ['x.name:untyped'], /"x.name"/],
    ['a gap in one variant', (x) => x.variants('kind', { card, loose }), ['x.name:untyped'], /"x.name"/],
  ])('has a gap with %s', (_, build, expected, advice) => {
    expect(gaps(onX(build))).toEqual(expected);
    expect(findGaps(onX(build))[0]!.message).toMatch(advice);
  });
});

describe('rules in company', () => {
  it.each<[string, Build, string[]]>([
    ['a type from another chain', (v) => [v.ruleFor('a').required(), v.ruleFor('a').string()], []],
    ['a bare chain beside required()', (v) => [v.ruleFor('a').required(), v.ruleFor('a')], []],
    ['a type from an included validator', (v) => [v.include(loose), v.ruleFor('name').string()], []],
    ['a type from the outer validator', (v) => [v.ruleFor('a').setValidator(loose), v.ruleFor('a.name').string()], []],
    [
      'a type among the dependents',
      (v) =>
        v
          .ruleFor('a')
          .required()
          .dependentRules(() => v.ruleFor('a').string()),
      [],
    ],
    ['a parent that its keys type', (v) => [v.ruleFor('a').required(), v.ruleFor('a.b').string()], []],
    ['a computed value', (v) => [v.ruleFor('a').string(), v.ruleFor('sum', () => 1).required()], []],
    [
      'a type on both sides of a condition',
      (v) => v.when(flag, () => v.ruleFor('a').string()).otherwise(() => v.ruleFor('a').number()),
      [],
    ],
    [
      'when and unless of one function',
      (v) => [v.ruleFor('a').string().when(flag), v.ruleFor('a').number().unless(flag)],
      [],
    ],
    [
      'a type on one side of a condition',
      (v) => v.when(flag, () => v.ruleFor('a').string()).otherwise(() => v.ruleFor('a').required()),
      ['a:untyped'],
    ],
    [
      'a nested validator, or else nothing',
      (v) => v.when(flag, () => v.ruleFor('a').setValidator(card)).otherwise(() => v.ruleFor('a').empty()),
      [],
    ],
    [
      'nested validators chosen by when and otherwise',
      (v) => v.when(flag, () => v.ruleFor('a').setValidator(card)).otherwise(() => v.ruleFor('a').setValidator(bank)),
      ['a:idleBranch'],
    ],
    [
      'nested validators chosen by two conditions',
      (v) => [
        v.ruleFor('a').setValidator(card).when(flag),
        v
          .ruleFor('a')
          .setValidator(bank)
          .when(() => true),
      ],
      ['a:idleBranch'],
    ],
    [
      'an object whose validator is under a condition',
      (v) => v.ruleFor('a').setValidator(card).when(flag).object(),
      ['a:idleBranch'],
    ],
    ['a confirmation', (v) => [v.ruleFor('a').string(), v.ruleFor('b').equalTo((m: any) => m.a)], []],
    [
      'two properties that only equal each other',
      (v) => [v.ruleFor('a').equalTo((m: any) => m.b), v.ruleFor('b').equalTo((m: any) => m.a)],
      ['a:untyped', 'b:untyped'],
    ],
    ['a property that is only an argument', (v) => v.ruleFor('a').greaterThan((m: any) => m.b), ['b:untyped']],
    ['a property that is only in a group', (v) => [v.ruleFor('a').email(), v.atLeastOneOf('a', 'b')], ['b:untyped']],
    ['a property that is only sent along', (v) => v.ruleFor('a').string().remote('b'), ['b:untyped']],
    ['a record', (v) => v.ruleForValues('a').greaterThan(0), []],
    ['a record with only its keys checked', (v) => v.ruleForKeys('a').maxLength(3), ['a[]:untyped']],
    ['a record of anything present', (v) => v.ruleForValues('a').required(), ['a[]:untyped']],
    [
      'a key that the loop over a record types',
      (v) => [v.ruleForValues('a').string(), v.ruleFor('a.b').required()],
      [],
    ],
    ['one index of a list', (v) => [v.ruleFor('a').array(), v.ruleFor('a[0]').number()], ['a[]:untyped']],
    ['every index of a short list', (v) => [v.ruleFor('a').array().maxItems(1), v.ruleFor('a[0]').number()], []],
    [
      'a filtered loop beside a whole one',
      (v) => [v.ruleForEach('a').required().setValidator(bank), v.ruleForEach('a').where(flag).setValidator(bank)],
      [],
    ],
    [
      'a key that only a filtered loop checks',
      (v) => [v.ruleForEach('a').required().setValidator(bank), v.ruleForEach('a').where(flag).setValidator(card)],
      ['a[]:idleBranch'],
    ],
    [
      'keys that a schema under a condition keeps',
      (v) => [v.ruleFor('a').setValidator(z.object({})).when(flag), v.ruleFor('a.b').string()],
      ['a[]:untyped'],
    ],
    [
      'keys that a union under a condition strips',
      (v) => [
        v
          .ruleFor('a')
          .anyOf((one) => one.object())
          .when(flag),
        v.ruleFor('a.b').string(),
      ],
      [],
    ],
    ['a model that is only required', (v) => v.ruleFor('').required(), [':untyped']],
    ['a model that is text', (v) => v.ruleFor('').required().uuid(), []],
    ['a model that is a list', (v) => v.ruleForEach('').setValidator(card), ['[]:nullElement']],
    ['no rules', () => {}, []],
  ])('judges %s', (_, build, expected) => expect(gaps(rules(build))).toEqual(expected));
});

describe('rule sets', () => {
  const article = rules((v) => {
    v.ruleFor('title').required();
    v.ruleSet(['create', 'import'], () => v.ruleFor('title').string());
    v.ruleSet('update', () => [v.ruleFor('id').integer(), v.ruleFor('etag').required()]);
  });

  it('takes any mix of sets to run, and a key of a set that is off to be stripped', () => {
    expect(gaps(article)).toEqual(['title:untyped', 'etag:untyped']);
    expect(findGaps(article)[0]!.message).toMatch(/rule set/);
  });

  it('judges the given sets alone', () => {
    expect(gaps(article, { ruleSets: 'import' })).toEqual([]);
    expect(gaps(article, { ruleSets: [] })).toEqual(['title:untyped']);
    expect(gaps(article, { ruleSets: ['*'] })).toEqual(['etag:untyped']);
  });
});

describe('large and recursive validators', () => {
  it('names the gap of a recursive validator once', () => {
    const category: Validator<any> = rules((v) => {
      v.ruleFor('name').required();
      v.ruleForEach('children')
        .required()
        .setValidator(() => category);
    });
    expect(gaps(category)).toEqual(['name:untyped']);
  });

  it('finds a gap that the outer validator mends at the first levels only', () => {
    const link: Validator<any> = rules((v) => [
      v.ruleFor('name').required(),
      v.ruleFor('next').setValidator(() => link),
    ]);
    const outer = rules((v) => [v.include(link), v.ruleFor('name').string(), v.ruleFor('next.name').string()]);
    expect(gaps(outer)).toEqual(['next.next.name:untyped']);
  });

  it('names a shared validator at each place', () => {
    const order = rules((v) => [v.ruleFor('from').setValidator(loose), v.ruleFor('to').setValidator(loose)]);
    expect(gaps(order)).toEqual(['from.name:untyped', 'to.name:untyped']);
  });

  it('ends on validators that all nest each other', () => {
    const all: Validator<any>[] = Array.from({ length: 14 }, () =>
      rules((v) => Array.from({ length: 14 }, (_, at) => v.ruleFor(`link${at}`).setValidator(() => all[at]!))),
    );
    expect(gaps(all[0]!)).toEqual([]);
  });

  it('ends on validators that all nest each other and have a gap', () => {
    const all: Validator<any>[] = Array.from({ length: 12 }, () =>
      rules((v) => {
        v.include(loose);
        for (let at = 0; at < 12; at++) v.ruleFor(`link${at}`).setValidator(() => all[at]!);
      }),
    );
    expect(gaps(all[0]!)).toEqual(expect.arrayContaining(['name:untyped', 'link1.name:untyped']));
  });

  it('ends on many conditions about one property', () => {
    const many = rules((v) => {
      for (let n = 0; n < 60; n++)
        v.when(
          () => n,
          () =>
            v
              .ruleFor('a')
              .string()
              .when(() => n),
        );
      v.when(flag, () => v.ruleFor('a').string()).otherwise(() => v.ruleFor('a').number());
    });
    expect(gaps(many)).toEqual([]);
  });
});

it.each([[undefined], [{}], [Validator], [card, null], [card, { ruleSets: 'typo' }], [card, { ruleSets: 1 }]])(
  'refuses the arguments %o',
  (...args) => expect(thrownBy(() => findGaps(...(args as [never])))).toMatchObject(misuse('VAL_INVALID_ARGUMENT')),
);

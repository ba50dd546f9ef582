import { extendLocale } from '@val/core';
import { answerRemoteCheck, openApiSchema, problemDetails, requestLocale } from '@val/core/adapter';
import { de, en, fr, pt } from '@val/core/locales';
import { describe, expect, it, vi } from 'vitest';
import { rules } from './support/rules.js';

it.each([
  [undefined, 'fr'],
  ['', 'fr'],
  ['*', 'fr'],
  ['sv', 'fr'],
  ['de-CH', 'de'],
  ['DE', 'de'],
  ['sv, de;q=0.5, en;q=0.8', 'en'],
  ['de;q=0, en', 'en'],
  ['pt-BR', 'pt-BR'],
  ['pt-PT', 'pt'],
  [';;,q=,de;q=x', 'fr'],
  ['__proto__', 'fr'],
  ['fr;q=0, *', 'de'],
  ['fr;q=0', 'de'],
  ['FR; Q=0.000, de;q=0, sv', 'pt'],
  ['fr;q=0.1, *', 'de'],
  ['fr;q=0, de;q=0, pt;q=0, *', 'en'],
  ['pt;q=0, pt-PT', 'fr'],
  ['pt;q=0, pt-BR', 'pt-BR'],
  ['fr-CA;q=0, *', 'fr'],
  ['*;q=0, de;q=0.1', 'de'],
  ['fr;q=0, de;q=0, pt;q=0, en;q=0', 'fr'],
])('answers Accept-Language %j in %s', (header, code) => {
  expect(requestLocale(header, [fr, de, pt, extendLocale(pt, { code: 'pt-BR' })]).code).toBe(code);
});

it('writes problem details with a pointer that is safe for any key', () => {
  const { errors } = rules((v) => v.ruleForValues((m) => m).string()).validate({ 'a/b~ #\ud800': 1 });
  expect(problemDetails(errors)).toMatchObject({
    type: 'about:blank',
    status: 400,
    errors: [{ code: 'type', pointer: '#/a~1b~0%20%23%EF%BF%BD' }],
  });
});

it('gives different recursive models different names in one OpenAPI document', () => {
  const recursive = (key: string) => {
    const validator: any = rules((v) => v.ruleFor(key).setValidator(() => validator));
    return validator;
  };
  const components = {};
  const schemas = ['a', 'b', 'a'].map((key) => JSON.stringify(openApiSchema(recursive(key), components)));
  expect(Object.keys(components)).toEqual(['Model', 'Model2']);
  expect(schemas.map((text) => /schemas\/(\w+)/.exec(text)![1])).toEqual(['Model', 'Model2', 'Model']);
});

describe('a remote check', () => {
  const setUp = () => {
    const [isFree, other] = [vi.fn(async (time: string, _model: unknown) => time !== '09:00'), vi.fn(() => false)];
    const item = rules((v) => {
      v.ruleFor('time')
        .required()
        .length(5)
        .mustAsync((time, model) => isFree(time, model))
        .withMessage('{label} is taken')
        .remote((m) => m.minutes);
      v.ruleFor('time').trim().must(other);
      v.ruleFor('minutes').integer().must(other);
      v.ruleFor('secret').default('x').must(other);
      v.ruleSet('admin', () => v.ruleFor('role').must(other).remote());
    });
    return { isFree, other, item, plan: rules((v) => v.ruleForEach('items').setValidator(item)) };
  };

  it('runs only the marked chain, on only the fields that it names, bound as on submit', async () => {
    const { isFree, other, item } = setUp();
    const answer = await answerRemoteCheck(item, {
      path: 'time',
      values: { time: ' 09:00', minutes: '30', secret: 'y' },
    });
    expect(answer).toEqual({
      status: 200,
      body: { isValid: false, errors: [{ path: 'time', code: 'mustAsync', message: 'Time is taken' }], warnings: [] },
    });
    expect(isFree.mock.calls).toEqual([['09:00', { time: '09:00', minutes: 30 }]]);
    expect(other).not.toHaveBeenCalled();
  });

  it('keeps the check that a marked chain depends on', async () => {
    const lookUp = vi.fn(async () => true);
    const validator = rules((v) =>
      v
        .ruleFor('e')
        .email()
        .dependentRules(() => v.ruleFor('e').mustAsync(lookUp).remote()),
    );
    expect((await answerRemoteCheck(validator, { path: 'e', values: { e: { $ne: null } } })).body).toMatchObject({
      errors: [{ code: 'type' }],
    });
    expect(lookUp).not.toHaveBeenCalled();
  });

  it('gives a callback the root, path and index of a real run', async () => {
    const seen: unknown[] = [];
    const item = rules((v) =>
      v
        .ruleFor('a')
        .must((_, __, { root, path, index }: any) => seen.push([root.list?.[2] ?? root, path, index]) > 0)
        .remote(),
    );
    await answerRemoteCheck(item, { path: 'a', values: { a: 'x' } });
    await answerRemoteCheck(
      rules((v) => v.ruleForEach('list').setValidator(item)),
      { path: 'list[2].a', values: { 'list[2].a': 'x' } },
    );
    expect(seen).toEqual([
      [{ a: 'x' }, 'a', undefined],
      [{ a: 'x' }, 'list[2].a', 2],
    ]);
  });

  it('finds a chain inside a list, at any index', async () => {
    const locale = extendLocale(en, { labels: { 'items[].time': 'Start' } });
    const { body } = await answerRemoteCheck(
      setUp().plan,
      { path: 'items[4000000000].time', values: { 'items[4000000000].time': '09:00' } },
      { locale },
    );
    expect(body).toMatchObject({ errors: [{ path: 'items[4000000000].time', message: 'Start is taken' }] });
  });

  it.each<unknown>([
    null,
    [],
    'time',
    {},
    { path: 'time' },
    { path: ['time'], values: {} },
    { path: 'a..b', values: {} },
    ...['minutes', 'role', '', 'time.x', '__proto__', 'items[].time'].map((path) => ({ path, values: {} })),
  ])('refuses %j', async (request) => {
    const { item, isFree, other } = setUp();
    expect(await answerRemoteCheck(item, request)).toMatchObject({ status: 400, body: { code: 'VAL_NOT_REMOTE' } });
    expect([...isFree.mock.calls, ...other.mock.calls]).toEqual([]);
  });
});

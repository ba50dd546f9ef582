import { extendLocale } from '@val/core';
import { de, en } from '@val/core/locales';
import { describe, expect, it } from 'vitest';
import { messages, onX, rules } from './support/rules.js';

it.each([
  ['firstName', 'First name'],
  ['first_name', 'First name'],
  ['first-name', 'First name'],
  ['userID', 'User ID'],
  ['homeURLText', 'Home URL text'],
  ['line2', 'Line2'],
  ['étéÀParis', 'Été à paris'],
  ['_', '_'],
])('labels %s as %s', (key, label) => {
  expect(messages(rules((v) => v.ruleFor(key).required()).validate({}))).toEqual([`${label} is required`]);
});

it('fills every placeholder once, and expands nothing that it put in', () => {
  const validator = rules((v) =>
    v
      .ruleForEach('tags')
      .maxLength(2)
      .withMessage('{label} {path} {index} {max} {value} {nope} {constructor}')
      .withLabel('{max}'),
  );
  expect(messages(validator.validate({ tags: ['{label}', "$&$'"] }))).toEqual([
    '{max} tags[0] 0 2 {label} {nope} {constructor}',
    "{max} tags[1] 1 2 $&$' {nope} {constructor}",
  ]);
});

it('shows any value without running its code', () => {
  const validator = onX((c) => c.must(() => false).withMessage('{value}'));
  const hostile = {
    toString: () => {
      throw new Error('ran');
    },
  };
  const cyclic: unknown[] = [1];
  cyclic.push(cyclic);
  expect(
    [hostile, Object.create(null), Symbol('s'), cyclic].map((x) => messages(validator.validate({ x }))[0]),
  ).toEqual(['…', '…', 'Symbol(s)', '1, …']);
});

it("uses a function's result as it is, and asks it each time", () => {
  const validator = onX((c) =>
    c
      .email()
      .withMessage((value, model) => `${value} for ${model.who}`)
      .withState((value: string) => value.length),
  );
  expect(validator.validate({ x: '{label}', who: 'a' }).errors).toMatchObject([{ message: '{label} for a', state: 7 }]);
  expect(validator.validate({ x: 'b', who: 'c' }).errors).toMatchObject([{ message: 'b for c', state: 1 }]);
});

it('falls back on the default text if a message function trips over the input', () => {
  const trip = (_: unknown, m: any) => m.address.country;
  const validator = onX((c) => c.required().withMessage(trip).withState(trip));
  for (let run = 0; run < 2; run++) expect(messages(validator.validate({}))).toEqual(['X is required']);
  expect(messages(validator.validate({ address: { country: 'Mine' } }))).toEqual(['Mine']);
});

it('bounds what a message repeats of the input', () => {
  const validator = rules((v) => [
    v.ruleFor('a').oneOf((m) => m.many),
    v.ruleFor('a').oneOf((m) => m.long),
    v.ruleFor('a').startsWith((m) => m.long[0]),
  ]);
  const texts = messages(
    validator.validate({ a: 'a', many: Array.from({ length: 5000 }, (_, n) => n), long: ['x'.repeat(100_000)] }),
  );
  expect(texts.map((text) => text.length < 1100 && text.includes('…'))).toEqual([true, true, true]);
});

it('writes numbers and dates as the locale does, call by call', () => {
  const validator = rules((v) => [
    v.ruleFor('n').lessThan(1234.56789),
    v.ruleFor('d').lessThan(new Date('2030-12-31')),
  ]);
  const input = { n: 2000, d: new Date('2031-01-01') };
  for (let round = 0; round < 2; round++) {
    expect(messages(validator.validate(input))).toEqual([
      'N must be less than 1234.56789',
      'D must be before Dec 31, 2030',
    ]);
    expect(messages(validator.validate(input, { locale: de })).join()).toMatch(/1234,56789.*31\.12\.2030/);
  }
});

describe('labels', () => {
  const address = rules((v) => [v.ruleFor('zip').required(), v.templateFor('zip').label('ZIP')]);

  it('come from the locale, then the chain, then the outermost template', () => {
    const validator = rules((v) => {
      v.ruleFor('home').setValidator(address);
      v.ruleFor('work').setValidator(address);
      v.ruleForEach('others').setValidator(address);
      v.ruleFor('x').required().withLabel('Chain');
      v.templateFor('work.zip').label('Work ZIP');
      v.templateFor('x').label('Template');
    });
    const input = { home: {}, work: {}, others: [{}] };
    const labels = (options?: object) =>
      messages(validator.validate(input, options)).map((text) => text.replace(' is required', ''));
    expect(labels()).toEqual(['ZIP', 'Work ZIP', 'ZIP', 'Chain']);
    expect(labels({ locale: extendLocale(en, { labels: { 'others[].zip': 'Postcode', x: 'Locale' } }) })).toEqual([
      'ZIP',
      'Work ZIP',
      'Postcode',
      'Locale',
    ]);
  });

  it('name the other property of a comparison', () => {
    const validator = rules((v) => [v.ruleFor('a').withLabel('First'), v.ruleFor('b').equalTo((m) => m.a)]);
    expect(messages(validator.validate({ a: 1 }))).toEqual(['B must match First']);
    expect(messages(validator.validate({ a: 1 }, { locale: extendLocale(en, { labels: { a: 'Eins' } }) }))).toEqual([
      'B must match Eins',
    ]);
  });

  it('of a shared validator for a primitive follow the place', () => {
    const email = rules((v) => v.ruleFor((m) => m).email());
    const validator = rules((v) => [v.ruleFor('from').setValidator(email), v.ruleFor('replyTo').setValidator(email)]);
    expect(messages(validator.validate({ from: 'a', replyTo: 'a' }))).toEqual([
      'From must be a valid email address',
      'Reply to must be a valid email address',
    ]);
  });
});

describe('extendLocale', () => {
  it('replaces every wording of a code, and leaves its base alone', () => {
    const locale = extendLocale(en, { messages: { length: 'Size', type: 'Want {expected}' } });
    const validator = rules((v) => [v.ruleFor('a').length(2), v.ruleFor('b').number()]);
    expect(messages(validator.validate({ a: 'a', b: 'a' }, { locale }))).toEqual(['Size', 'Want number']);
    expect(messages(validator.validate({ a: 'a' }))).toEqual(['A must be exactly 2 characters long']);
  });

  it('does not override withMessage with a built-in text, and falls back on English', () => {
    const validator = onX((c) =>
      c
        .must(() => false)
        .withCode('required')
        .withMessage('Mine')
        .email(),
    );
    expect(messages(validator.validate({ x: 'a' }, { locale: { code: 'sv', messages: {} } }))).toEqual([
      'Mine',
      'X must be a valid email address',
    ]);
  });
});

import { defineRule, extendLocale, type Chain, type Locale } from '@val/core';
import * as locales from '@val/core/locales';
import { describe, expect, it } from 'vitest';
import { messages, onX, rules } from './support/rules.js';

const { de, en, fa, ru } = locales;

it.each([
  ['firstName', 'First name'],
  ['first_name', 'First name'],
  ['first-name', 'First name'],
  ['userID', 'User ID'],
  ['homeURLText', 'Home URL text'],
  ['line2', 'Line2'],
  ['étéÀParis', 'Été à paris'],
  ['_', '_'],
  ['S3_BUCKET_A', 'S3_BUCKET_A'],
  ['bucketS3Region', 'Bucket S3 region'],
  ['planB', 'Plan B'],
  ['isAMember', 'Is a member'],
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

type Build = (chain: Chain<any, any>) => unknown;
const said = (build: Build, x: unknown, locale?: Locale) =>
  messages(onX(build).validate({ x, y: 5 }, { locale })).join();

describe('a default message', () => {
  const file = new File(['ab'], 'a.txt', { type: 'text/plain' });

  describe.each<[string, Build, unknown]>([
    ['X must be selected', (c) => c.equalTo(true), false],
    ['X must not be selected', (c) => c.equalTo(false), true],
    ['X must have a different value', (c) => c.notEqualTo(true), true],
    ['X must be 3', (c) => c.equalTo(3), 4],
    ['X must match Y', (c) => c.equalTo((m) => m.y), 4],
    ['X must be different from Y', (c) => c.notEqualTo((m) => m.y), 5],
    ['X must be between 1900 and 2030', (c) => c.range(1900, 2030), 1],
    ['X must be at most 10,000', (c) => c.lessThanOrEqualTo(10_000), 10_001],
    ['X must be at least -9999', (c) => c.greaterThanOrEqualTo(-9999), -10_000],
    ['X must be a date such as 2030-12-31', (c) => c.date(), 5],
    ['X has too many digits to be kept exactly', (c) => c.integer(), 2 ** 53],
    ['X must be a whole number, written as text in plain digits', (c) => c.bigint(), 5],
    ['X must be a web address such as https://example.com', (c) => c.url(), 'example.com'],
    ['X must be an address that starts with one of: ftp', (c) => c.url(['ftp']), 'https://a.co'],
    ['X is required', (c) => c.present(), undefined],
    ['X must be left out', (c) => c.absent(), 1],
    ['X must be accepted', (c) => c.accepted(), undefined],
    ['X must not be any of: 1, 2', (c) => c.notOneOf([1, 2]), 1],
    ['X has characters that are not allowed', (c) => c.plainText(), '\0'],
    ['X must be a time such as 18:00', (c) => c.isoTime(), '6pm'],
    ['X must be a date and time such as 2030-12-31T18:00', (c) => c.isoDateTime({ local: true }), ''],
    ['X must be a file', (c) => c.file(), ''],
    ['X must not be larger than 1 B', (c) => c.file({ maxBytes: 1 }), file],
    ['X must be a file of one of these types: image/*', (c) => c.file({ types: ['image/*'] }), file],
    [
      'X is not in any of the accepted forms',
      (c) =>
        c.anyOf(
          (a) => a.string(),
          (a) => a.number(),
        ),
      true,
    ],
    ['X must have at most 1 item', (c) => c.tuple((slot) => slot.number()), [1, 2]],
    ['X could not be read', (c) => c.parse((text) => new URL(text)), ''],
    ['X must be valid JSON', (c) => c.json().object(), '{'],
  ])('%s', (english, build, x) => {
    it('has a text of its own in every locale', () => {
      expect(said(build, x)).toBe(english);
      for (const locale of Object.values(locales).filter((one) => one !== en)) {
        const text = said(build, x, locale);
        expect([english, '', said((c) => c.custom((_, run) => run.addError({})), x, locale)]).not.toContain(text);
        expect(text).not.toMatch(/[{}]/);
      }
    });
  });

  it("quotes a second field's label like the first, and a constant not at all", () => {
    expect(said((c) => c.equalTo((m) => m.y), 1, de)).toBe('Das Feld „X“ muss mit „Y“ übereinstimmen');
    expect(said((c) => c.greaterThan((m) => m.y), 1, de)).toBe('Das Feld „X“ muss größer als „Y“ sein');
    expect(said((c) => c.greaterThan(5), 1, de)).toBe('Das Feld „X“ muss größer als 5 sein');
    expect(said((c) => c.equalTo((m) => m.y), 1, ru)).toBe('Значение поля «X» должно совпадать со значением «Y»');
  });

  it("writes a small number in the locale's digits, and survives a tag that Intl refuses", () => {
    expect(said((c) => c.lessThan(2030), 3000, fa)).toContain('۲۰۳۰');
    expect(said((c) => c.minLength(20_000), '', { ...en, code: 'en_US' })).toContain('20,000 characters');
  });

  it("shows the locale's label for a choice, and keeps the value in params", () => {
    const locale = extendLocale(en, { labels: { 'x=team': 'Group', 'rows[].plan=team': 'Crew', 'tags=team': 'All' } });
    const plans = ['free', 'team'];
    const validator = rules((v) => {
      v.ruleFor('x').oneOf(plans);
      v.ruleForEach('rows').childRules((row) => row.ruleFor('plan').equalTo('team'));
      v.ruleForEach('tags').notOneOf(plans);
    });
    const result = validator.validate({ x: 'gold', rows: [{}], tags: ['free'] }, { locale });
    expect(messages(result)).toEqual([
      'X must be one of: free, Group',
      'Plan must be Crew',
      'Tags must not be any of: free, All',
    ]);
    expect(result.errors[0]!.params).toEqual({ values: plans });
  });

  it('gives way to a text for the code or wording above it', () => {
    const locale = extendLocale(en, { messages: { file: 'Upload', equalTo: 'Same', 'type.number': 'Digits' } });
    expect(said((c) => c.file({ maxBytes: 1 }), file, locale)).toBe('Upload');
    expect(said((c) => c.equalTo(true), false, locale)).toBe('Same');
    expect(messages(onX((c) => c.number()).validate({ x: '1,5' }, { locale, coerce: true }))).toEqual(['Digits']);
    expect(said((c) => c.accepted(), false, { code: 'sv', messages: { ...en.messages, accepted: 'Ja' } })).toBe('Ja');
  });
});

describe.each(['file', 'json', 'present', 'accepted', 'tuple', 'truncated', 'phone'])(
  "a user's own code %s",
  (code) => {
    const rule = defineRule({ code, test: () => false, message: 'Mine' });
    const german = extendLocale(de, { messages: { [code]: 'Meins' } });

    it.each<[string, Build]>([
      ['a rule', (c) => c.use(rule)],
      ['withCode', (c) => c.email().withCode(code).withMessage('Mine')],
      ['addError', (c) => c.custom((_, run) => run.addError({ code, message: 'Mine' }))],
    ])('keeps its message and its translation in %s', (_, build) => {
      expect([en, de, german].map((locale) => said(build, 'a', locale))).toEqual(['Mine', 'Mine', 'Meins']);
    });

    it('gets no built-in text', () => {
      expect(said((c) => c.use({ code, test: () => false }), 'a')).toBe('X is not valid');
    });
  },
);

it("takes a rule's translation by tag or language, unless the locale has a text", () => {
  const rule = defineRule({
    code: 'own',
    test: () => false,
    message: 'Mine',
    translations: { de: 'Meins', 'de-CH': 'Mis' },
  });
  const tagged = (code: string) => extendLocale(de, { code });
  const all = [ru, de, tagged('de-AT'), tagged('de-CH'), extendLocale(de, { messages: { own: 'Unseres' } })];
  expect(all.map((locale) => said((c) => c.use(rule), 1, locale))).toEqual([
    'Mine',
    'Meins',
    'Meins',
    'Mis',
    'Unseres',
  ]);
});

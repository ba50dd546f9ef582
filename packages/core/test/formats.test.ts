import { isIP } from 'node:net';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import validatorJs from 'validator';
import { describe, expect, it } from 'vitest';
import { onX } from './support/rules.js';

const val = (build: (chain: any) => unknown) => {
  const validator = onX(build);
  return (x: string) => validator.validate({ x }).isValid;
};
const ajv = addFormats.default(new Ajv());
const ajvFormat = (format: string) => ajv.compile({ type: 'string', format }) as (text: string) => boolean;

const checks = {
  email: val((c) => c.email()),
  url: val((c) => c.url()),
  uuid: val((c) => c.uuid()),
  ipv4: val((c) => c.ipAddress(4)),
  ipv6: val((c) => c.ipAddress(6)),
  card: val((c) => c.creditCard()),
  date: val((c) => c.isoDate()),
  dateTime: val((c) => c.isoDateTime()),
};
type Name = keyof typeof checks;

const samples: Record<Name, { good: string[]; bad: string[] }> = {
  email: {
    good: [
      'a@b.co',
      'first.last+tag@example.com',
      "o'brien@example.ie",
      'A_B@Sub.Example.PHOTOGRAPHY',
      'josé@münchen.de',
      '用户@例子.广告',
      'a@xn--80ak6aa92e.xn--p1ai',
      `${'a'.repeat(64)}@${'b'.repeat(63)}.com`,
    ],
    bad: [
      '',
      'a',
      'a@b',
      'a@b.c',
      'a@@b.co',
      '.a@b.co',
      'a..b@c.co',
      'a.@b.co',
      'a@-b.co',
      'a@b-.co',
      'a@b..co',
      'a@b.co.',
      'a b@c.co',
      'a@b.co\n',
      '"a b"@c.co',
      'a@[1.2.3.4]',
      'a@1.2.3.4',
      'a\u200b@b.co',
      `${'a'.repeat(65)}@b.co`,
      `a@${'b'.repeat(64)}.co`,
      `a@${'b.'.repeat(126)}co`,
    ],
  },
  url: {
    good: [
      'http://example.com',
      'HTTPS://user:pw@example.com:8080/a?b[]=1#c',
      'http://localhost:3000',
      'http://[::1]/',
      'https://münchen.de/straße',
      'http://1.2.3.4',
    ],
    bad: [
      '',
      'example.com',
      '//example.com',
      'http:example.com',
      'http:///a',
      'http://',
      'ftp://example.com',
      'javascript:alert(1)',
      ' http://a.co',
      'http://a.co/a b',
      'http://a.co\n',
      'http://a.co\\@b.co',
      'http://a.co:99999',
      'http://a..co',
      'http://a"b.co',
    ],
  },
  uuid: {
    good: [
      '123e4567-e89b-12d3-a456-426614174000',
      '00000000-0000-0000-0000-000000000000',
      '017F22E2-79B0-7CC3-98C4-DC0C0C07398F',
    ],
    bad: [
      '123e4567e89b12d3a456426614174000',
      '{123e4567-e89b-12d3-a456-426614174000}',
      'g23e4567-e89b-12d3-a456-426614174000',
    ],
  },
  ipv4: {
    good: ['0.0.0.0', '255.255.255.255', '192.168.1.20'],
    bad: ['1.2.3', '1.2.3.4.', '256.1.1.1', '01.2.3.4', '::1'],
  },
  ipv6: {
    good: ['::', '::1', '1::', '2001:db8:0:0:0:0:2:1', '::ffff:1.2.3.4', '1:2:3:4:5:6:7::'],
    bad: [':', ':::', '1::2::3', '1:2:3:4:5:6:7', '12345::', 'fe80::1%eth0', '1.2.3.4', '1.2.3.4::'],
  },
  card: {
    good: ['4111111111111111', '4111 1111 1111 1111', '3782-822463-10005', '5555555555554444'],
    bad: ['4111111111111112', '0000000000000000', '4111  1111 1111 1111', '-4111111111111111', '18'],
  },
  date: {
    good: ['2024-02-29', '2000-02-29', '0000-01-01', '2030-12-31'],
    bad: ['2023-02-29', '1900-02-29', '2030-4-1', '2030-04-31', '2030-01-01T00:00:00Z'],
  },
  dateTime: {
    good: [
      '2030-12-31T18:00:00Z',
      '2030-12-31t18:00:00.123456z',
      '2030-12-31T18:00:00-05:30',
      '2016-12-31T23:59:60Z',
      '2016-12-31T18:59:60-05:00',
    ],
    bad: [
      '2030-12-31',
      '2030-12-31T18:00:00',
      '2030-12-31T18:00Z',
      '2030-12-31 18:00:00Z',
      '2030-12-31T24:00:00Z',
      '2030-12-31T18:00:60Z',
      '2030-02-30T18:00:00Z',
      '2030-12-31T18:00:00+0530',
      '2030-12-31T18:00:00+24:00',
    ],
  },
};

it.each(Object.keys(checks) as Name[])('%s takes what people have, and refuses near misses', (name) => {
  expect(samples[name].good.filter((text) => !checks[name](text))).toEqual([]);
  expect(samples[name].bad.filter(checks[name])).toEqual([]);
});

it('takes other schemes for a URL only when told to', () => {
  const check = val((c) => c.url({ protocols: ['ftp', 'mailto'] }));
  expect(['ftp://a.co', 'mailto:a@b.co', 'http://a.co', 'mailto:'].map(check)).toEqual([true, true, false, false]);
});

/** The samples, each with up to two characters put in, taken out or changed. */
function mutations(name: Name): string[] {
  const edit = fc.tuple(fc.nat(80), fc.nat(1), fc.constantFrom('', ...'019afZT.:-+@/_ %é'.split('')));
  const text = fc.tuple(
    fc.constantFrom(...samples[name].good, ...samples[name].good, ...samples[name].bad),
    fc.array(edit, { maxLength: 2 }),
  );
  const apply = (before: string, [at, drop, put]: [number, number, string]) =>
    before.slice(0, at % (before.length + 1)) + put + before.slice((at % (before.length + 1)) + drop);
  return fc.sample(
    text.map(([start, edits]) => edits.reduce(apply, start)),
    { seed: 1, numRuns: 4000 },
  );
}

type Reason = RegExp | ((text: string) => boolean);
const NOT_ASCII = /[^ -~]/;
const TOO_LONG = /^[^@]{65}|@(.*\.)?[^.]{64}|.{255}/;
const passesLuhn = (text: string) => validatorJs.isLuhnNumber(text);

// Each difference that is kept: what only Val takes, and what only the other takes. docs/checks.md lists the same.
const comparisons: [Name, string, (text: string) => boolean, onlyVal: Reason[], onlyTheirs: Reason[]][] = [
  ['email', 'validator.js', (text) => validatorJs.isEmail(text), [/\.[^.]*[\d-][^.]*$/, NOT_ASCII], [/^"/, NOT_ASCII]],
  ['email', 'ajv-formats', ajvFormat('email'), [NOT_ASCII], [TOO_LONG, /\.(\d[^.]*|[^.])$/]],
  [
    'url',
    'validator.js',
    (text) =>
      validatorJs.isURL(text, {
        protocols: ['http', 'https'],
        require_protocol: true,
        require_tld: false,
        allow_underscores: true,
        allow_trailing_dot: true,
        allow_numeric_tld: true,
      }),
    [/^[^/]*\/\/[^/]*([%@]|[./]-|-[.:/]|-$|:0+(\/|$)|\]:\/)/],
    [/\\/, (text) => !/^https?:\/\//i.test(text) || !URL.canParse(text.replace(/[^ -~]/g, 'a'))],
  ],
  [
    'url',
    'ajv-formats',
    (text) => /^https?:/i.test(text) && ajvFormat('uri')(text),
    [NOT_ASCII, /[[\]]|%|@.*@|#.*#/],
    [/^[^:]*:(?!\/\/[^/?#])/, /^[^/]*\/\/[^/]*([+%]|\.\.)|\/\/\./, (text) => !URL.canParse(text)],
  ],
  ['uuid', 'validator.js', (text) => validatorJs.isUUID(text, 'loose'), [], []],
  ['uuid', 'ajv-formats', ajvFormat('uuid'), [], []],
  ['ipv4', 'validator.js', (text) => validatorJs.isIP(text, 4), [], []],
  ['ipv4', 'ajv-formats', ajvFormat('ipv4'), [], []],
  ['ipv6', 'validator.js', (text) => validatorJs.isIP(text, 6), [], [/%/]],
  ['ipv6', 'ajv-formats', ajvFormat('ipv6'), [], []],
  ['ipv6', 'Node', (text) => isIP(text) === 6, [], [/%/]],
  ['card', 'validator.js', (text) => validatorJs.isCreditCard(text), [passesLuhn], [/^[ -]|[ -]$|[ -]{2}/]],
  [
    'date',
    'validator.js',
    (text) => /^\d{4}-\d\d-\d\d$/.test(text) && validatorJs.isISO8601(text, { strict: true }),
    [/^00/],
    [],
  ],
  ['date', 'ajv-formats', ajvFormat('date'), [], []],
  [
    'dateTime',
    'validator.js',
    (text) => validatorJs.isRFC3339(text),
    [],
    [/ /, /:60/, (text) => !checks.date(text.slice(0, 10))],
  ],
  ['dateTime', 'ajv-formats', ajvFormat('date-time'), [], [/ /, /[+-]\d\d(\d\d)?$/]],
];

describe.each(comparisons)('%s beside %s', (name, _, theirs, onlyVal, onlyTheirs) => {
  it('differs only as documented', () => {
    const texts = mutations(name);
    const explains = (text: string) => (reason: Reason) =>
      typeof reason === 'function' ? reason(text) : reason.test(text);
    const unexplained = texts.filter(
      (text) =>
        checks[name](text) !== theirs(text) && !(checks[name](text) ? onlyVal : onlyTheirs).some(explains(text)),
    );
    expect([...new Set(unexplained)].slice(0, 12).map((text) => `${checks[name](text)} ${text}`)).toEqual([]);
    const differing = texts.filter((text) => checks[name](text) !== theirs(text));
    expect(
      [
        ...onlyVal.filter((reason) => !differing.some((text) => checks[name](text) && explains(text)(reason))),
        ...onlyTheirs.filter((reason) => !differing.some((text) => theirs(text) && explains(text)(reason))),
      ].map(String),
    ).toEqual([]);
    expect(texts.filter((text) => checks[name](text) && theirs(text)).length).toBeGreaterThan(200);
  });
});

import { computed, defineRule, type Chain } from '@val/core';
import fc from 'fast-check';
import validatorJs from 'validator';
import { describe, expect, it } from 'vitest';
import { found, messages, misuse, onX, rules, thrownBy } from './support/rules.js';

enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
}

const day = (n: number) => new Date(Date.UTC(2030, 0, n));
const NOT_TEXT = [1, ['a'], {}, true, Symbol('a')];
const NOT_NUMBERS = ['1', Number.NaN, Infinity, [1], true, day(1)];

type Row = [
  code: string,
  build: (chain: Chain<any, any>) => unknown,
  passes: unknown[],
  fails: unknown[],
  wrongType?: unknown[],
];

const table: Row[] = [
  ['required', (c) => c.required(), [0, false, 'a', ' a', 'é', [], {}], [undefined, null, '', ' \t\n', '\u00a0\ufeff']],
  [
    'notEmpty',
    (c) => c.notEmpty(),
    [0, false, [0], { a: 1 }, new Set([1]), day(1)],
    [undefined, null, ' ', [], {}, new Set(), new Map(), new Uint8Array()],
  ],
  [
    'required',
    (c) => c.required(),
    ['\u200ba', '👩‍💻', '❤️', '\u0301'],
    ['\u200b', '\u3164', '\u2800', '\u00ad \u2060', '\0', '\u0085', '\u{e0041}', '\ufe0f', '\u202e\uffa0'],
  ],
  ['required', (c) => c.trim().required().maxLength(9), [' a '], ['\u200b', ' \u200d ']],
  ['notEmpty', (c) => c.notEmpty(), [], ['\u200b']],
  ['empty', (c) => c.empty(), ['\u200b'], []],
  ['present', (c) => c.present(), [null, '', 0, false], [undefined]],
  ['absent', (c) => c.absent(), [undefined, null], ['', 0, false, []]],
  ['accepted', (c) => c.accepted(), [true], [undefined, null, false, 'true', 1, [true]]],
  ['notNull', (c) => c.notNull(), ['', 0], [undefined, null]],
  ['rejectNull', (c) => c.rejectNull(), [undefined, ''], [null]],
  ['empty', (c) => c.empty(), [undefined, null, '', ' ', [], {}], [0, false, 'a', [1]]],
  ['string', (c) => c.string(), ['', null], [], [...NOT_TEXT, Object('a')]],
  ['number', (c) => c.number(), [0, -1.5, null], [], [...NOT_NUMBERS, 1n]],
  ['integer', (c) => c.integer(), [0, -3], [1.5], NOT_NUMBERS],
  ['integer', (c) => c.integer(), [2 ** 53 - 1, 1 - 2 ** 53], [2 ** 53, -(2 ** 53), 1e21]],
  ['bigint', (c) => c.bigint(), [0n, -(10n ** 30n), null], [], [1, '1.5', 'a', '', [1n], Object(1n)]],
  ['boolean', (c) => c.boolean(), [true, false], [], ['true', 0]],
  [
    'date',
    (c) => c.date(),
    [day(1), '2030-01-01'],
    [],
    [new Date(Number.NaN), 0, '', '2030-02-30', Object.create(Date.prototype), { [Symbol.toStringTag]: 'Date' }],
  ],
  ['array', (c) => c.array(), [[]], [], [{ length: 0 }, 'a', new Set()]],
  ['object', (c) => c.object(), [{}, Object.create(null)], [], [[], 'a', 0]],
  ['oneOf', (c) => c.oneOf(['a', 1]), ['a', 1, undefined], ['1', 'A', ['a'], 'toString']],
  ['oneOf', (c) => c.oneOf([1, 2, 3, 4, 5]), [1, 5], [6, '5']],
  ['oneOf', (c) => c.oneOf([]), [null], ['', 0]],
  ['oneOf', (c) => c.oneOf(Level), [0, 1], ['Low', 2]],
  ['oneOf', (c) => c.oneOf(Colour), ['red'], ['Red']],
  ['notOneOf', (c) => c.notOneOf(['admin', 'root']), ['kim', 'Admin', null], ['admin', 'root'], NOT_TEXT],
  ['notOneOf', (c) => c.notOneOf(new Set([0, 13])), [1, 1n], [0, -0, 13n], ['13', Number.NaN]],
  ['notOneOf', (c) => c.notOneOf(Level), [2], [0, 1], ['Low']],
  ['notOneOf', (c) => c.notOneOf([day(1)]), [day(2), '2030-01-02'], [day(1), '2030-01-01'], [0]],
  ['notOneOf', (c) => c.notOneOf(['a', 1]), ['b', 2], ['a', 1, ['a'], true]],
  ['notOneOf', (c) => c.notOneOf([]), ['a', 0], []],
  [
    'plainText',
    (c) => c.plainText(),
    ['', 'a\tb\r\n', '😀 é 👩‍💻'],
    ['a\0', '\x1b[0m', '\x7f', '\x85', '\v', 'a\ud83d', '\ude00a', 'M\ufffdller'],
    NOT_TEXT,
  ],
  [
    'email',
    (c) => c.email(),
    ['김@예시.한국'],
    ['kim@example.com\u3164', 'k\u034fim@a.co', 'kim\ufe0f@a.co', 'a@\uffa0.co'],
  ],
  [
    'url',
    (c) => c.url(),
    ['https://fa.example/می\u200cخواهم', 'https://a.co/👩‍💻❤️'],
    [
      'https://exa\u200bmple.com',
      'https://exa\u00admple.com',
      'https://a.co/\u202egnp.exe',
      'https://a.co/a\u200d',
      'https://a.co/\ud83d',
      'https://a.co/\u3164',
    ],
  ],
  [
    'url',
    (c) => c.url({ requireTld: true }),
    ['https://example.com', 'http://a.b.co.:80/x', 'https://пример.рф'],
    [
      'http://intranet',
      'http://intranet.',
      'http://a.co@localhost/b.co',
      'http://10.0.0.1',
      'http://[::1]',
      'ftp://a.co',
    ],
  ],
  [
    'isoTime',
    (c) => c.isoTime(),
    ['00:00', '23:59:59', '09:30:00.123'],
    ['24:00', '9:30', '09:60', '09:30Z', '09:30\n'],
    NOT_TEXT,
  ],
  [
    'isoDateTime',
    (c) => c.isoDateTime({ local: true }),
    ['2030-12-31T18:00', '2030-12-31T18:00:30.5'],
    ['2030-12-31', '2030-02-30T18:00', '2030-12-31 18:00', '2030-12-31T18:00:00Z'],
    NOT_TEXT,
  ],
  ['length', (c) => c.length(2, 3), ['ab', 'abc', '😀😀😀'], ['', 'a', '😀', 'abcd'], NOT_TEXT],
  ['length', (c) => c.length(2), ['ab', '😀😀', '\ud83d\ud83d'], ['a', 'abc']],
  ['minLength', (c) => c.minLength(3), ['abc', 'a😀😀', null], ['', '😀😀'], NOT_TEXT],
  ['maxLength', (c) => c.maxLength(1), ['', '😀'], ['ab'], NOT_TEXT],
  ['matches', (c) => c.matches(/b/), ['abc'], ['', 'ac'], NOT_TEXT],
  ['matches', (c) => c.matches(/b/y), ['b', 'b'], ['ab']],
  ['matches', (c) => c.matches(/^[A-Z]{2}-\d$/), ['AB-1'], ['AB-1\n', 'ÄB-1', 'AB-', 'ab-1']],
  ['startsWith', (c) => c.startsWith('a.'), ['a.b'], ['ab', 'ba.'], NOT_TEXT],
  ['endsWith', (c) => c.endsWith('z'), ['az'], ['za'], NOT_TEXT],
  ['contains', (c) => c.contains('b'), ['abc'], ['ac'], [['b']]],
  ['equalTo', (c) => c.equalTo(0), [0, -0], [undefined, null, '0', false, Number.NaN]],
  ['equalTo', (c) => c.equalTo(day(1)), [day(1)], [day(2), day(1).getTime()]],
  ['notEqualTo', (c) => c.notEqualTo(0), [1, null], [0, 0n], ['0', Number.NaN]],
  ['greaterThan', (c) => c.greaterThan(1), [1.1, 2n], [1, 1n], NOT_NUMBERS],
  ['greaterThan', (c) => c.greaterThan(day(1)), [day(2), '2030-01-02'], [day(1)], [2e12, new Date(Number.NaN)]],
  ['greaterThanOrEqualTo', (c) => c.greaterThanOrEqualTo(1n), [1, 1n], [0], ['1']],
  ['lessThan', (c) => c.lessThan(1), [0], [1], [-Infinity]],
  ['lessThanOrEqualTo', (c) => c.lessThanOrEqualTo(1), [1], [2], ['0']],
  ['range', (c) => c.range(1, 3), [1, 3], [0.9, 4], NOT_NUMBERS],
  ['range', (c) => c.range(-Infinity, 3), [-1e300], [4], [day(1)]],
  ['range', (c) => c.range(day(1), day(3)), [day(1), day(3)], [day(4)], [1]],
  ['exclusiveRange', (c) => c.exclusiveRange(1, 3), [2], [1, 3], ['2']],
  ['multipleOf', (c) => c.multipleOf(0.1), [0.3, -0.7, 0, 5, 1e21], [0.35, 1e-7], NOT_NUMBERS],
  ['multipleOf', (c) => c.multipleOf(5), [10, 10n ** 30n], [11, 2.5]],
  ['precision', (c) => c.precision(5, 2), [123.45, -999.99, 0, 0.01, 100n], [1234, 1.234, 1e-7, 1e21], NOT_NUMBERS],
  ['multipleOf', (c) => c.multipleOf(2), [2 ** 53 - 2], [JSON.parse('9007199254740993')]],
  [
    'precision',
    (c) => c.precision(18, 2),
    [9_999_999_999_999.99, 1_234_567_890_123_456, 9_999_999_999_999_999n],
    JSON.parse('[1234567890123456.78, 123456789012345.678, 9007199254740993]'),
  ],
  ['precision', (c) => c.precision(38, 18), [1 / 3, 1.5], []],
  ['minItems', (c) => c.minItems(1), [[0], new Set([0])], [[], new Set()], ['a', { length: 1 }]],
  ['maxItems', (c) => c.maxItems(1), [[], [0]], [[0, 0]], ['', {}]],
  [
    'unique',
    (c) => c.unique(),
    [
      [1, '1', [1], { 0: 1 }, [[1]]],
      [day(1), day(2)],
    ],
    [
      [1, 1],
      [0, -0],
      [null, null],
      [day(1), day(1)],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
    ],
    ['aa'],
  ],
  [
    'unique',
    (c) => c.unique((line) => line.sku),
    [[{ sku: 1 }, { sku: 2 }, {}, {}, null]],
    [
      [
        { sku: 1, n: 1 },
        { sku: 1, n: 2 },
      ],
    ],
  ],
  ['unique', (c) => c.unique('sku'), [[{ sku: 1 }, { sku: 2 }]], [[{ sku: 1 }, { sku: 1 }]]],
  [
    'countWhere',
    (c) => c.countWhere((n) => n > 0, { min: 1, max: 2 }),
    [
      [1, 0, null],
      [1, 1],
    ],
    [[], [1, 1, 1]],
    [{}],
  ],
];

describe.each(table)('%s (row %#)', (code, build, passes, fails, wrongType = []) => {
  it('gives the right verdict for each sample', () => {
    const validator = onX(build);
    const verdicts = (values: unknown[]) => values.map((x) => found(validator.validate({ x })));
    expect(verdicts(passes)).toEqual(passes.map(() => []));
    expect(verdicts(fails)).toEqual(fails.map(() => [`x:${code}`]));
    expect(verdicts(wrongType)).toEqual(wrongType.map(() => ['x:type']));
    for (const x of [...fails, ...wrongType]) expect(messages(validator.validate({ x }))[0]).toMatch(/^X [^{}]+$/);
  });
});

describe('a comparison with another property', () => {
  const period = rules((v) => v.ruleFor('end').greaterThan((m) => m.start));

  it('is skipped if that is missing, and fails if that cannot be compared', () => {
    expect(found(period.validate({ end: 1 }))).toEqual([]);
    for (const start of ['0', Symbol('0'), Object.create(null), new Date(0), Number.NaN]) {
      expect(messages(period.validate({ end: 1, start }))).toEqual([expect.stringMatching(/^End must be .* Start$/)]);
    }
  });

  it('reads both as dates if either is declared one', () => {
    for (const declared of ['start', 'end']) {
      const validator = rules((v) => [v.include(period), v.ruleFor(declared).date()]);
      expect(found(validator.validate({ start: '2030-01-01', end: '2030-01-02' }))).toEqual([]);
      expect(messages(validator.validate({ start: '2030-01-02', end: '2030-01-01' }))).toEqual([
        'End must be after Start',
      ]);
    }
  });

  it('for equality sees a missing value on either side', () => {
    const validator = rules((v) => v.ruleFor('b').equalTo((m) => m.a));
    expect([{}, { a: null }, { a: 1 }, { b: 1 }].map((model) => validator.validate(model).isValid)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('for inequality does not pass the same value as another type', () => {
    const validator = rules((v) => v.ruleFor('to').notEqualTo((m) => m.from));
    expect([6, 5, '5', [5]].map((to) => validator.validate({ from: 5, to }).isValid)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(validator.validate({ to: 5 }).isValid).toBe(true);
  });

  it('shows neither secret in the failure', () => {
    const validator = rules((v) =>
      v
        .ruleFor('b')
        .equalTo((m) => m.a)
        .equalTo(computed(() => 'hunter3'))
        .notEqualTo(computed((m: any) => m.b)),
    );
    const { errors } = validator.validate({ a: 'hunter1', b: 'hunter2' });
    expect(errors).toHaveLength(3);
    expect(JSON.stringify(errors)).not.toMatch(/hunter|\{other\}/);
  });
});

it.each<[string, (chain: any) => unknown]>([
  ['a negative length', (c) => c.maxLength(-1)],
  ['a missing length', (c) => c.minLength()],
  ['bounds out of order', (c) => c.range(2, 1)],
  ['a bound that is NaN', (c) => c.greaterThan(Number.NaN)],
  ['a pattern as text', (c) => c.matches('a')],
  ['a list that is null', (c) => c.oneOf(null)],
  ['a step of zero', (c) => c.multipleOf(0)],
  ['a count without bounds', (c) => c.countWhere(() => true, {})],
  ['an unknown IP version', (c) => c.ipAddress(5)],
  ['a modifier before any check', (c) => c.withMessage('no')],
  ['a predicate that is no function', (c) => c.must(true)],
  ['a validator class', (c) => c.setValidator(rules(() => {}).constructor)],
  ['a function that would choose a validator by the value', (c) => c.setValidator((value: any) => value.validator)],
  [
    'a second validator',
    (c) =>
      c.setValidator(
        rules(() => {}),
        rules(() => {}),
      ),
  ],
  ['rules for elements given to array', (c) => c.array((item: any) => item.required())],
  ['a block given to the condition of a chain', (c) => c.required().when(Boolean, () => {})],
  ['a mistyped option', (c) => c.file({ maxSize: 1 })],
  ['an extension for a media type', (c) => c.file({ types: ['.png'] })],
  ['a list that was not awaited', (c) => c.notOneOf(Promise.resolve(['a']))],
  ['a range with one end', (c) => c.range((m: any) => m.a)],
  ['text as a bound with no check for ISO text', (c) => c.greaterThan('2030-01-01')],
  ['a day as the bound of a time', (c) => c.isoTime().lessThan('2030-01-01')],
  ['a union of nothing', (c) => c.anyOf()],
  ['a filter on a slot', (c) => c.each((pair: any) => pair.tuple((slot: any) => slot.where(Boolean)))],
  ['an unknown Unicode form', (c) => c.normalize('nfc')],
  ['a rule of an unknown type', (c) => c.use({ code: 'a', type: 'text', test: () => true })],
])('refuses %s when the rule is written', (_, build) => {
  expect(thrownBy(() => onX(build))).toMatchObject(misuse('VAL_INVALID_ARGUMENT'));
});

it('keeps its own copy of a constant', () => {
  const values = ['a'];
  const validator = onX((c) => c.oneOf(values));
  values.push('b');
  expect(validator.validate({ x: 'b' }).isValid).toBe(false);
});

describe("a user's rule", () => {
  const divisible = defineRule({
    code: 'divisible',
    type: 'number',
    params: { by: 2 },
    test: (n, { by }) => n % by === 0,
    message: '{label} is no multiple of {by}',
  });

  it('has default, given and looked-up parameters', () => {
    const validator = onX((c) =>
      c
        .use(divisible)
        .use(divisible, { by: 3 })
        .use(divisible, { by: (m) => m.y }),
    );
    expect(messages(validator.validate({ x: 7, y: 5 }))).toEqual([2, 3, 5].map((by) => `X is no multiple of ${by}`));
    expect(found(validator.validate({ x: '6' }))).toEqual(['x:type']);
  });

  it('can be async, and gets the run', async () => {
    const mine = defineRule({ code: 'mine', async: true, test: async (value, _, run) => value === run.context });
    const validator = onX((c) => c.use(mine));
    expect(found(await validator.validateAsync({ x: 1 }, { context: 1 }))).toEqual([]);
    expect(messages(await validator.validateAsync({ x: 1 }, { context: 2 }))).toEqual(['X is not valid']);
  });

  it('can be a validator.js function', () => {
    const iban = defineRule({ code: 'iban', type: 'string', test: (text) => validatorJs.isIBAN(text) });
    const validator = onX((c) => c.use(iban));
    expect(['DE89370400440532013000', 'DE00', 5].map((x) => found(validator.validate({ x })))).toEqual([
      [],
      ['x:iban'],
      ['x:type'],
    ]);
  });
});

it('matches any pattern exactly as the RegExp does', () => {
  const atom = fc.constantFrom(
    'a',
    'B',
    '1',
    '-',
    ' ',
    '_',
    ',',
    '.',
    '\\.',
    '\\d',
    '\\w',
    '\\D',
    '\\s',
    '\\$',
    '\\\\',
    '[a-c]',
    '[A-Z\\d]',
    '[^a]',
    '[a\\-c]',
    '[\\]a]',
    '[$-.]',
    '[\\w.-]',
    'é',
    '|',
    '$',
    '(a)',
    '\\b',
  );
  const count = fc.constantFrom('', '', '', '', '{2}', '{0}', '{1}', '{1,2}', '?', '+', '{2}?', '{20}');
  const pattern = fc.tuple(fc.array(fc.tuple(atom, count), { maxLength: 4 }), fc.constantFrom('', '', '', 'i', 'm'));
  const text = fc.string({ unit: fc.constantFrom(...'abcB1-_ ,.$\\]\né'.split('')), maxLength: 4 });
  let matched = 0;
  fc.assert(
    fc.property(pattern, fc.array(text, { minLength: 60, maxLength: 60 }), ([parts, flags], texts) => {
      let regex: RegExp;
      try {
        regex = new RegExp(`^${parts.flat().join('')}$`, flags);
      } catch {
        return;
      }
      const validator = onX((c) => c.matches(regex));
      expect(texts.map((x) => validator.validate({ x }).isValid)).toEqual(texts.map((x) => regex.test(x)));
      matched += texts.filter((x) => x !== '' && regex.test(x)).length;
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(matched).toBeGreaterThan(300);
});

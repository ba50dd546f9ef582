import { extendLocale } from '@val/core';
import { ar, de, fr, ja } from '@val/core/locales';
import { checkRules, expr, fromRules } from '@val/rules';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';

const lookups = { countries: ['DE', { value: 'US', label: 'United States' }], teams: [1, 2] };
const FIELDS = [
  { name: 'subject', type: 'text' },
  { name: 'email', type: 'text', clean: ['toLowerCase'] },
  { name: 'travellers', type: 'integer' },
  { name: 'urgent', type: 'boolean' },
  { name: 'departure', type: 'date' },
  { name: 'day', type: 'text', rules: ['isoDate'] },
  { name: 'country', type: 'reference', lookup: 'countries' },
  { name: 'team', type: 'reference', lookup: 'teams' },
  { name: 'plan', rules: [{ check: 'oneOf', values: ['free', 'paid'] }] },
  { name: 'stops', type: 'list', items: { type: 'reference', lookup: 'countries' } },
  { name: 'address', type: 'object', fields: [{ name: 'country', type: 'reference', lookup: 'countries' }] },
  { name: 'billing.country', type: 'reference', lookup: 'countries' },
  { name: 'lines', type: 'list', items: { fields: [{ name: 'amount', type: 'number' }] } },
];
const having = (entry: object) => ({ version: 1, fields: [{ name: 'x', ...entry }, ...FIELDS] });
const problemsOf = (document: unknown, options = {}) => checkRules(document, { lookups, details: true, ...options });
const codesOf = (document: unknown) => problemsOf(document).map(({ code }) => code);

describe('a condition that cannot do what was meant', () => {
  it.each([
    ["departure > '31.01.2030'", 'value.isoDate'],
    ["'01/31/2030' <= departure", 'value.isoDate'],
    ["departure == '2030-02-30'", 'value.isoDate'],
    ["departure > 'today'", 'value.isoDate'],
    ['departure > 2030-12-31', 'value.isoDate'],
    ["day > '31.01.2030'", 'value.isoDate'],
    ["daysBetween(departure, '1.2.2030') > 3", 'value.isoDate'],
    ["addDays(today(), 3) > 'soon'", 'value.isoDate'],
    ['departure > today() + 7', 'comparison.days'],
    ["country == 'us'", 'value.notListed'],
    ["country != 'United States'", 'value.notListed'],
    ["address.country == 'us'", 'value.notListed'],
    ["billing.country == 'us'", 'value.notListed'],
    ["contains(['DE', 'us'], country)", 'value.notListed'],
    ["contains(stops, 'us')", 'value.notListed'],
    ["team === '1'", 'value.notListed'],
    ["plan == 'Paid'", 'value.notListed'],
    ["travellers > 'ten'", 'value.number'],
    ["travellers > '1,5'", 'value.number'],
    ["travellers === '3'", 'value.number'],
    ["urgent == 'true'", 'value.flag'],
    ["urgent == 'yes'", 'value.flag'],
    ["lower(subject) == 'Holiday'", 'value.letterCase'],
    ["email == 'Kim@example.com'", 'value.letterCase'],
    ["stops == 'US'", 'comparison.types'],
    ['departure > travellers', 'comparison.types'],
    ['travellers > null', 'comparison.types'],
    ['1 < travellers < 5', 'comparison.chained'],
    ['length(travellers) > 1', 'function.type'],
    ["country == 'US' && urgent && country == 'DE'", 'condition.never'],
    ['travellers > 5 && travellers < 3', 'condition.never'],
    ["departure > '2030-02-01' && departure < '2030-01-01'", 'condition.never'],
    ["country != 'US' || country != 'DE'", 'condition.always'],
    ["country == 'US' || 'DE'", 'condition.text'],
    ["address.contry == 'US'", 'unknownField'],
    ["country.code == 'US'", 'unknownField'],
    ["sum(pluck(lines, 'amuont')) > 1", 'unknownField'],
  ])('%s is a problem when it is saved, and still loads', (when, code) => {
    const document = having({ rules: ['required'], when });
    expect(problemsOf(document)).toMatchObject([
      { path: 'fields[0].when', code, field: 'x', key: 'when', fatal: false },
    ]);
    expect(fromRules(document, { lookups }).validate({ x: 1 }).isValid).toBe(true);
  });

  it.each([
    "departure > '2030-01-31' && departure < '2030-02-01T12:00Z'",
    'departure > today() + 86400000',
    "day >= '2030' && day < '2031'",
    'day < today()',
    "country == 'US' || country == null || country == ''",
    "team == '1'",
    "travellers > '3'",
    'travellers > 1 && travellers < 2',
    'travellers > 1 || travellers <= 1',
    "subject != 'a' && subject != 'b'",
    'urgent == 1',
    'false',
    "lower(country) == 'us'",
    'address.street != null',
    'stops.length > 0 && subject.length > 0',
  ])('%s is none', (when) => {
    expect(problemsOf(having({ when }))).toEqual([]);
  });

  it.each<[object, string]>([
    [{ when: ["country == 'US'", "country == 'DE'"] }, 'when'],
    [{ rules: [{ check: 'required', unless: "country == 'us'" }] }, 'rules[0].unless'],
    [{ type: 'date', rules: [{ check: 'must', expr: "value > '1.1.2030'" }] }, 'rules[0].expr'],
    [{ items: { type: 'integer', where: "value > 'ten'" } }, 'items.where'],
    [
      { items: { type: 'integer' }, rules: [{ check: 'countWhere', where: "value > 'ten'", min: 1 }] },
      'rules[0].where',
    ],
    [
      {
        fields: [
          { when: "n > 'ten'", fields: [] },
          { name: 'n', type: 'number' },
        ],
      },
      'fields[0].when',
    ],
    [{ compute: "country == 'us'" }, 'compute'],
  ])('is found wherever it stands (%#)', (entry, path) => {
    expect(problemsOf(having(entry))).toMatchObject([{ path: `fields[0].${path}`, fatal: false }]);
  });

  it('is not judged by a type or a list that holds only sometimes', () => {
    const fields = [
      { when: 'b', fields: [{ name: 'a', type: 'date' }], otherwise: [{ name: 'a', type: 'text' }] },
      { name: 'b', rules: [{ check: 'oneOf', values: ['x'], warning: true }], when: "a == 'never' && b == 'y'" },
    ];
    expect(problemsOf({ version: 1, fields })).toEqual([]);
  });

  it('is told with the value that was probably meant', () => {
    expect(checkRules(having({ when: "country == 'us'" }), { lookups })).toEqual([
      {
        path: 'fields[0].when',
        message: '"us" is not one of the values that can be chosen: "DE", "US". Did you mean "US"?',
      },
    ]);
  });
});

describe('a rule that loads and cannot do what was meant', () => {
  const ruled = (type: string | undefined, ...rules: unknown[]) => ({ type, rules });
  const saying = (message: string) => ruled('text', { check: 'minLength', min: 2, message });

  it.each<[object, string, string]>([
    [saying('{lable} too short'), 'unknownPlaceholder', 'message'],
    [saying('{label} needs {max}'), 'unknownPlaceholder', 'message'],
    [saying('{{label}} too short'), 'unknownPlaceholder', 'message'],
    [saying('{ label } too short'), 'unknownPlaceholder', 'message'],
    [saying(' '), 'empty', 'message'],
    [{ label: '' }, 'empty', 'label'],
    [{ messageLabel: '\u200b' }, 'empty', 'messageLabel'],
    [{ displayFormat: '{valeu} kg' }, 'unknownPlaceholder', 'displayFormat'],
    [{ ...ruled('reference', { check: 'notEqualTo', other: 'us' }), lookup: 'countries' }, 'value.notListed', 'other'],
    [{ type: 'reference', lookup: 'countries', clean: [{ default: 'us' }] }, 'value.notListed', 'clean'],
    [{ type: 'integer', clean: [{ default: 'one' }] }, 'value.number', 'clean'],
    [ruled('text', { check: 'minLength', min: 9 }, { check: 'maxLength', max: 5 }), 'value.order', 'max'],
    [
      ruled('number', { check: 'lessThan', other: 5 }, { check: 'greaterThanOrEqualTo', other: 5 }),
      'value.order',
      'other',
    ],
    [ruled('integer', { check: 'lessThan', other: { expr: 'today()' } }), 'comparison.types', 'other'],
    [ruled('date', { check: 'lessThan', other: { field: 'travellers' } }), 'comparison.types', 'other'],
    [ruled(undefined, { check: 'range', min: 'one', max: { field: 'travellers' } }), 'value.number', 'min'],
    [ruled(undefined, 'isoDate', { check: 'lessThan', other: { field: 'day' } }), 'value.isoText', 'other'],
    [ruled('text', { check: 'matches', pattern: '/^[a-z]+$/i' }), 'pattern.slashes', 'pattern'],
    [ruled('text', { check: 'matches', pattern: '\bcat\b' }), 'pattern.backspace', 'pattern'],
    [ruled('text', { check: 'matches', pattern: '^(\\w|\\d)+$' }), 'pattern.slow', 'pattern'],
    [ruled('text', { check: 'matches', pattern: '^id-(a|b|ab)*$' }), 'pattern.slow', 'pattern'],
  ])('is a problem at its key (%#)', (entry, code, key) => {
    expect(problemsOf(having(entry))).toMatchObject([{ code, key, field: 'x', fatal: false }]);
    expect(() => fromRules(having(entry), { lookups })).not.toThrow();
  });

  it.each([
    saying('{label} at {path}: "{value}" is under {min}, as in [a-z]{2}'),
    ruled('number', { check: 'greaterThan', other: { field: 'travellers' }, message: '{other} {min}' }),
    ruled('number', { check: 'precision', digits: 4, scale: 2, message: '{whole}' }),
    ruled('list', { check: 'unique', message: '{indices}' }),
    ruled(undefined, { check: 'string', message: '{expected}' }),
    ruled('text', { check: 'minLength', min: 9, when: 'urgent' }, { check: 'maxLength', max: 5 }),
    ruled('text', { check: 'matches', pattern: '^/api/[a-z]+/$' }),
  ])('is not found in a sound one (%#)', (entry) => {
    expect(problemsOf(having(entry))).toEqual([]);
  });
});

describe('a constant that no document can hold', () => {
  const AFTER_9999 = '9999-12-31T23:00-05:00';
  const requiredWhen = (when: string) => ({ when, rules: ['required'] });
  const limits = [
    { check: 'greaterThan', other: AFTER_9999 },
    { check: 'lessThan', other: '2030-01-01' },
  ];

  it.each([
    [requiredWhen("travellers == addDays('2020-01-01', 3000000)"), 'value.number', '+010233'],
    [requiredWhen("travellers == addDays('2020-01-01', 1e20)"), 'value.number', 'null'],
    [requiredWhen("travellers == pluck([1], 'amount')"), 'value.number', 'null'],
    [requiredWhen("plan == addDays('2020-01-01', 3000000)"), 'value.notListed', '+010233'],
    [{ type: 'date', rules: limits }, 'value.order', '+010000'],
  ])('is shown in its problem (%#)', (entry, code, shown) => {
    expect(problemsOf(having(entry))[0]).toMatchObject({ code, message: expect.stringContaining(shown) });
  });
});

describe('a value that is typed for a rule', () => {
  afterEach(() => void vi.useRealTimers());

  it.each([
    ['integer', 'lessThanOrEqualTo', 'other', '1,5', 'value.number'],
    ['number', 'lessThanOrEqualTo', 'other', 'ten', 'value.number'],
    ['integer', 'lessThanOrEqualTo', 'other', 'today', 'value.number'],
    ['integer', 'notEqualTo', 'other', 'ten', 'value.number'],
    ['boolean', 'equalTo', 'other', 'yes', 'value.flag'],
    ['text', 'maxLength', 'max', 1.5, 'value.count'],
    ['text', 'minLength', 'min', -1, 'value.count'],
    ['date', 'lessThan', 'other', '31.01.2030', 'value.date'],
    ['date', 'lessThan', 'other', 2030, 'value.date'],
    ['text', 'matches', 'pattern', '[a-z', 'pattern.invalid'],
  ])('is refused at its key if it does not suit a field of the type %s (%#)', (type, check, key, value, code) => {
    expect(problemsOf(having({ type, rules: [{ check, [key]: value }] }))).toMatchObject([{ code, key, fatal: true }]);
  });

  it('is not blamed for a check that does not suit the field', () => {
    const problems = problemsOf(having({ type: 'text', rules: [{ check: 'lessThan', other: 'ten' }] }));
    expect(problems).toMatchObject([{ code: 'misfit.check', key: 'check' }]);
  });

  it.each([
    { type: 'date', rules: [{ check: 'lessThanOrEqualTo', other: 'today' }] },
    { type: 'date', rules: [{ check: 'range', min: '2020-01-01', max: 'Today()' }] },
    { type: 'date', rules: [{ check: 'lessThan', other: 'now' }] },
    { type: 'text', rules: ['isoDate', { check: 'lessThanOrEqualTo', other: 'today' }] },
  ])('can be the day of each run (%#)', (entry) => {
    vi.useFakeTimers({ now: new Date('2030-05-05T10:00Z') });
    expect(problemsOf(having(entry))).toEqual([]);
    const validator = fromRules(having(entry), { lookups });
    const verdicts = () => ['2030-05-05', '2030-05-06'].map((x) => validator.validate({ x }).isValid);
    expect(verdicts()).toEqual([true, false]);
    vi.setSystemTime(new Date('2030-05-06T10:00Z'));
    expect(verdicts()).toEqual([true, true]);
  });

  it('is only a word in a text field', () => {
    const validator = fromRules(having({ type: 'text', rules: [{ check: 'equalTo', other: 'today' }] }), { lookups });
    expect(validator.validate({ x: 'today' }).isValid).toBe(true);
  });
});

describe('an expression in the words of another language', () => {
  it.each([
    ['a and b', 2, 'write &&'],
    ["a == 'x and y' OR b", 15, 'write ||'],
    ['(a and b)', 3, 'write &&'],
    ['not a', 0, 'write !'],
    ['a && not b', 5, 'write !'],
    ['a <> 1', 2, 'write !='],
    ['a is not null', 2, 'write !='],
    ['a => 1', 2, 'write >='],
    ['a ≤ 1', 2, 'write <='],
    ["a in ['x']", 2, 'contains('],
    ['a > 1,5', 5, 'such as 1.5'],
    ['a > 31.01.2030', 4, "'2030-12-31'"],
    ['a > 2030-01-31', 4, "'2030-12-31'"],
    ['a == ‘US’', 5, 'straight quotes'],
    ['lenght(a)', 0, 'Did you mean "length"?'],
  ])('%s gets a hint', (source, position, hint) => {
    expect(() => expr(source)).toThrow(expect.objectContaining({ position, message: expect.stringContaining(hint) }));
  });

  it('gets one for today without its brackets', () => {
    expect(problemsOf(having({ when: 'departure > today' }))).toMatchObject([{ params: { suggestion: 'today()' } }]);
  });
});

describe('the text of a document', () => {
  const around = (line: string) => `{\r\n  "version": 1,\r\n${line}\r\n}`;

  it.each([
    ['"fields": [],', 'json.trailingComma', 13],
    ['"fields": [{ "name": "a" },]', 'json.trailingComma', 27],
    ['"fields": [{ "name": "a" } { "name": "b" }]', 'json.missingComma', 28],
    ['“fields”: []', 'json.quotes', 1],
    ['"fields”: [{ "name": "a" }]', 'json.quotes', 8],
    ['"fields": [{ "name": „a“ }]', 'json.quotes', 22],
    ["'fields': []", 'json.quotes', 1],
    ['fields: []', 'json.quotes', 1],
    ['"name": "a', 'json.unclosed', 9],
    ['"name": "^\\d+$"', 'json.escape', 11],
    ['// none yet', 'json.comment', 1],
    ['"fields":\u00a0[]', 'json.unexpected', 10],
    ['"fields" []', 'json.unexpected', 10],
  ])('%s is refused with the cause, the line and the column', (line, code, column) => {
    const message = expect.stringContaining(`(line 3, column ${column})`);
    expect(problemsOf(around(line))).toMatchObject([{ code, line: 3, column, message, fatal: true }]);
  });

  it('is refused if it ends too early', () => {
    expect(['', '{"version": 1, "fields": ['].flatMap(codesOf)).toEqual(['json.end', 'json.end']);
  });

  it('has a problem for a repeated key, and loads as it always did', () => {
    const text = around('"fields": [{ "name": "a", "rules": ["required"], "rul\\u0065s": ["email"] }]');
    expect(problemsOf(text)).toMatchObject([
      { path: 'fields[0].rules', code: 'repeatedKey', field: 'a', key: 'rules', line: 3, column: 50, fatal: false },
    ]);
    expect(fromRules(text).validate({}).isValid).toBe(true);
  });

  it('gives each problem its line, and the field by its whole path', () => {
    const text = around(
      '"fields": [{ "name": "lines", "items": { "fields": [\n  { "name": "sku", "rules": ["requierd"] }] } }]',
    );
    expect(problemsOf(text)).toEqual([
      {
        path: 'fields[0].items.fields[0].rules[0]',
        segments: ['fields', 0, 'items', 'fields', 0, 'rules', 0],
        message: expect.stringContaining('Did you mean "required"?'),
        code: 'unknownCheck',
        params: { name: 'requierd', suggestion: 'required' },
        field: 'lines[].sku',
        key: 'check',
        line: 4,
        column: 30,
        fatal: true,
      },
    ]);
  });

  it('is called no JSON exactly when JSON.parse refuses it', { timeout: 60_000 }, () => {
    const slip = fc.constantFrom('', ...'" , : { } [ ] \\ 0 - . e t ” \n \t / \u2028'.split(' '), ' ');
    fc.assert(
      fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), slip, (json, place, removed, added) => {
        const at = place % json.length;
        const text = json.slice(0, at) + added + json.slice(at + removed);
        let isJson = true;
        try {
          JSON.parse(text);
        } catch {
          isJson = false;
        }
        expect(codesOf(text).some((code) => code.startsWith('json.'))).toBe(!isJson);
      }),
      { seed: 8, numRuns: 2000 },
    );
  });
});

describe('problems in the language of a page', () => {
  const document = having({ type: 'integer', rules: [{ check: 'lessThan', other: 'ten' }] });
  const said = (locale: object, wrong: unknown = document) => problemsOf(wrong, { locale })[0]!.message;

  it('are in German, French or Arabic, and otherwise in English', () => {
    expect(said({ ...de, code: 'de-AT' })).toBe('"ten" passt hier nicht. Schreiben Sie eine Zahl wie 1.5.');
    expect(said(fr, '[1,]')).toContain('(ligne 1, colonne 3)');
    expect(said(de, having({ when: 'x and x' }))).toBe('Schreiben Sie && statt "and" (Stelle 2 des Ausdrucks).');
    expect(said(ar)).toMatch(/^\p{Script=Arabic}.*"ten"/u);
    expect(said(ja)).toBe('"ten" is the wrong type of value here. Write a number such as 1.5.');
  });

  it("take a locale's own text", () => {
    const locale = extendLocale(ja, { messages: { 'rules.value.number': '{value}は数値ではありません' } });
    expect(said(locale)).toBe('"ten"は数値ではありません');
  });
});

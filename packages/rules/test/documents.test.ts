import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createValidator, defineRule } from '@val/core';
import { checkRules, fromRules, limits, RulesError, rulesSchema, toRules } from '@val/rules';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const text = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');
const divisible = defineRule({
  code: 'divisible',
  type: 'number',
  params: { by: 1 },
  test: (n, { by }) => n % by === 0,
  message: '{label} must be divisible by {by}',
});
const supplies = { checks: [divisible], lookups: { teams: [1, 2] } };
const codes = (result: { errors: { path: string; code: string }[] }) => result.errors.map((e) => `${e.path}:${e.code}`);
const withField = (field: object) => ({ version: 1, fields: [{ name: 'a', ...field }] });

describe('the version 1 fixture', { timeout: 60_000 }, () => {
  const validator = fromRules(text, supplies);

  it('accepts and binds a right model', () => {
    const input = { title: ' Knee pain ', country: 'AT', team: '2', start: '2024-05-01', fee: '120' };
    const result = validator.validate(input, { coerce: true });
    expect(result.value).toEqual({
      title: 'Knee pain',
      country: 'AT',
      team: 2,
      start: new Date('2024-05-01'),
      fee: 120,
      level: 1,
    });
    expect([result.isValid, result.warnings.map((warning) => warning.path)]).toEqual([true, ['fee']]);
  });

  it('finds each fault of a wrong one, in order', () => {
    const steps = [{ name: 'a', minutes: 61, steps: [{}] }, { name: 'a' }];
    const input = {
      title: 'x<y',
      level: 9,
      urgent: true,
      start: '2019-12-31',
      end: '2019-01-01',
      country: 'FR',
      team: 3,
    };
    const { errors } = validator.validate({ ...input, seats: 3, address: {}, steps }, { ruleSets: 'update' });
    expect(errors.map(({ path, message }) => `${path}: ${message}`)).toEqual([
      'title: Subject takes letters only',
      'level: Level must be between 0 and 5',
      'start: Start must not be before Jan 1, 2020',
      'end: End must be after Start',
      'country: Country must be one of: DE, AT, US',
      'team: Team must be one of: 1, 2',
      'seats: Seats must be divisible by 2',
      'reason: Reason is required',
      'id: Id is required',
      'address.zip: Zip is required',
      'steps: Steps must not have duplicates',
      'steps[0].minutes: Minutes is not valid',
      'steps[0].steps[0].name: Name is required',
      'minutes: Minutes must be at most 60',
    ]);
  });

  it.each([
    ['parsed', JSON.parse(text)],
    ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['as UTF-8 bytes', Buffer.from(`\uFEFF${text}`)],
    ['as UTF-16 bytes', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('loads the same %s', (_, form) => {
    expect(toRules(fromRules(form, supplies))).toEqual(toRules(validator));
  });

  it('fits the published JSON Schema, which refuses a wrong document', () => {
    const published = createRequire(import.meta.url)('@val/rules/schema.json');
    const fits = new Ajv().compile(published);
    expect(published).toEqual(rulesSchema);
    expect([fits(JSON.parse(text)), fits(toRules(validator))]).toEqual([true, true]);
    expect([fits(withField({ type: 'txt' })), fits(withField({ rules: [{ check: 'maxLength' }] }))]).toEqual([
      false,
      false,
    ]);
  });

  it('loads from CommonJS', () => {
    const { fromRules: load } = createRequire(import.meta.url)('../dist/cjs/index.js');
    expect(codes(load(text, supplies).validate({ title: '123', country: 'US' }))).toEqual(['title:letters']);
  });
});

describe('rules that an administrator writes', () => {
  it.each([
    ['text', 'abc', 5],
    ['integer', 3, 3.5],
    ['number', 3.5, '3.5'],
    ['boolean', false, 'no'],
    ['date', '2024-02-29', '2023-02-29'],
    ['object', {}, []],
    ['list', [], {}],
  ])('hold a field to the type %s', (type, right, wrong) => {
    const validator = fromRules(withField({ type }));
    expect([right, undefined, wrong].map((a) => validator.validate({ a }).isValid)).toEqual([true, true, false]);
  });

  it('follow the lookup list that is given at each load', () => {
    const load = (colours: string[]) =>
      fromRules(withField({ type: 'reference', lookup: 'colours' }), { lookups: { colours } });
    expect([['red'], ['red', 'blue'], []].map((list) => load(list).validate({ a: 'blue' }).isValid)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('require a field only if several others match, each with its own operator', () => {
    const validator = fromRules({
      version: 1,
      otherFields: ['country', 'age', 'status', 'score'],
      fields: [
        {
          name: 'note',
          rules: ['required'],
          when: ["country == 'US'", 'age > 18', "status != 'exempt'", 'score <= 5'],
        },
      ],
    });
    const match = { country: 'US', age: 19, status: 'new', score: 5 };
    expect(codes(validator.validate(match))).toEqual(['note:required']);
    for (const change of [
      { country: 'DE' },
      { age: 18 },
      { status: 'exempt' },
      { score: 6 },
      { score: null },
      { note: 'x' },
    ]) {
      expect(codes(validator.validate({ ...match, ...change }))).toEqual([]);
    }
  });

  it('join the rules that are written in code', () => {
    const stored = fromRules(withField({ items: { type: 'integer' } }));
    const validator = createValidator<any>((v) => {
      v.ruleFor('b').required();
      v.include(stored);
    });
    expect(codes(validator.validate({ a: ['1', 'x'] }, { coerce: true }))).toEqual(['b:required', 'a[1]:type']);
  });

  it('are not changed by a later change to the object', () => {
    const values = ['x'];
    const validator = fromRules(withField({ rules: [{ check: 'oneOf', values }] }));
    values.push('y');
    expect(validator.validate({ a: 'y' }).isValid).toBe(false);
  });
});

describe('a wrong document', { timeout: 60_000 }, () => {
  const rule = (stored: unknown, type?: string) => withField({ type, rules: [stored] });
  const nested = (depth: number): object => (depth === 0 ? {} : { items: nested(depth - 1) });

  it.each<[unknown, string, RegExp]>([
    ['{\n  "version": 1,,\n}', '', /not JSON.*line 2, column 16/],
    [Buffer.from('{"name":"Ö"}', 'latin1'), '', /not in UTF-8/],
    [null, '', /Expected an object/],
    [{ fields: [] }, '', /"version" is missing/],
    [{ version: 2, rules: {} }, 'version', /newer/],
    [' '.repeat(limits.documentLength + 1), '', /longer than/],
    [withField({ label: 'x'.repeat(limits.documentLength) }), '', /longer than/],
    [withField(nested(70)), '', /nested more than 64/],
    [withField({ type: 'string' }), 'fields[0].type', /one of "text"/],
    [withField({ rulez: [] }), 'fields[0].rulez', /Unknown key/],
    [withField({ name: '__proto__.x' }), 'fields[0].name', /__proto__/],
    [withField({ name: 'a..b' }), 'fields[0].name', /not a path/],
    [withField({ type: 'reference', lookup: 'constructor' }), 'fields[0].lookup', /no lookup list/],
    [withField({ type: 'reference' }), 'fields[0]', /go together/],
    [withField({ type: 'text', items: {} }), 'fields[0].items', /for the type "list"/],
    [withField({ definition: 'Nope' }), 'fields[0].definition', /no definition "Nope"/],
    [withField({ name: '', definition: '#' }), '', /without end/],
    [withField({ displayFormat: { style: 'currency' } }), 'fields[0].displayFormat', /[Cc]urrency/],
    [withField({ when: 'a >' }), 'fields[0].when', /position 3/],
    [withField({ when: 'agee > 18' }), 'fields[0].when', /no field "agee"/],
    [{ version: 1, fields: [{ fields: [] }] }, 'fields[0]', /exactly one of/],
    [rule('requierd'), 'fields[0].rules[0]', /no check "requierd"/],
    [rule('toString'), 'fields[0].rules[0]', /no check "toString"/],
    [rule('maxLength'), 'fields[0].rules[0]', /needs max/],
    [rule({ check: 'maxLength', max: '5' }), 'fields[0].rules[0]', /wrong type/],
    [rule({ check: 'maxLength', max: 5, min: 1 }), 'fields[0].rules[0].min', /Unknown key/],
    [rule({ check: 'range', min: 5, max: 1 }), 'fields[0].rules[0]', /order/],
    [rule({ check: 'oneOf', values: null }), 'fields[0].rules[0]', /wrong type/],
    [rule({ check: 'maxLength', max: 5 }, 'integer'), 'fields[0].rules[0]', /does not apply to the type "integer"/],
    [rule({ check: 'lessThan', other: '03/04/2026' }, 'date'), 'fields[0].rules[0].other', /Expected a date/],
    [rule({ check: 'equalTo', other: { field: 'b' } }), 'fields[0].rules[0].other', /no field "b"/],
    [rule({ check: 'matches', pattern: '(' }), 'fields[0].rules[0]', /Invalid regular expression/],
    [rule({ check: 'matches', pattern: '(a)\\1' }), 'fields[0].rules[0]', /back reference/],
  ])('is refused with the path and the cause (%#)', (document, path, cause) => {
    expect(checkRules(document)).toEqual([{ path, message: expect.stringMatching(cause) }]);
    expect(() => fromRules(document as object)).toThrow(RulesError);
  });

  it.each([
    '^(a+)+$',
    '^(a|a)*$',
    '^(\\w+\\s?)*$',
    '^(?=(a+)+b)',
    '^(a+)+(?=b)[^]*',
    '^(a{1,30}){1,30}$',
    '(a|a){40}b',
    '^(((a|a){4}){4}){4}$',
    '^.*.*.*.*.*x',
  ])('is refused for the slow pattern %s', (pattern) => {
    const refusal = [expect.objectContaining({ message: expect.stringMatching(/can take .* time/) })];
    expect(checkRules(rule({ check: 'matches', pattern }))).toEqual(refusal);
    expect(checkRules(rule({ check: 'own', params: { shape: { pattern } } }))).toEqual(refusal);
  });

  it.each([
    /^\S+@\S+\.\S+$/,
    /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$/,
    /^[a-z0-9]+(-[a-z0-9]+)*$/,
    /^(?<area>\d{3})-\d{4}$/,
    /^(\d{1,3}\.){3}\d{1,3}$/,
    /^(?:[\w-]+(?:\.|$))+$/,
    /^\p{L}{2,50}$/u,
    /\bcat\b/gim,
  ])('is not found in the everyday pattern %s', ({ source, flags }) => {
    expect(checkRules(rule({ check: 'matches', pattern: source, flags }))).toEqual([]);
  });

  it('is refused or runs, whichever part of the fixture is replaced by whatever JSON', () => {
    const places: string[][] = [];
    const note = (value: unknown, path: string[]) => {
      for (const [key, member] of Object.entries(typeof value === 'object' ? (value ?? {}) : {})) {
        places.push([...path, key]);
        note(member, [...path, key]);
      }
    };
    note(JSON.parse(text), []);
    const words = fc.constantFrom(
      '',
      '#',
      'each',
      'variants',
      'must',
      'setValidator',
      'constructor',
      'Step',
      'date',
      {},
      [],
    );
    const input = {
      title: 'abc',
      level: 4,
      urgent: true,
      start: '2021-01-01',
      seats: 1,
      steps: [{ minutes: 1, steps: [1] }],
    };
    fc.assert(
      fc.property(fc.constantFrom(...places), fc.oneof(words, fc.jsonValue({ maxDepth: 2 })), (path, value) => {
        const document = JSON.parse(text);
        path.slice(0, -1).reduce((holder, key) => holder[key], document)[path.at(-1)!] = value;
        const options = { ...supplies, serverOnly: 'refuse' } as const;
        if (checkRules(document, options).length === 0) fromRules(document, options).validate(input);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});

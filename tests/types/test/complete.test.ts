import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { typeCheck, versions } from './support/compilers.js';

const declarations = `
import { completeValidator, computed, createValidator, defineRule, inferValidator, omit, partial, type Chain } from '@val/core';
import { z } from 'zod';
enum Role { Admin = 'admin', Guest = 'guest' }
enum Level { Low, High }
type Id = string & { readonly __brand: 'Id' };
declare const unit: unique symbol;
type Cents = number & { readonly [unit]: 'cents' };
interface Address { zip: string; note?: string }
type Card = { kind: 'card'; number: string };
type Bank = { kind: 'bank'; iban: string };
const address = completeValidator<Address>({ zip: (c) => c.required().length(5), note: (c) => c.rejectNull().string() });
const loose = createValidator<Address>((v) => v.ruleFor((a) => a.zip).required());
const zipOnly = inferValidator({ zip: (c) => c.required().string() });
const card = completeValidator<Card>({ kind: (c) => c.required().oneOf(['card']), number: (c) => c.required().creditCard() });
const bank = completeValidator<Bank>({ kind: (c) => c.equalTo('bank'), iban: (c) => c.required().string() });
const looseBank = createValidator<Bank>(() => {});
const even = defineRule({ code: 'even', type: 'number', test: (n) => n % 2 === 0 });
const typeless = defineRule<string>({ code: 'slug', test: (text) => text !== '' });
const strong = <T>(chain: Chain<T, string>) => chain.minLength(8);
`;

/** The type of a property, after a `?` if it is optional, and its chain. */
const accepted = [
  ['string', 'c.trim().required().email()'],
  ['?string', 'c.required().when((m) => m.n > 1).rejectNull().maxLength(80)'],
  ['string | null', 'c.present().string()'],
  ['?string | null', 'c.blankAsNull().url()'],
  ['string', "c.default('x').rejectNull().string()"],
  ['string', "c.required().string().minLength(9).when((m) => m.n > 1, { scope: 'last' })"],
  ['string', "c.required().string().must((s) => s.length > 1).asWarning().withMessage('Short').withLabel('X')"],
  ['string', 'c.required().string().apply(strong)'],
  ['string', 'c.apply((own) => own.required().email()).maxLength(9)'],
  ['string', 'c.required().string().use(typeless)'],
  ['string', "c.required().isoDate().greaterThan('2020-01-01')"],
  ['string', 'c.required().string().mustAsync(async (s, m) => s.length > m.n)'],
  ['number', 'c.required().range(1, 5)'],
  ['number', 'c.required().greaterThan(0).multipleOf(2)'],
  ['number', 'c.required().integer().lessThan((m) => m.n).greaterThan(computed((m) => m.n - 9))'],
  ['number', 'c.required().use(even)'],
  ['number', 'c.required().precision(9, 2)'],
  ['bigint', 'c.required().bigint().range(1, 5)'],
  ['bigint', 'c.required().range(1n, 5n)'],
  ['boolean', 'c.default(false).notNull().boolean()'],
  ['true', 'c.accepted()'],
  ['boolean', 'c.equalTo(true)'],
  ['Date', 'c.required().date()'],
  ['Date', 'c.required().greaterThan(new Date(0))'],
  ['Role', 'c.required().oneOf(Role)'],
  ['Role', 'c.required().oneOf(Object.values(Role))'],
  ['Level', 'c.required().oneOf(Level)'],
  ["'free' | 'team'", "c.required().string().oneOf(['free', 'team'])"],
  ['1 | 2 | null', 'c.present().oneOf([1, 2, null])'],
  ['Id', 'c.required().uuid().apply(strong)'],
  ['Id[]', 'c.required().array().each((id) => id.required().uuid())'],
  ['Cents', 'c.required().integer()'],
  ['readonly string[]', 'c.required().array().minItems(1).each((tag) => tag.required().maxLength(5))'],
  [
    '(number | null)[][]',
    'c.required().each((row) => row.required().array().each((n) => n.present().number())).array()',
  ],
  [
    'Address[]',
    'c.required().array().unique((a) => a.zip).each((a) => a.required().setValidator(address)).each((a) => a.where((x) => x.note).must(() => true))',
  ],
  ['readonly [number, string]', 'c.required().tuple((n) => n.required().number(), (s) => s.required().string())'],
  ['[number, string?]', 'c.required().tuple((n) => n.required().number(), (s) => s.rejectNull().string())'],
  ['Record<string, number>', 'c.required().eachValue((n) => n.required().integer()).eachKey((key) => key.length(3))'],
  ['Readonly<Record<Id, Address>>', 'c.required().eachValue((a) => a.required().setValidator(address))'],
  ['Record<string, unknown>', 'c.required().object()'],
  ['Set<string>', 'c.required().must((v: unknown) => v instanceof Set).each((s) => s.required().string())'],
  [
    'Map<string, number>',
    'c.required().must((v: unknown) => v instanceof Map).eachKey((k) => k.required().string()).eachValue((n) => n.required().number())',
  ],
  ['File', 'c.required().file({ maxBytes: 9 }).must((v: unknown) => v instanceof File)'],
  ['Address', 'c.json().required().setValidator(address)'],
  ['?Address', 'c.rejectNull().object().setValidator(() => address).setValidator(loose)'],
  ['Partial<Address>', 'c.required().setValidator(partial(address))'],
  ['{ zip: Id }', "c.required().setValidator(omit(address, ['note']))"],
  ['{ zip: string }', 'c.required().setValidator(z.object({ zip: z.string() }))'],
  ['Card | Bank', 'c.required().variants((p) => p.kind, { card, bank })'],
  ['Address | string', 'c.required().anyOf((a) => a.uuid(), (a) => a.setValidator(address))'],
  ['URL', 'c.required().url().parse((text) => new URL(text)).must((url) => url.port === "")'],
  ['unknown', 'c'],
  ['any', 'c.required()'],
];

/** The same, and what the error must say. */
const refused = [
  ['string', 'c', 'add a type check that always runs: string()'],
  ['string', 'c.required()', 'add a type check that always runs: string()'],
  ['string', 'c.email()', 'add required()'],
  ['string', 'c.rejectNull().email()', 'add required()'],
  ['?string', 'c.email()', 'add rejectNull()'],
  ['string | null', 'c.email()', 'add present()'],
  ['number', 'c.default(1).integer()', 'add rejectNull()'],
  ['string', 'c.required().string().when((m) => m.n > 1)', 'always runs: string()'],
  ['string', 'c.required().unless((m) => m.n > 1).string()', 'add required()'],
  ['string', "c.required().string().whenAsync(async () => true, { scope: 'last' })", 'always runs: string()'],
  ['string', 'c.required().minLength(12).asWarning()', 'always runs: string()'],
  ['string', "c.string().required().withMessage('x').trim().asWarning()", 'add required()'],
  ['string', 'c.required().string().when(() => true).asWarning()', 'always runs: string()'],
  ['string', 'c.required().must((s) => s.length > 1)', 'always runs: string()'],
  ["'a' | 'b'", "c.required().must((s) => s === 'a')", 'always runs: oneOf()'],
  ['string', 'c.required().custom(() => {})', 'always runs: string()'],
  ['string', 'c.required().use(typeless)', 'always runs: string()'],
  ['string', 'c.required().apply(strong)', 'always runs: string()'],
  ['string', 'c.apply((own) => own.required().string().when(() => true))', 'always runs: string()'],
  ['string', "c.required().notEqualTo('x')", 'always runs: string()'],
  ['string', "c.required().oneOf(computed(() => ['a']))", 'always runs: string()'],
  ['string', 'c.required().integer()', 'another type: add string()'],
  ['string', 'c.required().string().parse((text) => text.length)', 'another type: add string()'],
  ['string', 'c.required().string().parse((text) => JSON.parse(text))', 'always runs: string()'],
  ['string', 'c.required().string().parse((text) => text.at(0))', 'add required()'],
  ['number', "c.required().string().parse(Number).when(() => true, { scope: 'last' })", 'another type'],
  ['number', 'c.required().greaterThan((m) => m.n)', 'always runs: number()'],
  ['number', 'c.required().equalTo((m) => m.n)', 'always runs: number()'],
  ['number', 'c.required().anyOf((a) => a.number(), (a) => a.required())', 'always runs: number()'],
  ['number', 'c.required().anyOf((a) => a.number(), (a) => a.string())', 'another type'],
  ['bigint', 'c.required().range(1, 5)', 'another type: add bigint()'],
  ['Date', 'c.required().isoDate()', 'another type: add date()'],
  ['true', 'c.required().boolean()', 'accepted()'],
  ["'free' | 'team'", 'c.required().string()', 'oneOf()'],
  ['Role', 'c.required().string()', 'oneOf()'],
  ['Level', 'c.required().integer()', 'oneOf()'],
  ['Level[]', 'c.required().array().each((n) => n.required().integer())', 'in each(), its checks prove another type'],
  ['`${string}@${string}`', 'c.required().string()', 'another type'],
  ["'a' & { brand: 1 }", 'c.required().string()', 'another type'],
  ['Id', 'c.required().integer()', 'another type: add string()'],
  ['string[]', 'c.required()', 'always runs: array().each()'],
  ['string[]', 'c.required().array()', 'in each(), add a type check'],
  ['string[]', 'c.required().array().each((s) => s.string())', 'in each(), it may be undefined: add required()'],
  ['string[]', 'c.required().array().each((s) => { s.required().string(); })', 'in each(), add a type check'],
  [
    'string[]',
    'c.required().array().each((s) => s.where(() => true).required().string())',
    'in each(), add a type check',
  ],
  ['string[]', 'c.required().each((s) => s.required().string())', 'it may be a Set: add array()'],
  ['Set<string>', 'c.required().each((s) => s.required().string())', 'type guard'],
  ['[number, number]', 'c.required().array().each((n) => n.required().number())', 'add tuple()'],
  ['[number, number]', 'c.required().tuple((n) => n.required().number(), (n) => n.number())', 'add tuple()'],
  ['Record<string, number>', 'c.required().object()', 'in eachValue(), add a type check'],
  ['Record<string, string>', 'c.required().setValidator(zipOnly)', 'eachValue()'],
  ['Record<number, string>', 'c.required().object()', 'another type'],
  ['Address', 'c.required().setValidator(loose)', 'with a completeValidator'],
  [
    'Address',
    'c.required().childRules((a) => a.ruleFor((x) => x.zip).required().string())',
    'with a completeValidator',
  ],
  ['Address', 'c.setValidator(address)', 'add required()'],
  ['Address', 'c.required().setValidator(zipOnly)', 'another type'],
  ['Address', 'c.required().setValidator(partial(address))', 'another type'],
  ['Address', 'c.required().setValidator(z.object({ zip: z.string() }))', 'another type'],
  ['Address', 'c.required().setValidator(z.any())', 'add a type check'],
  ['{ note?: string }', 'c.required().object()', 'another type'],
  ['Card | Bank', 'c.required().variants((p) => p.kind, { card, bank: looseBank })', 'with a completeValidator'],
  ['File', 'c.required().file()', 'type guard'],
];

const lineFor = ([type, chain]: string[]) =>
  `completeValidator<{ n: number; x${type.replace(/^\??/, '$&: ')} }>({ n: (c) => c.required().number(),
  x: (c) => ${chain} });`;
const rows = [...accepted, ...refused];
const firstLine = declarations.split('\n').length;

describe.each(versions)('TypeScript %s', (version) => {
  let errors: { line: number; text: string }[];
  beforeAll(() => {
    ({ errors } = typeCheck(version, 'rows', declarations + rows.map(lineFor).join('\n')));
  });
  /** The errors of a row's two lines: that of the call, and that of the property. */
  const errorsOf = (row: string[]) =>
    [0, 1].map((offset) =>
      errors.filter(({ line }) => line === firstLine + 2 * rows.indexOf(row) + offset).map(({ text }) => text),
    );

  it('accepts the validators that the rows nest', () => {
    expect(errors.filter(({ line }) => !(line >= firstLine))).toEqual([]);
  });

  it.each(accepted.map((row) => [row[0], row[1], row] as const))('accepts for %s: %s', (_, __, row) => {
    expect(errorsOf(row)).toEqual([[], []]);
  });

  it.each(refused.map((row) => [row[0], row[1], row] as const))('refuses for %s, at the property: %s', (_, __, row) => {
    expect(errorsOf(row)).toEqual([[], [expect.stringContaining(row[2])]]);
  });

  it('types whole models, recursion, generics, and inferred and derived validators', () => {
    const source = readFileSync(new URL('../cases/models.ts', import.meta.url), 'utf8');
    expect(typeCheck(version, 'models', source).errors).toEqual([]);
  });

  it('names a property that has no entry, and advises on one that a function has too', () => {
    const source = `import { completeValidator } from '@val/core';
      completeValidator<{ email: string; age?: number }>({ email: (c) => c.required().email() });
      completeValidator<{ name: string }>({
        name: (c) => c.string(),
      });`;
    expect(typeCheck(version, 'entries', source).errors).toEqual([
      { line: 2, text: expect.stringContaining("Property 'age' is missing") },
      { line: 4, text: expect.stringContaining('add required()') },
    ]);
  });
});

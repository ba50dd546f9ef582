import { extend, inferValidator, omit, partial, type Validator } from '@val/core';
import { describe, expect, it } from 'vitest';
import { found, misuse, onX, rules, thrownBy } from './support/rules.js';

const outcome = (validator: Validator<any, any>, input: unknown, options?: object) => {
  const result = validator.validate(input, options);
  return result.isValid ? result.value : found(result);
};

function formOf(...entries: [string, string | File][]) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
const [photo, untouched] = [new File(['bytes'], 'a.png'), new File([], '')];
/** Only a browser can make a real one. The tests of the integrations use that. */
const listOf = (...files: File[]) => ({
  ...Object.fromEntries(files.entries()),
  length: files.length,
  [Symbol.toStringTag]: 'FileList',
});

describe('a FormData', () => {
  const contact = rules((v) => [
    v.ruleFor('email').email(),
    v.ruleForEach('tags').integer(),
    v.ruleFor('photo').file(),
  ]);

  it('has its fields read, with a repeated name as a list', () => {
    expect(outcome(contact, formOf(['email', 'nope']))).toEqual(['email:email']);
    expect(outcome(contact, new URLSearchParams('email=nope'))).toEqual(['email:email']);
    expect(outcome(contact, formOf(['other', 'x']), { unknownKeys: 'reject' })).toEqual(['other:unknownKey']);
    const form = formOf(['tags', '1'], ['tags', '2'], ['photo', untouched], ['__proto__', 'x']);
    expect(outcome(contact, form, { coerce: true, unknownKeys: 'strip' })).toEqual({ tags: [1, 2] });
  });

  it('is read for variants, a union and a record too', () => {
    const models = [
      rules((v) => v.ruleFor('').variants('kind', { a: contact })),
      rules((v) => v.ruleFor('').anyOf((a) => a.setValidator(contact))),
      rules((v) => v.ruleForValues('').maxLength(1)),
    ];
    for (const model of models)
      expect(model.validate(formOf(['kind', 'a'], ['email', 'nope'])).errors[0]?.path).toBe('email');
  });

  it('is left to rules that are about the value as a whole', () => {
    expect(rules((v) => v.ruleFor('').must((form) => form instanceof FormData)).validate(formOf()).isValid).toBe(true);
  });
});

it('no object that keeps its data elsewhere than in properties passes for an empty model', () => {
  const contact = rules((v) => v.ruleFor('email').email());
  const nesting = rules((v) => v.ruleForEach('').setValidator(contact));
  const pairs = [['email', 'nope']] as [string, string][];
  for (const value of [new Map(pairs), new Set(), new Date(), Promise.resolve({}), new Response('{}'), /a/]) {
    expect([outcome(contact, value), outcome(nesting, [value])]).toEqual([[':type'], ['[0]:type']]);
  }
  expect(outcome(nesting, [formOf(...pairs)])).toEqual(['[0]:type']);
  expect(
    outcome(
      rules((v) => v.ruleFor('size').lessThan(3)),
      photo,
    ),
  ).toEqual(['size:lessThan']);
});

it('an untouched file input is missing, and a FileList is its file or its files', () => {
  const [one, many] = [onX((c) => c.required().file()), onX((c) => c.notEmpty().each((e) => e.file()))];
  for (const x of [untouched, listOf()]) {
    expect([
      outcome(one, { x }),
      outcome(
        onX((c) => c.file()),
        { x },
      ),
    ]).toEqual([['x:required'], {}]);
  }
  expect(outcome(one, { x: listOf(photo) }).x).toBe(photo);
  expect(outcome(one, { x: listOf(photo, photo) })).toEqual(['x:file']);
  expect([outcome(many, { x: listOf(photo) }), outcome(many, { x: listOf() })]).toEqual([
    { x: [photo] },
    ['x:notEmpty'],
  ]);
});

it('reads the numbers of a rendered form as it says that it wrote them', () => {
  const body = { x: '12,5', 'val:number': '1.234.567,8:x' };
  for (const input of [body, formOf(...Object.entries(body))])
    expect(
      outcome(
        onX((c) => c.number()),
        input,
        { coerce: true, unknownKeys: 'reject' },
      ),
    ).toEqual({ x: 12.5 });
});

it('writes errors about a bigint as JSON', () => {
  for (const [validator, params] of [
    [onX((c) => c.bigint().range(0n, 10n)), { min: '0', max: '10' }],
    [onX((c) => c.oneOf([1n])), { values: ['1'] }],
  ] as const) {
    expect(JSON.parse(JSON.stringify(validator.validate({ x: 11n }).errors))).toMatchObject([{ params }]);
  }
});

it('default fills null too, under forNull', () => {
  const validator = onX((c) => c.blankAsNull().default(3, { forNull: true }).required().integer());
  for (const input of [{}, { x: null }, { x: ' ' }]) expect(outcome(validator, input)).toEqual({ x: 3 });
  for (const loose of [partial(validator), validator.withOptions({ partial: true })])
    expect([outcome(loose, {}), outcome(loose, { x: null })]).toEqual([{}, { x: 3 }]);
  expect(thrownBy(() => onX((c) => c.default(3, { fornull: true } as never)))).toMatchObject(
    misuse('VAL_INVALID_ARGUMENT'),
  );
});

it('reads keys as numbers where their checks ask for numbers', () => {
  const years = rules((v) => v.ruleForKeys('').integer().range(2000, 2100));
  expect(outcome(years, { 2030: 'a' })).toEqual({ 2030: 'a' });
  expect(years.validate({ 1999: 1, '02030': 1, x: 1 }).errors.map(({ code }) => code)).toEqual([
    'range',
    'type',
    'type',
  ]);
});

describe('a proven validator', () => {
  const user = inferValidator(
    { name: (c) => c.required().maxLength(3), from: (c) => c.integer(), to: (c) => c.integer() },
    (v) => v.ruleFor((m) => m.to).greaterThan((m) => m.from),
  ).withOptions({ unknownKeys: 'strip' });

  it('is extended: a repeated key replaces its chain, and rules across fields stay', () => {
    const more = { name: (c: any) => c.maxLength(9), to: (c: any) => c.number(), role: (c: any) => c.required() };
    for (const admin of [extend(user, more), extend(user, inferValidator(more))] as Validator<any>[]) {
      expect(outcome(admin, { name: 'Augusta', to: 1.5, role: 1, x: 1 })).toEqual({
        name: 'Augusta',
        to: 1.5,
        role: 1,
      });
      expect(outcome(admin, { from: 2, to: 1.5 })).toEqual(['to:greaterThan', 'role:required']);
      expect(outcome(extend(omit(admin, ['from']) as typeof user, { role: (c) => c.string() }), {})).toEqual({});
    }
    expect(outcome(user, {})).toEqual(['name:required']);
    expect(
      outcome(
        extend(user, { b: (c) => c.integer() }, (v) => v.atLeastOneOf('b', 'to')),
        { name: 'a' },
      ),
    ).toEqual([':atLeastOneOf']);
  });

  it('nests a model in place', () => {
    const order = inferValidator({
      lines: (c) => c.each((line) => line.object({ count: (n) => n.default(1).integer() })),
    });
    expect(outcome(order, { lines: [{ x: 1 }] }, { unknownKeys: 'strip' })).toEqual({ lines: [{ count: 1 }] });
    expect(outcome(order, { lines: [{ count: 'x' }, 5] })).toEqual(['lines[0].count:type', 'lines[1]:type']);
  });

  it('is partial but for some keys', () => {
    expect(outcome(partial(user, { except: ['name'] }), {})).toEqual(['name:required']);
    expect(outcome(partial(user, { except: ['from'] }), {})).toEqual({});
  });

  it('refuses a missing model where its type says so', () => {
    const wholes = [
      inferValidator((c) => c.setValidator(user)),
      inferValidator((c) => c.variants((m) => m.kind, { user })),
      inferValidator((c) => c.array().each((e) => e.string())),
      inferValidator((c) => c.eachValue((e) => e.string())),
      inferValidator((c) => c.tuple((e) => e.string())),
      inferValidator((c) =>
        c.anyOf(
          (a) => a.string(),
          (a) => a.setValidator(user),
        ),
      ),
    ];
    for (const missing of [undefined, null])
      expect(wholes.map((one) => one.validate(missing).isValid)).not.toContain(true);
  });
});

it('a list of files has no untouched input in it, and may be a single file', () => {
  const validator = onX((c) =>
    c
      .required()
      .array()
      .each((one) => one.file()),
  );
  const [file, none] = [new File(['a'], 'a.txt'), new File([], '')];
  expect(validator.validate({ x: [none] }).errors.map(({ code }) => code)).toEqual(['required']);
  for (const x of [[none, file], file]) expect(validator.validateOrThrow({ x })).toEqual({ x: [file] });
});

it('a Map with a rule for its size does not pass for a model', () => {
  const validator = rules((v) => [v.ruleFor('size').integer(), v.ruleFor('email').email()]);
  expect(validator.validate(new Map([['email', 'nope']])).errors.map(({ code }) => code)).toEqual(['type']);
});

it('a union that names no field gets the form itself', () => {
  const validator = inferValidator((c) =>
    c.anyOf(
      (a) => a.string(),
      (a) => a.must((v) => v instanceof URLSearchParams),
    ),
  );
  expect(validator.validate(new URLSearchParams('a=1')).isValid).toBe(true);
});

it('extend replaces a key inside the variants of the model, and not in a nested use of them', () => {
  const card = inferValidator({ type: (c) => c.equalTo('card'), id: (c) => c.required().string() });
  const payment = inferValidator((c) => c.variants('type', { card }));
  const extended = extend(payment, { id: (c) => c.required().integer(), old: (c) => c.setValidator(card) });
  const { errors } = extended.validate({ type: 'card', id: 1, old: { type: 'card', id: 1 } });
  expect(errors.map(({ path }) => path)).toEqual(['old.id']);
});

it('pick and omit drop the examples of the model, which have other keys', () => {
  const base = inferValidator({ a: (c) => c.string(), b: (c) => c.string() }).withExample({ a: 'x', b: 'y' });
  expect([base, partial(base), omit(base, ['b'])].map((one) => one.describe().examples?.length)).toEqual([
    1,
    1,
    undefined,
  ]);
});

it("extend keeps the base's options, and refuses others", () => {
  const base = inferValidator({ a: (c) => c.string() }).withOptions({ unknownKeys: 'reject' });
  const more = inferValidator({ b: (c) => c.string() });
  expect(
    extend(base, more)
      .validate({ c: 1 })
      .errors.map(({ code }) => code),
  ).toEqual(['unknownKey']);
  expect(() => extend(base, more.withOptions({ unknownKeys: 'strip' }))).toThrow('Call withOptions() on the result');
});

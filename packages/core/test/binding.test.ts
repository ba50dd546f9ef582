import { describe, expect, it, vi } from 'vitest';
import { found, onX, rules } from './support/rules.js';

const coerced = (build: (chain: any) => unknown, x: unknown) => {
  const result = onX(build).validate({ x }, { coerce: true });
  return result.isValid ? result.value.x : found(result)[0];
};

describe('coerce', () => {
  it.each([
    ['42', 42],
    [' 42 ', 42],
    ['+1.5', 1.5],
    ['1e3', 1000],
    ['-.5', -0.5],
    ['', undefined],
    [null, null],
    [7, 7],
  ])('reads the number %j', (text, value) => {
    expect(coerced((c) => c.number(), text)).toBe(value);
  });

  it.each([
    ['abc'],
    ['12px'],
    ['0x10'],
    ['1,5'],
    ['9007199254740993'],
    ['1e999'],
    ['Infinity'],
    ['1_000'],
    [['1', '2']],
    [true],
  ])('refuses %j as a number', (text) => {
    expect(coerced((c) => c.number(), text)).toBe('x:type');
  });

  it('reads booleans in any case, and nothing else', () => {
    const read = (text: string) => coerced((c) => c.boolean(), text);
    expect(['true', '1', 'ON', 'Yes', 'FALSE', '0', 'off', 'no', 'y', '2'].map(read)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
      false,
      false,
      'x:type',
      'x:type',
    ]);
  });

  it.each([
    ['2026-02-28', '2026-02-28T00:00:00.000Z'],
    ['2026-02-28 10:30', '2026-02-28T10:30:00.000Z'],
    ['2026-02-28T10:30:15.5+02:00', '2026-02-28T08:30:15.500Z'],
    ['0050-01-01', '0050-01-01T00:00:00.000Z'],
  ])('reads the date %s', (text, iso) => {
    expect(coerced((c) => c.date(), text).toISOString()).toBe(iso);
  });

  it.each([
    '2026-02-30',
    '2026-13-01',
    '2026-01-00',
    '03/04/2026',
    '2026-02-28T24:00',
    '2026-02-28T10:60',
    '2026',
    '1700000000',
  ])('refuses %s as a date', (text) => {
    expect(coerced((c) => c.date(), text)).toBe('x:type');
  });

  it('takes the type from any check that implies one', () => {
    expect(coerced((c) => c.range(1, 9), '5')).toBe(5);
    expect(coerced((c) => c.greaterThan(1n), '9007199254740993')).toBe(9007199254740993n);
    expect(coerced((c) => c.oneOf([1, 2]), '2')).toBe(2);
    expect(coerced((c) => c.equalTo(true), 'on')).toBe(true);
    expect(coerced((c) => c.maxLength(5), '007')).toBe('007');
  });

  it('makes a lone value a list, and empty text missing', () => {
    expect(coerced((c) => c.each((e: any) => e.integer()), '1')).toEqual([1]);
    expect(coerced((c) => c.each((e: any) => e.integer()), { 0: '1' })).toBe('x:type');
    expect(coerced((c) => c.array(), '')).toBeUndefined();
    expect(coerced((c) => c.trim().email(), ' ')).toBeUndefined();
    expect(coerced((c) => c.default(3).integer(), '')).toBe(3);
  });

  it('does not guess between the types of two branches', () => {
    const validator = rules((v) =>
      v
        .when(
          (m) => m.numeric,
          () => v.ruleFor('x').number(),
        )
        .otherwise(() => v.ruleFor('x').string()),
    );
    expect(validator.validate({ x: '007' }, { coerce: true })).toMatchObject({ isValid: true, value: { x: '007' } });
  });

  it('comes before conditions and cross-field rules', () => {
    const validator = rules((v) => {
      v.ruleFor('why')
        .required()
        .when((m) => m.on);
      v.ruleFor('max')
        .integer()
        .greaterThan((m) => m.min);
      v.ruleFor('on').boolean();
    });
    expect(validator.validate({ on: 'false', min: '9', max: '10' }, { coerce: true })).toMatchObject({
      isValid: true,
      value: { on: false, min: 9, max: 10 },
    });
  });
});

it('reads only dates without coerce', () => {
  const validator = rules((v) => [v.ruleForEach('days').date(), v.ruleFor('n').number()]);
  expect(validator.validate({ days: ['2030-01-01'] }).value).toEqual({ days: [new Date('2030-01-01')] });
  expect(found(validator.validate({ n: '1' }))).toEqual(['n:type']);
});

describe('cleaning', () => {
  it('comes before any check, whatever the conditions', () => {
    const validator = rules((v) => [
      v.ruleFor('x').length(2),
      v.when(
        () => false,
        () => v.ruleFor('x').trim().toLowerCase(),
      ),
    ]);
    expect(validator.validate({ x: ' AB ' })).toMatchObject({ isValid: true, value: { x: 'ab' } });
  });

  it('fills what is absent with a fresh default, and leaves null', () => {
    const validator = onX((c) => c.default({ list: [] }));
    const [first, second] = [validator.validateOrThrow({}), validator.validateOrThrow({})];
    expect(first).toEqual({ x: { list: [] } });
    expect(first.x.list).not.toBe(second.x.list);
    expect(validator.validateOrThrow({ x: null })).toEqual({ x: null });
    expect(onX((c) => c.default(() => 5)).validateOrThrow({})).toEqual({ x: 5 });
  });

  it('makes no parent for a default', () => {
    expect(rules((v) => v.ruleFor('a.b').default(1)).validateOrThrow({})).toEqual({});
    expect(rules((v) => [v.ruleFor('a').default({}), v.ruleFor('a.b').default(1)]).validateOrThrow({})).toEqual({
      a: { b: 1 },
    });
  });

  it('transforms once, however many ways lead to the rule', () => {
    const double = vi.fn((n: number) => n * 2);
    const child = onX((c) => c.transform(double));
    const validator = rules((v) =>
      v
        .when(
          (m) => m.a,
          () => v.ruleFor('c').setValidator(child),
        )
        .otherwise(() => v.ruleFor('c').setValidator(child)),
    );
    expect(validator.validateOrThrow({ c: { x: 1 } })).toEqual({ c: { x: 2 } });
    expect(double).toHaveBeenCalledTimes(1);
  });

  it('copies only the containers on the way to a change, and keeps their kind', () => {
    class Model {
      same = { a: 'a' };
      list = [{ x: 'a' }, { x: ' b' }];
      set = new Set([' a']);
      map = new Map([['k', ' a']]);
      record = { k: ' a' };
    }
    const validator = rules((v) => {
      v.ruleFor('same.a').trim();
      v.ruleForEach('list').setValidator(onX((c) => c.trim()));
      v.ruleForEach('set').trim();
      v.ruleForValues('map').trim();
      v.ruleForValues('record').trim();
    });
    const input = new Model();
    const value = validator.validateOrThrow(input);
    expect(value).toBeInstanceOf(Model);
    expect({ ...value }).toEqual({
      same: { a: 'a' },
      list: [{ x: 'a' }, { x: 'b' }],
      set: new Set(['a']),
      map: new Map([['k', 'a']]),
      record: { k: 'a' },
    });
    expect([value.same === input.same, value.list[0] === input.list[0]]).toEqual([true, true]);
    expect(input).toEqual(new Model());
    expect(validator.validateOrThrow(value)).toBe(value);
  });
});

it.each(['keep', 'strip'] as const)("checks a class's getters in a copy too, with %s", (unknownKeys) => {
  class Account {
    #secret = 's';
    name = ' a';
    extra = 1;
    get secret() {
      return this.#secret;
    }
  }
  const validator = rules((v) => [v.ruleFor('name').trim(), v.ruleFor('secret').required()]);
  expect(validator.validateOrThrow(new Account(), { unknownKeys })).toMatchObject({ name: 'a', secret: 's' });
});

describe('unknown keys', () => {
  const card = rules((v) => v.ruleFor('number').trim());
  const validator = rules((v) => {
    v.ruleFor('named');
    v.ruleFor('deep.a').equalTo((m) => m.deep.b);
    v.ruleFor('free').object();
    v.ruleForEach('list').childRules((c) => c.ruleFor('a'));
    v.ruleForValues('record').childRules((c) => c.ruleFor('a'));
    v.ruleFor('pay').variants('kind', { card, bank: rules((c) => c.ruleFor('iban')) });
    v.include(rules((c) => c.ruleFor('included')));
    v.when(
      () => false,
      () => v.ruleFor('guarded').required(),
    );
    v.ruleSet('admin', () => v.ruleFor('role'));
    v.ruleFor('sum', () => 1);
  });
  const known = {
    named: 1,
    deep: { a: 1, b: 1 },
    free: { any: 1 },
    list: [{ a: 1 }],
    record: { k: { a: 1 } },
    pay: { kind: 'card', number: '1' },
    included: 1,
    guarded: 1,
  };
  const input = {
    ...known,
    role: 1,
    sum: 1,
    deep: { a: 1, b: 1, z: 1 },
    list: [{ a: 1, z: 1 }],
    record: { k: { a: 1, z: 1 } },
    pay: { kind: 'card', number: '1', iban: 1 },
  };

  it('are kept by default', () => {
    expect(validator.validateOrThrow(input)).toBe(input);
  });

  it('are stripped at every depth', () => {
    expect(validator.validateOrThrow(input, { unknownKeys: 'strip' })).toStrictEqual(known);
    expect(validator.validateOrThrow(known, { unknownKeys: 'strip' })).toBe(known);
    expect(validator.validateOrThrow(input, { unknownKeys: 'strip', ruleSets: 'admin' })).toStrictEqual({
      ...known,
      role: 1,
    });
  });

  it('are rejected at every depth', () => {
    const paths = ['role', 'sum', 'deep.z', 'list[0].z', 'record.k.z', 'pay.iban'];
    expect(found(validator.validate(input, { unknownKeys: 'reject' }))).toEqual(
      paths.map((path) => `${path}:unknownKey`),
    );
  });

  it('are not reported for a variant of an unlisted kind', () => {
    expect(found(validator.validate({ pay: { kind: 'cash', note: 1 } }, { unknownKeys: 'reject' }))).toEqual([
      'pay.kind:variants',
    ]);
  });

  it('follow the variant that a transform or a default makes of the value', () => {
    const pay = '{"kind":"card","number":" 1","z":1}';
    for (const [build, input] of [
      [(c: any) => c.transform(JSON.parse), { x: pay }],
      [(c: any) => c.default(JSON.parse(pay)), {}],
    ] as const) {
      expect(onX((c) => build(c).variants('kind', { card })).validateOrThrow(input, { unknownKeys: 'strip' })).toEqual({
        x: { kind: 'card', number: '1' },
      });
    }
  });

  it('follow the variant that the cleaned kind picks', () => {
    const payment = rules((v) => [v.ruleFor('kind').toLowerCase(), v.ruleFor((m) => m).variants('kind', { card })]);
    expect(payment.validateOrThrow({ kind: 'CARD', number: ' 1', z: 1 }, { unknownKeys: 'strip' })).toEqual({
      kind: 'card',
      number: '1',
    });
  });

  it('are stripped from an instance of a class, and not from a file', () => {
    class Model {
      named = 1;
      role = 'admin';
    }
    expect(Object.keys(validator.validateOrThrow(new Model(), { unknownKeys: 'strip' }))).toEqual(['named']);
    const upload = rules((v) => [v.ruleFor('blob.size').lessThan(9), v.ruleFor('bytes.byteLength').lessThan(9)]);
    const input = { blob: new Blob(['a']), bytes: Buffer.from('a') };
    expect(upload.validateOrThrow(input, { unknownKeys: 'strip' })).toBe(input);
  });
});

it.each(['keep', 'strip'] as const)('never lets __proto__ reach a prototype, with %s', (unknownKeys) => {
  const input = JSON.parse('{"x":" a","__proto__":{"admin":" yes"},"record":{"__proto__":{"admin":" yes"}}}');
  const admin = rules((v) => v.ruleFor('admin').trim());
  for (const naming of [() => {}, (v: any) => v.ruleFor('__proto__').default({}).setValidator(admin)]) {
    const validator = rules((v) => [v.ruleFor('x').trim(), v.ruleForValues('record').setValidator(admin), naming(v)]);
    for (const value of [
      validator.validateOrThrow(input, { unknownKeys }),
      validator.validateOrThrow({ record: {} }, { unknownKeys }),
    ]) {
      expect([value, value.record].map(Object.getPrototypeOf)).toEqual([Object.prototype, Object.prototype]);
      expect([value.admin, value.record.admin]).toEqual([undefined, undefined]);
    }
  }
});

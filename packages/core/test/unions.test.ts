import { omit, partial, toJsonSchema, type ValidateOptions, type Validator } from '@val/core';
import { findGaps } from '@val/core/tree';
import { de } from '@val/core/locales';
import { describe, expect, it, vi } from 'vitest';
import { found, misuse, onX, rules, thrownBy } from './support/rules.js';

/** The value if it is valid, and otherwise the errors. */
function outcome(validator: Validator<any, any>, input: unknown, options?: ValidateOptions) {
  const result = validator.validate(input, options);
  return result.isValid ? result.value : found(result);
}

const as = (validator: Validator<any, any>) => (chain: any) => chain.setValidator(validator);
const having = (key: string, more = (chain: any): unknown => chain) => rules((v) => more(v.ruleFor(key).required()));
const A = rules((v) => [v.ruleFor('k').required().oneOf(['a']), v.ruleFor('x').integer()]);
const B = rules((v) => [v.ruleFor('k').required().oneOf(['b']), v.ruleFor('y').string()]);
const strip = { unknownKeys: 'strip' } as const;
const coerce = { coerce: true };

describe.each(['parse', 'convert'])('a later step sees the result of %s', (method) => {
  const toNumber = (chain: any) => chain.string()[method](Number);

  it('in a list, a tuple and a record', () => {
    const list = onX((c) => c.each(toNumber).unique());
    expect(outcome(list, { x: ['1', '01'] })).toEqual(['x:unique']);
    expect(outcome(list, { x: ['1', '02'] })).toEqual({ x: [1, 2] });
    expect(
      outcome(
        onX((c) => c.tuple(toNumber, toNumber).unique()),
        { x: ['1', '01'] },
      ),
    ).toEqual(['x:unique']);
    const record = rules((v) => toNumber(v.ruleForValues('')));
    expect(
      outcome(
        onX((c) => c.setValidator(record).must((all) => all.a === 1)),
        { x: { a: '1' } },
      ),
    ).toEqual({ x: { a: 1 } });
  });

  it('in a nested model', () => {
    const line = having('at', (c) => c[method]((text: string) => new Date(text)));
    const validator = onX((c) => c.setValidator(line).must((one) => one.at.getTime() > 0));
    expect(outcome(validator, { x: { at: '2030-01-01' } })).toEqual({ x: { at: new Date('2030-01-01') } });
  });

  it('on both sides of a comparison, whichever is written first', () => {
    const lo = (v: any) => toNumber(v.ruleFor('lo'));
    const hi = (v: any) => toNumber(v.ruleFor('hi')).greaterThan((m: any) => m.lo);
    for (const validator of [rules((v) => [lo(v), hi(v)]), rules((v) => [hi(v), lo(v)])]) {
      expect(outcome(validator, { lo: '9', hi: '10' })).toEqual({ lo: 9, hi: 10 });
      expect(outcome(validator, { lo: '10', hi: '9' })).toEqual(['hi:greaterThan']);
    }
  });

  it('for a key', () => {
    const upper = rules((v) => (v.ruleForKeys('x') as any)[method]((text: string) => text.toUpperCase()));
    expect(outcome(upper, { x: { a: 1, B: 2 } })).toEqual({ x: { A: 1, B: 2 } });
    expect(outcome(upper, { x: { a: 1, A: 2 } })).toEqual([expect.stringMatching(/:unique$/)]);
    const hostile = rules((v) => (v.ruleForKeys('x') as any)[method](() => '__proto__'));
    expect(Object.getPrototypeOf(hostile.validate({ x: { a: { admin: true } } }).value.x)).toBe(Object.prototype);
  });
});

describe('other rules', () => {
  const seenWith = (method: string) => {
    const seen: unknown[] = [];
    const see = (value: unknown) => seen.push(value) > 0;
    const validator = rules((v) => {
      v.ruleFor('before')
        .must((_, m) => see(m.x))
        .when((m) => see(m.x));
      (v.ruleFor('x') as any)[method](Number);
      v.ruleFor('x').must(see);
      v.ruleFor('before').afterValidate(({ model }) => void see(model.x));
    });
    return [outcome(validator, { before: 1, x: '1' }), seen];
  };

  it('see the result of convert, and not that of parse', () => {
    expect(seenWith('convert')).toEqual([{ before: 1, x: 1 }, [1, 1, 1, 1]]);
    expect(seenWith('parse')).toEqual([{ before: 1, x: 1 }, ['1', '1', '1', '1']]);
  });

  it('see the result of a union, whichever is written first', () => {
    const limit = (v: any) =>
      v.ruleFor('limit').anyOf(
        (a: any) => a.integer(),
        (a: any) => a.oneOf(['all']),
      );
    const reason = (v: any) =>
      v
        .ruleFor('reason')
        .required()
        .when((m: any) => m.limit === 0);
    for (const validator of [rules((v) => [limit(v), reason(v)]), rules((v) => [reason(v), limit(v)])]) {
      expect(outcome(validator, { limit: '0' }, coerce)).toEqual(['reason:required']);
      expect(outcome(validator, { limit: '1' }, coerce)).toEqual({ limit: 1 });
    }
  });

  it('report in the written order, and convert in it', () => {
    const validator = rules((v) => {
      v.ruleFor('a').required();
      v.ruleFor('x')
        .string()
        .convert((text) => `${text}1`);
      v.ruleFor('b').required();
      v.ruleFor('x').convert((text) => `${text}2`);
    });
    expect(outcome(validator, { x: 0 })).toEqual(['a:required', 'x:type', 'b:required']);
    expect(outcome(validator, { x: 0 }, { stopOnFirstError: true })).toEqual(['a:required']);
    expect(outcome(validator, { a: 1, b: 1, x: '0' })).toEqual({ a: 1, b: 1, x: '012' });
  });

  it('see a conversion that `only` does not name', () => {
    const validator = rules((v) => {
      v.when(
        () => true,
        () => v.ruleFor('x').string().convert(Number),
      );
      v.ruleFor('why')
        .required()
        .when((m) => m.x === 0);
    });
    expect(found(validator.validate({ x: '0' }, { only: 'why' }))).toEqual(['why:required']);
  });
});

it('variants bind the value that a conversion then gets', () => {
  const validator = onX((c: any) =>
    c.variants('k', { a: A, b: B }).convert((one: any) => ({ made: Object.values(one) })),
  );
  expect(outcome(validator, { x: { k: 'a', x: '1', z: 1 } }, { ...strip, ...coerce })).toEqual({
    x: { made: ['a', 1] },
  });
});

describe('convertAsync', () => {
  const guests = vi.fn(async (id: string) => (id === 'ada' ? { age: 36 } : Promise.reject(new Error('No such guest'))));
  const stay = rules((v) => {
    v.ruleFor('wine')
      .empty()
      .when((m) => m.guest?.age > 30);
    v.ruleFor('guest').required().maxLength(3).convertAsync(guests);
  });

  it('gives its result to the other rules, and runs once on a value without errors', async () => {
    guests.mockClear();
    expect((await stay.validateAsync({ guest: 'ada' })).value).toEqual({ guest: { age: 36 } });
    expect(found(await stay.validateAsync({ guest: 'ada', wine: 'red' }))).toEqual(['wine:empty']);
    expect(found(await stay.validateAsync({ guest: 'bob' }))).toEqual(['guest:parse']);
    expect(found(await stay.validateAsync({ guest: 'too long' }))).toEqual(['guest:maxLength']);
    expect(guests).toHaveBeenCalledTimes(3);
  });

  it('needs validateAsync, and convert refuses a promise', () => {
    expect(thrownBy(() => stay.validate({}))).toMatchObject({ name: 'ValError' });
    const hidden = onX((c) => c.convert(() => Promise.resolve(1)));
    expect(thrownBy(() => hidden.validate({ x: 1 })).message).toContain('convertAsync');
  });

  it('is kept by partial, and describes the input in JSON Schema and to findGaps', async () => {
    expect((await partial(stay).validateAsync({})).isValid).toBe(true);
    expect((await partial(stay).validateAsync({ guest: 'ada' })).value).toEqual({ guest: { age: 36 } });
    const digits = (method: string) => onX((c: any) => c.maxLength(3)[method](Number).integer());
    for (const method of ['convert', 'convertAsync']) {
      expect(toJsonSchema(digits(method))).toEqual(toJsonSchema(digits('parse')));
      expect(findGaps(digits(method))).toEqual(findGaps(digits('parse')));
    }
  });
});

describe('unknown keys', () => {
  it('are stripped or rejected when a union is skipped', () => {
    const validator = rules((v) =>
      v
        .ruleFor('')
        .anyOf(as(A), as(B))
        .when((m) => m.on),
    );
    expect(outcome(validator, { on: false, admin: true, x: 1 }, strip)).toEqual({ x: 1 });
    expect(outcome(validator, { admin: true, y: 'y' }, { unknownKeys: 'reject' })).toEqual(['admin:unknownKey']);
  });

  it('are those that neither of two unions on one value names', () => {
    const needs = (key: string) => (v: any) => v.ruleFor('p').anyOf((a: any) => a.integer(), as(having(key)));
    const validator = rules((v) => [needs('x')(v), needs('y')(v)]);
    expect(outcome(validator, { p: { x: 1, y: 2, z: 3 } }, strip)).toEqual({ p: { x: 1, y: 2 } });
    expect(outcome(validator, { p: { x: 1, y: 2 } }, { unknownKeys: 'reject' })).toEqual({ p: { x: 1, y: 2 } });
  });

  it('do not let a partial union pass what it would strip', () => {
    const contact = rules((v) => v.ruleFor('').anyOf(as(having('email', (c) => c.email())), as(having('phone'))));
    for (const validator of [partial(contact), contact.withOptions({ partial: true })]) {
      expect(validator.validate({ email: 'nope' }, strip).isValid).toBe(false);
      expect(outcome(validator, { phone: '1' }, strip)).toEqual({ phone: '1' });
      expect(outcome(validator, { other: 1 }, strip)).toEqual({});
    }
  });
});

it('strips under a skipped union whose other alternatives take no object, or beside which a model stands', () => {
  const skipped = (c: any) => c.when(() => false);
  const withConstants = onX((c) => skipped(c.anyOf(as(A), (a) => a.oneOf(['none', false]))));
  const beside = rules((v) => [
    v.ruleFor('x').setValidator(A),
    skipped(
      v.ruleFor('x').anyOf(
        (a) => a.string(),
        (a) => a.integer(),
      ),
    ),
  ]);
  for (const validator of [withConstants, beside])
    expect(outcome(validator, { x: { k: 'a', hash: 1 } }, strip)).toEqual({ x: { k: 'a' } });
});

it('omit does not let an alternative that it has emptied pass everything', () => {
  const contact = rules((v) => v.ruleFor('').anyOf(as(having('email')), as(having('phone', (c) => c.string()))));
  expect(outcome(omit(contact, ['email']), { phone: '1' }, strip)).toEqual({ phone: '1' });
  expect(omit(contact, ['email']).validate({ phone: 5 }).isValid).toBe(false);
});

it('a nested validator that converts something sees what the outer one converts', () => {
  const inner = rules((v) => [
    v
      .ruleFor('why')
      .required()
      .when((m) => m.n === 0),
    v.ruleFor('q').convert(Number),
  ]);
  const outer = rules((v) => [v.ruleFor('p').setValidator(inner), v.ruleFor('p.n').convert(Number)]);
  expect(outcome(outer, { p: { n: '0' } })).toEqual(['p.why:required']);
  expect(outcome(outer, { p: { n: '1', q: '2' } })).toEqual({ p: { n: 1, q: 2 } });
});

it('refuses to convert what binding goes by: the kind of a variant, and keys that a rule names', () => {
  const lower = (text: string) => text.toLowerCase();
  const kind = rules((v) => [v.ruleFor('k').convert(lower), v.ruleFor('').variants('k', { a: A })]);
  const keys = rules((v) => [v.ruleForKeys('m').convert(lower), v.ruleFor('m.a').integer()]);
  for (const validator of [kind, keys])
    expect(thrownBy(() => validator.validate({}))).toMatchObject(misuse('VAL_INVALID_ARGUMENT'));
});

describe('a value is read once', () => {
  it('where a union has a list of itself', () => {
    const value: any = rules((v) =>
      v.ruleFor('').anyOf(
        (a) => a.number(),
        (a) => a.each((e) => e.setValidator(() => value)),
        (a) => a.string(),
      ),
    );
    expect(outcome(value, 'abc', coerce)).toBe('abc');
    expect(outcome(value, ['1', ['abc']], coerce)).toEqual([1, ['abc']]);
  });

  it('where two fields hold JSON text', () => {
    const validator = rules((v) => [v.ruleFor('a').json(), v.ruleFor('b').json()]);
    expect(outcome(validator, { a: '"x"', b: 'x' })).toEqual(['b:json']);
  });

  it('in the notation of the locale', () => {
    const price = onX((c) => c.transform((text) => String(text).replace(' €', '')).number());
    for (const x of ['1,125', '1,125 €'])
      expect(outcome(price, { x }, { coerce: 'locale', locale: de })).toEqual({ x: 1.125 });
  });
});

it('omit keeps a type guard that alone proves a type, though it reads what is left out', () => {
  const validator = rules((v) => {
    v.ruleFor('a')
      .required()
      .must((a, m): a is Date => a instanceof Date && m.b !== 0);
    v.ruleFor('b').integer();
  });
  expect(outcome(omit(validator, ['b']), { a: 'nope' })).toEqual(['a:must']);
  expect(omit(validator, ['b']).validate({ a: new Date(0) }).isValid).toBe(true);
});

it('an alternative that loses builds no message', () => {
  const message = vi.fn(() => 'No');
  const validator = onX((c) =>
    c.anyOf(
      (a) => a.maxLength(1).withMessage(message),
      (a) => a.minLength(3),
    ),
  );
  expect([validator.validate({ x: 'abc' }).isValid, message.mock.calls.length]).toEqual([true, 0]);
});

describe('a model with many optional keys', () => {
  const keys = Array.from({ length: 120 }, (_, index) => `k${index}`);
  const wide = rules((v) => keys.forEach((key) => v.ruleFor(key).integer()));

  it('reports in the written order, whatever the order of the input', () => {
    expect(outcome(wide, { k100: 'x', other: 1, k3: 'x', k50: 1 })).toEqual(['k3:type', 'k100:type']);
    expect(outcome(wide, { k100: '1', other: 1 }, { ...strip, ...coerce })).toEqual({ k100: 1 });
  });

  it('checks a property that a loop over the keys would miss', () => {
    class Row {
      get k7() {
        return 'x';
      }
    }
    expect(outcome(wide, new Row())).toEqual(['k7:type']);
    expect(outcome(wide, Object.defineProperty({}, 'k7', { value: 'x' }))).toEqual(['k7:type']);
  });
});

it('an options object that is changed between calls is read again', () => {
  const [validator, options] = [having('x'), { unknownKeys: 'strip' } as any];
  for (let call = 0; call < 3; call++) expect(outcome(validator, { x: 1, y: 1 }, options)).toEqual({ x: 1 });
  options.unknownKeys = 'reject';
  expect(outcome(validator, { x: 1, y: 1 }, options)).toEqual(['y:unknownKey']);
  options.unknownKeys = 'drop';
  expect(thrownBy(() => validator.validate({}, options))).toMatchObject(misuse('VAL_INVALID_OPTION'));
});

it("a hidden property of one call's options does not reach the next call", () => {
  const validator = having('x');
  validator.validate({}, Object.defineProperty({}, 'partial', { value: true }));
  expect(outcome(validator, {}, {})).toEqual(['x:required']);
});

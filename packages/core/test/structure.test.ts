import { computed, extendLocale } from '@val/core';
import { de } from '@val/core/locales';
import { codeOf, observeFailures } from '@val/core/tree';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { found, messages, misuse, onX, rules, settle, thrownBy } from './support/rules.js';

const STRIP = { unknownKeys: 'strip' } as const;
const card = rules((v) => v.ruleFor('number').required().minLength(4));
const bank = rules((v) => v.ruleFor('iban').trim().required().string());

describe('anyOf', () => {
  const idOrAll = onX((c) =>
    c.anyOf(
      (a) => a.integer().range(1, 9),
      (a) => a.oneOf(['all']),
    ),
  );
  const payment = onX((c) =>
    c.anyOf(
      (a) => a.setValidator(card),
      (a) => a.setValidator(bank),
    ),
  );

  it.each([
    [5, []],
    ['all', []],
    [null, []],
    [50, ['x:range']],
    ['some', ['x:oneOf']],
    [true, ['x:anyOf']],
    [[5], ['x:anyOf']],
  ])('gives %j the errors of the one alternative that has its type, or else its own', (x, errors) => {
    expect(found(idOrAll.validate({ x }))).toEqual(errors);
  });

  it('tells those who watch coverage of an alternative that failed before one passed', () => {
    const failed: string[] = [];
    onTestFinished(observeFailures((step) => failed.push(codeOf(step))));
    onX((c) =>
      c.anyOf(
        (a) => a.uuid(),
        (a) => a.email(),
      ),
    ).validate({ x: 'ada@example.com' });
    expect(failed).toEqual(['uuid']);
  });

  it('has one error where several alternatives have the type', () => {
    expect(found(payment.validate({ x: { number: '1' } }))).toEqual(['x:anyOf']);
  });

  it('binds by the first alternative that passes', () => {
    expect(['5', 'all'].map((x) => idOrAll.validateOrThrow({ x }, { coerce: true }))).toEqual([{ x: 5 }, { x: 'all' }]);
    const input = { x: { iban: ' DE1 ', number: '1', isAdmin: true } };
    expect(payment.validateOrThrow(input, STRIP)).toEqual({ x: { iban: 'DE1' } });
    expect(input.x.iban).toBe(' DE1 ');
  });

  it('passes under reject only an alternative that knows every key', () => {
    const errorsOf = (x: object) => found(payment.validate({ x }, { unknownKeys: 'reject' }));
    expect([errorsOf({ iban: 'a' }), errorsOf({ iban: 'a', number: '1234' })]).toEqual([[], ['x:anyOf']]);
  });

  it('checks no further in an alternative whose unknown keys have filled the run', () => {
    const test = vi.fn(() => true);
    const validator = onX((c) => c.anyOf((a) => a.must(test).setValidator(bank)));
    const result = validator.validate({ x: { extra: 1 } }, { unknownKeys: 'reject', stopOnFirstError: true });
    expect([found(result), test.mock.calls]).toEqual([['x.extra:unknownKey'], []]);
  });

  it('keeps the keys that other chains name at its place', () => {
    const validator = rules((v) => {
      v.ruleFor('id').integer();
      v.ruleFor('').anyOf(
        (a) => a.setValidator(card),
        (a) => a.setValidator(bank),
      );
    });
    expect(validator.validateOrThrow({ id: 1, iban: 'a', extra: 1 }, STRIP)).toEqual({ id: 1, iban: 'a' });
    expect(found(validator.validate(undefined))).toEqual([':type']);
  });

  it('gives its own error if it has a message, and the warnings of the alternative that passed', () => {
    const worded = onX((c) => c.anyOf((a) => a.range(1, 9)).withMessage('{label} is odd'));
    expect(messages(worded.validate({ x: 50 }))).toEqual(['X is odd']);
    const warns = onX((c) =>
      c.anyOf(
        (a) => a.minLength(9).asWarning().email(),
        (a) => a.maxLength(1).asWarning(),
      ),
    );
    expect(warns.validate({ x: 'ab' }).warnings.map(({ code }) => code)).toEqual(['maxLength']);
  });

  it('does not take an alternative that tripped over the value for one that passed', () => {
    const validator = onX((c) =>
      c.anyOf(
        (a) => a.must((x) => x.trim() !== ''),
        (a) => a.integer(),
      ),
    );
    expect([1, true].map((x) => found(validator.validate({ x })))).toEqual([[], ['x:anyOf']]);
  });

  it('waits for async alternatives in turn, in a list', async () => {
    const isKnown = vi.fn(async (x) => (await settle(), x === 'ada'));
    const validator = onX((c) =>
      c.each((e) =>
        e.anyOf(
          (a) => a.string().mustAsync(isKnown),
          (a) => a.email(),
        ),
      ),
    );
    expect(found(await validator.validateAsync({ x: ['ada', 'b@example.com', 'c', 4] }))).toEqual([
      'x[2]:anyOf',
      'x[3]:anyOf',
    ]);
    expect(isKnown).toHaveBeenCalledTimes(3);
  });

  it('tries each level of a recursive value once for each alternative', () => {
    const seen = vi.fn(() => true);
    const side = (key: string) =>
      rules((v) => [
        v
          .ruleFor('next')
          .must(seen)
          .setValidator(() => either),
        v.ruleFor(key).required(),
      ]);
    const [left, right] = [side('left'), side('right')];
    const either: any = rules((v) =>
      v.ruleFor('').anyOf(
        (a) => a.setValidator(left),
        (a) => a.setValidator(right),
      ),
    );
    const nest = (depth: number): object => (depth === 0 ? {} : { next: nest(depth - 1), extra: 1 });
    expect(found(either.validate(nest(40), STRIP))).toEqual([':anyOf']);
    expect(seen).toHaveBeenCalledTimes(80);
    expect(either.validate(nest(1000)).errors.map(({ code }: any) => code)).toContain('maxDepth');
  });

  it('ends on a cycle', () => {
    const json: any = rules((v) =>
      v.ruleFor('').anyOf(
        (a) => a.string(),
        (a) => a.array().each((e) => e.setValidator(() => json)),
      ),
    );
    const lists: unknown[][] = Array.from({ length: 20 }, () => []);
    for (const list of lists) list.push(...lists);
    expect(json.validate(lists)).toMatchObject({ isValid: false, truncated: true });
  });
});

describe('tuple', () => {
  const point = onX((c) =>
    c.tuple(
      (t) => t.required().number(),
      (t) => t.default('m').trim().oneOf(['m', 'ft']),
    ),
  );

  it.each([
    [[1, 'm'], []],
    [[], ['x[0]:required']],
    [
      ['a', 'km'],
      ['x[0]:type', 'x[1]:oneOf'],
    ],
    [[1, 'm', 3], ['x:tuple']],
    [{ 0: 1 }, ['x:type']],
  ])('checks %j by position', (x, errors) => {
    expect(found(point.validate({ x }))).toEqual(errors);
  });

  it('binds each slot by its own chain', () => {
    expect(point.validateOrThrow({ x: ['1.5', ' ft'] }, { coerce: true })).toEqual({ x: [1.5, 'ft'] });
    expect(point.validateOrThrow({ x: [1] })).toEqual({ x: [1, 'm'] });
  });
});

it('checks the keys of a record or Map, and leaves its values alone', () => {
  const validator = rules((v) => v.ruleForKeys('x').length(3));
  expect(found(validator.validate({ x: { EUR: 1, 'E.U.': 2 } }))).toEqual(['x["E.U."]:length']);
  expect(
    found(
      validator.validate({
        x: new Map<unknown, number>([
          ['EUR', 1],
          [7, 2],
        ]),
      }),
    ),
  ).toEqual(['x[7]:type']);
  expect(validator.validateOrThrow({ x: { EUR: { a: 1 } } }, STRIP)).toEqual({ x: { EUR: { a: 1 } } });
});

describe('parse', () => {
  it('gives its result to the later steps and the value, in a list too', () => {
    const validator = onX((c) =>
      c.each((e) =>
        e
          .string()
          .parse((text) => text.length)
          .range(1, 2),
      ),
    );
    expect(validator.validateOrThrow({ x: ['a', '11'] }, { coerce: true })).toEqual({ x: [1, 2] });
    expect(found(validator.validate({ x: ['abc'] }))).toEqual(['x[0]:range']);
  });

  it('does not run after an error, and ends the chain if it throws', () => {
    const parse = vi.fn((text) => new URL(text));
    const validator = onX((c) =>
      c
        .maxLength(5)
        .parse(parse)
        .must(() => false),
    );
    expect(['too long', 'no', null].map((x) => found(validator.validate({ x })))).toEqual([
      ['x:maxLength'],
      ['x:parse'],
      [],
    ]);
    expect(parse).toHaveBeenCalledTimes(1);
  });

  it('has its result bound by the steps after it', () => {
    const validator = onX((c) =>
      c
        .string()
        .parse((text) => JSON.parse(text))
        .setValidator(bank),
    );
    expect(validator.validateOrThrow({ x: '{"iban":" a","isAdmin":true}' }, STRIP)).toEqual({ x: { iban: 'a' } });
  });

  it('gets what was parsed inside its value', () => {
    const inner = rules((v) => v.ruleFor('n').parse(Number));
    const validator = onX((c) => c.setValidator(inner).parse(({ n }) => ({ next: n + 1 })));
    expect(validator.validateOrThrow({ x: { n: '1' } })).toEqual({ x: { next: 2 } });
  });

  it('refuses a promise', () => {
    expect(thrownBy(() => onX((c) => c.parse(async () => 1)).validate({ x: 1 }))).toMatchObject(
      misuse('VAL_UNEXPECTED_PROMISE'),
    );
  });
});

describe('json', () => {
  const validator = rules((v) => [v.ruleFor('x').json().required().array(), v.ruleForEach('x').setValidator(bank)]);

  it('reads text ahead of coercion, and leaves what is no text', () => {
    for (const x of ['[{"iban":" a","extra":1}]', '\uFEFF[{"iban":"a"}]', [{ iban: 'a' }]])
      expect(validator.validateOrThrow({ x }, { ...STRIP, coerce: true })).toEqual({ x: [{ iban: 'a' }] });
  });

  it('gives broken text one error, in its turn, and looks nothing up for it', async () => {
    expect(found(validator.validate({ x: '[{' }, { coerce: true }))).toEqual(['x:json']);
    const lookUp = vi.fn(async () => true);
    const looking = rules((v) => [v.ruleFor('a').required(), v.ruleFor('x').json().mustAsync(lookUp)]);
    expect(found(await looking.validateAsync({ x: '{' }))).toEqual(['a:required', 'x:json']);
    expect(lookUp).not.toHaveBeenCalled();
  });

  it('takes a blank field for missing under coerce, and for broken without', () => {
    expect([true, false].map((coerce) => found(validator.validate({ x: '' }, { coerce })))).toEqual([
      ['x:required'],
      ['x:json'],
    ]);
  });
});

it('cleans with toUpperCase, normalize and blankAsNull', () => {
  const validator = rules((v) => [
    v.ruleFor('a').normalize().toUpperCase(),
    v.ruleFor('b').blankAsNull().default(1).integer(),
  ]);
  expect(validator.validateOrThrow({ a: 'e\u0301', b: ' ' }, { coerce: true })).toEqual({ a: 'É', b: null });
  expect(validator.validateOrThrow({}, { coerce: true })).toEqual({ b: 1 });
});

it("takes a label from the model, below the locale's and above the name", () => {
  const validator = rules((v) =>
    v
      .ruleFor('zip')
      .required()
      .withLabel((m) => m.country.zipName),
  );
  expect(messages(validator.validate({ country: { zipName: 'Postcode' } }))).toEqual(['Postcode is required']);
  expect(messages(validator.validate({}))).toEqual(['Zip is required']);
  const locale = extendLocale(de, { labels: { zip: 'PLZ' } });
  expect(messages(validator.validate({ country: { zipName: 'Postcode' } }, { locale }))[0]).toContain('PLZ');
});

it.each(['oneOf', 'notOneOf'])('reads a long looked-up list once for all the values of %s', (method) => {
  let reads = 0;
  const options = new Proxy(
    Array.from({ length: 1000 }, (_, n) => n),
    { get: (list, key) => (reads++, Reflect.get(list, key)) },
  );
  const validator = onX((c) => c.each((e: any) => e[method](computed(() => options))));
  const x = Array.from({ length: 1000 }, () => (method === 'oneOf' ? 999 : -1));
  expect(validator.validate({ x }).isValid).toBe(true);
  expect(reads).toBeLessThan(20_000);
});

import { computed, errorsByPath, ValidationError } from '@val/core';
import { en } from '@val/core/locales';
import { describe, expect, it, vi } from 'vitest';
import { found, messages, misuse, onX, rules, thrownBy } from './support/rules.js';

it('returns the input itself, and failures without the value', () => {
  const input = { lines: [{ sku: 'secret' }] };
  const validator = rules((v) =>
    v.ruleForEach('lines').childRules((c) => c.ruleFor('sku').maxLength(3).withState({ id: 7 })),
  );
  const result = validator.validate(input);
  expect(result.value).toBe(input);
  expect(result).toStrictEqual({
    isValid: false,
    value: input,
    errors: [
      {
        path: 'lines[0].sku',
        segments: ['lines', 0, 'sku'],
        code: 'maxLength',
        message: 'Sku must be at most 3 characters long',
        params: { max: 3 },
        state: { id: 7 },
      },
    ],
    warnings: [],
    truncated: false,
  });
});

describe('a chain', () => {
  it('reports every failure, until a presence or type check fails', () => {
    const validator = onX((c) =>
      c
        .required()
        .minLength(3)
        .email()
        .custom((_, run) => run.addError('last')),
    );
    expect(found(validator.validate({ x: 'a' }))).toEqual(['x:minLength', 'x:email', 'x:custom']);
    expect(found(validator.validate({ x: ' ' }))).toEqual(['x:required']);
    expect(found(validator.validate({ x: 1 }))).toEqual(['x:type']);
  });

  it('stops where it is told to', () => {
    expect(found(onX((c) => c.minLength(3).email().stopOnFail().uuid()).validate({ x: 'a' }))).toEqual([
      'x:minLength',
      'x:email',
    ]);
    expect(found(onX((c) => c.minLength(3).email().cascade('stop')).validate({ x: 'a' }))).toEqual(['x:minLength']);
    expect(
      found(
        onX((c) =>
          c
            .each((e) => e.email())
            .stopOnFail()
            .minItems(3),
        ).validate({ x: ['a', 'b'] }),
      ),
    ).toEqual(['x[0]:email', 'x[1]:email']);
  });

  it('shares one type error with the other chains of its path', () => {
    const validator = rules((v) => [v.ruleFor('x').email(), v.ruleFor('x').maxLength(1), v.ruleFor('y').required()]);
    expect(found(validator.validate({ x: 1 }))).toEqual(['x:type', 'y:required']);
    expect(validator.validate({ x: 1 }, { maxErrors: 2 })).toMatchObject({ truncated: false, errors: { length: 2 } });
  });

  it('gives a custom message to a type error only from a type check', () => {
    expect(messages(onX((c) => c.integer().withMessage('Digits')).validate({ x: 'a' }))).toEqual(['Digits']);
    expect(messages(onX((c) => c.maxLength(1).withMessage('Short').withCode('short')).validate({ x: 1 }))).toEqual([
      'X must be text',
    ]);
  });

  it('shows a missing value to custom, and not to must', () => {
    const [must, custom] = [vi.fn(() => true), vi.fn()];
    const validator = onX((c) => c.must(must).custom(custom));
    for (const x of [undefined, null, '']) validator.validate({ x });
    expect([must.mock.calls.length, custom.mock.calls.length]).toEqual([1, 3]);
  });

  it('passes a predicate only on true', () => {
    for (const verdict of [1, 'yes', {}, undefined])
      expect(onX((c) => c.must(() => verdict as any)).validate({ x: 1 }).isValid).toBe(false);
  });

  it('runs dependent rules only after it passed', () => {
    const validator = rules((v) =>
      v
        .ruleFor('a')
        .required()
        .dependentRules(() => v.ruleFor('b').required())
        .when((m) => !m.off),
    );
    expect([{}, { a: 1 }, { a: 1, off: true }].map((model) => found(validator.validate(model)))).toEqual([
      ['a:required'],
      ['b:required'],
      [],
    ]);
  });

  it('reports at another path', () => {
    expect(found(onX((c) => c.required().withPath((m) => m.a.b)).validate({}))).toEqual(['a.b:required']);
  });
});

it('lets warnings block and stop nothing', () => {
  const validator = rules((v) =>
    v
      .ruleFor('x')
      .cascade('stop')
      .required()
      .asWarning()
      .minLength(3)
      .asWarning()
      .maxLength(1)
      .dependentRules(() => v.ruleFor('y').empty()),
  );
  const result = validator.validate({ x: ' ' }, { stopOnFirstError: true });
  expect([result.isValid, result.warnings.map(({ code }) => code)]).toEqual([true, ['required', 'minLength']]);
  expect(found(validator.validate({ x: '  ' }))).toEqual(['x:maxLength']);
  expect(found(validator.validate({ x: ' ', y: 1 }))).toEqual(['y:empty']);
});

it('tells a callback where it is', () => {
  let seen: unknown;
  const line = rules((v) =>
    v
      .ruleFor('sku')
      .must(
        (value, model, { context, root, parent, path, index, locale, signal }) =>
          !!(seen = { value, model, context, root, parent, path, index, locale, signal }),
      ),
  );
  const validator = rules((v) => v.ruleFor('order').childRules((c) => c.ruleForEach('lines').setValidator(line)));
  const root = { order: { lines: [{}, { sku: 'a' }] } };
  const { signal } = new AbortController();
  validator.validate(root, { context: 'ctx', signal });
  expect(seen).toEqual({
    value: 'a',
    model: { sku: 'a' },
    context: 'ctx',
    root,
    parent: root.order,
    path: 'order.lines[1].sku',
    index: 1,
    locale: en,
    signal,
  });
});

describe('conditions', () => {
  it('guard the earlier checks, and not the later ones', () => {
    expect(
      found(
        onX((c) =>
          c
            .minLength(3)
            .email()
            .when(() => 0)
            .uuid(),
        ).validate({ x: 'a' }),
      ),
    ).toEqual(['x:uuid']);
  });

  it('nest as blocks, with otherwise', () => {
    const validator = rules((v) =>
      v
        .when(
          (m) => m.a,
          () =>
            v
              .unless(
                (m) => m.b,
                () => v.ruleFor('one').required(),
              )
              .otherwise(() => v.ruleFor('two').required()),
        )
        .otherwise(() => v.ruleFor('three').required()),
    );
    expect([{ a: 1 }, { a: 1, b: 1 }, { b: 1 }].map((model) => found(validator.validate(model)))).toEqual([
      ['one:required'],
      ['two:required'],
      ['three:required'],
    ]);
  });

  it('run once for each model', () => {
    const test = vi.fn(() => true);
    const item = rules((v) => {
      v.ruleFor('a').required().string().when(test);
      v.ruleForEach('list').integer().when(test);
      v.unless(test, () => v.ruleFor('b').required());
    });
    rules((v) => v.ruleForEach((m) => m).setValidator(item)).validate([{ a: 'a', list: [1, 2] }, { a: 'a' }]);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it('switch off the type error of a list too', () => {
    const validator = rules((v) =>
      v
        .ruleForEach('x')
        .integer()
        .when((m) => m.on),
    );
    expect([{ x: 1 }, { x: 1, on: true }].map((model) => found(validator.validate(model)))).toEqual([[], ['x:type']]);
  });
});

describe('an exception from a callback', () => {
  const crash = (m: any) => m.address.zip;
  const places: [string, (v: any) => unknown][] = [
    ['when', (v) => v.ruleFor('x').required().when(crash)],
    ['a block', (v) => v.when(crash, () => v.ruleFor('y').required()).otherwise(() => v.ruleFor('z').required())],
    ['must', (v) => v.ruleFor('x').must((_: unknown, m: unknown) => crash(m))],
    ['custom', (v) => v.ruleFor('x').custom(crash)],
    ['a computed value', (v) => v.ruleFor('y', crash).required()],
    ['a computed argument', (v) => v.ruleFor('x').maxItems(computed(crash))],
    ['transform', (v) => v.ruleFor('x').transform(crash)],
    ['where', (v) => v.ruleForEach('x').where(crash).integer()],
    ['unique', (v) => v.ruleFor('x').unique(crash)],
    ['a listener', (v) => v.ruleFor('x').beforeValidate(crash)],
  ];

  it.each(places)('in %s yields to the error that explains it, if it is a TypeError', (_, build) => {
    const validator = rules((v) => [build(v), v.ruleFor('address').required()]);
    expect(found(validator.validate({ x: [1] }))).toEqual(['address:required']);
  });

  it.each(places)('in %s propagates if the input has no error', (_, build) => {
    expect(() => rules(build).validate({ x: [1] })).toThrow(TypeError);
  });

  it('propagates whatever else fails, if it is no TypeError', () => {
    const validator = rules((v) => [
      v.ruleFor('a').required(),
      v.ruleFor('x').must(() => {
        throw new Error('down');
      }),
    ]);
    expect(() => validator.validate({ x: 1 })).toThrow('down');
  });
});

describe('options', () => {
  const line = rules((v) => [
    v.ruleFor('sku').required(),
    v.ruleFor('qty').required(),
    v.ruleSet('stock', () => v.ruleFor('bin').required()),
  ]);
  const order = rules((v) => {
    v.ruleFor('name').required().default('x').maxLength(3);
    v.ruleSet(['update', 'delete'], () => v.ruleFor('id').required());
    v.ruleFor('lines')
      .minItems(3)
      .each((e) => e.setValidator(line));
  });
  const whole = { sku: 'a', qty: 1 };

  it('ruleSets adds sets, in nested validators too', () => {
    const run = (ruleSets: any) => found(order.validate({ lines: [whole, null, null] }, { ruleSets }));
    expect([undefined, 'delete', ['stock'], '*'].map(run)).toEqual([
      [],
      ['id:required'],
      ['lines[0].bin:required'],
      ['id:required', 'lines[0].bin:required'],
    ]);
    expect(thrownBy(() => run(['updat']))).toMatchObject({
      code: 'VAL_UNKNOWN_RULE_SET',
      message: expect.stringContaining('update, delete, stock'),
    });
  });

  it('only checks the paths given, and what is below them', () => {
    const run = (...only: string[]) => found(order.validate({ name: 'long', lines: [{}, {}] }, { only }));
    expect(run('name')).toEqual(['name:maxLength']);
    expect(run('lines[].sku')).toEqual(['lines[0].sku:required', 'lines[1].sku:required']);
    expect(run('lines[1]')).toEqual(['lines[1].sku:required', 'lines[1].qty:required']);
    expect(run('lines')).toHaveLength(5);
    expect(found(order.validate({ lines: 1 }, { only: ['lines[].sku'] }))).toEqual(['lines:type']);
  });

  it('only asks no condition of the rules that it leaves out', () => {
    const validator = rules((v) => [
      v.ruleFor('a').required(),
      v.when(
        (m) => m.no.such,
        () => v.ruleFor('b').required(),
      ),
    ]);
    expect(found(validator.validate({ a: 1 }, { only: ['a'] }))).toEqual([]);
  });

  it('partial skips what is absent, checks null, and fills nothing', () => {
    expect(order.validate({}, { partial: true })).toMatchObject({ isValid: true, value: {} });
    expect(order.validate({}, { partial: true }).value).toEqual({});
    expect(found(order.validate({ name: null, lines: [{ sku: '' }, whole, whole] }, { partial: true }))).toEqual([
      'name:required',
      'lines[0].sku:required',
    ]);
    const contact = rules((v) => v.atLeastOneOf('email', 'phone'));
    expect([{}, { email: '' }].map((model) => contact.validate(model, { partial: true }).isValid)).toEqual([
      true,
      false,
    ]);
  });

  it('stopOnFirstError calls nothing after the error', () => {
    const later = vi.fn(() => true);
    const result = rules((v) => [v.ruleFor('x').email().must(later), v.ruleFor('x').must(later)]).validate(
      { x: 'a' },
      { stopOnFirstError: true },
    );
    expect([found(result), result.truncated, later.mock.calls]).toEqual([['x:email'], false, []]);
  });

  it('maxErrors sets truncated only if something was left out', () => {
    const validator = rules((v) => v.ruleForEach((m) => m).email());
    expect(validator.validate(['a', 'b'], { maxErrors: 2 })).toMatchObject({ truncated: false, errors: { length: 2 } });
    expect(validator.validate(['a', 'b', 'c'], { maxErrors: 2 })).toMatchObject({
      truncated: true,
      errors: { length: 2 },
    });
  });

  it('maxErrors bounds warnings, and goes on looking for errors', () => {
    const validator = rules((v) =>
      v
        .ruleForEach((m) => m)
        .email()
        .asWarning()
        .maxLength(1),
    );
    const result = validator.validate(['a', 'b', 'c', 'dd'], { maxErrors: 2 });
    expect([found(result), result.warnings.length, result.truncated]).toEqual([['[3]:maxLength'], 2, true]);
  });

  it('maxDepth counts nested validators', () => {
    const validator = rules((v) =>
      v.ruleFor('a').childRules((a) => a.ruleFor('b').childRules((b) => b.ruleFor('c').string())),
    );
    expect([0, 1, 2].map((maxDepth) => found(validator.validate({ a: { b: {} } }, { maxDepth })))).toEqual([
      ['a:maxDepth'],
      ['a.b:maxDepth'],
      [],
    ]);
  });

  it.each<any>([
    { unknownKeys: 'remove' },
    { locale: 'de' },
    { maxErrors: 0 },
    { maxDepth: Number.NaN },
    { concurrency: 0 },
  ])('refuses %o', (options) => {
    expect(thrownBy(() => order.validate({}, options))).toMatchObject(misuse('VAL_INVALID_OPTION'));
  });
});

it('throws a ValidationError, or returns the bound value', async () => {
  const validator = onX((c) => c.trim().required());
  expect(validator.validateOrThrow({ x: ' a' })).toEqual({ x: 'a' });
  const error = thrownBy(() => validator.validateOrThrow({}));
  expect(error).toBeInstanceOf(ValidationError);
  expect(error).toMatchObject({ message: 'Validation failed: x: X is required', errors: [{ code: 'required' }] });
  await expect(validator.validateOrThrowAsync({})).rejects.toBeInstanceOf(ValidationError);
  expect(new Error('other')).not.toBeInstanceOf(ValidationError);
});

it('groups messages by path, whatever the path', () => {
  const validator = rules((v) =>
    v
      .ruleForValues((m) => m)
      .minLength(2)
      .email(),
  );
  const grouped = errorsByPath(validator.validate(JSON.parse('{"__proto__":"a","constructor":"ab"}')));
  expect(Object.entries(grouped).map(([path, list]) => [path, list.length])).toEqual([
    ['__proto__', 2],
    ['constructor', 1],
  ]);
});

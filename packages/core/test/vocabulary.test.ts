import { Readable } from 'node:stream';
import { computed, toJsonSchema, Validator, validatorFor } from '@val/core';
import { de, en } from '@val/core/locales';
import { chainsOf, defaultOptionsOf, fromTree } from '@val/core/tree';
import { describe, expect, it } from 'vitest';
import { found, messages, misuse, onX, rules, thrownBy } from './support/rules.js';

const verdicts = (validator: Validator<any>, values: unknown[]) =>
  values.map((x) => found(validator.validate({ x })).join());

describe('file', () => {
  const avatar = onX((c) => c.file({ maxBytes: 4, types: ['image/*', 'application/pdf'] }));
  const described = { fieldname: 'x', originalname: 'a', encoding: '7bit' };
  const kinds: Record<string, (size: number, type: string) => unknown> = {
    'a File': (size, type) => new File([new Uint8Array(size)], 'a', { type }),
    "multer's file in memory": (size, mimetype) => ({ ...described, mimetype, size, buffer: Buffer.alloc(size) }),
    "multer's file on disk": (size, mimetype) => ({ ...described, mimetype, size, path: 'uploads/1' }),
    'a buffered part': (size, mimetype) => ({ type: 'file', mimetype, toBuffer() {}, _buf: Buffer.alloc(size) }),
    'a part that was streamed away': (bytesRead, mimetype) => ({
      type: 'file',
      mimetype,
      toBuffer() {},
      file: { bytesRead, readableEnded: true },
    }),
  };

  it.each(Object.entries(kinds))('holds %s to its size and type', (_, make) => {
    const passing = [make(4, 'image/png'), make(0, 'IMAGE/SVG+XML'), make(1, 'application/pdf; version=2')];
    expect(verdicts(avatar, passing)).toEqual(['', '', '']);
    const failing = [
      make(5, 'image/png'),
      make(1, 'text/html'),
      make(1, 'imagex/png'),
      make(1, 'image/*'),
      make(1, ''),
    ];
    expect(failing.map((x) => avatar.validate({ x }).errors.map(({ params }) => params.reason))).toEqual([
      ['size'],
      ['type'],
      ['type'],
      ['type'],
      ['type'],
    ]);
  });

  it('refuses what only looks like a file, and ends the chain', () => {
    const validator = onX((c) => c.file().must((file) => file.missing.size > 0));
    const fakes = ['a.png', 1, [], {}, { size: 1, type: 'image/png', arrayBuffer: 1 }, { type: 'file', toBuffer: {} }];
    expect(fakes.flatMap((x) => messages(validator.validate({ x })))).toEqual(fakes.map(() => 'X must be a file'));
  });

  it('refuses a record of a stored file on request, since JSON can copy one', () => {
    const record = kinds["multer's file on disk"]!(1, 'image/png');
    const inMemory = onX((c) => c.file({ stored: false }));
    expect(verdicts(inMemory, [record, Buffer.alloc(1)])).toEqual(['x:file', '']);
  });

  it('refuses a part that was cut short, or whose size is not known yet', () => {
    const part = (file: object) => ({ type: 'file', mimetype: 'image/png', toBuffer() {}, file });
    const cut = part({ bytesRead: 1, truncated: true });
    expect(messages(onX((c) => c.file()).validate({ x: cut }))).toEqual(['X is too large']);
    expect(verdicts(avatar, [part(Object.assign(new Readable(), { bytesRead: 0 }))])).toEqual(['x:file']);
  });

  it.each([
    [500, '500 B'],
    [1500, '1.5 kB'],
    [5_000_000, '5 MB'],
    [16_000_000, '16 MB'],
    [5 * 1024 ** 2, '5 MB'],
    [1_999_999, '1.99 MB'],
  ])('writes a limit of %d bytes as %s', (maxBytes, text) => {
    const x = kinds["multer's file on disk"]!(maxBytes + 1, 'a/b');
    expect(messages(onX((c) => c.file({ maxBytes })).validate({ x }))).toEqual([`X must not be larger than ${text}`]);
  });

  it('keeps a file whole under strip, in a list too, and is binary in OpenAPI', () => {
    const validator = rules((v) => v.ruleForEach('photos').required().file());
    const photos = Object.values(kinds).map((make) => make(1, 'image/png'));
    expect(validator.validate({ photos }, { unknownKeys: 'strip', coerce: true })).toMatchObject({
      isValid: true,
      value: { photos },
    });
    expect(toJsonSchema(validator, { target: 'openapi-3.0' })).toMatchObject({
      properties: { photos: { items: { type: 'string', format: 'binary' } } },
    });
  });
});

describe('ISO text in order', () => {
  it('goes by the time that it names, not by its characters', () => {
    const validator = onX((c) => c.isoDateTime().greaterThan('2030-01-01T12:00:00.0001Z'));
    expect(
      verdicts(validator, [
        '2030-01-01T08:00:00-05:00',
        '2030-01-01T12:00:00.0002Z',
        '2030-01-01T13:00:00+02:00',
        '2030-01-01T12:00:00.000100Z',
        'soon',
        5,
      ]),
    ).toEqual(['', '', 'x:greaterThan', 'x:greaterThan', 'x:isoDateTime,x:greaterThan', 'x:type']);
  });

  it('compares with another field, and stays text under coercion', () => {
    const stay = rules((v) => [
      v.ruleFor('from').isoDate(),
      v
        .ruleFor('to')
        .isoDate()
        .greaterThan((m) => m.from),
    ]);
    const input = { from: '2030-01-01', to: '2030-01-02' };
    expect(stay.validate(input, { coerce: true })).toMatchObject({ isValid: true, value: input });
    expect(messages(stay.validate({ ...input, to: input.from }))).toEqual(['To must be after From']);
    expect(found(stay.validate({ to: input.to }))).toEqual([]);
    expect(found(stay.validate({ ...input, from: 0 }))).toEqual(['from:type', 'to:greaterThan']);
  });

  it('leaves numbers alone where only text must be a date', () => {
    const validator = onX((c) =>
      c
        .isoDate()
        .when((m) => typeof m.x === 'string')
        .greaterThan(0)
        .lessThan(computed(() => 9))
        .when((m) => typeof m.x === 'number'),
    );
    expect(verdicts(validator, [1, 0, 9])).toEqual(['', 'x:greaterThan', 'x:lessThan']);
  });

  it('takes a Date for a bound, and times of day in a range', () => {
    const past = onX((c) => c.isoDate().lessThanOrEqualTo(computed(() => new Date('2030-01-02'))));
    expect(verdicts(past, ['2030-01-02', '2030-01-03'])).toEqual(['', 'x:lessThanOrEqualTo']);
    const hours = onX((c) => c.isoTime().range('09:00', '17:00:00'));
    expect(verdicts(hours, ['09:00:00', '17:00', '08:59', '17:00:01'])).toEqual(['', '', 'x:range', 'x:range']);
    expect(hours.validate({ x: '08:00' }).errors[0]!.params).toEqual({ min: '09:00', max: '17:00:00' });
  });
});

describe('a rule about several fields', () => {
  const models = [{}, { a: 0 }, { a: 'x', b: true }, { a: 'x', b: false }, { a: ' ', b: [] }];

  it.each([
    ['exactlyOneOf', [false, true, false, true, false], 'Exactly one of these is required: A, B'],
    ['allOrNone', [true, false, true, false, true], 'Give all of these, or none: A, B'],
  ] as const)('%s counts those that are filled', (method, valid, message) => {
    const validator = rules((v) => v[method]('a', (m) => m.b).withPath('b'));
    const results = models.map((model) => validator.validate(model));
    expect(results.map(({ isValid }) => isValid)).toEqual(valid);
    expect(results.find(({ isValid }) => !isValid)!.errors).toMatchObject([{ path: 'b', code: method, message }]);
    expect(validator.validate({}, { partial: true }).isValid).toBe(true);
  });
});

it('says which elements repeat which, for at most a hundred', () => {
  const validator = onX((c) => c.unique('sku'));
  const paramsFor = (skus: unknown[]) => validator.validate({ x: skus.map((sku) => ({ sku })) }).errors[0]!.params;
  expect(paramsFor(['a', 'b', null, 'b', null, 'a'])).toEqual({ indices: [3, 5], firstIndices: [1, 0] });
  expect(paramsFor(['a', 'a'])).toEqual({ indices: [1], firstIndices: [0] });
  expect(paramsFor(Array.from({ length: 500 }, () => 'a')).indices).toHaveLength(100);
});

it('does not show a computed list of values that are taken', () => {
  const validator = onX((c) => c.notOneOf(computed((m: any) => (m.none ? undefined : ['kim', 'ada']))));
  expect(verdicts(validator, ['bo', 'kim', ['kim']])).toEqual(['', 'x:notOneOf', 'x:notOneOf']);
  expect(JSON.stringify(validator.validate({ x: 'kim' }).errors)).not.toContain('ada');
  expect(validator.validate({ x: 'kim', none: true }).isValid).toBe(true);
});

it('keeps the choices of an iterator, which gives them only once', () => {
  const roles = new Map([
    ['admin', 1],
    ['root', 2],
  ]);
  const tried = ['admin', 'root', 'kim'];
  expect(
    verdicts(
      onX((c) => c.oneOf(roles.keys())),
      tried,
    ),
  ).toEqual(['', '', 'x:oneOf']);
  expect(
    verdicts(
      onX((c) => c.notOneOf(roles.keys())),
      tried,
    ),
  ).toEqual(['x:notOneOf', 'x:notOneOf', '']);

  const names = computed(() => roles.keys());
  const shared = rules((v) => [v.ruleFor('a').oneOf(names), v.ruleFor('b').notOneOf(names)]);
  expect(found(shared.validate({ a: 'admin', b: 'root' }))).toEqual(['b:notOneOf']);
  expect(messages(shared.validate({ a: 'kim' }))).toEqual(['A must be one of: admin, root']);
});

it('reads a bigint from digits in text, and a ticked box from a form', () => {
  const validator = rules((v) => [v.ruleFor('id').bigint().greaterThan(0), v.ruleFor('terms').accepted()]);
  const value = { id: 9007199254740993n, terms: true };
  expect(validator.validate({ id: '9007199254740993', terms: true })).toMatchObject({ isValid: true, value });
  expect(validator.validate({ id: '9007199254740993', terms: 'on' }, { coerce: true }).value).toEqual(value);
});

it('hands out a frozen tree after a run too', () => {
  const validator = rules((v) => v.ruleForEach('x').maxLength(1));
  expect(found(validator.validate({ x: ['ab'] }))).toEqual(['x[0]:maxLength']);
  const [chain] = chainsOf(validator.describe().rules);
  expect([chain, chain!.steps, chain!.steps[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  expect(found(validator.validate({ x: ['ab'] }))).toEqual(['x[0]:maxLength']);
});

it('refuses a cleaner for keys', () => {
  const cleaned = () => rules((v) => v.ruleForKeys('x').anyOf((key) => key.trim()));
  expect(thrownBy(cleaned)).toMatchObject(misuse('VAL_INVALID_ARGUMENT'));
});

it('hands the validator to a block that asks for it', () => {
  const validator = rules((v) => v.when(Boolean, ((inner: typeof v) => inner.ruleFor('a').required()) as () => void));
  expect(found(validator.validate({}))).toEqual(['a:required']);
});

it("names the validator of a class's own rules after the class", () => {
  class Address {
    zip = '';
    static rules(v: Validator<Address>) {
      v.ruleFor((m) => m.zip).required();
    }
  }
  expect(validatorFor(Address)!.describe().name).toBe('Address');
});

it("makes a validator's cascade the default of its own chains, wherever it is set", () => {
  const other = rules((v) => v.ruleFor('included').minLength(2).email());
  const validator = rules((v) => {
    v.ruleFor('before').minLength(2).email();
    v.cascade('stop');
    v.ruleForEach('list').minLength(2).email();
    v.when(Boolean, () => v.ruleFor('own').cascade('continue').minLength(2).email());
    v.include(other);
  });
  expect(found(validator.validate({ before: 'a', list: ['a', 'b'], own: 'a', included: 'a' }))).toEqual([
    'before:minLength',
    'list[0]:minLength',
    'list[1]:minLength',
    'own:minLength',
    'own:email',
    'included:minLength',
    'included:email',
  ]);
  expect(chainsOf(other.describe().rules)[0]!.cascade).toBe('continue');
});

describe('withOptions', () => {
  const age = rules((v) => v.ruleFor('age').required().integer());
  const form = age.withOptions({ coerce: true, unknownKeys: 'strip', locale: de });
  const posted = { age: '30', isAdmin: true };

  it('starts every kind of run from the defaults, and leaves the original alone', async () => {
    const values = [
      form.validate(posted).value,
      (await form.validateAsync(posted)).value,
      form.validateOrThrow(posted),
      await form.validateOrThrowAsync(posted),
      ((await form['~standard'].validate(posted)) as any).value,
    ];
    expect(values).toEqual(values.map(() => ({ age: 30 })));
    expect(found(age.validate(posted))).toEqual(['age:type']);
    expect(form.describe()).toBe(age.describe());
  });

  it("yields to a call's options, but not to one left undefined", () => {
    expect(messages(form.validate({}, { locale: en }))).toEqual(['Age is required']);
    expect(form.validate(posted, { coerce: undefined }).isValid).toBe(true);
    expect(form['~standard'].validate(posted, { libraryOptions: { coerce: false } })).toHaveProperty('issues');
  });

  it('adds to earlier defaults, and keeps its own copy', () => {
    const given = { unknownKeys: 'reject' as 'reject' | 'keep' };
    const strict = form.withOptions(given);
    given.unknownKeys = 'keep';
    expect(defaultOptionsOf(strict)).toEqual({ coerce: true, unknownKeys: 'reject', locale: de });
    expect(defaultOptionsOf(age)).toEqual({});
  });

  it("runs under the outer run's options where it is nested", () => {
    expect(found(onX((c) => c.setValidator(form)).validate({ x: posted }))).toEqual(['x.age:type']);
  });

  it('works on a tree, and on a subclass with private state and a validate of its own', () => {
    class Counting extends Validator<any> {
      #runs = 0;
      constructor() {
        super();
        this.include(age);
      }
      get runs() {
        return this.#runs;
      }
      override validate(input: unknown, options?: object) {
        this.#runs++;
        return super.validate(input, options);
      }
    }
    const counting = new Counting();
    for (const validator of [counting, fromTree(age.describe())]) {
      expect(validator.withOptions({ coerce: true }).validateOrThrow({ age: '1' })).toEqual({ age: 1 });
    }
    expect(counting.runs).toBe(1);
  });

  it('refuses a wrong option at once, and takes no rules of its own', () => {
    expect(thrownBy(() => age.withOptions({ maxErrors: 0 }))).toMatchObject(misuse('VAL_INVALID_OPTION'));
    expect(thrownBy(() => age.withOptions({}).ruleFor('name'))).toMatchObject(misuse('VAL_FROZEN'));
  });
});

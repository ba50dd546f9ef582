import { configure, createValidator, Validator } from '@val/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { watchCodeGeneration } from './support/code-generation.js';
import { found, onX, rules } from './support/rules.js';

class Line extends Validator<any> {
  constructor() {
    super();
    this.ruleFor('sku').maxLength(8);
    this.ruleFor('quantity').required().integer().range(1, 99);
  }
}

class Category extends Validator<any> {
  constructor() {
    super();
    this.ruleFor('name').required().maxLength(50);
    this.ruleForEach('children').setValidator(() => this);
  }
}

const examples: Record<string, () => unknown> = {
  condition: () =>
    createValidator<any>((v) => {
      v.ruleFor('plan').oneOf(['free', 'team']);
      v.ruleFor('company')
        .required()
        .when((m) => m.plan === 'team');
    }).validate({}, {}),
  list: () => createValidator<any>((v) => v.ruleForEach('lines').setValidator(new Line())).validate({}, {}),
  recursion: () => new Category().validate({}, {}),
  async: () =>
    createValidator<any>((v) => {
      v.ruleFor('email')
        .email()
        .mustAsync(async (email) => email !== 'taken@example.com');
      v.ruleFor('age').integer();
    }).validateAsync({}),
  listener: () =>
    createValidator<any>((v) => v.ruleFor('name').required().afterValidate(console.info.bind(null))).validate(1, {}),
  union: () =>
    createValidator<any>((v) => {
      v.ruleFor('size').anyOf(
        (c) => c.integer(),
        (c) => c.matches(/^\d+$/).convert(Number),
      );
    }).validate({}),
  binding: () => createValidator<any>((v) => v.ruleFor('name').trim()).validate({}, { unknownKeys: 'strip' }),
};

it.each(Object.keys(examples))('writes readable source: %s', async (name) => {
  configure({ compile: 'eager' });
  const sources = watchCodeGeneration();
  await examples[name]();
  await expect(`${sources[0].replace(/ \/\/ program \d+/, '')}\n`).toMatchFileSnapshot(`generated/${name}.txt`);
});

describe('a check that is written out', () => {
  const edges = ['', ' ', '!', '~', '\x7f', '\u200b', '\u3164', '😀', '😀😀', 'a', 'ab', 'abc', ' a', 'a\n', 'A1', 'é'];
  const numbers = [0, -0, 1, -1, 2, 3, 1.5, 2 ** 53, -(2 ** 53), 2 ** 53 - 1, NaN, Infinity, -Infinity];
  const values = fc.oneof(
    fc.constantFrom<unknown>(...edges, ...numbers, null, undefined, true, false, 2n, new Date(2), {}, new Set([1, 2])),
    fc.string({
      unit: fc.constantFrom('a', 'A', 'Z', '0', '9', '-', '_', '.', '/', ':', '@', '[', '`', '😀'),
      maxLength: 4,
    }),
    fc
      .tuple(
        fc.constantFrom('123e4567-E89B-42d3-a456-426614174000', '2030-02-28T23:59:59Z', '2030-12-31T00:00:00.000Z'),
        fc.nat(40),
        fc.constantFrom('', '9', 'g', '-'),
      )
      .map(([text, at, slip]) => text.slice(0, at) + slip + text.slice(at + slip.length)),
    fc.array(fc.constantFrom<unknown>(0, -0, 1, '1', 'a', true, null, NaN, 1n), { maxLength: 3 }),
    fc
      .tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(3))
      .map(([all, cut, scale]) => Number(`${Math.trunc(all / 10 ** cut)}e-${scale}`)),
    fc
      .tuple(
        fc.constantFrom('http://', 'https://', 'https:/'),
        fc.constantFrom('a.co', 'a-b.c.io', 'xn--a.com', 'a.1', 'a.0x', '1.2.3.com', 'a', 'a..co', 'a-.co'),
        fc.constantFrom('', '', ':0', ':8080', ':99999', '/a?b#c', '/%', '/a b', '\\', '#@', '/\x7f'),
      )
      .map((parts) => parts.join('')),
  );
  const size = fc.nat(3);
  const bound = fc.constantFrom<unknown>(
    0,
    -1,
    1.5,
    2,
    2n,
    Infinity,
    (m: any) => m.low,
    (m: any) => m.high,
  );
  const atom = fc.constantFrom('a', '\\d', '\\w', '[A-Z]', '[a0-9_-]', '\\.', '[.-@]', '[^a]', '.', '@');
  const pattern = fc
    .tuple(
      fc.array(fc.tuple(atom, fc.constantFrom('', '', '{2}', '{0}', '+')), { maxLength: 3 }),
      fc.constantFrom('', '', 'i', 'g'),
    )
    .map(([atoms, flags]) => new RegExp(`^${atoms.flat().join('')}$`, flags));
  const call = (names: string[], ...args: fc.Arbitrary<unknown>[]) => fc.tuple(fc.constantFrom(...names), ...args);
  const calls = fc.oneof(
    call(['required', 'notEmpty', 'notNull', 'rejectNull', 'integer', 'string', 'number', 'boolean', 'array']),
    call(['length', 'minLength', 'maxLength', 'minItems', 'maxItems'], size),
    call(['length'], fc.nat(1), fc.integer({ min: 1, max: 3 })),
    call(['matches'], pattern),
    call(['url'], fc.constantFrom<unknown>(undefined, ['https'], { requireTld: true })),
    call(['unique', 'uuid']),
    call(['isoDateTime'], fc.constantFrom<unknown>(undefined, { local: true })),
    call(['multipleOf'], fc.constantFrom<unknown>(1, 2, 0.01, 0.05, 2.5, 1e-7, 3n)),
    call(['precision'], fc.constantFrom(3, 5, 15, 18), fc.nat(3)),
    call(
      ['oneOf'],
      fc.constant((m: any) => m.low),
    ),
    call(['oneOf'], fc.array(fc.constantFrom<unknown>('a', '', 0, 1, true, null, NaN), { maxLength: 3 })),
    call(['greaterThan', 'greaterThanOrEqualTo', 'lessThan', 'lessThanOrEqualTo', 'equalTo'], bound),
    call(
      ['range', 'exclusiveRange'],
      fc.constantFrom<unknown>(-1, 0, (m: any) => m.low),
      fc.constantFrom<unknown>(2, Infinity, (m: any) => m.high),
    ),
  );

  it("gives the verdict of the check's own test", () => {
    const verdicts = { passed: 0, failed: 0 };
    const models = fc.array(fc.record({ x: values, low: values, high: values }), { minLength: 40, maxLength: 40 });
    fc.assert(
      fc.property(fc.array(calls, { minLength: 1, maxLength: 2 }), models, (chain, inputs) => {
        const add = (c: any) => chain.forEach(([name, ...args]) => c[name](...args));
        const validator = onX(add);
        // In a list, plain chains are first tested together.
        const list = rules((v) =>
          v.ruleForEach('').childRules((item) => [add(item.ruleFor('x')), item.ruleFor('low')]),
        );
        const [walked, compiled] = ([false, 'eager'] as const).map((compile) => {
          configure({ compile });
          return [...inputs.map((input) => found(validator.validate(input))), found(list.validate(inputs))];
        });
        expect(compiled).toEqual(walked);
        for (const errors of walked) verdicts[errors.length === 0 ? 'passed' : 'failed']++;
      }),
      { seed: process.env.VAL_ENGINE === 'walker' ? 1 : 2, numRuns: 800 },
    );
    expect(Math.min(verdicts.passed, verdicts.failed)).toBeGreaterThan(2000);
  });
});

import { Validator } from '@val/core';
import { formatPath, parsePath } from '@val/core/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { found, messages, misuse, onX, rules, thrownBy } from './support/rules.js';

describe('a selector', () => {
  it.each<[any, string]>([
    [(m: any) => m.a.b, 'a.b'],
    [(m: any) => m?.a?.b, 'a.b'],
    [({ a: { b } }: any) => b, 'a.b'],
    [(m: any) => m.lines[2].sku, 'lines[2].sku'],
    [(m: any) => m['a.b'].c, '["a.b"].c'],
    ['lines[2].sku', 'lines[2].sku'],
  ])('names one property: %s', (selector, path) => {
    expect(found(rules((v) => v.ruleFor(selector).required()).validate({}))).toEqual([`${path}:required`]);
  });

  it.each<any>([
    (m: any) => m.a + m.b,
    (m: any) => m.nick ?? m.name,
    (m: any) => m.nick || 'none',
    (m: any) => (m.a ?? m.b).c,
    (m: any) => (m.a ? m.b : m.c),
    (m: any) => m.name.trim(),
    (m: any) => `${m.a}`,
    (m: any) => !m.a,
    (m: any) => [m.a],
    (m: any) => ({ ...m }),
    (m: any) => m.a.b && m.a,
    () => undefined,
    'a..b',
    'a[]',
    5,
  ])('is refused if it does anything else: %s', (selector) => {
    expect(thrownBy(() => rules((v) => v.ruleFor(selector)))).toMatchObject(misuse('VAL_INVALID_SELECTOR'));
  });
});

it('reads back any path that it writes', () => {
  const path = fc.array(
    fc.oneof(
      fc.nat(),
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom('.', '[', ']', '"', '\\', '1', '\n') }),
    ),
  );
  fc.assert(
    fc.property(path, (segments) => {
      expect(parsePath(formatPath(segments))).toEqual(segments);
    }),
    { seed: 1 },
  );
});

describe('a deep property', () => {
  const validator = rules((v) => [v.ruleFor('a.b.c').required(), v.ruleFor('a.b.d').email()]);

  it('is missing if a parent is', () => {
    for (const model of [{}, { a: null }, { a: { b: null } }])
      expect(found(validator.validate(model))).toEqual(['a.b.c:required']);
  });

  it('gives one type error at a parent that is no object', () => {
    for (const b of ['text', 0, false, []]) expect(found(validator.validate({ a: { b } }))).toEqual(['a.b:type']);
  });

  it('leaves the parent alone where its conditions are off', () => {
    const guarded = rules((v) =>
      v
        .ruleFor('a.b')
        .required()
        .when((m) => m.on),
    );
    expect(found(guarded.validate({ a: 1 }))).toEqual([]);
    expect(found(guarded.validate({ a: 1, on: true }))).toEqual(['a:type']);
  });
});

describe('the root', () => {
  it.each([[undefined], [null], [[]], ['text'], [0], [() => {}]])(
    'gives one type error for %s where properties are expected',
    (input) => {
      const validator = rules((v) => [
        v.ruleFor('length').number(),
        v
          .ruleFor('b')
          .required()
          .when((m) => m.a.b),
      ]);
      expect(validator.validate(input).errors).toMatchObject([
        { path: '', code: 'type', message: 'Value must be a group of fields' },
      ]);
    },
  );

  it('must be there even if the only rules are callbacks on it', () => {
    for (const build of [(c: any) => c.must((m: any) => m.a < m.b), (c: any) => c.custom((m: any) => m.a)]) {
      for (const input of [undefined, null])
        expect(found(rules((v) => build(v.ruleFor((m) => m))).validate(input))).toEqual([':type']);
    }
  });

  it('can be a primitive', () => {
    const email = rules((v) =>
      v
        .ruleFor((m) => m)
        .required()
        .email(),
    );
    expect(['a@example.com', 'a', undefined, {}].map((input) => found(email.validate(input)))).toEqual([
      [],
      [':email'],
      [':required'],
      [':type'],
    ]);
  });

  it('can be a bare array, which must be there', () => {
    const list = rules((v) => v.ruleForEach((m) => m).setValidator(onX((c) => c.required())));
    expect(found(list.validate([{ x: 1 }, {}]))).toEqual(['[1].x:required']);
    for (const input of [undefined, null, {}]) expect(found(list.validate(input))).toEqual([':type']);
  });
});

it('takes what Object.prototype supplies for missing, and reads what a class supplies', () => {
  const validator = rules((v) =>
    ['constructor', 'toString', '__proto__', 'size'].map((key) => v.ruleFor(key).required()),
  );
  class Sized {
    get size() {
      return 1;
    }
  }
  expect(found(validator.validate(new Sized()))).toEqual([
    'constructor:required',
    'toString:required',
    '__proto__:required',
  ]);
  expect(found(validator.validate(JSON.parse('{"constructor":1,"toString":1,"__proto__":1,"size":1}')))).toEqual([]);
});

it('is not fooled by a polluted Object.prototype', () => {
  const child = rules((v) => v.ruleFor('polluted').required());
  const validator = rules((v) => [v.include(child), v.ruleForEach('list').setValidator(child)]);
  const expected = ['polluted:required', 'list[0].polluted:required', 'list[1].polluted:required'];
  expect(found(validator.validate({ list: [{}, {}] }))).toEqual(expected);
  Reflect.set(Object.prototype, 'polluted', true);
  const result = validator.validate({ list: [{}, {}] });
  Reflect.deleteProperty(Object.prototype, 'polluted');
  expect(found(result)).toEqual(expected);
});

it('does not compare with what a polluted Object.prototype supplies', () => {
  const validator = onX((c) => c.equalTo((m) => m.session.token));
  const input = { x: 'guess', session: {} };
  expect(found(validator.validate(input))).toEqual(['x:equalTo']);
  Reflect.set(Object.prototype, 'token', 'guess');
  const results = [validator.validate(input), validator.validate({ ...input, session: { token: 'guess' } })];
  Reflect.deleteProperty(Object.prototype, 'token');
  expect(results.map(found)).toEqual([['x:equalTo'], []]);
});

describe('collections', () => {
  it('checks arrays and Sets, and refuses other things', () => {
    const validator = rules((v) => v.ruleForEach('x').required());
    expect(found(validator.validate({ x: new Set(['a', '']) }))).toEqual(['x[1]:required']);
    expect(found(validator.validate({ x: Object.assign([], { 1: 'a' }) }))).toEqual(['x[0]:required']);
    for (const x of [{ 0: '' }, 'text', new Map()]) expect(found(validator.validate({ x }))).toEqual(['x:type']);
  });

  it('keeps indices under where, and still sees missing elements', () => {
    const validator = rules((v) =>
      v
        .ruleForEach('x')
        .where((line) => line.on)
        .required()
        .childRules((c) => c.ruleFor('n').required()),
    );
    expect(found(validator.validate({ x: [{}, { on: true }, null] }))).toEqual(['x[1].n:required', 'x[2]:required']);
  });

  it('checks the values of records and Maps under their keys', () => {
    const validator = rules((v) => v.ruleForValues('prices').greaterThan(0));
    expect(found(validator.validate({ prices: { EUR: 0, 'a.b': 0, USD: 1 } }))).toEqual([
      'prices.EUR:greaterThan',
      'prices["a.b"]:greaterThan',
    ]);
    expect(
      found(
        validator.validate({
          prices: new Map<unknown, number>([
            [7, 0],
            ['GBP', 0],
          ]),
        }),
      ),
    ).toEqual(['prices[7]:greaterThan', 'prices.GBP:greaterThan']);
    for (const prices of [[0], new Set([0]), new Date()])
      expect(found(validator.validate({ prices }))).toEqual(['prices:type']);
  });

  it('checks lists of lists', () => {
    const validator = rules((v) => v.ruleForEach('grid').each((cell) => cell.integer()));
    expect(validator.validate({ grid: [[1], [2, 'x']] }).errors).toMatchObject([
      { path: 'grid[1][1]', segments: ['grid', 1, 1] },
    ]);
  });
});

describe('nesting', () => {
  it('refuses a child that is an array or a primitive, and skips one that is missing', () => {
    const validator = rules((v) => v.ruleFor('homeAddress').childRules((c) => c.ruleFor('zip').string()));
    for (const homeAddress of [[], '', 0])
      expect(messages(validator.validate({ homeAddress }))).toEqual(['Home address must be a group of fields']);
    expect(found(validator.validate({ homeAddress: null }))).toEqual([]);
  });

  it('recurses through a function', () => {
    class Node extends Validator<any> {
      constructor() {
        super();
        this.ruleFor('name').required();
        this.ruleForEach('children').setValidator(() => this);
      }
    }
    const factory = (): any =>
      rules((v) => [v.ruleFor('name').required(), v.ruleForEach('children').setValidator(factory)]);
    const tree = { name: 'a', children: [{ name: 'b', children: [{}] }] };
    for (const validator of [new Node(), factory()])
      expect(found(validator.validate(tree))).toEqual(['children[0].children[0].name:required']);
  });

  it('says how to mend a recursion that makes new validators for ever', () => {
    const spiral = (): any => rules((v) => v.ruleFor('next').setValidator(() => spiral()));
    expect(thrownBy(() => spiral().validate({}))).toMatchObject(misuse('VAL_ENDLESS_RECURSION'));
  });

  it('picks a variant by its kind, and fails any other kind', () => {
    const cases = {
      card: rules((v) => v.ruleFor('number').required()),
      bank: rules((v) => v.ruleFor('iban').required()),
    };
    const validator = onX((c) => c.variants((m) => m.kind, cases));
    expect(found(validator.validate({ x: { kind: 'bank' } }))).toEqual(['x.iban:required']);
    for (const kind of ['cash', undefined, 'constructor', ['card'], Symbol('card')]) {
      expect(validator.validate({ x: { kind } }).errors).toMatchObject([
        { path: 'x.kind', code: 'variants', message: 'Kind must be one of: card, bank' },
      ]);
    }
    expect(found(validator.validate({ x: 'card' }))).toEqual(['x:type']);
  });

  it('includes another validator in place', () => {
    const validator = rules((v) => [
      v.ruleFor('a').required(),
      v.include(onX((c) => c.required())),
      v.ruleFor('b').required(),
    ]);
    expect(found(validator.validate({}))).toEqual(['a:required', 'x:required', 'b:required']);
  });
});

describe('the tree', () => {
  it('takes no rule after first use, through any door', () => {
    let kept: any;
    const validator = rules(
      (v) =>
        (kept = {
          chain: v.ruleFor('a').required(),
          template: v.templateFor('a'),
          block: v.when(
            () => true,
            () => {},
          ),
        }),
    );
    validator.validate({});
    const late = [
      () => validator.ruleFor('b'),
      () => kept.chain.email(),
      () => kept.chain.withMessage('x'),
      () => kept.template.label('x'),
      () => kept.block.otherwise(() => {}),
      () => validator.beforeValidate(() => {}),
    ];
    for (const attempt of late) expect(thrownBy(attempt)).toMatchObject(misuse('VAL_FROZEN'));
  });

  it('takes no rules from a function that awaits', () => {
    expect(thrownBy(() => rules((v) => v.ruleSet('a', async () => {})))).toMatchObject(misuse('VAL_INVALID_ARGUMENT'));
  });

  it('is frozen, and holds the display metadata', () => {
    const validator = rules((v) => {
      v.ruleForEach('tags').oneOf(['a']);
      v.templateFor((m) => m.born)
        .label('Birthday')
        .placeholder('when')
        .dataType('date')
        .uiHint('picker')
        .hidden({ showValue: true });
      v.templateFor('born')
        .editable(false)
        .order(2)
        .displayFormat({ dateStyle: 'long' })
        .editorFormat('{value}')
        .nullText('None')
        .meta('a', 1);
    });
    const tree: any = validator.describe();
    expect(tree.templates).toEqual([
      {
        path: ['born'],
        label: 'Birthday',
        placeholder: 'when',
        dataType: 'date',
        uiHint: 'picker',
        hidden: { showValue: true },
        editable: false,
        order: 2,
        displayFormat: { dateStyle: 'long' },
        editorFormat: '{value}',
        nullText: 'None',
        meta: { a: 1 },
      },
    ]);
    const check = tree.rules[0].steps[0].pipeline.steps[0];
    const parts = [
      tree,
      tree.rules,
      tree.templates[0],
      tree.rules[0],
      tree.rules[0].steps,
      check,
      check.args,
      check.args.values.value,
    ];
    expect(parts.map(Object.isFrozen)).toEqual(parts.map(() => true));
  });
});

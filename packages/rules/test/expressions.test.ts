import { runInNewContext } from 'node:vm';
import { computed, createValidator } from '@val/core';
import { expr, ExpressionError, limits } from '@val/rules';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

describe('an expression', () => {
  const model = {
    name: ' Zoë😀 ',
    tags: ['a', 'b'],
    lines: [{ amount: 2 }, { amount: 3.5 }, {}, null],
    address: { zip: '123' },
    born: new Date('2000-02-29'),
    same: new Date('2000-02-29'),
    nothing: null,
    big: 9007199254740993n,
    trap: { toString: 1, valueOf: 1 },
  };

  it.each<[string, unknown]>([
    ['length(name)', 6],
    ['length(tags) + length(missing)', 2],
    ['upper(trim(name))', 'ZOË😀'],
    ["startsWith(lower(name), ' zo') && endsWith(name, ' ') && contains(name, 'ë')", true],
    ["contains(['x', 'y'], tags[0]) || contains(missing, 'a')", false],
    ["isEmpty(' ') && isEmpty([]) && isEmpty(missing) && !isEmpty(0)", true],
    ["sum(pluck(lines, 'amount'))", 5.5],
    ['[min(3, [1, 2]), max(3, missing), sum(missing), min(missing), sum(tags)]', [1, 3, 0, null, null]],
    ['[abs(-2), floor(1.5), ceil(1.5), round(1.256, 2), round(1.5), abs(name)]', [2, 1, 2, 1.26, 2, null]],
    ['[year(born), month(born), day(born), year(missing)]', [2000, 2, 29, null]],
    ["[yearsBetween(born, '2018-02-28'), yearsBetween(born, '2018-03-01')]", [17, 18]],
    ["daysBetween(born, addDays(born, 3)) + daysBetween('2020-01-01', '2020-01-01T12:00')", 3.5],
    [
      "[born == same, born === same, born < '2000-03-01', born > 'soon', date('2023-02-29')]",
      [true, true, true, false, null],
    ],
    ['today() <= now() && daysBetween(today(), now()) < 1', true],
    ["[address.zip, address['zip'], address?.zip, this.tags[1], tags.length]", ['123', '123', '123', 'b', 2]],
    ['[missing.a.b, nothing[0], missing + 1, -missing]', [null, null, null, null]],
    [
      '[missing < 1, missing >= 0, nothing <= 0, missing == 0, missing == null, missing === nothing]',
      [false, false, false, false, true, true],
    ],
    ["[missing ?? 'x', address == null, address != null]", ['x', false, true]],
    ['[constructor, address.__proto__, tags.map, name.constructor, born.getTime]', [null, null, null, null, null]],
    ['[trap + 1, trap < 1, trap == 1, address[trap]]', [null, false, false, null]],
    ['[big > 9007199254740992, big * 0]', [true, 0]],
  ])('%s', (source, result) => {
    expect(expr<unknown>(source)(model)).toEqual(result);
  });

  it.each<[string, number, RegExp]>([
    ['', 0, /Expected a value/],
    ['a &&', 4, /Expected expression/],
    ['a = 1', 2, /write ==/],
    ['a b', 2, /Unexpected "b"/],
    ['a | b', 2, /no operator \|/],
    ['1 + ~a', 4, /no operator ~/],
    ['a && size(b)', 5, /no function size/],
    ['a && constructor(b)', 5, /no function constructor/],
    ['1 + length(a, b)', 4, /takes 1 argument/],
    ['x || a.trim()', 5, /no methods/],
    ['a == “US”', 5, /Unexpected character/],
    ["a == '\\u0041'", 6, /no escape/],
    ['(a, b)', 0, /one value/],
    ['a > 010', 4, /no number/],
    ['a'.repeat(limits.expressionLength + 1), limits.expressionLength, /More than 1000/],
  ])('names the position of a mistake (%#)', (source, position, message) => {
    expect(() => expr(source)).toThrow(expect.objectContaining({ position, message: expect.stringMatching(message) }));
  });

  it('serves as a condition, a predicate, a filter, an argument and a computed value', () => {
    const validator = createValidator<{
      q1: boolean;
      q2: boolean;
      why?: string;
      foo: string;
      bar?: string;
      n: number[];
    }>((v) => {
      v.ruleFor((m) => m.why)
        .required()
        .when(expr('q1 || q2'));
      v.ruleFor((m) => m.foo)
        .must(expr('length(value) + length(bar) > 20'))
        .must(expr('value'));
      v.ruleForEach((m) => m.n)
        .where(expr('value > 0'))
        .lessThan(computed(expr<number>('length(foo)')));
      v.ruleFor((m) => m.n).countWhere(expr('value < 0'), { max: 0 });
      v.ruleFor('total', expr<number>('sum(n)')).greaterThan(10);
    });
    const { errors } = validator.validate({ q2: true, foo: 'abc', n: [-1, 2, 3] });
    expect(errors.map(({ path }) => path)).toEqual(['why', 'foo', 'n[2]', 'n', 'total']);
  });
});

const OPERATORS = '|| && == != === !== < <= > >= + - * / %'.split(' ');

describe('the evaluator', { timeout: 60_000 }, () => {
  it('agrees with JavaScript on values that are not null', () => {
    const scalar = fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.double(),
      fc.boolean(),
      fc.constantFrom('', 'a', 'B', '1', ' 2 ', '2020-01-01'),
    );
    const atom = fc.constantFrom(
      'a',
      'b',
      'o.x',
      "o['x']",
      'l[0]',
      'l.length',
      's.length',
      '0',
      '2',
      '1.5e1',
      "'1'",
      '"a\\n"',
      'true',
      'false',
    );
    const { source } = fc.letrec<{ source: string }>((tie) => ({
      source: fc.oneof(
        { maxDepth: 5 },
        atom,
        fc.tuple(tie('source'), fc.constantFrom(...OPERATORS), tie('source')).map((parts) => parts.join(' ')),
        fc.tuple(fc.constantFrom('!', '-', '+', ''), tie('source')).map(([sign, inner]) => `${sign}(${inner})`),
        fc.tuple(tie('source'), tie('source'), tie('source')).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
        fc.tuple(tie('source'), tie('source')).map(([a, b]) => `((${a}) ?? (${b}))`),
      ),
    }));
    const model = fc.record({
      a: scalar,
      b: scalar,
      o: fc.record({ x: scalar }),
      l: fc.array(scalar, { minLength: 1 }),
      s: fc.string(),
    });
    fc.assert(
      fc.property(source, model, (text, values) => {
        fc.pre(text.length <= limits.expressionLength);
        expect(expr<unknown>(text)(values)).toBe(runInNewContext(text, { ...values }));
      }),
      { seed: 2, numRuns: 1500 },
    );
  });

  it('refuses or answers any text, for any model, without a crash', () => {
    const words =
      "a b this value . ?. ( ) [ ] , ; ? : ! 1 'x' \" \\ null sum( length( date( round( addDays( pluck( contains( yearsBetween( __proto__";
    const soup = fc
      .array(fc.constantFrom(...words.split(' '), ...OPERATORS), { maxLength: 8 })
      .map((parts) => parts.join(''));
    const calls = fc
      .tuple(
        fc.constantFrom('sum', 'min', 'round', 'addDays', 'pluck', 'contains', 'startsWith', 'yearsBetween'),
        fc.constantFrom(...OPERATORS),
      )
      .map(([name, operator]) => `[${name}(a, b), a ${operator} b, a[b], length(a), isEmpty(b), -a]`);
    const deep = fc.constantFrom('(', '[', '!', 'a?').map((opener) => opener.repeat(499) + 'a' + ')'.repeat(499));
    const value = fc.anything({
      withBigInt: true,
      withDate: true,
      withNullPrototype: true,
      withSet: true,
      withMap: true,
      maxDepth: 2,
    });
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: 'binary' }), soup, calls, deep), value, value, (text, a, b) => {
        let answer: unknown;
        try {
          answer = expr<unknown>(text)({ a, b });
        } catch (error) {
          answer = error instanceof ExpressionError && error.position <= text.length ? null : undefined;
        }
        expect(answer).toBeDefined();
      }),
      { seed: 3, numRuns: 4000 },
    );
  });
});

import { computed, computedAsync, defineRule } from '@val/core';
import { describe, expect, it, vi } from 'vitest';
import { found, gate, misuse, onX, rules, settle, thrownBy } from './support/rules.js';

const yes = async () => true;

it.each<[string, (v: any) => unknown]>([
  ['mustAsync', (v) => v.ruleFor('x').mustAsync(yes)],
  ['customAsync', (v) => v.ruleFor('x').customAsync(yes)],
  ['computedAsync', (v) => v.ruleFor('x').maxLength(computedAsync(async () => 1))],
  ['whenAsync', (v) => v.ruleFor('x').required().whenAsync(yes)],
  ['an async block', (v) => v.unlessAsync(yes, () => {})],
  ['a rule in a set that is off', (v) => v.ruleSet('a', () => v.ruleFor('x').mustAsync(yes))],
  ['a nested validator', (v) => v.ruleForEach('x').setValidator(() => onX((c) => c.mustAsync(yes)))],
])('validate always throws with %s', (_, build) => {
  expect(thrownBy(() => rules(build).validate({}))).toMatchObject({
    code: 'VAL_ASYNC_RULES',
    message: expect.stringContaining('validateAsync'),
  });
});

it.each<[string, (chain: any) => unknown]>([
  ['mustAsync', (c) => c.must(() => Promise.reject(new Error('unseen')))],
  ['customAsync', (c) => c.custom(yes)],
  ['whenAsync', (c) => c.required().when(yes)],
  ['unlessAsync', (c) => c.required().unless(yes)],
  ['computedAsync', (c) => c.maxItems(computed(yes))],
  ['async: true', (c) => c.use(defineRule({ code: 'a', test: yes }))],
  ['mustAsync', (c) => c.countWhere(yes, { min: 1 })],
  ['customAsync', (c) => c.transform(yes)],
])('a promise from a sync callback is an error that names %s', async (method, build) => {
  const expected = { ...misuse('VAL_UNEXPECTED_PROMISE'), message: expect.stringContaining(method) };
  expect(thrownBy(() => onX(build).validate({ x: [1] }))).toMatchObject(expected);
  await expect(onX(build).validateAsync({ x: [1] })).rejects.toMatchObject(expected);
});

it('runs async conditions, in chains and as blocks', async () => {
  const validator = rules((v) => {
    v.ruleFor('a')
      .required()
      .unlessAsync(async (m) => m.on);
    v.whenAsync(
      async (m) => m.on,
      () => v.ruleFor('b').required(),
    ).otherwise(() => v.ruleFor('c').required());
  });
  expect(found(await validator.validateAsync({ on: true }))).toEqual(['b:required']);
  expect(found(await validator.validateAsync({}))).toEqual(['a:required', 'c:required']);
});

it('asks nothing about the elements of a list that already failed', async () => {
  const lookUp = vi.fn(yes);
  await onX((c) => c.maxItems(1).each((e) => e.mustAsync(lookUp))).validateAsync({ x: [1, 2] });
  expect(lookUp).not.toHaveBeenCalled();
});

describe('checks of different chains', () => {
  const gated = () => {
    const gates: ReturnType<typeof gate<boolean>>[] = [];
    const wait = () => gates[gates.push(gate<boolean>()) - 1].passed;
    return { gates, wait };
  };

  it('overlap, and keep their order when they finish in another', async () => {
    const { gates, wait } = gated();
    const validator = rules((v) => [
      v.ruleFor('a').mustAsync(wait).email(),
      v.ruleFor('b').required(),
      v.ruleForEach('c').mustAsync(wait),
    ]);
    const running = validator.validateAsync({ a: 'a', c: [1, 2] });
    expect(gates).toHaveLength(3);
    for (const one of gates.toReversed()) await [one.open(false), settle()][1];
    expect(found(await running)).toEqual(['a:mustAsync', 'a:email', 'b:required', 'c[0]:mustAsync', 'c[1]:mustAsync']);
  });

  it.each([
    [undefined, 16],
    [3, 3],
    [1, 1],
  ])('stay within a concurrency of %s, across nested lists', async (concurrency, most) => {
    let [now, peak, calls] = [0, 0, 0];
    const slow = async () => {
      [peak, calls] = [Math.max(peak, ++now), calls + 1];
      await settle();
      return now-- > 0;
    };
    const grid = Array.from({ length: 10 }, () => Array.from({ length: 10 }, () => 1));
    await rules((v) => v.ruleForEach((m) => m).each((e) => e.mustAsync(slow))).validateAsync(grid, { concurrency });
    expect([peak, calls]).toEqual([most, 100]);
  });

  it('give the first errors under maxErrors, however late those come', async () => {
    const { gates, wait } = gated();
    const running = rules((v) => [v.ruleFor('a').mustAsync(wait), v.ruleForEach('b').email()]).validateAsync(
      { a: 1, b: ['a', 'b', 'c'] },
      { maxErrors: 2 },
    );
    gates[0].open(false);
    expect(found(await running)).toEqual(['a:mustAsync', 'b[0]:email']);
  });

  it('end with the exception of one, after which no other starts', async () => {
    const { gates, wait } = gated();
    const running = rules((v) =>
      v
        .ruleForEach((m) => m)
        .mustAsync(wait)
        .mustAsync(wait),
    ).validateAsync([1, 2, 3, 4], { concurrency: 3 });
    gates[0].fail(new Error('down'));
    await expect(running).rejects.toThrow('down');
    gates[1].open(true);
    gates[2].fail(new Error('also down'));
    await settle();
    expect(gates).toHaveLength(3);
  });

  it('end when the signal aborts, though the callback goes on', async () => {
    const controller = new AbortController();
    const validator = onX((c) => c.mustAsync(gated().wait));
    const running = validator.validateAsync({ x: 1 }, { signal: controller.signal });
    controller.abort(new Error('gone'));
    await expect(running).rejects.toThrow('gone');
    await expect(validator.validateAsync({ x: 1 }, { signal: controller.signal })).rejects.toThrow('gone');
  });
});

it('excuses a rejected TypeError only on input that fails anyway', async () => {
  const validator = rules((v) => [v.ruleFor('x').mustAsync(async (_, m) => m.a.b), v.ruleFor('y').required()]);
  expect(found(await validator.validateAsync({ x: 1 }))).toEqual(['y:required']);
  await expect(validator.validateAsync({ x: 1, y: 1 })).rejects.toThrow(TypeError);
});

it('serves concurrent runs from one instance', async () => {
  const validator = onX((c) => c.mustAsync(async (x, _, run) => (await settle(), x === run.context)));
  const results = await Promise.all(
    Array.from({ length: 100 }, (_, n) => validator.validateAsync({ x: n - (n % 2) }, { context: n })),
  );
  expect(results.map(({ errors }) => errors.length)).toEqual(results.map((_, n) => n % 2));
});

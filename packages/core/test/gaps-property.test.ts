import { computed, type Validator } from '@val/core';
import { findGaps } from '@val/core/tree';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { rules } from './support/rules.js';

// The oracle knows nothing of rule trees. No check of a type passes a symbol, so a symbol that is planted in a valid
// input and comes out in a valid result shows a place that nothing has typed. What is allowed on purpose is generated
// only under the key `free`.

type Add = (target: any) => unknown;

const flags = [0, 1].map((at) => (_: unknown, run: any) => run.context[at]);
const flag = fc.constantFrom(...flags);
const key = fc.constantFrom('a', 'b');
const all =
  (adds: Add[]): Add =>
  (target) =>
    adds.forEach((add) => add(target));
const call =
  (name: string, ...args: unknown[]): Add =>
  (target) =>
    target[name](...args);

const typing = [
  call('string'),
  call('maxLength', 3),
  call('range', 0, 5),
  call('oneOf', ['x', 1]),
  call('absent'),
  call('setValidator', z.string()),
];
const other = [
  call('required'),
  call('notNull'),
  call('trim'),
  call('array'),
  call('maxItems', 1),
  call(
    'oneOf',
    computed(() => undefined),
  ),
  call('equalTo', (m: any) => m.a),
  call('notEqualTo', (m: any) => m.b),
  all([call('number'), call('asWarning')]),
  all([call('string'), call('parse', (text: string) => text)]),
];

const { validator } = fc.letrec<{ step: Add; chain: Add; element: Add; rule: Add; block: Add; validator: Add }>(
  (tie) => {
    const nested = tie('validator');
    const depth = { maxDepth: 3, depthIdentifier: 'rules' };
    return {
      step: fc.oneof(
        depth,
        { weight: 10, arbitrary: fc.constantFrom(...typing) },
        { weight: 6, arbitrary: fc.constantFrom(...other) },
        {
          weight: 2,
          arbitrary: fc
            .tuple(fc.constantFrom('when', 'unless'), flag, fc.constantFrom('all', 'last'))
            .map(([name, test, scope]) => call(name, test, { scope })),
        },
        { weight: 4, arbitrary: nested.map((build) => call('childRules', build)) },
        tie('element').map((build) => call('each', build)),
        fc.tuple(tie('chain'), tie('chain')).map((builds) => call('anyOf', ...builds)),
        fc.tuple(tie('element'), tie('element')).map((builds) => call('tuple', ...builds)),
        fc.tuple(nested, nested).map(
          ([x, one]): Add =>
            (chain) =>
              chain.variants('kind', { x: rules(x), 1: rules(one) }),
        ),
      ),
      // A chain that is left with nothing on it would be bare, which is deliberate.
      chain: fc.array(tie('step'), { minLength: 1, maxLength: 2 }).map((steps) => all([call('toLowerCase'), ...steps])),
      element: fc
        .tuple(fc.nat(4), tie('chain'))
        .map(([dice, chain]) => all(dice > 0 ? [call('required'), chain] : [chain])),
      rule: fc.oneof(
        depth,
        {
          weight: 10,
          arbitrary: fc.tuple(fc.constantFrom('a', 'b', 'a', 'b', 'a.b', 'b[0]', ''), tie('chain')).map(
            ([path, chain]): Add =>
              (v) =>
                chain(v.ruleFor(path)),
          ),
        },
        {
          weight: 3,
          arbitrary: fc.tuple(fc.constantFrom('ruleForEach', 'ruleForValues'), key, fc.nat(3), tie('element')).map(
            ([loop, path, dice, chain]): Add =>
              (v) =>
                chain(
                  dice > 0
                    ? v[loop](path)
                    : v[loop](path).where((_: unknown, m: unknown, run: unknown) => flags[0]!(m, run)),
                ),
          ),
        },
        {
          weight: 3,
          arbitrary: fc.tuple(flag, tie('block'), tie('block')).map(
            ([test, yes, no]): Add =>
              (v) =>
                v.when(test, () => yes(v)).otherwise(() => no(v)),
          ),
        },
        tie('block').map(
          (block): Add =>
            (v) =>
              v.ruleSet('extra', () => block(v)),
        ),
        nested.map(
          (build): Add =>
            (v) =>
              v.include(rules(build)),
        ),
        fc.tuple(key, tie('block')).map(
          ([path, block]): Add =>
            (v) =>
              v
                .ruleFor(path)
                .notNull()
                .dependentRules(() => block(v)),
        ),
        fc.constantFrom<Add>(
          (v) => v.ruleFor('free'),
          (v) => v.ruleFor('free').object(),
          (v) =>
            v
              .ruleFor('free')
              .array()
              .must(() => true),
          (v) => v.ruleFor('a').setValidator(() => v),
          (v) => v.ruleForKeys('b').maxLength(1),
          (v) => v.atLeastOneOf('a', 'b'),
        ),
      ),
      block: fc.array(tie('rule'), { minLength: 1, maxLength: 2 }).map(all),
      validator: tie('block'),
    };
  },
);

const { value } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('x', 1, undefined, {}, []),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.record(
      { a: tie('value'), b: tie('value'), kind: fc.constantFrom('x', 1) },
      { requiredKeys: [], noNullPrototype: true },
    ),
  ),
}));

const seed = Number(process.env.VAL_SEED ?? 1);
const pool = fc.sample(value, { seed, numRuns: 500 });
const PLANTED = Symbol('planted');
const isContainer = (one: unknown): one is Record<string, unknown> => typeof one === 'object' && one !== null;

function withValue(holder: any, [first, ...rest]: readonly (string | number)[], put: unknown): unknown {
  if (first === undefined) return put;
  const copy = Array.isArray(holder) ? [...holder] : { ...(isContainer(holder) && holder) };
  return Object.assign(copy, { [first]: withValue(holder?.[first], rest, put) });
}

/** Each place in a value, and beside those one more element or key. */
function placesIn(one: unknown): (string | number)[][] {
  if (!isContainer(one)) return [[]];
  const keys = Array.isArray(one) ? [...one.keys(), one.length] : ['a', 'b', 'kind', 'free', 'unknown'];
  return [[], ...keys.flatMap((inner) => placesIn(one[inner]).map((path) => [inner, ...path]))];
}

const holdsPlanted = (one: unknown): boolean =>
  one === PLANTED ||
  (isContainer(one) && Object.entries(one).some(([name, inner]) => name !== 'free' && holdsPlanted(inner)));

/** Looks for a valid result with a symbol in it. It also counts the valid inputs that it got to plant one in. */
function probe(subject: Validator<any, any>, start: number) {
  let next = start;
  let planted = 0;
  for (let round = 0; round < 16; round++) {
    const options = { unknownKeys: 'strip', context: [round & 1, round & 2], ruleSets: round & 4 ? '*' : [] } as const;
    let input = pool[next++ % pool.length];
    let result = subject.validate(input, options);
    for (let mends = 0; !result.isValid && mends < 20; mends++) {
      input = withValue(input, result.errors[0]!.segments, pool[next++ % pool.length]);
      result = subject.validate(input, options);
    }
    if (!result.isValid) continue;
    planted++;
    for (const path of placesIn(input)) {
      const outcome = subject.validate(withValue(input, path, PLANTED), options);
      if (outcome.isValid && holdsPlanted(outcome.value)) return { planted, leak: { value: outcome.value, options } };
    }
  }
  return { planted, leak: undefined };
}

it.each([0, 1, 2])('finds a gap in every validator that lets an unchecked value through (batch %i)', (batch) => {
  const seen = { sound: 0, leaking: 0 };
  const numRuns = 500 * Number(process.env.VAL_RUNS ?? 1);
  fc.assert(
    fc.property(validator, fc.nat(pool.length), (build, start) => {
      const subject = rules(build);
      const { planted, leak } = probe(subject, start);
      if (findGaps(subject).some(({ kind }) => kind !== 'nullElement')) seen.leaking += leak ? 1 : 0;
      else {
        if (leak)
          throw new Error(
            JSON.stringify({ leak, tree: subject.describe() }, (_, part) => (part === PLANTED ? '<planted>' : part)),
          );
        seen.sound += planted > 0 ? 1 : 0;
      }
    }),
    { seed: 3 * seed + batch, numRuns },
  );
  // The oracle does find leaks, and validators without a gap do get valid input.
  expect(seen.leaking).toBeGreaterThan(numRuns / 5);
  expect(seen.sound).toBeGreaterThan(numRuns / 5);
});

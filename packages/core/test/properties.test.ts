import { inspect } from 'node:util';
import * as val from '@val/core';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cases } from './support/generated-cases.js';
import { json } from './support/generated-inputs.js';
import { build, withAsyncConditions } from './support/generated-programs.js';
import { outcomesOf } from './support/generated-runs.js';

// `VAL_SEED=7 VAL_RUNS=10 vitest run properties` searches further than the suite has time for.
const run = (numRuns: number, shift = 0) => ({
  seed: Number(process.env.VAL_SEED ?? 1) + shift,
  numRuns: numRuns * Number(process.env.VAL_RUNS ?? 1),
});
const snapshot = (value: unknown) => inspect(value, { depth: 8, showHidden: true, breakLength: Infinity });

it('never throws, never changes the input, and passes again what it passed', () => {
  let passed = 0;
  fc.assert(
    fc.property(cases(val, 'pure'), ({ program, inputs, options }) => {
      const validator = build(val, program);
      for (const input of inputs) {
        const before = snapshot(input);
        const result = validator.validate(input, options);
        expect(snapshot(input)).toBe(before);
        if (!result.isValid) continue;
        passed++;
        expect(validator.validate(result.value, options).errors).toEqual([]);
      }
    }),
    run(500),
  );
  expect(passed).toBeGreaterThan(300);
});

it('gives the same result sync and async', async () => {
  await fc.assert(
    fc.asyncProperty(cases(val, 'pure'), async (sync) => {
      const resultsOf = async (changes: object) =>
        (await outcomesOf(val, { ...sync, ...changes })).map(({ result }) => result);
      const expected = await resultsOf({});
      expect(await resultsOf({ method: 'validateAsync' })).toEqual(expected);
      expect(await resultsOf({ method: 'validateAsync', program: withAsyncConditions(sync.program) })).toEqual(
        expected,
      );
    }),
    run(300),
  );
});

it('gives the same result, from the same calls in the same order, walked and compiled', async () => {
  const seen = { valid: 0, invalid: 0, thrown: 0, waited: 0 };
  await fc.assert(
    fc.asyncProperty(cases(val, 'full'), async (one) => {
      // Twice, since an engine may keep something from the first failure of a check.
      const twice = { ...one, inputs: [...one.inputs, ...one.inputs] };
      val.configure({ compile: false });
      const walked = await outcomesOf(val, twice);
      val.configure({ compile: 'eager' });
      expect(await outcomesOf(val, twice)).toEqual(walked);

      for (const { isValid, calls } of walked) {
        if (isValid === undefined) seen.thrown++;
        else seen[isValid ? 'valid' : 'invalid']++;
        if (calls.some((call) => call.endsWith('answers'))) seen.waited++;
      }
    }),
    // This test sets the engines itself, so the suite's second run tries other cases.
    run(500, process.env.VAL_ENGINE === 'walker' ? 1000 : 0),
  );
  expect(Math.min(seen.valid, seen.invalid, seen.thrown * 10, seen.waited * 2)).toBeGreaterThan(1500);
});

it('gives the same result when something has added to Object.prototype', () => {
  // Not `a` or `b`, which the generated callbacks read for themselves.
  const added = fc.record({ key: fc.constantFrom('c', 'k', 'z', 'extra'), value: fc.constantFrom('a', 1, [], {}) });
  fc.assert(
    fc.property(cases(val, 'pure', { jsonOnly: true }), added, ({ program, inputs, options }, { key, value }) => {
      const results = () => {
        const validator = build(val, program);
        return [...inputs, ...inputs].map((input) => validator.validate(input, options));
      };
      const expected = snapshot(results());
      Reflect.set(Object.prototype, key, value);
      let actual;
      try {
        actual = results();
      } finally {
        Reflect.deleteProperty(Object.prototype, key);
      }
      expect(snapshot(actual)).toBe(expected);
    }),
    run(300),
  );
});

it.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
] as const)('exports %s that accepts all it accepts, and no more unless it says so', (target, Dialect) => {
  const ajv = addFormats.default(new Dialect({ strict: false, ownProperties: true }));
  const seen = { exact: 0, accepted: 0, refused: 0 };
  const [portable, pure] = [cases(val, 'portable', { jsonOnly: true }), cases(val, 'pure', { jsonOnly: true })];
  const settingsForJson = fc.record({
    unknownKeys: fc.constantFrom('keep', 'strip', 'reject'),
    partial: fc.constantFrom(false, false, true),
    ruleSets: fc.constantFrom([], '*'),
  });
  fc.assert(
    fc.property(
      fc.oneof(portable, portable, pure),
      fc.array(json, { maxLength: 30, size: 'max' }),
      settingsForJson,
      ({ program, inputs }, others, settings) => {
        const validator = build(val, program);
        const schema = val.toJsonSchema(validator, { target, ...settings });
        const accepts = ajv.compile(schema);
        const isExact = !JSON.stringify(schema).includes('x-val-unchecked');
        for (const input of [...inputs, ...others]) {
          const { isValid } = validator.validate(input, settings);
          const agrees = accepts(input) === isValid || (!isValid && !isExact);
          expect(agrees ? undefined : JSON.stringify({ isValid, schema, input })).toBeUndefined();
          if (isExact) seen[isValid ? 'accepted' : 'refused']++;
        }
        seen.exact += Number(isExact);
      },
    ),
    run(300),
  );
  expect(Math.min(seen.exact * 10, seen.accepted, seen.refused)).toBeGreaterThan(300);
});

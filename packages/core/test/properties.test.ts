import { inspect } from 'node:util';
import { configure, toJsonSchema } from '@val/core';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anything, json, options } from './support/generated-inputs.js';
import { build, specs } from './support/generated-validators.js';

// `VAL_SEED=7 VAL_RUNS=10 vitest run properties` searches further than the suite has time for.
const run = (numRuns: number) => ({
  seed: Number(process.env.VAL_SEED ?? 1),
  numRuns: numRuns * Number(process.env.VAL_RUNS ?? 1),
});
const several = <T>(value: fc.Arbitrary<T>, count: number) =>
  fc.array(value, { minLength: 1, maxLength: count, size: 'max' });
const snapshot = (value: unknown) => inspect(value, { depth: 8, showHidden: true, breakLength: Infinity });

it('never throws, never changes the input, and passes again what it passed', () => {
  let passed = 0;
  fc.assert(
    fc.property(specs(false), several(anything, 12), options, (spec, inputs, settings) => {
      const validator = build(spec);
      for (const input of inputs) {
        const before = snapshot(input);
        const result = validator.validate(input, settings);
        expect(snapshot(input)).toBe(before);
        if (!result.isValid) continue;
        passed++;
        expect(validator.validate(result.value, settings).errors).toEqual([]);
      }
    }),
    run(500),
  );
  expect(passed).toBeGreaterThan(300);
});

it('gives the same result sync and async', async () => {
  await fc.assert(
    fc.asyncProperty(specs(false), several(anything, 6), options, async (spec, inputs, settings) => {
      const [sync, async] = [build(spec), build(spec, { async: true })];
      for (const input of inputs) {
        const expected = snapshot(sync.validate(input, settings));
        expect(snapshot(await sync.validateAsync(input, settings))).toBe(expected);
        expect(snapshot(await async.validateAsync(input, settings))).toBe(expected);
      }
    }),
    run(400),
  );
});

it('gives the same result, from the same calls, walked and compiled', () => {
  // A call without options takes a way of its own.
  const orNone = fc.option(options, { nil: undefined, freq: 3 });
  fc.assert(
    fc.property(specs(false), several(anything, 12), orNone, (spec, inputs, settings) => {
      const [walked, compiled] = [false as const, 'eager' as const].map((compile) => {
        configure({ compile });
        const calls: string[] = [];
        const validator = build(spec, { onCall: (name) => calls.push(name) });
        // Twice, since compiled code writes a failure itself only the second time.
        return [[...inputs, ...inputs].map((input) => snapshot(validator.validate(input, settings))), calls];
      });
      expect(compiled).toEqual(walked);
    }),
    run(500),
  );
});

it('gives the same result when something has added to Object.prototype', () => {
  // Not `a` or `b`, which the generated conditions read for themselves.
  const added = fc.record({ key: fc.constantFrom('c', 'z', 'extra'), value: fc.constantFrom('a', 1, [], {}) });
  fc.assert(
    fc.property(specs(false), several(json, 6), options, added, (spec, inputs, settings, { key, value }) => {
      const results = () => {
        const validator = build(spec);
        return [...inputs, ...inputs].map((input) => validator.validate(input, settings));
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
  const settingsForJson = fc.record({
    unknownKeys: fc.constantFrom('keep', 'strip', 'reject'),
    partial: fc.constantFrom(false, false, true),
    ruleSets: fc.constantFrom([], '*'),
  });
  fc.assert(
    fc.property(
      fc.oneof(specs(true), specs(true), specs(false)),
      several(json, 40),
      settingsForJson,
      (spec, inputs, settings) => {
        const validator = build(spec);
        const schema = toJsonSchema(validator, { target, ...settings });
        const accepts = ajv.compile(schema);
        const isExact = !JSON.stringify(schema).includes('x-val-unchecked');
        for (const input of inputs) {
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

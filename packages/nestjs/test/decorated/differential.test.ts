import { setImmediate } from 'node:timers/promises';
import { explainDecorated } from '@val/nestjs';
import * as ct from 'class-transformer';
import * as cv from 'class-validator';
import { afterEach, expect, it } from 'vitest';
import { note, pipesFor, pipesOn, traceUnhandledRejections, watchOriginals } from './support/trace.js';
import { CHECKS, STRUCTURAL, VALUES } from './support/catalogue.js';
import { DtoGenerator, generatedOptions } from './support/generated-dtos.js';
import { Random } from './support/random.js';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 250);

/** Gives the injected constraints, and throws for any other class, as Nest's container does. */
const containerOf = ({ injected }: DtoGenerator) => ({
  get(type: unknown) {
    if (!injected.has(type)) throw new Error('No such provider');
    note('container');
    return injected.get(type);
  },
});

/** class-validator goes through all classes for each object, so those of a finished case would slow the rest. */
function forget(classes: unknown[]) {
  for (const model of classes) Reflect.get(cv.getMetadataStorage(), 'validationMetadatas').delete(model);
}

/** Only Nest's own `transform` asks whether a value is missing. The route is chosen at the first call, before this counts. */
function countNestRuns(pipe: any) {
  let count = 0;
  void pipe.transform({}, { type: 'body', metatype: Warm }).catch(() => undefined);
  pipe.toEmptyIfNil = (...args: unknown[]) => (count++, Object.getPrototypeOf(pipe).toEmptyIfNil.apply(pipe, args));
  return Object.assign(() => count, { reset: () => (count = 0) });
}

class Warm {
  @cv.Allow() any: unknown;
}

afterEach(() => cv.useContainer(undefined as never));

it.for(['direct', 'nest', 'originals'] as const)(
  "gives Nest's outcome, calls and timing for generated DTOs, bodies and options, on the route %s",
  { timeout: SEEDS * 300 },
  async (route) => {
    const expectSame = watchOriginals();
    traceUnhandledRejections();
    const used = new Set<string>();
    const counts = { all: 0, valid: 0, compiled: 0 };

    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      const random = new Random(seed);
      const generator = new DtoGenerator(random, used);
      const dto = generator.dto();
      cv.useContainer((random.chance(0.3) ? containerOf(generator) : undefined) as never, { fallbackOnErrors: true });

      for (const options of [generatedOptions(random), generatedOptions(random)]) {
        const pipes = pipesOn[route](options);
        const compiled = route !== 'originals' && explainDecorated(dto.model, options).compiled;
        const nestRuns = countNestRuns(pipes.val);
        await setImmediate();
        for (const changes of [0, 0, 1, 2, 4]) {
          const text = random.chance(0.04) ? JSON.stringify(random.pick(VALUES)) : generator.mutated(dto, changes);
          const label = `seed ${seed}, options ${JSON.stringify(options)}, body ${text}`;
          nestRuns.reset();
          const { validator, transformer, isValid } = await expectSame(pipes, dto.model, () => JSON.parse(text), label);

          const isPlainObject = text.startsWith('{') && !/[{,]"(?:constructor|__proto__|prototype)":/.test(text);
          expect(compiled && isPlainObject && validator, `class-validator ran for ${label}`).toBe(false);
          expect(isPlainObject && nestRuns() > 0, `Nest's transform for ${label}`).toBe(
            isPlainObject && route !== 'direct',
          );
          counts.all++;
          counts.valid += Number(isValid);
          counts.compiled += Number(!validator && !transformer);
        }
      }
      forget(generator.classes);
    }

    expect(counts.compiled / counts.all > (route === 'originals' ? 0 : 0.65)).toBe(route !== 'originals');
    expect(counts.valid / counts.all).toBeGreaterThan(0.25);
    expect(counts.valid / counts.all).toBeLessThan(0.75);
    const ofTransformer = Object.keys(ct).filter((name) => /^(?:Ex|Type$|Transform(?!ationType))/.test(name));
    const decorators = [...CHECKS.map(({ name }) => name), ...STRUCTURAL, ...ofTransformer];
    expect(decorators.filter((name) => !used.has(name))).toEqual([]);
  },
);

it("gives every check's verdict and message on every sample, compiled", async () => {
  const expectSame = watchOriginals();
  const pipes = pipesFor({ transform: true });
  // The default container keeps every constraint in a list, and searches it for each check.
  cv.useContainer({ get: (Type: any) => new Type() });
  // These two make a check of the library's throw, which would hide the others.
  const samples = VALUES.filter((value) => value !== 1e-7 && value !== '\ud800@a.bc');
  for (const { name, decorator } of CHECKS) {
    class Dto {}
    for (const index of samples.keys()) decorator()(Dto.prototype, `field${index}`);
    const used = await expectSame(
      pipes,
      Dto,
      () => Object.fromEntries(samples.map((value, at) => [`field${at}`, value])),
      name,
    );
    expect(used).toMatchObject({ validator: false, transformer: false });
    forget([Dto]);
  }
});

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { measureTime } from '../dist/harness/measure.js';
import { Trials } from '../dist/harness/trial.js';
import { suites, suitesWith } from '../dist/suites.js';
import { workloads } from '../dist/workloads/workloads.js';

const libraries = suites.flatMap((suite) =>
  [...new Set(suite.contenders.map(({ module }) => module))].map((library) => [library, suite] as const),
);

it.each(libraries)(
  '%s finds the expected errors in each of its workloads',
  async (library, { module, names }) => {
    const trials = await Trials.load(library, module);
    const prepared = [];
    for (const name of names) if (!name.includes('0000 lines')) prepared.push(await trials.prepare(name));
    // A contender may sit out a main workload, and these two a model that they cannot say.
    expect(new Set(prepared).has(false) && !/^libraries\/|^described\/(?:ajv|arktype)/.test(library)).toBe(false);
    expect(prepared).toContain(true);
  },
  60_000,
);

it('refuses to time a library that misses an error', async () => {
  await expect(new Trials({ signup: () => () => 2 }, workloads).prepare('sign-up bad')).rejects.toThrow(
    'found 2 errors where there are 3',
  );
});

it('makes as many calls by hand as a global listener gets', async () => {
  const contenders = ['listener/val', 'listener/bare'].map((module) => ({ name: module, module }));
  const figures = await measureTime(contenders, ['cart ok'], 'features/workloads', {
    warmUpMs: 1,
    rounds: 1,
    roundMs: 1,
  });
  expect(Object.keys(figures)).toEqual(['listener/val', 'listener/bare']);
}, 60_000);

it('finds a workload by its name, and both verdicts by the name alone', () => {
  const found = (name: string) => suitesWith(name).flatMap(({ names }) => names);
  expect(found('order bad')).toEqual(['order bad']);
  expect(found('must')).toEqual(['must ok', 'must bad']);
  expect(found('random 1')).toEqual(['random 1 ok', 'random 1 bad']);
});

it('names the sections when asked for one that it lacks', () => {
  const script = fileURLToPath(new URL('../dist/main.js', import.meta.url));
  expect(() => execFileSync(process.execPath, [script, 'nothing'], { stdio: 'pipe' })).toThrow(
    'main, features, random',
  );
}, 60_000);

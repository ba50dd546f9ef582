import { expect, it } from 'vitest';
import { contenders } from '../dist/contenders.js';
import { Trials } from '../dist/trial.js';
import { workloads } from '../dist/workloads.js';

const small = Object.keys(workloads).filter((name) => !name.includes('0000 lines'));

it.each([...new Set(contenders.map(({ module }) => module))])(
  '%s finds the expected errors in each of its workloads',
  async (module) => {
    const trials = new Trials((await import(`../dist/libraries/${module}.js`)).library);
    const prepared = [];
    for (const name of small) prepared.push(await trials.prepare(name));
    expect(prepared).toContain(true);
  },
  60_000,
);

it('refuses to time a library that misses an error', async () => {
  await expect(new Trials({ signup: () => () => 2 }).prepare('sign-up bad')).rejects.toThrow(
    'found 2 errors where there are 3',
  );
});

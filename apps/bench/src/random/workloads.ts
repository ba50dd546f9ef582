import { createValidator, type Validator } from '@val/core';
import { pool, type Check, type Library, type Workload, type Workloads } from '../harness/workload.js';
import { Dice } from './dice.js';
import { randomModel, SEEDS } from './models.js';

const POOL = 16;

function workload(seed: number, verdict: 'good' | 'bad'): Workload {
  const input = (n: number): unknown => randomModel(seed)[verdict](new Dice(seed * POOL + n));
  return { task: `random ${seed}`, errors: verdict === 'good' ? 0 : 1, pool: pool(POOL, input) };
}

export const workloads: Workloads = Object.fromEntries(
  SEEDS.flatMap((seed) => [
    [`random ${seed} ok`, workload(seed, 'good')],
    [`random ${seed} bad`, workload(seed, 'bad')],
  ]),
);

/** Ajv reports a wrong variant once for each case, so only the verdict is compared: any errors count as one. */
export function randomLibrary(checkFor: (validator: Validator<unknown>) => Check): Library {
  const task = (seed: number) => (): Check => {
    const check = checkFor(createValidator(randomModel(seed).write));
    return (input) => Math.min(check(input) as number, 1);
  };
  return Object.fromEntries(SEEDS.map((seed) => [`random ${seed}`, task(seed)]));
}

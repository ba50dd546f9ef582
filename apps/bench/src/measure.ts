import { Child, median } from './child.js';
import type { Contender } from './contenders.js';

/** By contender, then by workload. */
export type Figures = Record<string, Record<string, number>>;

const ROUNDS = 41;
const ROUND_MS = 15;
const WARM_UP_MS = 500;

/** The median nanoseconds for each input. Within a round the contenders take turns, so that noise hits all alike. */
export async function measureTime(contenders: readonly Contender[], names: readonly string[]): Promise<Figures> {
  const children = contenders.map(({ name, module, flags }) => ({
    name,
    child: new Child('./worker.js', module, flags),
  }));
  try {
    await Promise.all(children.map(({ child }) => child.ready));
    const entries: { name: string; workload: string; child: Child; times: number[] }[] = [];
    for (const workload of names) {
      for (const { name, child } of children)
        if (await child.ask('prepare', workload)) entries.push({ name, workload, child, times: [] });
    }
    for (const { child, workload } of entries)
      await child.ask('time', workload, WARM_UP_MS * (workload === '50 validators' ? 6 : 1));
    for (let round = 0; round < ROUNDS; round++) {
      for (const { child, workload, times } of entries) times.push(await child.ask('time', workload, ROUND_MS));
    }
    const figures: Figures = {};
    for (const { name, workload, times } of entries) (figures[name] ??= {})[workload] = median(times);
    return figures;
  } finally {
    for (const { child } of children) child.stop();
  }
}

/** Kilobytes allocated by one warm call. */
export async function measureAllocation(contenders: readonly Contender[], names: readonly string[]): Promise<Figures> {
  const figures: Figures = {};
  for (const { name, module, flags = [] } of contenders) {
    const child = new Child('./worker.js', module, [
      ...flags,
      '--expose-gc',
      '--min-semi-space-size=512',
      '--max-semi-space-size=512',
    ]);
    for (const workload of names) {
      if (!(await child.ask('prepare', workload))) continue;
      await child.ask('time', workload, WARM_UP_MS);
      (figures[name] ??= {})[workload] = (await child.ask<number>('allocation', workload)) / 1000;
    }
    child.stop();
  }
  return figures;
}

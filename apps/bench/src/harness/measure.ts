import { Child } from './child.js';
import { median, type Figures } from './figures.js';

export type { Figures };

export interface Contender {
  readonly name: string;
  /** The module that exports its `library`, as a path from `src` without an extension. */
  readonly module: string;
  readonly flags?: readonly string[];
  /** A library that Val is measured against. */
  readonly isPeer?: boolean;
}

export interface Pace {
  readonly warmUpMs: number;
  readonly rounds: number;
  readonly roundMs: number;
}

/** `--quick` gives rough figures in a fraction of the time. */
export const isQuick = process.argv.includes('--quick');
const USUAL: Pace = isQuick ? { warmUpMs: 120, rounds: 7, roundMs: 4 } : { warmUpMs: 240, rounds: 21, roundMs: 8 };

export const NO_CODE_GENERATION = ['--disallow-code-generation-from-strings'];

const start = ({ module, flags = [] }: Contender, workloads: string): Child =>
  new Child(new URL('worker.js', import.meta.url), [module, workloads], flags);

/**
 * The median nanoseconds for each input. The contenders take turns on a workload within each round, so that noise hits
 * all alike. `workloads` is the module that holds the named workloads.
 */
export async function measureTime(
  contenders: readonly Contender[],
  names: readonly string[],
  workloads: string,
  { warmUpMs, rounds, roundMs }: Pace = USUAL,
): Promise<Figures> {
  const children = contenders.map((contender) => ({ name: contender.name, child: start(contender, workloads) }));
  try {
    await Promise.all(children.map(({ child }) => child.ready));
    const cells: { name: string; workload: string; child: Child; times: number[] }[] = [];
    for (const workload of names) {
      for (const { name, child } of children)
        if (await child.ask('prepare', workload)) cells.push({ name, workload, child, times: [] });
    }
    // Twice, since a later workload can make V8 throw away the code that it optimised for an earlier one.
    for (const { child, workload } of [...cells, ...cells]) await child.ask('warmUp', workload, warmUpMs / 2);
    for (const { child } of children) child.pin();
    for (let round = 0; round < rounds; round++) {
      for (const { child, workload, times } of round % 2 === 0 ? cells : cells.toReversed())
        times.push(await child.ask('time', workload, roundMs));
    }
    const figures: Figures = {};
    for (const { name, workload, times } of cells) (figures[name] ??= {})[workload] = median(times);
    return figures;
  } finally {
    for (const { child } of children) child.stop();
  }
}

/** Bytes allocated by one warm call. */
export async function measureAllocation(
  contenders: readonly Contender[],
  names: readonly string[],
  workloads: string,
): Promise<Figures> {
  const figures: Figures = {};
  for (const contender of contenders) {
    const child = start(contender, workloads);
    try {
      for (const workload of names) {
        if (!(await child.ask('prepare', workload))) continue;
        await child.ask('warmUp', workload, USUAL.warmUpMs);
        (figures[contender.name] ??= {})[workload] = await child.ask<number>('allocation', workload);
      }
    } finally {
      child.stop();
    }
  }
  return figures;
}

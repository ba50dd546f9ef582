import { GCProfiler, getHeapStatistics } from 'node:v8';
import { stopwatch } from './clock.js';
import type { Check, Library, Workloads } from './workload.js';

interface Trial {
  readonly check: Check;
  readonly pool: unknown[];
  readonly isAsync: boolean;
}

// Reading the clock costs as much as several small inputs.
const MS_BETWEEN_LOOKS = 0.2;

/** One library's workloads, ready to be timed. */
export class Trials {
  readonly #library: Library;
  readonly #workloads: Workloads;
  readonly #checks = new Map<string, Check>();
  readonly #trials = new Map<string, Trial>();

  constructor(library: Library, workloads: Workloads) {
    this.#library = library;
    this.#workloads = workloads;
  }

  /** Both are named by their paths from `src`, without an extension. */
  static async load(libraryModule: string, workloadsModule: string): Promise<Trials> {
    const { library } = await import(new URL(`../${libraryModule}.js`, import.meta.url).href);
    const { workloads } = await import(new URL(`../${workloadsModule}.js`, import.meta.url).href);
    return new Trials(library, workloads);
  }

  /** Says whether the library has the workload, and throws if it finds the wrong number of errors in any input. */
  async prepare(name: string): Promise<boolean> {
    const workload = this.#workloads[name]!;
    const check = this.#checks.get(workload.task) ?? this.#library[workload.task]?.();
    if (!check) return false;
    this.#checks.set(workload.task, check);
    const pool = workload.pool();
    let isAsync = false;
    for (const input of pool) {
      const answer = check(input);
      isAsync ||= typeof answer !== 'number';
      const found = await answer;
      if (found !== workload.errors)
        throw new Error(`${name}: found ${found} errors where there are ${workload.errors}`);
    }
    this.#trials.set(name, { check, pool, isAsync });
    return true;
  }

  warmUp(name: string, milliseconds: number): Promise<number> {
    return this.time(name, milliseconds * (this.#workloads[name]!.warmUps ?? 1));
  }

  /** Nanoseconds for each input, over whole passes through the pool. */
  async time(name: string, milliseconds: number): Promise<number> {
    const { check, pool, isAsync } = this.#trials.get(name)!;
    let [inputs, found, spent, passes] = [0, 0, 0, 1];
    const elapsed = stopwatch();
    while (spent < milliseconds) {
      found += isAsync ? await passAsync(check, pool, passes) : passSync(check, pool, passes);
      inputs += pool.length * passes;
      const before = spent;
      spent = elapsed();
      if (spent - before < MS_BETWEEN_LOOKS) passes *= 2;
    }
    if (found !== inputs * this.#workloads[name]!.errors)
      throw new Error(`${name}: the number of errors changed during the run`);
    return (spent * 1e6) / inputs;
  }

  /** Bytes allocated by one call. It is the least of a few, since V8's own work lands on the same heap. */
  async allocation(name: string): Promise<number> {
    const { check, pool } = this.#trials.get(name)!;
    const amounts: number[] = [];
    while (amounts.length < 3) amounts.push(await allocatedBy(() => check(pool[0])));
    return Math.min(...amounts);
  }
}

/** How much the heap grew, and what was collected meanwhile. */
async function allocatedBy(action: () => unknown): Promise<number> {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  await action();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return bytes;
}

function passSync(check: Check, pool: unknown[], passes: number): number {
  let found = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (let at = 0; at < pool.length; at++) found += check(pool[at]) as number;
  }
  return found;
}

async function passAsync(check: Check, pool: unknown[], passes: number): Promise<number> {
  let found = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (let at = 0; at < pool.length; at++) found += await check(pool[at]);
  }
  return found;
}

import { workloads, type Check, type Library, type Task } from './workloads.js';

/** One library's workloads, ready to be timed. */
export class Trials {
  readonly #library: Library;
  readonly #checks = new Map<Task, Check>();
  readonly #pools = new Map<string, unknown[]>();

  constructor(library: Library) {
    this.#library = library;
  }

  /** Says whether the library has the workload, and throws if it finds the wrong number of errors in any input. */
  async prepare(name: string): Promise<boolean> {
    const { task, errors, pool } = workloads[name]!;
    const check = this.#checks.get(task) ?? this.#library[task]?.();
    if (!check) return false;
    this.#checks.set(task, check);
    this.#pools.set(name, pool());
    for (const input of this.#pools.get(name)!) {
      const found = await check(input);
      if (found !== errors) throw new Error(`${name}: found ${found} errors where there are ${errors}`);
    }
    return true;
  }

  /** Nanoseconds for each input, over whole passes through the pool. */
  async time(name: string, milliseconds: number): Promise<number> {
    const { task, errors } = workloads[name]!;
    const [check, pool] = [this.#checks.get(task)!, this.#pools.get(name)!];
    const pass = task === 'async' || task === 'pipe' ? passAsync : passSync;
    let [inputs, found, elapsed] = [0, 0, 0];
    const start = performance.now();
    while (elapsed < milliseconds) {
      const result = pass(check, pool);
      found += typeof result === 'number' ? result : await result;
      inputs += pool.length;
      elapsed = performance.now() - start;
    }
    if (found !== inputs * errors) throw new Error(`${name}: the number of errors changed during the run`);
    return (elapsed * 1e6) / inputs;
  }

  /** Bytes allocated by one call. The process needs `--expose-gc`, and a young generation that holds them all. */
  async allocation(name: string): Promise<number> {
    const check = this.#checks.get(workloads[name]!.task)!;
    globalThis.gc!();
    const before = process.memoryUsage().heapUsed;
    await check(this.#pools.get(name)![0]);
    return process.memoryUsage().heapUsed - before;
  }
}

function passSync(check: Check, pool: unknown[]): number {
  let found = 0;
  for (let at = 0; at < pool.length; at++) found += check(pool[at]) as number;
  return found;
}

async function passAsync(check: Check, pool: unknown[]): Promise<number> {
  let found = 0;
  for (const input of pool) found += await check(input);
  return found;
}

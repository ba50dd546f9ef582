import { fork, type ChildProcess } from 'node:child_process';

/** A process that answers one message at a time. */
export class Child {
  readonly #process: ChildProcess;
  /** Its first message. */
  readonly ready: Promise<unknown>;

  constructor(script: string, argument: string, flags: readonly string[] = []) {
    this.#process = fork(new URL(script, import.meta.url), [argument], { execArgv: [...flags] });
    this.ready = this.#next();
  }

  async ask<Answer>(...message: unknown[]): Promise<Answer> {
    await this.ready;
    this.#process.send(message);
    return this.#next() as Promise<Answer>;
  }

  stop(): void {
    this.#process.kill();
  }

  #next(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const died = (): void => reject(new Error(`${this.#process.spawnargs.at(-1)} ended early`));
      this.#process.once('exit', died).once('message', (message) => {
        this.#process.off('exit', died);
        resolve(message);
      });
    });
  }
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

import { fork, spawnSync, type ChildProcess } from 'node:child_process';

/** A process that answers one message at a time. */
export class Child {
  readonly #process: ChildProcess;
  /** Its first message. */
  readonly ready: Promise<unknown>;

  constructor(script: URL, args: readonly string[], flags: readonly string[] = []) {
    this.#process = fork(script, args, { execArgv: [...flags] });
    this.ready = this.#next();
  }

  async ask<Answer>(...message: unknown[]): Promise<Answer> {
    await this.ready;
    this.#process.send(message);
    return this.#next() as Promise<Answer>;
  }

  /** Keeps it on the first core, where the system has `taskset`. Shared cores differ in speed from moment to moment. */
  pin(): this {
    spawnSync('taskset', ['--all-tasks', '--pid', '--cpu-list', '0', String(this.#process.pid)]);
    return this;
  }

  stop(): void {
    this.#process.kill();
  }

  #next(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const died = (): void => reject(new Error(`${this.#process.spawnargs.slice(1).join(' ')} ended early`));
      this.#process.once('exit', died).once('message', (message) => {
        this.#process.off('exit', died);
        resolve(message);
      });
    });
  }
}

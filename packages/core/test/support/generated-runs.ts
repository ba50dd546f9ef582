import type { Run, ValidationResult } from '@val/core';
import type { Case } from './generated-cases.js';
import { build, oneLine, type Library, type Spy } from './generated-programs.js';

/** All that a user can see of one run. */
export interface Outcome {
  /** Undefined if the run threw. */
  isValid: boolean | undefined;
  result: string;
  /** Each call of a user's function, with its arguments, and each answer of an async one, in order. */
  calls: string[];
}

const isRun = (arg: any): arg is Run => typeof arg === 'object' && arg !== null && 'locale' in arg;

function printArgument(arg: unknown) {
  if (!isRun(arg)) return oneLine(arg, 4);
  const { path, index, parent, root, context, locale, signal } = arg;
  return `run ${oneLine({ path, index, parent, root, context, language: locale.code, hasSignal: Boolean(signal) }, 2)}`;
}

function printResult(result: ValidationResult<any>, input: any) {
  const value: any = result.value;
  // Only what has changed may be copied.
  const kept = value === input ? 'all' : Object.keys(value ?? {}).filter((key) => value[key] === input?.[key]);
  const { isValid, errors, warnings, truncated } = result;
  return oneLine({ isValid, errors, warnings, truncated, value, kept });
}

const printError = (error: any) => `throws ${error.name} ${error.code ?? error.message}`;
const idle = () => new Promise((resolve) => setImmediate(resolve));

/**
 * Notes the calls of users' functions, and holds back the answers of async ones. It gives these one at a time and out of
 * order, once the run can go no further, so that the order of calls does not depend on timing.
 */
class Recorder {
  #calls: string[] = [];
  #runs: Run[] = [];
  #held: (() => void)[] = [];
  #turn = 0;

  spy: Spy = (callback, waits) => {
    const name = String(callback).replace(/\s+/g, ' ');
    return (...args) => {
      const number = this.#calls.push(`${name} with ${args.map(printArgument).join(', ')}`);
      this.#runs.push(...args.filter(isRun));
      // An async form may answer at once, too.
      if (!waits || this.#turn++ % 5 === 4) return callback(...args);
      return new Promise<void>((resolve) => this.#held.push(resolve)).then(() => {
        this.#calls.push(`call ${number} answers`);
        return callback(...args);
      });
    };
  };

  async watch(input: unknown, start: () => ValidationResult<unknown> | Promise<ValidationResult<unknown>>) {
    const outcome: Outcome = { isValid: undefined, result: 'never settles', calls: [] };
    [this.#calls, this.#runs, this.#turn] = [outcome.calls, [], 0];
    const finish = async () => {
      const result = await start();
      Object.assign(outcome, { isValid: result.isValid, result: printResult(result, input) });
    };
    finish().catch((error) => (outcome.result = printError(error)));
    await idle();
    for (let answers = 1; this.#held.length > 0; answers++) {
      this.#held.splice((answers * 7) % this.#held.length, 1)[0]!();
      await idle();
    }
    // A callback may keep its `run`, which must go on saying where the callback was.
    outcome.calls.push(`afterwards ${this.#runs.map(({ path, index }) => `${path}#${index}`).join(' ')}`);
    return outcome;
  }
}

/** Builds the case's validator, and runs it on each input in turn. */
export async function outcomesOf(library: Library, { program, inputs, method, globalListeners, ...given }: Case) {
  const recorder = new Recorder();
  const validator = build(library, program, recorder.spy);
  const outcomes: Outcome[] = [];
  const runAll = async (options: Case['options']) => {
    for (const input of inputs) outcomes.push(await recorder.watch(input, () => validator[method](input, options)));
  };

  for (const options of given.earlier) await runAll(options);
  const stops = globalListeners.map(([event, own]) => library.events[event](recorder.spy(own.callback, own.waits)));
  try {
    await runAll(given.options);
  } finally {
    for (const stop of stops) stop();
  }
  return outcomes;
}

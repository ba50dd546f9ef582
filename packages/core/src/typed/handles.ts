// The builder changes one chain in place, while the marks take each call to give a new one. A handle stands between
// them, and sees to it that the chain does what the type of the handle says.

import { ChainBuilder } from '../builder/chain.js';
import { buildNow, type Open } from '../builder/draft.js';
import { demand, demandFunction } from '../errors/val-error.js';
import { isRecord } from '../paths/read.js';
import type { Pipeline, Step } from '../tree/nodes.js';
import { stepsOf } from '../tree/traverse.js';
import { makeGood } from './make-good.js';

type Method = (...args: unknown[]) => unknown;

/** The calls after which less may be true of the value than before. */
const WEAKENING = /^(?:when|unless|asWarning|where|parse|convert|setValidator|anyOf)/;
const WITH_CHAINS = new Set(['each', 'tuple', 'anyOf']);
const LOOPS = new Map<string, 'values' | 'keys'>([
  ['eachValue', 'values'],
  ['eachKey', 'keys'],
]);

/** Makes the validator for the entries of `object(entries)`. */
type Nest = (entries: unknown) => unknown;

/** Has `build` add its checks to a chain, and gives that chain. */
export function buildProven(builder: ChainBuilder, build: unknown, call: string, nest: Nest): Pipeline {
  new Handles(builder, nest).give(build, call);
  const pipeline = ChainBuilder.pipelineOf(builder);
  makeGood(pipeline);
  return pipeline;
}

class Handles {
  readonly #builder: ChainBuilder;
  /** Each handle, and whether the chain still proves all that it did when the handle was made. */
  readonly #isCurrent = new Map<unknown, boolean>();
  readonly #nest: Nest;

  constructor(builder: ChainBuilder, nest: Nest) {
    this.#nest = nest;
    this.#builder = builder;
  }

  /** Calls a function with a handle. The proof is in the type of the handle that it returns. */
  give(build: unknown, call: string): void {
    let returned: unknown;
    const builds = demandFunction(build, call) as Method;
    buildNow(() => (returned = builds(this.#handle(true))), call);
    demand(this.#isCurrent.get(returned) !== false, call, 'its function to return the end of the chain');
  }

  #handle(isCurrent: boolean): object {
    const get = (_: object, name: string | symbol): Method | undefined => {
      if (typeof name !== 'string' || !(name in this.#builder || LOOPS.has(name))) return undefined;
      return (...args) => {
        const wasCurrent = this.#isCurrent.get(handle)!;
        this.#call(name, args);
        if (WEAKENING.test(name) || (name === 'object' && args.length > 0))
          for (const older of this.#isCurrent.keys()) this.#isCurrent.set(older, false);
        return this.#handle(wasCurrent);
      };
    };
    const handle = new Proxy({}, { get });
    this.#isCurrent.set(handle, isCurrent);
    return handle;
  }

  #call(name: string, args: unknown[]): void {
    const builder = this.#builder;
    const over = LOOPS.get(name);
    if (over) buildProven(ChainBuilder.elements(builder, over), args[0], name, this.#nest);
    else if (name === 'object' && isRecord(args[0])) builder.setValidator(this.#nest(args[0]));
    else if (name === 'apply') this.#apply(args[0]);
    else {
      const proving = (build: unknown) => (inner: ChainBuilder) => buildProven(inner, build, name, this.#nest);
      Reflect.apply(Reflect.get(builder, name), builder, WITH_CHAINS.has(name) ? args.map(proving) : args);
    }
  }

  /** The type of a fragment for a plain `Chain` does not say what it does, so it may not undo what came before it. */
  #apply(fragment: unknown): void {
    const pipeline = ChainBuilder.pipelineOf(this.#builder);
    const before = pipeline.steps.map(({ conditions, warning }) => ({ conditions: [...conditions], warning }));
    new Handles(this.#builder, this.#nest).give(fragment, 'apply');
    for (const [index, kept] of before.entries()) Object.assign(pipeline.steps[index] as Open<Step>, kept);

    const added = stepsOf({ ...pipeline, steps: pipeline.steps.slice(before.length) });
    const keepsType = added.every(({ kind }) => kind !== 'parse');
    demand(
      keepsType,
      'apply',
      "a fragment without parse() or convert(), which change the value's type. Call the fragment with the chain",
    );
  }
}

import { isThenable } from '../errors/promises.js';
import type { Argument, Condition, CustomError, CustomRun, ModelCallback, Step, StepOf } from '../tree/nodes.js';
import type { Run } from '../tree/run.js';

// A function does not say which properties it is about. It is run on a model that notes what it reads, and its verdict
// is set aside if it rests on properties that the derived validator does not have.

/** Whether a function's verdict is set aside, given the properties that it read and whether it threw a TypeError. */
export type Exemption = (reads: ReadonlyMap<string, unknown>, threw: boolean) => boolean;

const EXEMPT = Symbol('exempt');

function watch(model: unknown, exemption: Exemption, call: (model: unknown) => unknown): unknown {
  if (typeof model !== 'object' || model === null) return call(model);
  const reads = new Map<string, unknown>();
  const watched = new Proxy(model, {
    get(target, key): unknown {
      const value: unknown = Reflect.get(target, key);
      // `await` and `JSON.stringify` ask any object for these two.
      const isData = typeof key === 'string' && typeof value !== 'function' && key !== 'then' && key !== 'toJSON';
      if (isData) reads.set(key, value);
      return value;
    },
  });
  const judge = (outcome: unknown): unknown => (exemption(reads, false) ? EXEMPT : outcome);
  const excuse = (error: unknown): unknown => {
    if (error instanceof TypeError && exemption(reads, true)) return EXEMPT;
    throw error;
  };
  try {
    const outcome = call(watched);
    return isThenable(outcome) ? Promise.resolve(outcome).then(judge, excuse) : judge(outcome);
  } catch (error) {
    return excuse(error);
  }
}

const settled = (outcome: unknown, next: (outcome: unknown) => unknown): unknown =>
  isThenable(outcome) ? outcome.then(next) : next(outcome);

/** A callback whose verdict can be set aside. `isModel` says that its value is the model itself, and `passes` is the verdict then. */
export function watchedStep(
  step: StepOf<'must' | 'custom'>,
  isModel: boolean,
  exemption: Exemption,
  passes = true,
): Step {
  if (step.kind === 'must') {
    const test = (value: unknown, model: unknown, run: Run): unknown => {
      const outcome = watch(model, exemption, (watched) => step.test(isModel ? watched : value, watched, run));
      return settled(outcome, (verdict) => (verdict === EXEMPT ? passes : verdict));
    };
    return { ...step, test };
  }
  if (!isModel) return step;
  const check = (model: unknown, run: CustomRun): unknown => {
    const held: (string | CustomError)[] = [];
    const addError = (error: string | CustomError): number => held.push(error);
    const holding = new Proxy(run, {
      get: (target, key) => (key === 'addError' ? addError : Reflect.get(target, key)),
    });
    return settled(
      watch(model, exemption, (watched) => step.check(watched, holding)),
      (outcome) => {
        if (outcome !== EXEMPT) for (const error of held) run.addError(error);
      },
    );
  };
  return { ...step, check };
}

/** The condition under which the chain of a computed value applies. */
export function computedApplies(compute: ModelCallback, exemption: Exemption): Condition {
  const test = (model: unknown, run: Run): boolean =>
    watch(model, exemption, (watched) => compute(watched, run)) !== EXEMPT;
  return { test, negated: false, async: false };
}

/** Lets a condition, a label or a computed argument that trips over a property which is gone give undefined, as `?.` would. */
export class Forgiving {
  // A run calls a shared condition or argument once for a model, and knows it by identity.
  readonly #made = new WeakMap<object, object>();

  constructor(private readonly exemption: Exemption) {}

  condition(condition: Condition): Condition {
    return this.#once(condition, () => ({ ...condition, test: this.callback(condition.test) }));
  }

  step(step: Step): Step {
    const conditions = step.conditions.map((condition) => this.condition(condition));
    if (step.kind !== 'check') return { ...step, conditions };
    const args = Object.entries(step.args).map(([name, arg]) => [name, this.#argument(arg)]);
    return { ...step, conditions, args: Object.fromEntries(args) };
  }

  #argument(arg: Argument): Argument {
    return arg.kind === 'computed' ? this.#once(arg, () => ({ ...arg, compute: this.callback(arg.compute) })) : arg;
  }

  callback(callback: ModelCallback): ModelCallback {
    const onlyIfThrown: Exemption = (reads, threw) => threw && this.exemption(reads, threw);
    return this.#once<ModelCallback>(callback, () => (model, run) => {
      const outcome = watch(model, onlyIfThrown, (watched) => callback(watched, run));
      return settled(outcome, (value) => (value === EXEMPT ? undefined : value));
    });
  }

  #once<Made extends object>(key: Made, make: () => Made): Made {
    return (this.#made.get(key) ?? this.#made.set(key, make()).get(key)) as Made;
  }
}

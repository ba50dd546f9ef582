import { needsAsync, refusePromise } from '../errors/promises.js';
import { readPath } from '../paths/read.js';
import type { Condition, ModelCallback, StepOf } from '../tree/nodes.js';
import type { Params } from '../tree/rule.js';
import { andThen } from './pending.js';
import { RunView, type Scope } from './site.js';
import type { RunState } from './state.js';

/** Calls a user's async function, when there is a free slot for it. */
export function schedule(run: RunState, callback: () => unknown): unknown {
  if (!run.scheduler) throw needsAsync('The validator');
  return run.scheduler.call(callback);
}

/** Calls a user's function: an async one through the scheduler, a sync one at once. */
export const invoke = (run: RunState, async: boolean, method: string, callback: () => unknown): unknown =>
  async ? schedule(run, callback) : refusePromise(callback(), method);

/** What a function of the model gave, as a link in the list that a scope keeps. */
export interface Memo {
  readonly callback: ModelCallback;
  readonly next: Memo | undefined;
  result: unknown;
  threw: boolean;
}

/** Calls a function of the model once for that model. Later askers get the same result, or the same exception. */
function once(scope: Scope, callback: ModelCallback, async: boolean, method: string): unknown {
  let memo = scope.memo;
  while (memo && memo.callback !== callback) memo = memo.next;
  if (!memo) {
    memo = scope.memo = { callback, next: scope.memo, result: undefined, threw: false };
    try {
      memo.result = async
        ? schedule(scope.run, callback.bind(undefined, scope.model, new RunView(scope)))
        : callback(scope.model, new RunView(scope));
    } catch (error) {
      Object.assign(memo, { result: error, threw: true });
    }
  }
  if (memo.threw) throw memo.result;
  return async ? memo.result : refusePromise(memo.result, method);
}

/** Whether all the conditions hold. None is asked after one that does not. */
export function allHold(conditions: readonly Condition[], scope: Scope): boolean | Promise<boolean> {
  for (let index = 0; index < conditions.length; index++) {
    const { test, negated, async } = conditions[index]!;
    const result = once(scope, test, async, negated ? 'unless' : 'when');
    if (result instanceof Promise) return holdLater(result, conditions.slice(index), scope);
    if (Boolean(result) === negated) return false;
  }
  return true;
}

const holdLater = async (result: Promise<unknown>, [first, ...rest]: Condition[], scope: Scope): Promise<boolean> =>
  Boolean(await result) !== first!.negated && allHold(rest, scope);

/** The values of a check's arguments for this model. */
export function argumentsOf(step: StepOf<'check'>, scope: Scope): Params | Promise<Params> {
  const values: Record<string, unknown> = {};
  let pending: unknown;
  for (const name of Object.keys(step.args)) {
    const arg = step.args[name]!;
    if (arg.kind === 'constant') values[name] = arg.value;
    else if (arg.kind === 'property') values[name] = readPath(scope.model, arg.path);
    else if (arg.kind === 'properties') values[name] = arg.paths.map((path) => readPath(scope.model, path));
    else {
      const keep = (value: unknown): void => void (values[name] = arg.pick ? arg.pick(value) : value);
      pending = andThen(pending, () => andThen(once(scope, arg.compute, arg.async, 'computed'), keep));
    }
  }
  return andThen(pending, () => values);
}

import type { Params } from '../checks/define-rule.js';
import { readPath } from '../paths/read.js';
import type { Condition, ModelCallback, StepOf } from '../tree/nodes.js';
import { andThen, refusePromise } from './pending.js';
import { RunView, type Scope } from './site.js';
import type { RunState } from './state.js';

/** Calls a user's function: an async one through the scheduler, a sync one at once. */
export function invoke(run: RunState, async: boolean, method: string, callback: () => unknown): unknown {
  return async ? run.scheduler!.call(callback) : refusePromise(callback(), method);
}

/** Calls a function of the model once for that model. Later askers get the same result, or the same exception. */
function once(scope: Scope, callback: ModelCallback, async: boolean, method: string): unknown {
  const memo = (scope.memo ??= new Map<unknown, () => unknown>());
  if (!memo.has(callback)) {
    try {
      const result = invoke(scope.run, async, method, () => callback(scope.model, new RunView(scope)));
      memo.set(callback, () => result);
    } catch (error) {
      memo.set(callback, () => {
        throw error;
      });
    }
  }
  const result = memo.get(callback)!();
  return async ? result : refusePromise(result, method);
}

export function holds({ test, negated, async }: Condition, scope: Scope): boolean | Promise<boolean> {
  return andThen(once(scope, test, async, negated ? 'unless' : 'when'), (result) => Boolean(result) !== negated);
}

/** Whether all the conditions hold. None is asked after one that does not. */
export function allHold(conditions: readonly Condition[], scope: Scope, from = 0): boolean | Promise<boolean> {
  if (from === conditions.length) return true;
  return andThen(holds(conditions[from]!, scope), (held) => held && allHold(conditions, scope, from + 1));
}

/** The values of a check's arguments for this model. */
export function argumentsOf(step: StepOf<'check'>, scope: Scope): Params | Promise<Params> {
  const values: Record<string, unknown> = {};
  let pending: unknown;
  for (const name in step.args) {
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

import { refusePromise } from '../errors/promises.js';
import { readPath } from '../paths/read.js';
import type { ChainPlan, ListenerGroup, ModelPlan, StepPlan } from '../plan/nodes.js';
import { andThen, type Eventually, type Pending } from '../run/pending.js';
import { RunView } from '../run/run-view.js';
import { schedule } from '../run/scheduler.js';
import type { Site } from '../run/site.js';
import { THREW, RunState } from '../run/state.js';
import { partOf } from '../run/steps.js';
import { pathOfEvent, GroupEvents } from '../run/listeners.js';
import type { Argument, Condition, ModelCallback } from '../tree/nodes.js';
import type { Params } from '../tree/rule.js';

/** What a function of the model gave, as a link in the list that a scope keeps. */
interface Answer {
  readonly callback: ModelCallback;
  readonly async: boolean;
  readonly result: Eventually<unknown>;
  readonly next: Answer | undefined;
}

/** One model under one validator. */
export interface Scope {
  readonly plan: ModelPlan;
  readonly run: RunState;
  /** The model as it was handed over, as its rules see it by now, and with what they have parsed too. */
  readonly input: unknown;
  model: unknown;
  result: unknown;
  /** The value of the outer validator that this model is. */
  readonly owner: Site | undefined;
  /** How many validators are above it. */
  readonly depth: number;
  /** What each condition and computed argument gave for this model. */
  answers: Answer | undefined;
  /** For the listened properties that have several chains. */
  events: Map<ListenerGroup, GroupEvents> | undefined;
  /** The early chains that have run: what each found, and where it goes on in its turn. */
  held: Map<ChainPlan, { readonly run: RunState; readonly site: Site }> | undefined;
}

export function scopeFor(
  plan: ModelPlan,
  model: unknown,
  owner: Site | undefined,
  depth: number,
  run: RunState,
): Scope {
  return {
    plan,
    run,
    input: model,
    model,
    result: model,
    owner,
    depth,
    answers: undefined,
    events: undefined,
    held: undefined,
  };
}

/** Calls a function of the model once for that model. Later askers get the same result. */
function ask(scope: Scope, callback: ModelCallback, async: boolean, method: string): Eventually<unknown> {
  for (let answer = scope.answers; answer; answer = answer.next) {
    if (answer.callback === callback && answer.async === async) return answer.result;
  }
  const { run, model, owner } = scope;
  const call = (): unknown => callback(model, new RunView(run, model, owner, owner));
  const result = async ? schedule(run, call) : refusePromise(run.attempt(call), method);
  scope.answers = { callback, async, result, next: scope.answers };
  return result;
}

/** Whether the condition holds, or `THREW` if it could not say. */
export function holds({ test, negated, async }: Condition, scope: Scope): Eventually<boolean | typeof THREW> {
  return andThen<unknown, boolean | typeof THREW>(ask(scope, test, async, negated ? 'unless' : 'when'), (result) =>
    result === THREW ? THREW : Boolean(result) !== negated,
  );
}

/** Goes on with the values of a check's arguments for this model, unless one of them could not be computed. */
export function withArguments(step: StepPlan<'check'>, scope: Scope, next: (args: Params) => Pending): Pending {
  const args: Record<string, unknown> = {};
  const names = Object.keys(step.node.args);
  const from = (index: number): Pending => {
    const name = names[index];
    if (name === undefined) return next(args);
    return andThen(valueOf(step.node.args[name]!, step.comparesParsed ? scope.result : scope.model, scope), (value) => {
      args[name] = value;
      return value === THREW ? undefined : from(index + 1);
    });
  };
  return from(0);
}

function valueOf(arg: Argument, model: unknown, scope: Scope): Eventually<unknown> {
  if (arg.kind === 'constant') return arg.value;
  if (arg.kind === 'property') return readPath(model, arg.path);
  if (arg.kind === 'properties') return arg.paths.map((path) => readPath(model, path));
  return andThen<unknown, unknown>(ask(scope, arg.compute, arg.async, 'computed'), (all) =>
    partOf(arg, all, scope.run),
  );
}

export function eventsFor(group: ListenerGroup, scope: Scope): GroupEvents {
  const events = (scope.events ??= new Map<ListenerGroup, GroupEvents>());
  if (!events.has(group)) events.set(group, new GroupEvents(group, pathOfEvent(group, scope.owner), scope.run));
  return events.get(group)!;
}

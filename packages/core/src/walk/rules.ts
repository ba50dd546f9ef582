import type { Bag } from '../paths/read.js';
import type { Block, ChainPlan, GroupMember, ModelPlan, RulePlan } from '../plan/nodes.js';
import { isModel, isPlainChain } from '../plan/plan.js';
import { changesValue } from '../plan/steps.js';
import { update } from '../run/changes.js';
import { failTooDeep, hasGivenUp, isOwnAncestor } from '../run/depth.js';
import { failModel } from '../run/failures.js';
import { errorsSince, pathOfEvent, tellAfter, tellBefore } from '../run/listeners.js';
import { overlap } from '../run/overlap.js';
import { after, andThen, type Pending } from '../run/pending.js';
import { Sink } from '../run/sink.js';
import type { Site } from '../run/site.js';
import { THREW } from '../run/state.js';
import { isRunning } from '../tree/traverse.js';
import { walkEarly, walkProperty } from './chain.js';
import { eventsFor, holds, scopeFor, type Scope } from './scope.js';
import { walkTests } from './steps.js';
import { holdsWanted } from './wanted.js';

// The reference engine: the definition of what a plan does. This file goes through a model's rules, and `steps.ts`
// through a value's checks. Each function returns nothing if it is done, and a `Later` if it had to wait.

/** Checks a model. `owner` is the value of the outer validator that it is, and gets what the rules make of it. */
export function walkModel(
  plan: ModelPlan,
  model: unknown,
  owner: Site | undefined,
  depth: number,
  sink: Sink,
): Pending {
  const { run } = sink;
  const isEndless =
    plan.recurs && (isOwnAncestor(plan.tree, model, owner) || (plan.early.length > 0 && hasGivenUp(run)));
  if (depth > run.settings.maxDepth || isEndless) return failTooDeep(owner!, sink);
  const scope = scopeFor(plan, model, owner, depth, run);
  const pending =
    plan.group || plan.groupMembers.length > 0 ? walkListenedScope(plan, scope, sink) : walkScope(plan, scope, sink);
  return changesValue(plan) ? after(pending, handBack.bind(undefined, scope)) : pending;
}

function handBack({ owner, run, result, model }: Scope): undefined {
  if (owner) update(owner, result, model);
  else run.value = result;
}

function walkListenedScope(plan: ModelPlan, scope: Scope, sink: Sink): Pending {
  // A run that ends early leaves properties open.
  const walk = (): Pending => finishListenersAfter(walkScope(plan, scope, sink), plan.groupMembers, scope);
  return plan.group ? walkListened({ group: plan.group, index: 0 }, scope.model, scope, sink, walk) : walk();
}

function walkScope(plan: ModelPlan, scope: Scope, sink: Sink): Pending {
  const { model } = scope;
  const isExpected = plan.expects === 'object' ? isModel(model, plan) : plan.expects === undefined || model != null;
  if (!isExpected) return failModel(plan, model, scope.owner, sink);
  if (plan.early.length === 0) return walkBlock(plan.block, scope, sink);
  return after(walkEarly(plan, scope, sink), walkBlock.bind(undefined, plan.block, scope, sink));
}

/** Goes through rules in order, until the run has enough errors. Those that wait overlap. */
function walkBlock({ rules, waits }: Block, scope: Scope, sink: Sink): Pending {
  if (waits && sink.run.scheduler) return overlapRules(rules, scope, sink);
  const { readsPlainly, settings } = scope.run;
  const checksAll = readsPlainly && !settings.only && !settings.partial;
  for (let index = 0; index < rules.length && !sink.isFull; index++) {
    const rule = rules[index]!;
    if (checksAll && isPlainChain(rule)) walkPlainChain(rule, scope, sink);
    else walkRule(rule, scope, sink);
  }
  return undefined;
}

/** What `walkChain` comes to for most chains, in a run that leaves nothing out. */
function walkPlainChain({ key, pipeline }: ChainPlan, { run, model, owner }: Scope, sink: Sink): void {
  try {
    walkTests(pipeline, (model as Bag)[key!], owner, model, sink);
  } catch (error) {
    run.deferError(error);
  }
}

const overlapRules = (rules: readonly RulePlan[], scope: Scope, sink: Sink): Pending =>
  overlap(sink, rules.length, (fork, index) => walkRule(rules[index]!, scope, fork));

function walkRule(rule: RulePlan, scope: Scope, sink: Sink): Pending {
  const pending = rule.kind === 'chain' ? walkChain(rule, scope, sink) : walkGroup(rule, scope, sink);
  return rule.groupMembers.length > 0 ? finishListenersAfter(pending, rule.groupMembers, scope) : pending;
}

function walkGroup(rule: Exclude<RulePlan, ChainPlan>, scope: Scope, sink: Sink): Pending {
  // A condition is not asked about rules that `only` leaves out: the model may lack what it reads.
  if (scope.run.settings.only && !holdsWanted(rule, scope)) return undefined;
  const walk = (): Pending => walkBlock(rule.block, scope, sink);
  switch (rule.kind) {
    case 'include':
      return rule.group ? walkListened({ group: rule.group, index: 0 }, scope.model, scope, sink, walk) : walk();
    case 'set':
      return isRunning(rule.names, scope.run.settings.ruleSets) ? walk() : undefined;
    case 'when':
      return andThen(holds(rule.condition, scope), (held) =>
        held === THREW ? undefined : walkBlock(held ? rule.block : rule.otherwise, scope, sink),
      );
  }
}

function walkChain(chain: ChainPlan, scope: Scope, sink: Sink): Pending {
  try {
    return chain.dependents ? walkWithDependents(chain, scope, sink) : walkProperty(chain, scope, sink);
  } catch (error) {
    // A computed value, or a getter of the model, may trip over malformed input as any callback may.
    scope.run.deferError(error);
    return undefined;
  }
}

function walkWithDependents(chain: ChainPlan, scope: Scope, sink: Sink): Pending {
  const before = sink.count;
  return after(walkProperty(chain, scope, sink), () =>
    sink.count === before ? walkBlock(chain.dependents!, scope, sink) : undefined,
  );
}

/** Walks rules between the before-listeners and the after-listeners of their model or property. */
export function walkListened(
  { group, index }: GroupMember,
  value: unknown,
  scope: Scope,
  sink: Sink,
  walk: () => Pending,
): Pending {
  const before = sink.count;
  if (group.isShared) {
    const events = eventsFor(group, scope);
    return after(after(events.open(scope.model, value), walk), () =>
      events.close(scope.model, index, errorsSince(sink, before)),
    );
  }
  const { run } = scope;
  const path = pathOfEvent(group, scope.owner);
  const walked = after(tellBefore(group, scope.model, path, value, run), walk);
  return after(walked, () => tellAfter(group, scope.model, path, value, errorsSince(sink, before), run));
}

const finishListenersAfter = (pending: Pending, groupMembers: readonly GroupMember[], scope: Scope): Pending =>
  after(pending, () => finishListeners(groupMembers, scope));

/** Marks chains as over, those that were skipped too. */
const finishListeners = (groupMembers: readonly GroupMember[], scope: Scope): Pending =>
  groupMembers.reduce<Pending>(
    (pending, { group, index }) => after(pending, () => eventsFor(group, scope).skip(scope.model, index)),
    undefined,
  );

import { computeValue } from '../bind/clean.js';
import type { Path } from '../paths/path.js';
import { canHold, isObject, read, type Bag } from '../paths/read.js';
import type { ListenerGroup, Block, ChainPlan, ModelPlan, RulePlan, GroupMember, StepPlan } from '../plan/nodes.js';
import { isPlainChain } from '../plan/plan.js';
import { isOwnAncestor } from '../run/depth.js';
import { failModel, tooDeep } from '../run/failures.js';
import { overlap } from '../run/overlap.js';
import { after, andThen, type Pending } from '../run/pending.js';
import { report } from '../run/report.js';
import { Sink } from '../run/sink.js';
import { siteAt, type Site } from '../run/site.js';
import { THREW } from '../run/state.js';
import { isLeftOut } from '../run/steps.js';
import { errorsSince, pathOfEvent, tellAfter, tellBefore } from '../run/listeners.js';
import { isRunning } from '../tree/traverse.js';
import { holds, eventsFor, type Scope } from './scope.js';
import { walkSteps, walkTests } from './steps.js';
import { holdsWanted, isWanted } from './wanted.js';

// The reference engine: the definition of what a plan does. This half goes through a model's rules, and `steps.ts`
// through a value's checks. Each function returns nothing if it is done, and a `Later` if it had to wait.

/** Checks a model. `owner` is the value of the outer validator that it is. */
export function walkModel(
  plan: ModelPlan,
  model: unknown,
  owner: Site | undefined,
  depth: number,
  sink: Sink,
): Pending {
  const { run } = sink;
  if (depth > run.settings.maxDepth || (plan.recurs && isOwnAncestor(plan.tree, model, owner))) {
    return report(tooDeep(run), owner!, sink);
  }
  const scope: Scope = { run, model, owner, depth, answers: undefined, events: undefined };
  return plan.group || plan.groupMembers.length > 0
    ? walkListenedScope(plan, scope, sink)
    : walkScope(plan, scope, sink);
}

function walkListenedScope(plan: ModelPlan, scope: Scope, sink: Sink): Pending {
  // A run that ends early leaves properties open.
  const walk = (): Pending => finishListenersAfter(walkScope(plan, scope, sink), plan.groupMembers, scope);
  return plan.group ? walkListened(plan.group, 0, scope.model, scope, sink, walk) : walk();
}

function walkScope(plan: ModelPlan, scope: Scope, sink: Sink): Pending {
  const { model } = scope;
  const isExpected = plan.expects === 'object' ? isObject(model) : plan.expects === undefined || model != null;
  return isExpected ? walkBlock(plan.block, scope, sink) : failModel(plan, model, scope.owner, sink);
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
      return rule.group ? walkListened(rule.group, 0, scope.model, scope, sink, walk) : walk();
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

/** Stands for the value of a property whose parent has the wrong type. */
const BLOCKED = Symbol('blocked');

function walkProperty(chain: ChainPlan, scope: Scope, sink: Sink): Pending {
  const { run, model, owner } = scope;
  if (run.settings.only && !isWanted(chain, scope)) return undefined;
  const found = findValue(chain, scope);
  if (found === undefined && isLeftOut(chain, model, run)) return undefined;

  const steps = found === BLOCKED ? chain.blocked : chain.pipeline.steps;
  const site = siteAt(chain.pipeline.place, owner, model, found === BLOCKED ? undefined : found);
  return chain.groupMember
    ? walkListenedChain(chain.groupMember, steps, site, scope, sink)
    : walkSteps(steps, site, scope, sink, false, 0);
}

function findValue(chain: ChainPlan, { run, model, owner }: Scope): unknown {
  if (chain.key !== undefined && run.readsPlainly) return (model as Bag)[chain.key];
  return chain.node.compute ? computeValue(chain, model, owner, run) : readProperty(chain.path, model);
}

/** A missing parent makes the value missing, but a missing root or a parent of the wrong type is an error. */
function readProperty(path: Path, model: unknown): unknown {
  let value = model;
  for (let depth = 0; depth < path.length; depth++) {
    const key = path[depth]!;
    if (!canHold(value, key)) return value == null && depth > 0 ? undefined : BLOCKED;
    value = read(value, key);
  }
  return value;
}

const walkListenedChain = (
  groupMember: GroupMember,
  steps: readonly StepPlan[],
  site: Site,
  scope: Scope,
  sink: Sink,
): Pending =>
  walkListened(groupMember.group, groupMember.index, site.value, scope, sink, () =>
    walkSteps(steps, site, scope, sink, false, 0),
  );

/** Walks rules between the before-listeners and the after-listeners of their model or property. */
function walkListened(
  group: ListenerGroup,
  groupMember: number,
  value: unknown,
  scope: Scope,
  sink: Sink,
  walk: () => Pending,
): Pending {
  const before = sink.count;
  if (group.isShared) {
    const events = eventsFor(group, scope);
    return after(after(events.open(value), walk), () => events.close(groupMember, errorsSince(sink, before)));
  }
  const { model, run } = scope;
  const path = pathOfEvent(group, scope.owner);
  const walked = after(tellBefore(group, model, path, value, run), walk);
  return after(walked, () => tellAfter(group, model, path, value, errorsSince(sink, before), run));
}

const finishListenersAfter = (pending: Pending, groupMembers: readonly GroupMember[], scope: Scope): Pending =>
  after(pending, () => finishListeners(groupMembers, scope));

/** Marks chains as over, those that were skipped too. */
const finishListeners = (groupMembers: readonly GroupMember[], scope: Scope): Pending =>
  groupMembers.reduce<Pending>(
    (pending, { group, index }) => after(pending, () => eventsFor(group, scope).skip(index)),
    undefined,
  );

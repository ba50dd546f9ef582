import { computeValue } from '../bind/clean.js';
import type { Path } from '../paths/path.js';
import { canHold, read, type Bag } from '../paths/read.js';
import type { ChainPlan, EarlyChain, ModelPlan, StepPlan } from '../plan/nodes.js';
import { changesValue } from '../plan/steps.js';
import { withResult, withValue } from '../run/changes.js';
import { overlap } from '../run/overlap.js';
import { after, andThen, type Pending } from '../run/pending.js';
import { adopt } from '../run/report.js';
import { Sink } from '../run/sink.js';
import { siteAt, type Site } from '../run/site.js';
import { isLeftOut } from '../run/steps.js';
import { walkListened } from './rules.js';
import { eventsFor, holds, type Scope } from './scope.js';
import { walkSteps } from './steps.js';
import { isNeeded, isWanted } from './wanted.js';

// One chain of a model: reading its value, running its steps, and putting what they made into the model.

/** Runs a chain in its turn. */
export function walkProperty(chain: ChainPlan, scope: Scope, sink: Sink): Pending {
  if (scope.run.settings.only && !isWanted(chain, scope))
    return !chain.split && isNeeded(chain, scope) ? walkAhead(chain, scope) : undefined;
  if (chain.split) return walkRest(chain, scope, sink);
  const site = siteOfChain(chain, scope);
  if (!site) return undefined;
  const steps = site.hasEnded ? chain.blocked : chain.pipeline.steps;
  return chain.groupMember
    ? walkListenedChain(chain, steps, site, scope, sink)
    : walkAndKeep(chain, steps, site, scope, sink, false);
}

function walkListenedChain(
  chain: ChainPlan,
  steps: readonly StepPlan[],
  site: Site,
  scope: Scope,
  sink: Sink,
): Pending {
  return walkListened(chain.groupMember!, site.value, scope, sink, () =>
    walkAndKeep(chain, steps, site, scope, sink, false),
  );
}

/** The site of a chain's value, unless `partial` skips that. Where a parent has the wrong type, it has ended already. */
function siteOfChain(chain: ChainPlan, scope: Scope): Site | undefined {
  const { run, model, owner } = scope;
  const found = findValue(chain, scope);
  if (found === undefined && isLeftOut(chain, model, run)) return undefined;
  const site = siteAt(chain.pipeline.place, owner, model, found === BLOCKED ? undefined : found);
  if (found === BLOCKED) site.hasEnded = true;
  return site;
}

/** Stands for the value of a property whose parent has the wrong type. */
const BLOCKED = Symbol('blocked');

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

function walkAndKeep(
  chain: ChainPlan,
  steps: readonly StepPlan[],
  site: Site,
  scope: Scope,
  sink: Sink,
  hasFailed: boolean,
): Pending {
  const { value, visible } = site;
  const pending = walkSteps(steps, site, scope, sink, hasFailed, 0);
  if (!changesValue(chain.pipeline) || chain.node.compute) return pending;
  return after(pending, keep.bind(undefined, chain, site, value, visible, scope));
}

/** Puts what a chain has made of its value into the model. `value` and `visible` are what its site began with. */
function keep(chain: ChainPlan, site: Site, value: unknown, visible: unknown, scope: Scope): undefined {
  const { plan, run } = scope;
  if (!Object.is(site.visible, visible)) scope.model = withValue(scope.model, chain.path, site.visible, plan.keys, run);
  if (!plan.parses) scope.result = scope.model;
  else if (!Object.is(site.value, value))
    scope.result = withResult(scope.result, chain, value, site.value, plan.keys, run);
}

/** Runs the early chains of a model, stage by stage. */
export function walkEarly({ early }: ModelPlan, scope: Scope, sink: Sink): Pending {
  const walkStage = (stage: readonly EarlyChain[]): Pending =>
    overlap(sink, stage.length, (_, index) => walkGuarded(stage[index]!, scope, 0));
  return early.reduce<Pending>((pending, stage) => after(pending, () => walkStage(stage)), undefined);
}

function walkGuarded(one: EarlyChain, scope: Scope, from: number): Pending {
  if (from === 0 && scope.run.settings.only && !isWanted(one.chain, scope) && !isNeeded(one.chain, scope))
    return undefined;
  const guard = one.guards[from];
  if (!guard) return walkAhead(one.chain, scope);
  const goOn = (): Pending => walkGuarded(one, scope, from + 1);
  if ('test' in guard) return andThen(holds(guard, scope), (held) => (held === true ? goOn() : undefined));
  if ('size' in guard) return after(eventsFor(guard, scope).open(scope.model, scope.model), goOn);
  return scope.held?.get(guard)?.run.sink.count ? undefined : goOn();
}

/** Runs the early steps of a chain in a branch of the run, which holds what they find. */
function walkAhead(chain: ChainPlan, scope: Scope): Pending {
  const { settings } = scope.run;
  // A chain that `only` leaves out may still convert what others read. Then all of it runs, and nothing of it is reported.
  const isSilent = settings.only !== undefined && !isWanted(chain, scope);
  const run = isSilent ? scope.run.branch(true, undefined, { ...settings, only: undefined }) : scope.run.branch();
  try {
    const site = siteOfChain(chain, scope);
    if (!site) return undefined;
    (scope.held ??= new Map()).set(chain, { run, site });
    const steps = site.hasEnded ? chain.blocked : (chain.split?.early ?? chain.pipeline.steps);
    const opened =
      chain.groupMember && !isSilent
        ? eventsFor(chain.groupMember.group, scope).open(scope.model, site.value)
        : undefined;
    return after(opened, () => walkAndKeep(chain, steps, site, scope, run.sink, false));
  } catch (error) {
    scope.run.deferError(error);
    return undefined;
  }
}

/** Reports what an early chain has found, and runs its later steps. */
function walkRest(chain: ChainPlan, scope: Scope, sink: Sink): Pending {
  const held = scope.held?.get(chain);
  if (!held) return undefined;
  const walk = (): Pending => {
    adopt(held.run, sink);
    if (held.site.hasEnded) return undefined;
    const site = { ...held.site, model: scope.model };
    return walkAndKeep(chain, chain.split!.later, site, scope, sink, held.run.sink.count > 0);
  };
  return chain.groupMember ? walkListened(chain.groupMember, held.site.value, scope, sink, walk) : walk();
}

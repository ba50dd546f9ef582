import { clean } from '../bind/clean.js';
import { refusePromise } from '../errors/promises.js';
import { canHold, isObject, read, type Bag } from '../paths/read.js';
import type { WhenNode } from '../tree/nodes.js';
import { isRunning } from '../tree/traverse.js';
import { allHold } from './callbacks.js';
import { wrongType } from './complaint.js';
import { aroundChain, aroundModel, finishRules } from './events.js';
import { after, andThen, type Pending } from './pending.js';
import type { PlannedRule } from './plan.js';
import { report } from './report.js';
import { stepsPassed } from './shortcut.js';
import type { Sink } from './sink.js';
import { chainSite, reach, RunView, segmentsOf, siteIn, type Scope, type Site } from './site.js';
import { walkSteps } from './steps.js';
import { visitAll } from './visit.js';

// The reference engine. This half goes through a model's rules; `steps.ts` goes through a value's checks.

export function walkModel(scope: Scope, sink: Sink): Pending {
  if (!scope.run.listeners) return walkScope(scope, sink);
  // A run that ends early leaves properties open.
  const walk = (own: Sink): Pending => after(walkScope(scope, own), () => finishRules(scope.plan.rules, scope));
  return aroundModel(scope.plan.tree, scope, sink, walk);
}

function walkScope(scope: Scope, sink: Sink): Pending {
  const { plan, model } = scope;
  if (plan.expectsObject ? !isObject(model) : plan.expectsModel && model == null)
    return report(siteIn(scope), sink, wrongType('object'));
  return walkRules(scope.plan.rules, scope, sink);
}

function walkRules(rules: readonly PlannedRule[], scope: Scope, sink: Sink): Pending {
  const { run, plan, model } = scope;
  if (run.listeners) return visitAll(rules, walkWatchedRule, scope, run, sink);
  if (run.scheduler || scope.polluted || !plan.expectsObject || run.settings.only || run.settings.partial)
    return visitAll(rules, walkRule, scope, run, sink);
  // The short way for what most rules are: a chain on a property of an object, in a run that leaves nothing out.
  for (let index = 0; index < rules.length && !run.isFull(sink); index++) {
    const rule = rules[index]!;
    void (rule.key === undefined
      ? walkRule(rule, index, scope, sink)
      : walkValue(rule, (model as Bag)[rule.key], scope, sink));
  }
  return undefined;
}

function walkValue(rule: PlannedRule, value: unknown, scope: Scope, sink: Sink): Pending {
  const passed = stepsPassed(rule.pipeline!, value, scope);
  return passed === rule.pipeline!.steps.length ? undefined : walkSteps(chainSite(scope, rule, value), sink, passed);
}

function walkWatchedRule(rule: PlannedRule, index: number, scope: Scope, sink: Sink): Pending {
  return after(walkRule(rule, index, scope, sink), () => finishRules([rule], scope));
}

export function walkRule(rule: PlannedRule, _: number, scope: Scope, sink: Sink): Pending {
  try {
    const pending = rule.chain ? walkChain(rule, scope, sink) : walkGroup(rule, scope, sink);
    return pending && excused(pending, scope);
  } catch (error) {
    return scope.run.excuse(error);
  }
}

const excused = (pending: Promise<void>, scope: Scope): Pending => pending.catch((error) => scope.run.excuse(error));

function walkGroup({ node, rules, otherwise }: PlannedRule, scope: Scope, sink: Sink): Pending {
  const walk = (own: Sink): Pending => walkRules(rules, scope, own);
  // A condition is not asked about rules that `only` leaves out: the model may lack what it reads.
  if (scope.run.settings.only && ![...rules, ...otherwise].some((rule) => holdsWanted(rule, scope))) return undefined;
  if (node.kind === 'include') return aroundModel(node.tree, scope, sink, walk);
  if (node.kind === 'set') return isRunning(node.names, scope.run.settings.ruleSets) ? walk(sink) : undefined;
  return andThen(allHold([(node as WhenNode).condition], scope), (held) =>
    walkRules(held ? rules : otherwise, scope, sink),
  );
}

function walkChain(rule: PlannedRule, scope: Scope, sink: Sink): Pending {
  const before = sink.count;
  const pending = walkProperty(rule, scope, sink);
  return rule.rules.length > 0 ? walkDependents(pending, before, rule, scope, sink) : pending;
}

function walkDependents(pending: Pending, before: number, rule: PlannedRule, scope: Scope, sink: Sink): Pending {
  return after(pending, () => (sink.count === before ? walkRules(rule.rules, scope, sink) : undefined));
}

function walkProperty(rule: PlannedRule, scope: Scope, sink: Sink): Pending {
  const { run } = scope;
  const { path } = rule;
  if (run.settings.only && !isWanted(rule, scope)) return undefined;

  let value = scope.model;
  let blocked: Site | undefined;
  if (rule.isComputed) value = computeValue(rule, scope);
  else {
    for (let depth = 0; depth < path.length; depth++) {
      const key = path[depth]!;
      if (canHold(value, key)) value = read(value, key);
      else {
        // A missing parent makes the value missing, but a missing root or a parent of the wrong type is an error.
        if (value != null || depth === 0) blocked = siteIn(scope, path.slice(0, depth), value);
        value = undefined;
      }
    }
  }
  if (value === undefined && run.settings.partial && path.length > 0 && !blocked) return undefined;

  if (run.listeners) return walkWatched(chainSite(scope, rule, value), blocked, sink);
  return blocked ? walkBlocked(chainSite(scope, rule, value), blocked, sink) : walkValue(rule, value, scope, sink);
}

function walkWatched(site: Site, blocked: Site | undefined, sink: Sink): Pending {
  return aroundChain(site, sink, (own) => (blocked ? walkBlocked(site, blocked, own) : walkSteps(site, own, 0)));
}

function isWanted({ path, reportAs }: PlannedRule, scope: Scope): boolean {
  const base = segmentsOf(scope.owner);
  return [path, reportAs].some((keys) => reach(scope.run, [...base, ...keys]));
}

const holdsWanted = (rule: PlannedRule, scope: Scope): boolean =>
  (rule.chain !== undefined && isWanted(rule, scope)) ||
  [...rule.rules, ...rule.otherwise].some((inner) => holdsWanted(inner, scope));

function computeValue({ chain }: PlannedRule, scope: Scope): unknown {
  const value = refusePromise(chain!.compute!(scope.model, new RunView(scope)), 'ruleFor', 'mustAsync');
  return chain!.cleaners.length > 0 ? clean(value, undefined, chain!.cleaners, scope.run) : value;
}

/** A parent of the chain's property is no object. That is an error, unless conditions switch the whole chain off. */
function walkBlocked(site: Site, parent: Site, sink: Sink, from = 0): Pending {
  const { steps } = site.pipeline!;
  return andThen(allHold(steps[from]?.conditions ?? [], site.scope), (held) => {
    if (!held) return from + 1 < steps.length ? walkBlocked(site, parent, sink, from + 1) : undefined;
    const expected = typeof site.rule!.path[parent.keys.length] === 'number' ? 'array' : 'object';
    return report(parent, sink, wrongType(expected));
  });
}

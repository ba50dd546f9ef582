import { factsFor, type Facts } from '../tree/facts.js';
import type { ChainNode, Describable, RuleNode, RuleTree, Step } from '../tree/nodes.js';
import { chainsOf, expectsObject } from '../tree/traverse.js';
import { modelListeners, listenedChains } from './listener-groups.js';
import type { Block, ChainPlan, ModelPlan, RulePlan, GroupMember, StepPlan } from './nodes.js';
import { planBlocked, planChainPipeline } from './steps.js';

const plans = new WeakMap<RuleTree, ModelPlan>();
const watchedPlans = new WeakMap<RuleTree, ModelPlan>();

/** The plan of a validator that others nest, which may be many. */
function nestedPlan(validator: Describable, hasGlobalListeners: boolean): ModelPlan {
  const [known, tree] = [hasGlobalListeners ? watchedPlans : plans, validator.describe()];
  return known.get(tree) ?? known.set(tree, planOf(tree, factsFor(validator), hasGlobalListeners)).get(tree)!;
}

export const childPlan = (step: StepPlan<'child'>): ModelPlan =>
  (step.nested ??= nestedPlan(step.node.validator(), step.hasGlobalListeners)) as ModelPlan;

/** By the text of their kind. */
export const variantPlans = (step: StepPlan<'variants'>): ReadonlyMap<string, ModelPlan> =>
  (step.nested ??= new Map(
    Object.entries(step.node.cases).map(([kind, validator]) => [kind, nestedPlan(validator, step.hasGlobalListeners)]),
  )) as Map<string, ModelPlan>;

/** With `isWatched` it is the plan for runs that have global listeners, in which every property is listened to. */
export function planOf(tree: RuleTree, facts: Facts, hasGlobalListeners: boolean): ModelPlan {
  const chains = chainsOf(tree.rules);
  const groupMembers = hasGlobalListeners || facts.listens ? listenedChains(chains, hasGlobalListeners) : undefined;
  const block = planBlock(tree.rules, { tree, hasGlobalListeners, groupMembers });
  const group = modelListeners(tree);
  return {
    tree,
    block,
    expects: expectationOf(chains),
    group,
    recurs: facts.recurs,
    groupMembers: groupMembers ? listenedIn(block) : NONE,
    waits: block.waits || group !== undefined,
  };
}

function expectationOf(chains: readonly ChainNode[]): ModelPlan['expects'] {
  if (expectsObject(chains)) return 'object';
  // Callbacks on the model would skip a missing one, or trip over it.
  const isCallback = ({ kind }: Step): boolean => kind === 'must' || kind === 'custom' || kind === 'parse';
  return chains.every(({ steps }) => steps.length > 0 && steps.every(isCallback)) ? 'present' : undefined;
}

/** The validator whose rules are being planned. */
export interface Owner {
  readonly tree: RuleTree;
  readonly hasGlobalListeners: boolean;
  readonly groupMembers: ReadonlyMap<ChainNode, GroupMember> | undefined;
}

function planBlock(nodes: readonly RuleNode[], owner: Owner): Block {
  const rules: RulePlan[] = [];
  for (const node of nodes) rules.push(planRule(node, owner));
  return { rules, waits: rules.some((rule) => rule.waits) };
}

const NONE: readonly GroupMember[] = [];

/** The seats of shared properties among the rules, in the order of their chains. */
const listenedIn = ({ rules }: Block): GroupMember[] => rules.flatMap((rule) => rule.groupMembers);

function planRule(node: RuleNode, owner: Owner): RulePlan {
  if (node.kind === 'chain') return planChain(node, owner);
  const block = planBlock(node.kind === 'include' ? node.tree.rules : node.rules, owner);
  const groupMembers = listenedIn(block);
  if (node.kind === 'set') return { kind: 'set', waits: block.waits, groupMembers, names: [...node.names], block };
  if (node.kind === 'include') {
    const group = modelListeners(node.tree);
    return { kind: 'include', waits: block.waits || group !== undefined, groupMembers, group, block };
  }
  const { condition } = node;
  const otherwise = planBlock(node.otherwise, owner);
  const waits = condition.async || block.waits || otherwise.waits;
  return {
    kind: 'when',
    waits,
    groupMembers: [...groupMembers, ...listenedIn(otherwise)],
    condition,
    block,
    otherwise,
  };
}

function planChain(node: ChainNode, owner: Owner): ChainPlan {
  const pipeline = planChainPipeline(node, owner);
  const dependents = node.dependents.length > 0 ? planBlock(node.dependents, owner) : undefined;
  const groupMember = owner.groupMembers?.get(node);
  const key = isPlainProperty(node) ? (node.path[0] as string) : undefined;
  const own = groupMember?.group.isShared ? [groupMember] : NONE;
  return {
    kind: 'chain',
    waits: pipeline.waits || dependents?.waits === true || groupMember !== undefined,
    groupMembers: dependents ? [...own, ...listenedIn(dependents)] : own,
    node,
    path: pipeline.place.path,
    key,
    isPlain: key !== undefined && pipeline.isPlain && !groupMember && !dependents,
    pipeline,
    blocked: planBlocked(node),
    dependents,
    groupMember,
  };
}

const isPlainProperty = ({ path, compute }: ChainNode): boolean =>
  !compute && path.length === 1 && typeof path[0] === 'string' && !(path[0] in Object.prototype);

export const isPlainChain = (rule: RulePlan): rule is ChainPlan => rule.kind === 'chain' && rule.isPlain;

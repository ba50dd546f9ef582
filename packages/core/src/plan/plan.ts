import { factsFor, type Facts } from '../tree/facts.js';
import type { ChainNode, Describable, RuleNode, RuleTree, Step } from '../tree/nodes.js';
import { chainsOf, expectsObject } from '../tree/traverse.js';
import { audienceOfModel, seatsOf } from './audiences.js';
import type { Block, ChainPlan, ModelPlan, RulePlan, Seat, StepPlan } from './nodes.js';
import { planBlocked, planChainPipeline } from './steps.js';

const plans = new WeakMap<RuleTree, ModelPlan>();
const watchedPlans = new WeakMap<RuleTree, ModelPlan>();

/** The plan of a validator that others nest, which may be many. */
function nestedPlan(validator: Describable, isWatched: boolean): ModelPlan {
  const [known, tree] = [isWatched ? watchedPlans : plans, validator.describe()];
  return known.get(tree) ?? known.set(tree, planOf(tree, factsFor(validator), isWatched)).get(tree)!;
}

export const childPlan = (step: StepPlan<'child'>): ModelPlan =>
  (step.nested ??= nestedPlan(step.node.validator(), step.isWatched)) as ModelPlan;

/** By the text of their kind. */
export const variantPlans = (step: StepPlan<'variants'>): ReadonlyMap<string, ModelPlan> =>
  (step.nested ??= new Map(
    Object.entries(step.node.cases).map(([kind, validator]) => [kind, nestedPlan(validator, step.isWatched)]),
  )) as Map<string, ModelPlan>;

/** With `isWatched` it is the plan for runs that have global listeners, in which every property is listened to. */
export function planOf(tree: RuleTree, facts: Facts, isWatched: boolean): ModelPlan {
  const chains = chainsOf(tree.rules);
  const seats = isWatched || facts.listens ? seatsOf(chains, isWatched) : undefined;
  const block = planBlock(tree.rules, { tree, isWatched, seats });
  const audience = audienceOfModel(tree);
  return {
    tree,
    block,
    expects: expectationOf(chains),
    audience,
    recurs: facts.recurs,
    seats: seats ? seatsIn(block) : NO_SEATS,
    waits: block.waits || audience !== undefined,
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
  readonly isWatched: boolean;
  readonly seats: ReadonlyMap<ChainNode, Seat> | undefined;
}

function planBlock(nodes: readonly RuleNode[], owner: Owner): Block {
  const rules: RulePlan[] = [];
  for (const node of nodes) rules.push(planRule(node, owner));
  return { rules, waits: rules.some((rule) => rule.waits) };
}

const NO_SEATS: readonly Seat[] = [];

/** The seats of shared properties among the rules, in the order of their chains. */
const seatsIn = ({ rules }: Block): Seat[] => rules.flatMap((rule) => rule.seats);

function planRule(node: RuleNode, owner: Owner): RulePlan {
  if (node.kind === 'chain') return planChain(node, owner);
  const block = planBlock(node.kind === 'include' ? node.tree.rules : node.rules, owner);
  const seats = seatsIn(block);
  if (node.kind === 'set') return { kind: 'set', waits: block.waits, seats, names: [...node.names], block };
  if (node.kind === 'include') {
    const audience = audienceOfModel(node.tree);
    return { kind: 'include', waits: block.waits || audience !== undefined, seats, audience, block };
  }
  const { condition } = node;
  const otherwise = planBlock(node.otherwise, owner);
  const waits = condition.async || block.waits || otherwise.waits;
  return { kind: 'when', waits, seats: [...seats, ...seatsIn(otherwise)], condition, block, otherwise };
}

function planChain(node: ChainNode, owner: Owner): ChainPlan {
  const pipeline = planChainPipeline(node, owner);
  const dependents = node.dependents.length > 0 ? planBlock(node.dependents, owner) : undefined;
  const seat = owner.seats?.get(node);
  const key = isPlainProperty(node) ? (node.path[0] as string) : undefined;
  const ownSeats = seat?.audience.isShared ? [seat] : NO_SEATS;
  return {
    kind: 'chain',
    waits: pipeline.waits || dependents?.waits === true || seat !== undefined,
    seats: dependents ? [...ownSeats, ...seatsIn(dependents)] : ownSeats,
    node,
    path: pipeline.place.path,
    key,
    isPlain: key !== undefined && pipeline.isPlain && !seat && !dependents,
    pipeline,
    blocked: planBlocked(node),
    dependents,
    seat,
  };
}

const isPlainProperty = ({ path, compute }: ChainNode): boolean =>
  !compute && path.length === 1 && typeof path[0] === 'string' && !(path[0] in Object.prototype);

export const isPlainChain = (rule: RulePlan): rule is ChainPlan => rule.kind === 'chain' && rule.isPlain;

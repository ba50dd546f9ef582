import type { Path } from '../paths/path.js';
import { isMap, isObject, isRecord } from '../paths/read.js';
import { factsFor, replacesValues, type Facts } from '../tree/facts.js';
import type { ChainNode, Describable, RuleNode, RuleTree, Step } from '../tree/nodes.js';
import { chainsOf, expectsObject } from '../tree/traverse.js';
import { orderChains } from './early-chains.js';
import { listenedChains, modelListeners } from './listener-groups.js';
import type { Block, ChainPlan, GroupMember, ModelPlan, Planning, RulePlan, StepPlan } from './nodes.js';
import type { Shape } from './shape.js';
import { changesOf, planBlocked, planChainPipeline } from './steps.js';

const plans = new WeakMap<RuleTree, ModelPlan>();
const listenedPlans = new WeakMap<RuleTree, ModelPlan>();

/** The plan of a nested validator. One that replaces no value has the same plan wherever it is nested. */
function nestedPlan(validator: Describable, planning: Planning, around: Shape | undefined): ModelPlan {
  const [tree, facts] = [validator.describe(), factsFor(validator)];
  const shape = replacesValues(facts) ? around!.modelOf(tree) : undefined;
  const { nested, hasGlobalListeners } = planning;
  if (shape && !nested.has(shape)) nested.set(shape, new Map());
  const known = shape ? nested.get(shape)! : hasGlobalListeners ? listenedPlans : plans;
  if (!known.has(tree))
    known.set(tree, planOf(tree, facts, shape ? planning : plainPlanning(hasGlobalListeners), shape));
  return known.get(tree)!;
}

/** For a validator that replaces no value, whose plan no option changes. */
export const plainPlanning = (hasGlobalListeners: boolean): Planning => ({ hasGlobalListeners }) as Planning;

export const childPlan = (step: StepPlan<'child'>): ModelPlan =>
  (step.nested ??= nestedPlan(step.node.validator(), step.planning, step.shape)) as ModelPlan;

/** By the text of their kind. */
export function variantPlans(step: StepPlan<'variants'>): ReadonlyMap<string, ModelPlan> {
  const { node, planning, shape } = step;
  const shapeFor = (kind: string): Shape | undefined =>
    shape?.variants?.step === node ? shape.variants.cases.get(kind) : shape;
  step.nested ??= new Map(
    Object.entries(node.cases).map(([kind, one]) => [kind, nestedPlan(one, planning, shapeFor(kind))]),
  );
  return step.nested as Map<string, ModelPlan>;
}

/** `shape` is that of the model. It is needed if the validator replaces values, since what those steps give is bound. */
export function planOf(tree: RuleTree, facts: Facts, planning: Planning, shape?: Shape): ModelPlan {
  const chains = chainsOf(tree.rules);
  const { hasGlobalListeners } = planning;
  const members =
    hasGlobalListeners || facts.listens ? listenedChains(chains, hasGlobalListeners, shape !== undefined) : undefined;
  const expects = expectationOf(chains);
  const stored = shape ? chains.filter((chain) => !chain.compute) : [];
  const changes = stored.map((chain) => changesOf(chain, planning));
  const convertedPaths = stored.filter((_, at) => changes[at]!.converts).map(({ path }) => path);
  const staysObject = expects === 'object' && convertedPaths.every((path) => path.length > 0);
  const block = planBlock(tree.rules, { tree, planning, shape, isObject: staysObject, members });
  const group = modelListeners(tree, false);
  return {
    tree,
    block,
    early: shape ? orderChains(block, planning.ruleSets) : NONE,
    converts: convertedPaths.length > 0,
    parses: changes.some(({ parses }) => parses),
    isObject: staysObject,
    keys: stored.flatMap(({ path }) => path.slice(0, 1)),
    convertedPaths,
    parsesWhole: stored.some(({ path }, at) => path.length === 0 && changes[at]!.parses),
    expects,
    group,
    recurs: facts.recurs,
    groupMembers: members ? listenedIn(block) : NONE,
    waits: block.waits || group !== undefined,
  };
}

/**
 * Whether an object can be a plan's model. A Map, a promise or a `Request` keeps its data elsewhere than in properties, and
 * would pass for an empty model. So such an object must have a property of its own, or one that the rules name.
 */
export function isModel(value: unknown, { tree }: ModelPlan): boolean {
  if (!isObject(value)) return false;
  // A buffer with bytes in it may be an upload, whose rules are about what a parser may have added to it.
  if (ArrayBuffer.isView(value) && value.byteLength > 0) return true;
  if (value.constructor === Object || isRecord(value) || Object.keys(value).length > 0) return true;
  const keys = chainsOf(tree.rules).flatMap(({ path, compute }) => (compute ? [] : path.slice(0, 1)));
  const named = keys.filter((key) => key in value);
  // A Map's `size` says nothing for the other keys, which may well be among its entries.
  return named.length === keys.length || (named.length > 0 && !isMap(value));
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
  readonly planning: Planning;
  readonly shape: Shape | undefined;
  readonly isObject: boolean;
  readonly members: ReadonlyMap<ChainNode, GroupMember> | undefined;
}

function planBlock(nodes: readonly RuleNode[], owner: Owner): Block {
  const rules: RulePlan[] = [];
  for (const node of nodes) rules.push(planRule(node, owner));
  return { rules, waits: rules.some((rule) => rule.waits) };
}

const NONE: readonly never[] = [];

/** The members of shared groups among the rules, in the order of their chains. */
const listenedIn = ({ rules }: Block): GroupMember[] => rules.flatMap((rule) => rule.groupMembers);

function planRule(node: RuleNode, owner: Owner): RulePlan {
  if (node.kind === 'chain') return planChain(node, owner);
  const block = planBlock(node.kind === 'include' ? node.tree.rules : node.rules, owner);
  const groupMembers = listenedIn(block);
  if (node.kind === 'set') return { kind: 'set', waits: block.waits, groupMembers, names: [...node.names], block };
  if (node.kind === 'include') {
    const group = modelListeners(node.tree, owner.shape !== undefined);
    if (group?.isShared) groupMembers.push({ group, index: 0 });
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
  const pipeline = planChainPipeline(
    node,
    owner,
    owner.shape && (shapeOfChain(node, owner.shape, node.path) ?? owner.shape.apart(node)),
  );
  const dependents = node.dependents.length > 0 ? planBlock(node.dependents, owner) : undefined;
  const groupMember = owner.members?.get(node);
  const key = owner.isObject && isPlainProperty(node) ? (node.path[0] as string) : undefined;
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
    blocked: planBlocked(node, owner),
    dependents,
    groupMember,
    split: undefined,
    sharesValue: false,
  };
}

/** The shape of a chain's value, in the input or in what is made of that. A computed value has none, nor has a set that is off. */
function shapeOfChain(chain: ChainNode, shape: Shape | undefined, path: Path): Shape | undefined {
  if (!shape) return undefined;
  const isHere = path.length === 0 && shape.sources.some(({ pipeline }) => pipeline === chain);
  const found = isHere
    ? shape
    : shapeOfChain(chain, path.length > 0 ? shape.fields.get(`${path[0]}`)?.shape : undefined, path.slice(1));
  return found ?? shapeOfChain(chain, shape.converted(), path);
}

const isPlainProperty = ({ path, compute }: ChainNode): boolean =>
  !compute && path.length === 1 && typeof path[0] === 'string' && !(path[0] in Object.prototype);

export const isPlainChain = (rule: RulePlan): rule is ChainPlan => rule.kind === 'chain' && rule.isPlain;

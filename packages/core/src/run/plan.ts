import type { Path } from '../paths/path.js';
import { constantsOf, isConstant, neededType } from '../tree/declared-type.js';
import { isAsync } from '../tree/facts.js';
import type { ChainNode, Condition, Pipeline, RuleNode, RuleTree, Step, StepOf } from '../tree/nodes.js';
import type { AnyRule, Params } from '../tree/rule.js';
import type { Run } from '../tree/run.js';
import { chainsOf, expectsObject } from '../tree/traverse.js';
import { valueTypes } from '../values/value-types.js';
import type { Complaint } from './complaint.js';
import type { Shortcut } from './shortcut.js';

// The plan is the tree with what a run would otherwise work out each time. Its nodes have one layout for each type,
// which keeps the walker's property reads fast.

export interface PlannedStep {
  readonly node: Step;
  readonly kind: Step['kind'];
  readonly conditions: readonly Condition[];
  /** Tests the type that the step needs. */
  readonly hasType: ((value: unknown) => boolean) | undefined;
  readonly seesMissing: boolean;
  /** Its failure ends the chain. */
  readonly ends: boolean;
  readonly async: boolean;
  /** For a sync check that needs nothing but constants: its test and the parameters to call it with. */
  readonly test: ((value: unknown, params: Params, run?: Run) => unknown) | undefined;
  readonly params: Params;
  /** The test is a user's, or calls a function of theirs, and so may throw. */
  readonly runsUserCode: boolean;
  readonly elements: PlannedPipeline | undefined;
  // Filled at first need.
  child: Plan | undefined;
  complaint: Complaint | undefined;
  typeComplaint: Complaint | undefined;
}

export interface PlannedPipeline {
  readonly node: Pipeline;
  readonly steps: readonly PlannedStep[];
  /** The humanised name, filled at first need. */
  name: string | undefined;
  visited: boolean;
  shortcut: Shortcut | undefined;
}

export interface PlannedRule {
  readonly node: RuleNode;
  /** Set for a chain. */
  readonly chain: ChainNode | undefined;
  readonly pipeline: PlannedPipeline | undefined;
  readonly isComputed: boolean;
  /** The key, for a chain on a property of the model itself that has no dependents and no namesake in `Object.prototype`. */
  readonly key: string | undefined;
  readonly path: Path;
  readonly reportAs: Path;
  /** That path as text, filled at first need. */
  text: string | undefined;
  /** The rules inside: of a block, a set or an include, or a chain's dependents. */
  readonly rules: readonly PlannedRule[];
  readonly otherwise: readonly PlannedRule[];
}

export interface Plan {
  readonly tree: RuleTree;
  readonly rules: readonly PlannedRule[];
  readonly expectsObject: boolean;
  /** Its rules are all callbacks on the model, which would skip a missing root or trip over it. */
  readonly expectsModel: boolean;
}

const plans = new WeakMap<RuleTree, Plan>();

/** For a validator that others nest, which may be many. */
export function planOf(tree: RuleTree): Plan {
  return plans.get(tree) ?? plans.set(tree, makePlan(tree)).get(tree)!;
}

export const childPlan = (step: PlannedStep): Plan =>
  (step.child ??= planOf((step.node as StepOf<'child'>).validator().describe()));

export function makePlan(tree: RuleTree): Plan {
  const chains = chainsOf(tree.rules);
  const isCallback = ({ kind }: Step): boolean => kind === 'must' || kind === 'custom';
  const expectsModel = chains.every(({ steps }) => steps.length > 0 && steps.every(isCallback));
  return { tree, rules: planRules(tree.rules), expectsObject: expectsObject(chains), expectsModel };
}

// A frozen array is slower to walk than a plain one, and `map` would give a holey one.
const planRules = (nodes: readonly RuleNode[]): PlannedRule[] => [...nodes].map(planRule);

function planRule(node: RuleNode): PlannedRule {
  const chain = node.kind === 'chain' ? node : undefined;
  const path = [...(chain?.path ?? [])];
  const inner = node.kind === 'chain' ? node.dependents : node.kind === 'include' ? node.tree.rules : node.rules;
  return {
    node,
    chain,
    pipeline: chain && planPipeline(chain, path.length === 0 && !chain.compute),
    isComputed: chain?.compute !== undefined,
    key:
      path.length === 1 &&
      typeof path[0] === 'string' &&
      !(path[0] in Object.prototype) &&
      !chain!.compute &&
      inner.length === 0
        ? path[0]
        : undefined,
    path,
    reportAs: chain?.reportAs ?? path,
    text: undefined,
    rules: planRules(inner),
    otherwise: node.kind === 'when' ? planRules(node.otherwise) : [],
  };
}

function planPipeline(node: Pipeline, isModel: boolean): PlannedPipeline {
  return {
    node,
    steps: [...node.steps].map((step) => planStep(step, node.cascade === 'stop', isModel)),
    name: undefined,
    visited: false,
    shortcut: undefined,
  };
}

function planStep(node: Step, stops: boolean, isModel: boolean): PlannedStep {
  const rule: AnyRule | undefined = node.kind === 'check' ? node.rule : undefined;
  const type = neededType(node);
  const params = node.kind === 'check' ? constantsOf(node) : {};
  const direct = node.kind === 'check' && isConstant(node) && !rule!.async && rule!.test.length < 3;
  return {
    node,
    kind: node.kind,
    conditions: [...node.conditions],
    hasType: type && valueTypes[type],
    // A missing root must not slip past the steps that would look inside it.
    seesMissing: rule ? rule.seesMissing === true : node.kind === 'custom' || (isModel && node.kind !== 'must'),
    ends: stops || node.stop || rule?.endsChain === true,
    async: isAsync(node),
    test: direct ? testOf(rule!, params) : undefined,
    params,
    runsUserCode: !rule?.builtIn || Object.values(params).some((value) => typeof value === 'function'),
    elements: node.kind === 'each' ? planPipeline(node.pipeline, false) : undefined,
    child: undefined,
    complaint: undefined,
    typeComplaint: undefined,
  };
}

function testOf(rule: AnyRule, params: Params): PlannedStep['test'] {
  // oxlint-disable-next-line typescript/unbound-method -- a built-in test uses no `this`
  return (rule.builtIn ? (rule.specialise?.(params) ?? rule.test) : rule.test.bind(rule)) as PlannedStep['test'];
}

import type { Path, Segment } from '../paths/path.js';
import type { ChainNode, Condition, Listeners, Modifiers, Pipeline, RuleTree, Step } from '../tree/nodes.js';
import type { AnyRule, Params } from '../tree/rule.js';
import type { ValueType } from '../values/value-types.js';
import type { FailureTemplate } from './failure-template.js';
import type { Shape } from './shape.js';

// A plan is the rule tree with what a run would otherwise work out each time. Both engines read it, and nothing else.
// Each node is marked with what it needs, so that a feature costs only where it is used.

/** What a plan depends on, beside the rules. */
export interface Planning {
  /** Every property is listened to. */
  readonly hasGlobalListeners: boolean;
  // The rest matters only to rules that replace values.
  readonly coerces: boolean;
  readonly strips: boolean;
  readonly ruleSets: readonly string[];
  /** The plans of the nested validators that do. */
  readonly nested: Map<Shape, Map<RuleTree, ModelPlan>>;
}

/** How a node may change its value. */
export interface Changes {
  /** For all rules to see, as `convert` does. */
  readonly converts: boolean;
  /** Only for the later steps of its chain and for the result, as `parse` does. */
  readonly parses: boolean;
}

/** One validator. */
export interface ModelPlan extends RuleMarks, Changes {
  readonly tree: RuleTree;
  readonly block: Block;
  /** The chains that run ahead of the block, because other rules read what they convert. Those of one stage overlap. */
  readonly early: readonly (readonly EarlyChain[])[];
  /** The model is an object for all its rules: it is expected to be one, and no rule converts it as a whole. */
  readonly isObject: boolean;
  /** The properties that its chains name, if it may be copied. */
  readonly keys: readonly Segment[];
  readonly convertedPaths: readonly Path[];
  /** A chain parses the model as a whole, so its result need be no object. */
  readonly parsesWhole: boolean;
  /** What the model must be before any rule looks at it: an object, or just not missing. */
  readonly expects: 'object' | 'present' | undefined;
  readonly group: ListenerGroup | undefined;
  /** It nests itself, so its model may be its own ancestor and its depth has no bound. */
  readonly recurs: boolean;
}

/** A chain, and what it stands in, outermost first. */
export interface GuardedChain {
  readonly chain: ChainPlan;
  readonly guards: readonly Guard[];
}

/** A chain that runs ahead of its turn. Its errors still wait for that. */
export interface EarlyChain extends GuardedChain {
  /** Its early steps or its guards may wait. */
  readonly waits: boolean;
}

/** A condition that must hold, a chain that must have no error, or the listeners of an included validator. */
export type Guard = Condition | ChainPlan | ListenerGroup;

/** Rules in a row. */
export interface Block {
  readonly rules: readonly RulePlan[];
  readonly waits: boolean;
}

export type RulePlan = ChainPlan | WhenPlan | SetPlan | IncludePlan;

interface RuleMarks {
  /** In a run that can wait, it may have to: for an async rule, a listener or another library's schema. */
  readonly waits: boolean;
  /** The chains, in or below it, that share their listeners with others. They count as finished when the rule is over. */
  readonly groupMembers: readonly GroupMember[];
}

export interface ChainPlan extends RuleMarks {
  readonly kind: 'chain';
  readonly node: ChainNode;
  readonly path: Path;
  /** Set if the path is one key of the model, which `Object.prototype` does not have. */
  readonly key: string | undefined;
  /** It is pure tests on such a key, and nothing else. */
  readonly isPlain: boolean;
  readonly pipeline: PipelinePlan;
  /** The steps to take in place of the pipeline's where a parent of the property has the wrong type. */
  readonly blocked: readonly StepPlan[];
  readonly dependents: Block | undefined;
  /** Set if its property is listened to. */
  readonly groupMember: GroupMember | undefined;
  /** For an early chain, the steps that run early and those that wait for its turn. */
  split: { readonly early: readonly StepPlan[]; readonly later: readonly StepPlan[] } | undefined;
  /** Another chain parses the same value, or a part of it, so the two results are merged. */
  sharesValue: boolean;
}

export interface WhenPlan extends RuleMarks {
  readonly kind: 'when';
  readonly condition: Condition;
  readonly block: Block;
  readonly otherwise: Block;
}

export interface SetPlan extends RuleMarks {
  readonly kind: 'set';
  readonly names: readonly string[];
  readonly block: Block;
}

export interface IncludePlan extends RuleMarks {
  readonly kind: 'include';
  readonly group: ListenerGroup | undefined;
  readonly block: Block;
}

/** Those who listen to a model, or to a property over all the chains that name it. */
export interface ListenerGroup extends Listeners {
  /** From the model, as text. */
  readonly path: string;
  /** The same as keys, if the value may be converted while the listeners wait. */
  readonly keys: Path | undefined;
  /** Global listeners hear of properties, and not of models. */
  readonly isProperty: boolean;
  /** How many chains must be over before the after-listeners are called. */
  readonly size: number;
  /** More than one rule reports to it, so a model keeps its state from the first to the last. */
  readonly isShared: boolean;
}

/** A chain's position among those of its property. */
export interface GroupMember {
  readonly group: ListenerGroup;
  readonly index: number;
}

/** Where a value stands in the rules. A `Site` adds where it stands in the input. */
export interface Place {
  /** The validator whose model holds the value. */
  readonly tree: RuleTree;
  /** What it is found in: the model, a list or record as one of many, or the value around it. */
  readonly within: 'model' | 'list' | 'value';
  /** From there, as errors report it. An element has its key in its site. */
  readonly keys: Path;
  /** From there, whatever `withPath` says. */
  readonly path: Path;
  /** The input holds it, as it does not a computed value or a key. */
  readonly isStored: boolean;
  /** It is the model itself, so a validator that it is handed to is no deeper. */
  readonly isModel: boolean;
  /** Absent for a place that only an error names. */
  readonly labels: Pick<Pipeline, 'label' | 'labelFrom'> | undefined;
  // Filled at first need.
  text: string | undefined;
  suffix: string | undefined;
  name: string | undefined;
}

export interface PipelinePlan extends Changes {
  readonly node: Pipeline;
  /** Set in a validator that replaces values. */
  readonly shape: Shape | undefined;
  readonly place: Place;
  readonly steps: readonly StepPlan[];
  readonly waits: boolean;
  /** All its steps are pure tests without conditions. */
  readonly isPlain: boolean;
}

/**
 * Steps that a plan adds. `json` fails where the cleaner of that name met broken text, and `parent` reports the parent
 * that kept a property from being read.
 */
export type ImpliedStep = Modifiers & ({ readonly kind: 'json' } | { readonly kind: 'parent' });

export type Test = (value: unknown, params: Params) => unknown;

/** All kinds have the same members, which keeps the walker's reads of them fast. */
export interface PlanOfStep<Node extends Step | ImpliedStep> extends Changes {
  readonly kind: Node['kind'];
  readonly node: Node;
  readonly conditions: readonly Condition[];
  /** The type without which the step gives a `type` error. */
  readonly type: ValueType | undefined;
  /** The test for that type. A check has none if an earlier step has ended the chain for any other type. */
  readonly hasType: ((value: unknown) => boolean) | undefined;
  readonly seesMissing: boolean;
  /** Its failure ends the chain. */
  readonly ends: boolean;
  /** Its own check, or an argument of it, is async. It is left out once its chain has an error. */
  readonly isAsync: boolean;
  readonly waits: boolean;
  /** For a sync check that needs nothing but constants: its test, and the parameters to call it with. */
  readonly test: Test | undefined;
  readonly params: Params;
  /** The check's `explain`. */
  readonly explain: AnyRule['explain'];
  /** It is a check of Val's own that calls no function of the user's, so nobody can tell how often it runs. */
  readonly isPure: boolean;
  /** The pipelines inside: of each element, of each slot, or of each alternative. */
  readonly pipelines: readonly PipelinePlan[];
  /** In a validator that replaces values, the shape of the step's value. For `parse` it is that of the result. */
  readonly shape: Shape | undefined;
  readonly planning: Planning;
  /** It comes after a step that replaces the value, so it compares that with other properties as they are parsed. */
  readonly comparesParsed: boolean;
  /** As `sharesValue` of its chain. */
  sharesValue: boolean;
  // Filled at first need.
  /** Read it through `childPlan`, `variantPlans`, `unionOf` or `leadsToRecursion`. */
  nested: object | boolean | undefined;
  template: FailureTemplate | undefined;
  typeTemplate: FailureTemplate | undefined;
}

type AnyStep = Step | ImpliedStep;

export type StepPlan<Kind extends AnyStep['kind'] = AnyStep['kind']> = {
  [K in Kind]: PlanOfStep<Extract<AnyStep, { kind: K }>>;
}[Kind];

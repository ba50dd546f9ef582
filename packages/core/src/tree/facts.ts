import { ValError } from '../errors/val-error.js';
import { declaredType, expectedBy, isConstant } from './declared-type.js';
import type { Describable, Listeners, Pipeline, RuleNode, RuleTree, Step } from './nodes.js';
import { callbacksOf, type Callback } from './callbacks.js';
import { isConversion, pipelinesOf, validatorsOf } from './traverse.js';

/** What holds of a validator and all that it nests. A run reads it to skip the work that it does not need. */
export interface Facts {
  async: boolean;
  /** It nests a Standard Schema, which shows whether it is async only when it is called. */
  schemas: boolean;
  listens: boolean;
  /** It changes values even without `coerce`. */
  cleans: boolean;
  /** It has a `convert`. */
  converts: boolean;
  /** It has a `parse` or another library's schema, whose results other chains do not see. */
  parses: boolean;
  unions: boolean;
  /** Some template gives a label, or some chain does. */
  labelled: boolean;
  /** It nests itself, at any distance. */
  recurs: boolean;
  /** It, or a validator that it nests, nests itself. */
  hasRecursion: boolean;
  readonly sets: Set<string>;
}

// Far deeper than rules that someone wrote; only a factory that makes a new validator each time gets there.
const DEEPEST = 200;

/** Gathers the facts of one validator. */
class Survey {
  readonly facts: Facts = {
    async: false,
    schemas: false,
    listens: false,
    cleans: false,
    converts: false,
    parses: false,
    unions: false,
    labelled: false,
    recurs: false,
    hasRecursion: false,
    sets: new Set(),
  };
  readonly #seen = new Set<RuleTree>();
  /** The users' functions, if they are asked for. */
  callbacks: Callback[] | undefined;
  /** The validators that lead to the one at hand, outermost first. */
  readonly #open: RuleTree[] = [];

  validator(tree: RuleTree): void {
    this.facts.recurs ||= tree === this.#open[0];
    this.facts.hasRecursion ||= this.#open.includes(tree);
    if (this.#seen.has(tree)) return;
    if (this.#open.length > DEEPEST) {
      throw new ValError(
        'VAL_ENDLESS_RECURSION',
        `${tree.name} nests new validators without end. Use setValidator(() => this).`,
      );
    }
    this.#seen.add(tree);
    this.#open.push(tree);
    this.#tree(tree);
    this.#open.pop();
  }

  #tree(tree: RuleTree): void {
    this.facts.listens ||= hasListeners(tree);
    this.facts.labelled ||= tree.templates.some(({ label }) => label !== undefined);
    this.#rules(tree.rules);
  }

  #rules(nodes: readonly RuleNode[]): void {
    for (const node of nodes) {
      if (node.kind === 'include') this.#tree(node.tree);
      else if (node.kind === 'set') {
        for (const name of node.names) this.facts.sets.add(name);
        this.#rules(node.rules);
      } else if (node.kind === 'when') {
        this.facts.async ||= node.condition.async;
        this.callbacks?.push({ call: node.condition.test, modelAt: 0 });
        this.#rules(node.rules);
        this.#rules(node.otherwise);
      } else {
        this.facts.listens ||= hasListeners(node);
        this.pipeline(node);
        this.#rules(node.dependents);
      }
    }
  }

  pipeline(pipeline: Pipeline): void {
    const { facts } = this;
    const { cleaners, label, labelFrom, steps } = pipeline;
    this.callbacks?.push(...callbacksOf(pipeline));
    facts.cleans ||= cleaners.length > 0;
    facts.labelled ||= label !== undefined || labelFrom !== undefined;
    for (const step of steps) {
      facts.async ||= isAsync(step) || hasAsyncCondition(step);
      facts.schemas ||= step.kind === 'schema';
      facts.cleans ||= readsJsonText(step) || declaredType(step) === 'file';
      if (step.kind === 'check') continue;
      facts.converts ||= isConversion(step);
      facts.parses ||= step.kind === 'schema' || (step.kind === 'parse' && !step.converts);
      facts.unions ||= step.kind === 'anyOf';
      for (const inner of pipelinesOf(step)) this.pipeline(inner);
      for (const validator of validatorsOf(step)) this.validator(validator.describe());
    }
  }
}

export function factsOf(tree: RuleTree): Facts {
  const survey = new Survey();
  survey.validator(tree);
  return survey.facts;
}

/** The facts of one chain, element or alternative, with the users' functions in it. */
export function factsOfPipeline(pipeline: Pipeline): Facts & { readonly callbacks: readonly Callback[] } {
  const survey = new Survey();
  survey.callbacks = [];
  survey.pipeline(pipeline);
  return { ...survey.facts, callbacks: survey.callbacks };
}

/** Whether some step may give another value than it got. */
export const replacesValues = ({ converts, parses, unions }: Facts): boolean => converts || parses || unions;

const known = new WeakMap<RuleTree, Facts>();

/** `factsOf`, for a validator that is asked about again: one that others nest, or that an adapter runs. */
export function factsFor(validator: Describable): Facts {
  const tree = validator.describe();
  return known.get(tree) ?? known.set(tree, factsOf(tree)).get(tree)!;
}

export const hasListeners = ({ before, after }: Listeners): boolean => before.length + after.length > 0;

/** Whether the step's own check, or an argument of it, is async. */
export function isAsync(step: Step): boolean {
  if (step.kind === 'must' || step.kind === 'custom' || step.kind === 'parse') return step.async === true;
  if (step.kind !== 'check') return false;
  if (step.rule.async === true) return true;
  return !isConstant(step) && Object.values(step.args).some((arg) => arg.kind === 'computed' && arg.async);
}

export const hasAsyncCondition = ({ conditions }: Step): boolean => conditions.some((condition) => condition.async);

/** Whether the step asks for a type that JSON lacks and carries as text, which is read even without `coerce`. */
export const readsJsonText = (step: Step): boolean => declaredType(step) === 'date' || expectedBy(step) === 'bigint';

/** The names of the rule sets in a validator and in all that it nests. */
export const ruleSetsOf = (validator: Describable): string[] => [...factsFor(validator).sets];

/** Whether the validator, or one that it nests, has async rules, so that `validate` would throw. */
export const hasAsyncRules = (validator: Describable): boolean => factsFor(validator).async;

import { ValError } from '../errors/val-error.js';
import { declaredType } from './declared-type.js';
import type { Describable, RuleTree, Step } from './nodes.js';
import { stepsOf, validatorsOf, visitRules } from './traverse.js';

/** What holds of a validator and all that it nests. A run reads it to skip the work that it does not need. */
export interface Facts {
  async: boolean;
  /** It nests a Standard Schema, which shows whether it is async only when it is called. */
  schemas: boolean;
  listens: boolean;
  /** It changes values even without `coerce`. */
  cleans: boolean;
  labelled: boolean;
  readonly sets: Set<string>;
}

// Far deeper than rules that someone wrote; only a factory that makes a new validator each time gets there.
const DEEPEST = 200;

export function factsOf(root: RuleTree): Facts {
  const facts: Facts = {
    async: false,
    schemas: false,
    listens: false,
    cleans: false,
    labelled: false,
    sets: new Set(),
  };
  const seen = new Set<RuleTree>();

  const noteOwn = (tree: RuleTree): void => {
    facts.listens ||= tree.before.length + tree.after.length > 0;
    facts.labelled ||= tree.templates.length > 0;
  };

  const noteTree = (tree: RuleTree, depth: number): void => {
    if (seen.has(tree)) return;
    if (depth > DEEPEST) {
      throw new ValError(
        'VAL_ENDLESS_RECURSION',
        `${tree.name} nests new validators without end. Use setValidator(() => this).`,
      );
    }
    seen.add(tree);
    noteOwn(tree);
    visitRules(tree.rules, (node) => {
      if (node.kind === 'include') noteOwn(node.tree);
      else if (node.kind === 'when') facts.async ||= node.condition.async;
      else if (node.kind === 'set') for (const name of node.names) facts.sets.add(name);
      else {
        facts.listens ||= node.before.length + node.after.length > 0;
        facts.cleans ||= node.cleaners.length > 0;
        facts.labelled ||= node.label !== undefined;
        for (const step of stepsOf(node)) {
          facts.async ||= isAsync(step) || step.conditions.some((condition) => condition.async);
          facts.schemas ||= step.kind === 'schema';
          facts.cleans ||= step.kind === 'each' ? step.pipeline.cleaners.length > 0 : declaredType(step) === 'date';
          for (const validator of validatorsOf(step)) noteTree(validator.describe(), depth + 1);
        }
      }
    });
  };

  noteTree(root, 0);
  return facts;
}

/** Whether the step's own check, or an argument of it, is async. */
export function isAsync(step: Step): boolean {
  if (step.kind !== 'check') return 'async' in step && step.async;
  return step.rule.async === true || Object.values(step.args).some((arg) => arg.kind === 'computed' && arg.async);
}

const known = new WeakMap<Describable, Facts>();

// An adapter asks on every request.
export const factsFor = (validator: Describable): Facts =>
  known.get(validator) ?? known.set(validator, factsOf(validator.describe())).get(validator)!;

/** The names of the rule sets in a validator and in all that it nests. */
export const ruleSetsOf = (validator: Describable): string[] => [...factsFor(validator).sets];

/** Whether the validator, or one that it nests, has async rules, so that `validate` would throw. */
export const hasAsyncRules = (validator: Describable): boolean => factsFor(validator).async;

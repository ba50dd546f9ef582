import { defaultOptionsOf } from '../run/default-options.js';
import type { ValidateOptions } from '../run/options.js';
import { demandValidator } from '../standards/validator-argument.js';
import { constantsOf } from '../tree/declared-type.js';
import { factsFor } from '../tree/facts.js';
import type { Describable, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { rewriteTree } from '../tree/rewrite.js';
import { chainsOf, stepsOf, validatorsOf } from '../tree/traverse.js';
import { fromTree } from '../validator/from-tree.js';
import type { Validator } from '../validator/validator.js';

const isFileCheck = (step: Step): step is StepOf<'check'> =>
  step.kind === 'check' && step.rule.builtIn === true && step.rule.code === 'file';

/**
 * Whether a validator, or one that it nests, has a `file()` check.
 *
 * @example
 * const mediaType = takesFiles(validator) ? 'multipart/form-data' : 'application/json';
 */
export function takesFiles(validator: Describable): boolean {
  demandValidator(validator, 'takesFiles');
  // Throws for a validator that nests new ones without end, which the loop would follow for ever.
  factsFor(validator);
  const trees = new Set([validator.describe()]);
  for (const tree of trees) {
    const steps = chainsOf(tree.rules).flatMap(stepsOf);
    if (steps.some(isFileCheck)) return true;
    for (const nested of steps.flatMap(validatorsOf)) trees.add(nested.describe());
  }
  return false;
}

const NOT_STORED = { kind: 'constant', value: false } as const;
/** By tree, which the validators that `withOptions` makes have in common. It is null where nothing needs to change. */
const guardedTrees = new WeakMap<RuleTree, Validator<unknown> | null>();

/**
 * The validator to run on what a client wrote. A record of a file on disk is plain data, which JSON can copy with any
 * path in it, so here `file()` takes none unless it says `stored: true`. Any other validator is returned as it is.
 *
 * @example
 * refusingStoredFiles(validator).validate(request.body);
 */
export function refusingStoredFiles<T, Context>(validator: Validator<T, Context>): Validator<T, Context> {
  demandValidator(validator, 'refusingStoredFiles');
  const tree = validator.describe();
  if (!guardedTrees.has(tree)) {
    guardedTrees.set(tree, takesFiles(validator) ? fromTree(rewriteTree(tree, { nested: true, step: guard })) : null);
  }
  const guarded = guardedTrees.get(tree) as Validator<T, Context> | null;
  if (!guarded) return validator;
  const defaults = defaultOptionsOf(validator) as ValidateOptions<Context>;
  return Object.keys(defaults).length > 0 ? guarded.withOptions(defaults) : guarded;
}

function guard(step: Step): Step {
  if (!isFileCheck(step) || constantsOf(step).stored === true) return step;
  return { ...step, args: { ...step.args, stored: NOT_STORED } };
}

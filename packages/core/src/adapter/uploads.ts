import { factsFor } from '../tree/facts.js';
import type { Describable, Step, StepOf } from '../tree/nodes.js';
import { rewriteTree } from '../tree/rewrite.js';
import { chainsOf, stepsOf, validatorsOf } from '../tree/traverse.js';
import { fromTree } from '../validator/from-tree.js';
import type { Validator } from '../validator/validator.js';
import { demandValidator } from './arguments.js';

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

const guarded = new WeakMap<Describable, Describable>();
const NOT_STORED = { kind: 'constant', value: false } as const;

/**
 * The validator to run on what a client wrote. A record of a file on disk is plain data, which JSON can copy with any
 * path in it, so here `file()` takes none unless it says `stored: true`. Any other validator is returned as it is.
 *
 * @example
 * refusingStoredFiles(validator).validate(request.body);
 */
export function refusingStoredFiles<T, Context>(validator: Validator<T, Context>): Validator<T, Context> {
  const known = guarded.get(validator) ?? (takesFiles(validator) ? rewritten(validator) : validator);
  guarded.set(validator, known);
  return known as Validator<T, Context>;
}

function rewritten(validator: Describable): Describable {
  const step = (one: Step): Step => (isFileCheck(one) ? { ...one, args: { stored: NOT_STORED, ...one.args } } : one);
  return fromTree(rewriteTree(validator.describe(), { nested: true, step }));
}

import { excusing, rewriteTree, type Step, type StepPlace } from '@val/core/tree';
import { perValidator, withTree } from './combine.js';

function skipNull(step: Step, { chain, within }: StepPlace): Step {
  const isProperty = chain.path.length > 0 && within.length === 0;
  const isAboutNull = step.kind === 'check' && (step.rule.code === 'notNull' || step.rule.code === 'rejectNull');
  return isProperty && !isAboutNull ? excusing(step, (value) => value === null) : step;
}

/** The rules under `skipNullProperties`: a null property passes, at any depth, but for `notNull` and `rejectNull`. */
export const skippingNull = perValidator((validator) =>
  withTree(validator, rewriteTree(validator.describe(), { nested: true, step: skipNull })),
);

import type { Path, RuleTree } from '@val/core';
import {
  chainsOf,
  declaredType,
  formatPath,
  pathsNamedBy,
  pipelinesOf,
  placedSteps,
  stepsOf,
  validatorsOf,
  type ChainNode,
  type PathPattern,
  type Step,
} from '@val/core/tree';
import { perValidator, type AnyValidator } from './combine.js';

/** The chains that are about a model's properties, with those of the variants and validators that check it whole. */
function modelChains(tree: RuleTree, seen = new Set<RuleTree>()): readonly ChainNode[] {
  if (seen.has(tree)) return [];
  seen.add(tree);
  const chains = chainsOf(tree.rules).filter(({ compute }) => !compute);
  const whole = chains.filter(({ path }) => path.length === 0).flatMap(({ steps }) => steps.flatMap(validatorsOf));
  return [...chains, ...whole.flatMap((validator) => modelChains(validator.describe(), seen))];
}

/** The properties that have a chain of their own. */
export const ruledPathsOf = (validator: AnyValidator): Path[] =>
  modelChains(validator.describe()).flatMap(({ path }) => (path.length > 0 ? [path] : []));

/** The top-level keys that any rule names, also as an argument. */
export const namedKeysOf = perValidator((validator): ReadonlySet<string> => {
  const paths = modelChains(validator.describe()).flatMap((chain) => [
    chain.path,
    ...stepsOf(chain).flatMap(pathsNamedBy),
  ]);
  return new Set(paths.flatMap(([key]) => (key === undefined ? [] : [`${key}`])));
});

/** Whether a check says of which type the value at a path is. */
export const declaresTypeAt = (validator: AnyValidator, path: Path): boolean =>
  placedSteps(validator, { near: path }).some((one) => one.path.length === path.length && declaredType(one.step));

/** The checks that compare with a plain value, and may give it no type. */
const COMPARING = new Set(['oneOf', 'equal']);

function isAboutText(step: Step): boolean {
  const type = declaredType(step);
  if (type) return type !== 'object' && type !== 'array';
  return step.kind === 'check' && COMPARING.has(step.rule.code);
}

/** Whether the rules clean the value at a path, or take it or its elements for text, a number or the like. */
export function readsTextAt(validator: AnyValidator, path: Path): boolean {
  const cleans = (chain: ChainNode): boolean =>
    formatPath(chain.path) === formatPath(path) &&
    [chain, ...chain.steps.flatMap(pipelinesOf)].some(({ cleaners }) => cleaners.length > 0);
  const isHere = (at: PathPattern): boolean =>
    at.length >= path.length && at.slice(path.length).every((key) => typeof key !== 'string');
  return (
    modelChains(validator.describe()).some(cleans) ||
    placedSteps(validator, { near: path, ruleSets: ['*'] }).some((one) => isHere(one.path) && isAboutText(one.step))
  );
}

// `@val/core/tree`: for tools that read or build rule trees.

import type { BuiltInCheck } from './tree/rule.js';
import * as builtInChecks from './checks/index.js';

export { notationOf } from './coerce/notation.js';
export { AS_TYPED, plainNumbers } from './coerce/posted-numbers.js';
export { excusing } from './derive/excusing.js';
export { mayWait } from './engine/may-wait.js';
export { runnerFor } from './engine/runner.js';
export { humanise } from './messages/humanise.js';
export { formatPath, overlaps, parsePath, type PathPattern } from './paths/path.js';
export { readPath } from './paths/read.js';
export { pathOf } from './paths/selector.js';
export { defaultOptionsOf } from './run/default-options.js';
export { observeFailures } from './run/global-state.js';
export { wasSentBlank } from './run/run-view.js';
export { declaredType } from './tree/declared-type.js';
export { hasAsyncRules, ruleSetsOf } from './tree/facts.js';
export type {
  Argument,
  ChainNode,
  Cleaner,
  Condition,
  Describable,
  Format,
  Pipeline,
  RuleNode,
  Step,
  StepOf,
  Template,
} from './tree/nodes.js';
export { placedSteps, type PlacedStep } from './tree/placed-steps.js';
export { rewriteTree, type Rewrite, type StepPlace } from './tree/rewrite.js';
export {
  chainsOf,
  codeOf,
  pathsNamedBy,
  pipelinesOf,
  stepsOf,
  stepsWithin,
  templatesOf,
  validatorsOf,
  visitRules,
} from './tree/traverse.js';
export type { BuiltInCheck } from './tree/rule.js';
export { fromTree } from './validator/from-tree.js';
export * from './gaps/index.js';

/** The built-in checks, by code. */
export const checks: Readonly<Record<keyof typeof builtInChecks, BuiltInCheck>> = builtInChecks;

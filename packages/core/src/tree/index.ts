// `@val/core/tree`: for tools that read or build rule trees.

import type { Rule } from '../checks/define-rule.js';
import * as builtInChecks from '../checks/index.js';

export { declaredType } from '../checks/declared-type.js';
export { humanise } from '../messages/humanise.js';
export { formatPath, overlaps, parsePath, type PathPattern } from '../paths/path.js';
export { readPath } from '../paths/read.js';
export { pathOf } from '../paths/selector.js';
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
} from './nodes.js';
export {
  fromTree,
  hasAsyncRules,
  mayWait,
  observeFailures,
  placedSteps,
  ruleSetsOf,
  type PlacedStep,
} from './tools.js';
export { chainsOf, codeOf, pathsNamedBy, stepsOf, templatesOf, validatorsOf, visitRules } from './traverse.js';

/** The built-in checks, by code. */
export const checks: Readonly<Record<keyof typeof builtInChecks, Rule>> = builtInChecks;
export { runnerFor } from './runner.js';

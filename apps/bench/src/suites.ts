import { contenders as describedContenders } from './described/contenders.js';
import { contenders as featureContenders } from './features/section.js';
import { workloads as featureWorkloads } from './features/workloads.js';
import type { Contender } from './harness/measure.js';
import { contenders } from './libraries/contenders.js';
import { workloads as mixedWorkloads } from './mixes/workloads.js';
import { workloads as randomWorkloads } from './random/workloads.js';
import { WORKLOADS, workloads } from './workloads/workloads.js';

/** Workloads that can be asked for by name, and who runs them. Val comes first. */
export interface Suite {
  readonly module: string;
  readonly names: readonly string[];
  readonly contenders: readonly Contender[];
}

export const suites: readonly Suite[] = [
  { module: WORKLOADS, names: Object.keys(workloads), contenders },
  { module: 'features/workloads', names: Object.keys(featureWorkloads), contenders: featureContenders },
  { module: 'random/workloads', names: Object.keys(randomWorkloads), contenders: describedContenders },
  { module: 'mixes/workloads', names: Object.keys(mixedWorkloads), contenders: describedContenders },
];

/** The suites with just the workloads that have this name, or this name and then `ok` or `bad`. */
export const suitesWith = (wanted: string): Suite[] =>
  suites
    .map((suite) => ({ ...suite, names: suite.names.filter((name) => [name, withoutVerdict(name)].includes(wanted)) }))
    .filter(({ names }) => names.length > 0);

const withoutVerdict = (name: string): string => name.replace(/ (?:ok|bad)$/, '');

import { againstFastest, byName, geometricMean, median, transposed, type Figures } from '../harness/figures.js';
import { isQuick, measureTime } from '../harness/measure.js';
import { printTable, printTarget, printTimes } from '../harness/report.js';
import { contenders, peersAmong, WALKER } from '../libraries/contenders.js';
import { MAIN, WORKLOADS } from '../workloads/workloads.js';

// V8 may optimise the same code in another way in the next process, so one process proves little.
const PROCESSES = isQuick ? 1 : 5;
const peers = peersAmong(contenders);

const lead = (figures: Figures, ours: string, theirs: string): number =>
  geometricMean(MAIN.map((name) => figures[theirs]![name]! / figures[ours]![name]!));

const RATIOS: [what: string, of: (figures: Figures) => number, relation: 'at least' | 'at most', target: number][] = [
  [
    'Times as fast as the nearest peer, geometric mean',
    (figures) => Math.min(...peers.map((peer) => lead(figures, 'Val', peer))),
    'at least',
    1.5,
  ],
  [
    'Time against the fastest peer, worst workload',
    (figures) => Math.max(...MAIN.map((name) => againstFastest(figures, peers, name))),
    'at most',
    1.25,
  ],
  [
    'Times as fast as Valibot with no code generation, geometric mean',
    (figures) => lead(figures, WALKER, 'Valibot'),
    'at least',
    1.5,
  ],
];

export async function main(): Promise<void> {
  const runs: Figures[] = [];
  while (runs.length < PROCESSES) runs.push(await measureTime(contenders, MAIN, WORKLOADS));

  const middle = (who: string): Figures[string] => byName(MAIN, (name) => median(runs.map((run) => run[who]![name]!)));
  printTimes('Main workloads', byName(Object.keys(runs[0]!), middle));

  const ratios = runs.map((run, at) => [
    `process ${at + 1}`,
    Object.fromEntries(RATIOS.map(([what, of]) => [what, of(run)])),
  ]);
  printTable('Main workloads, in each fresh process', transposed(Object.fromEntries(ratios)));
  for (const [what, of, relation, target] of RATIOS) {
    const worst = relation === 'at least' ? Math.min : Math.max;
    printTarget(`${what}, worst process`, worst(...runs.map(of)), relation, target);
  }
}

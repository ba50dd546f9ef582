import { contenders } from '../described/contenders.js';
import { againstFastest, byName, geometricMean, transposed } from '../harness/figures.js';
import { measureTime } from '../harness/measure.js';
import { printTarget, printTimes } from '../harness/report.js';
import { peersAmong } from '../libraries/contenders.js';
import { workloads } from './workloads.js';

export async function mixes(): Promise<void> {
  const names = Object.keys(workloads).filter((name) => name.endsWith('ok'));
  const figures = await measureTime(contenders, names, 'mixes/workloads');
  const ratios = byName(names, (name) => againstFastest(figures, peersAmong(contenders), name));
  printTimes('Mixes', transposed({ ...figures, 'Val ÷ fastest peer': ratios }));
  printTarget('Time against the fastest peer, geometric mean', geometricMean(Object.values(ratios)), 'at most', 1.25);
  printTarget('Time against the fastest peer, worst workload', Math.max(...Object.values(ratios)), 'at most', 2);
}

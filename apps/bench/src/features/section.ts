import { againstFastest, byName, geometricMean, transposed } from '../harness/figures.js';
import { isQuick, measureTime, NO_CODE_GENERATION, type Contender } from '../harness/measure.js';
import { printTarget, printTimes } from '../harness/report.js';
import { peersAmong, WALKER } from '../libraries/contenders.js';
import { workloads } from './workloads.js';

export const contenders: readonly Contender[] = [
  { name: 'Val', module: 'features/val' },
  { name: 'ArkType', module: 'features/arktype', isPeer: true },
  { name: 'Ajv', module: 'features/ajv', isPeer: true },
  { name: 'Zod compiled', module: 'features/zod', isPeer: true },
  { name: 'Plain checks', module: 'features/plain' },
  ...(isQuick ? [] : [{ name: WALKER, module: 'features/val', flags: NO_CODE_GENERATION }]),
];

export async function features(): Promise<void> {
  const names = Object.keys(workloads);
  const figures = await measureTime(contenders, names, 'features/workloads');
  const ratios = byName(names, (name) => againstFastest(figures, peersAmong(contenders), name));
  printTimes('Features', transposed({ ...figures, 'Val ÷ fastest peer': ratios }));

  const meanOf = (ending: string): number =>
    geometricMean(names.filter((name) => name.endsWith(ending)).map((name) => ratios[name]!));
  printTarget('Time against the fastest peer, geometric mean on valid input', meanOf('ok'), 'at most', 1.15);
  printTarget('Time against the fastest peer, geometric mean on invalid input', meanOf('bad'), 'at most', 1.15);
  printTarget('Time against the fastest peer, worst workload', Math.max(...Object.values(ratios)), 'at most', 1.5);
}

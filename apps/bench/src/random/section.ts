import { againstFastest, geometricMean, median, type Figures } from '../harness/figures.js';
import { isQuick, measureTime, type Contender } from '../harness/measure.js';
import { printTable, printTarget } from '../harness/report.js';
import { SEEDS } from './models.js';

export const contenders: readonly Contender[] = [
  { name: 'Val', module: 'random/val' },
  { name: 'Ajv', module: 'random/ajv', isPeer: true },
];

const MEAN = 'Geometric mean';

export async function random(): Promise<void> {
  const seeds = isQuick ? SEEDS.slice(0, 20) : SEEDS;
  const named = (ending: string): string[] => seeds.map((seed) => `random ${seed} ${ending}`);
  const names = [...named('ok'), ...named('bad')];
  const figures = await measureTime(contenders, names, 'random/workloads', { warmUpMs: 60, rounds: 9, roundMs: 3 });

  const ratioOf = (name: string): number => againstFastest(figures, ['Ajv'], name);
  const summary = (ratios: number[]): Figures[string] => ({
    [MEAN]: geometricMean(ratios),
    Best: Math.min(...ratios),
    Median: median(ratios),
    Worst: Math.max(...ratios),
  });
  const rows = {
    'Valid input': summary(named('ok').map(ratioOf)),
    'Invalid input': summary(named('bad').map(ratioOf)),
  };
  printTable(`Val's time as a multiple of Ajv's, on ${seeds.length} random validators`, rows);
  for (const [row, cells] of Object.entries(rows)) printTarget(`${row}, geometric mean`, cells[MEAN]!, 'at most', 1);

  const worst = names.toSorted((a, b) => ratioOf(b) - ratioOf(a)).slice(0, 5);
  console.log(`- Slower than Ajv on ${names.filter((name) => ratioOf(name) > 1).length} of ${names.length}`);
  console.log(`- The worst: ${worst.map((name) => `${name} (${ratioOf(name).toFixed(2)})`).join(', ')}`);
}

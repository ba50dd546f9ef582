import { contenders } from '../described/contenders.js';
import { againstFastest, geometricMean, median, type Figures } from '../harness/figures.js';
import { isQuick, measureTime } from '../harness/measure.js';
import { printTable, printTarget } from '../harness/report.js';
import { peersAmong } from '../libraries/contenders.js';
import { randomModels } from './models.js';

const [MEAN, NINE_IN_TEN] = ['Geometric mean', 'Nine in ten are under'];

const summary = (ratios: readonly number[]): Figures[string] => ({
  Validators: ratios.length,
  [MEAN]: geometricMean(ratios),
  Median: median(ratios),
  [NINE_IN_TEN]: ratios.toSorted((a, b) => a - b)[Math.floor(ratios.length * 0.9)]!,
  Worst: Math.max(...ratios),
});

export async function random(): Promise<void> {
  const tasks = Object.keys(randomModels).slice(0, isQuick ? 30 : undefined);
  const [valid, invalid] = ['ok', 'bad'].map((ending) => tasks.map((task) => `${task} ${ending}`)) as [
    string[],
    string[],
  ];
  const figures = await measureTime(contenders, [...valid, ...invalid], 'random/workloads', {
    warmUpMs: 60,
    rounds: 9,
    roundMs: 3,
  });

  const peers = peersAmong(contenders);
  // A library that sits a validator out gives no ratio for it.
  const ratios = (names: string[], against: string[]): number[] =>
    names.map((name) => againstFastest(figures, against, name)).filter(Boolean);
  const rows: Figures = {
    'Valid input, against the fastest peer': summary(ratios(valid, peers)),
    'Invalid input, against the fastest peer': summary(ratios(invalid, peers)),
    ...Object.fromEntries(
      contenders.slice(1).map(({ name }) => [`Valid input, against ${name}`, summary(ratios(valid, [name]))]),
    ),
  };
  printTable("Val's time as a multiple of others', on random validators", rows);
  printTarget('Valid input, geometric mean', summary(ratios(valid, peers))[MEAN]!, 'at most', 1.25);
  printTarget('Valid input, nine in ten', summary(ratios(valid, peers))[NINE_IN_TEN]!, 'at most', 2);

  const ratioOf = (name: string): number => againstFastest(figures, peers, name);
  const worst = valid.toSorted((a, b) => ratioOf(b) - ratioOf(a)).slice(0, 10);
  console.log(`- The worst: ${worst.map((name) => `${name} (${ratioOf(name).toFixed(2)})`).join(', ')}`);
}

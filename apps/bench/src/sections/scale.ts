import { byName, type Figures } from '../harness/figures.js';
import { isQuick, measureAllocation, measureTime } from '../harness/measure.js';
import { printTable, printTarget } from '../harness/report.js';
import { named, WALKER } from '../libraries/contenders.js';
import { LARGE, SIZES, WORKLOADS } from '../workloads/workloads.js';

const contenders = named('Val', WALKER, 'Ajv', 'Zod compiled');
const WAYS = Object.keys(LARGE);
const COLUMNS = SIZES.map((size) => `${size} lines`);
// A cost that grew with the square of the size would be 100 times as high for each line. Caches explain a small rise.
const MOST_GROWTH = 3;

/** A row for each contender and way, with the cost of one line at each size. */
function perLine(figures: Figures): Figures {
  const rows: Figures = {};
  for (const way of WAYS) {
    for (const [name, costs] of Object.entries(figures)) {
      if (`${COLUMNS[0]}, ${way}` in costs)
        rows[`${name}: ${way}`] = byName(COLUMNS, (column) => costs[`${column}, ${way}`]! / Number.parseInt(column));
    }
  }
  return rows;
}

/** The cost at the largest size against the least. A cost under 8, in bytes or nanoseconds, is the measurement's noise. */
const growthOf = (costs: number[]): number => Math.max(costs.at(-1)!, 8) / Math.max(Math.min(...costs), 8);

function print(unit: string, figures: Figures): void {
  const rows = perLine(figures);
  printTable(`Large orders, in ${unit} for each line`, rows);
  const ours = Object.keys(rows).filter((name) => name.startsWith('Val'));
  const growths = ours.map((name) => growthOf(Object.values(rows[name]!)));
  printTarget("Val's worst growth of the cost for each line", Math.max(...growths), 'at most', MOST_GROWTH);
}

export async function scale(): Promise<void> {
  const names = WAYS.flatMap((way) => COLUMNS.map((column) => `${column}, ${way}`));
  const pace = { warmUpMs: 200, rounds: isQuick ? 1 : 5, roundMs: 20 };
  print('nanoseconds', await measureTime(contenders, names, WORKLOADS, pace));
  print('bytes allocated', await measureAllocation(contenders, names, WORKLOADS));
}

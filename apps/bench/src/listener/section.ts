import { measureTime, type Contender } from '../harness/measure.js';
import { printTable, printTarget } from '../harness/report.js';
import { PROPERTIES } from './counted.js';

const WORKLOAD = 'cart ok';
const contenders: readonly Contender[] = [
  { name: 'alone', module: 'features/val' },
  { name: 'listened', module: 'listener/val' },
  { name: 'bare', module: 'listener/bare' },
];

export async function listener(): Promise<void> {
  const figures = await measureTime(contenders, [WORKLOAD], 'features/workloads');
  const cost = (name: string): number => figures[name]![WORKLOAD]! / PROPERTIES;
  const added = cost('listened') - cost('alone');
  printTable('Global listeners before and after each property of the cart', {
    'Nanoseconds for each property': {
      'Val alone': cost('alone'),
      'Added by the listeners': added,
      'Their calls and events alone': cost('bare'),
    },
  });
  printTarget('Added time against that of the calls and events', added / cost('bare'), 'at most', 1);
}

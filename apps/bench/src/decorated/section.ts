import { byName, geometricMean } from '../harness/figures.js';
import { measureServers } from '../harness/http.js';
import { measureTime } from '../harness/measure.js';
import { printTable, printTarget, printTimes } from '../harness/report.js';
import { cart, everyday, invalid, workloads } from './workloads.js';

const NEST = "Nest's pipe";
const VAL = "Val's pipe";

async function pipes(): Promise<void> {
  const contenders = [
    { name: NEST, module: 'decorated/nest-pipe' },
    { name: VAL, module: 'decorated/val-pipe' },
  ];
  const names = Object.keys(workloads);
  const figures = await measureTime(contenders, names, 'decorated/workloads');
  const gains = byName(names, (name) => figures[NEST]![name]! / figures[VAL]![name]!);
  const meanOf = (group: object): number => geometricMean(Object.keys(group).map((name) => gains[name]!));

  printTimes("DTOs with class-validator's decorators", { ...figures, 'times as fast': gains });
  printTarget('Times as fast on everyday DTOs', meanOf(everyday), 'at least', 12);
  printTarget('On their invalid bodies', meanOf(invalid), 'at least', 2.5);
  printTarget('On 100 nested lines', gains['100 lines']!, 'at least', 30);
  printTarget('On the DTO that gains least', Math.min(...Object.values(gains)), 'at least', 0.95);
}

async function requests(lines: number): Promise<void> {
  const names = ['Express', 'Fastify'].flatMap((platform) => [`${NEST}, ${platform}`, `${VAL}, ${platform}`]);
  const bodies = { valid: cart(1, lines), invalid: { lines: [{}] } };
  printTable(
    `A decorated cart of ${lines} lines as a Nest route`,
    await measureServers(new URL('server.js', import.meta.url), names, bodies),
  );
}

export async function decorated(): Promise<void> {
  await pipes();
  await requests(3);
  // With longer bodies, those still queued for Nest's pipe at the end of its turn would slow the next server.
  await requests(20);
}

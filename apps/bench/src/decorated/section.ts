import { byName, geometricMean } from '../harness/figures.js';
import { measureServers } from '../harness/http.js';
import { measureTime } from '../harness/measure.js';
import { printTable, printTarget, printTimes } from '../harness/report.js';
import { cart, everyday, invalid, workloads } from './workloads.js';

const NEST = "Nest's pipe";
const VAL = "Val's pipe";
const THROUGH_NEST = "Val's pipe, through Nest's transform";

async function pipes(): Promise<void> {
  const contenders = [
    { name: NEST, module: 'decorated/nest-pipe' },
    { name: VAL, module: 'decorated/val-pipe' },
    { name: THROUGH_NEST, module: 'decorated/val-pipe-through-nest' },
  ];
  const names = Object.keys(workloads);
  const figures = await measureTime(contenders, names, 'decorated/workloads');
  const gainsOf = (pipe: string): Record<string, number> =>
    byName(names, (name) => figures[NEST]![name]! / figures[pipe]![name]!);
  const [direct, throughNest] = [gainsOf(VAL), gainsOf(THROUGH_NEST)];
  const meanOf = (gains: typeof direct, group: object): number =>
    geometricMean(Object.keys(group).map((name) => gains[name]!));

  const rows = { ...figures, 'times as fast': direct, "times as fast, through Nest's transform": throughNest };
  printTimes("DTOs with class-validator's decorators", rows);
  printTarget('Times as fast on everyday DTOs', meanOf(direct, everyday), 'at least', 8);
  printTarget('On their invalid bodies', meanOf(direct, invalid), 'at least', 2.5);
  printTarget('On 100 nested lines', direct['100 lines']!, 'at least', 25);
  printTarget('On the DTO that gains least', Math.min(...Object.values(direct)), 'at least', 0.95);
  printTarget("Through Nest's transform, on everyday DTOs", meanOf(throughNest, everyday), 'at least', 2.5);
  printTarget("Through Nest's transform, on 100 nested lines", throughNest['100 lines']!, 'at least', 2.5);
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

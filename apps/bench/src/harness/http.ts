import autocannon from 'autocannon';
import { Child } from './child.js';
import { byName, median, type Figures } from './figures.js';
import { isQuick } from './measure.js';

/** The bodies for a server's `POST /`. */
export interface Bodies {
  readonly valid: unknown;
  readonly invalid: unknown;
}

export const RATE = 'requests a second';
const CPU = 'server CPU, ns a request';
const WARM_UP_ROUNDS = 6;
const ROUNDS = isQuick ? 10 : 18;
const SECONDS = 0.25;
const headers = { 'content-type': 'application/json' };

async function load(server: Child, body: unknown): Promise<Figures[string]> {
  const url = (await server.ready) as string;
  const cpuBefore = await server.ask<number>('cpu');
  const start = performance.now();
  const traffic = { connections: 10, pipelining: 10, duration: SECONDS, sampleInt: 10 };
  const result = await autocannon({ url, method: 'POST', headers, body: JSON.stringify(body), ...traffic });
  const rate = (result['2xx'] * 1000) / (performance.now() - start);
  if (result.non2xx + result.errors > 0) throw new Error('The route refused a valid body');
  return { [RATE]: rate, [CPU]: (((await server.ask<number>('cpu')) - cpuBefore) * 1e6) / result['2xx'] };
}

async function demandRefusal(name: string, server: Child, body: unknown): Promise<void> {
  const { status } = await fetch((await server.ready) as string, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
  if (status !== 400) throw new Error(`The route under ${name} answered ${status} to an invalid body`);
}

/**
 * Loads a server for each name in turns, over loopback, and does so with `processes` fresh sets of them. The turns are
 * short, since a shared machine's speed drifts by more than the servers differ. CPU time shows a difference even where
 * the client is the limit. The script gets the name, sends its URL, and answers each message with `cpuTime()`.
 */
export async function measureServers(
  script: URL,
  names: readonly string[],
  bodies: Bodies,
  processes = 1,
): Promise<Figures> {
  const turns = byName(names, (): Figures[string][] => []);
  for (let set = 0; set < processes; set++) {
    const servers = byName(names, (name) => new Child(script, [name]));
    try {
      for (const name of names) await demandRefusal(name, servers[name]!, bodies.invalid);
      for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (const name of round % 2 === 0 ? names : names.toReversed()) {
          const turn = await load(servers[name]!, bodies.valid);
          if (round >= 0) turns[name]!.push(turn);
        }
      }
    } finally {
      for (const server of Object.values(servers)) server.stop();
    }
  }
  return byName(names, (name) => byName([RATE, CPU], (column) => median(turns[name]!.map((turn) => turn[column]!))));
}

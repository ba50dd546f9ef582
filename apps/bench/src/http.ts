import autocannon from 'autocannon';
import { Child, median } from './child.js';
import type { Figures } from './measure.js';
import { signup } from './workloads.js';

const ROUNDS = 100;
const WARM_UP_ROUNDS = 10;
const SECONDS = 0.25;
export const RATE = 'requests a second';
const CPU = 'server CPU, ns a request';
const headers = { 'content-type': 'application/json' };

async function load(child: Child): Promise<{ rate: number; cost: number }> {
  const url = (await child.ready) as string;
  const before = await child.ask<number>('cpu');
  const start = performance.now();
  const options = {
    url,
    method: 'POST' as const,
    headers,
    body: JSON.stringify(signup(1)),
    connections: 10,
    pipelining: 10,
    duration: SECONDS,
    sampleInt: 10,
  };
  const result = await autocannon(options);
  const rate = (result['2xx'] * 1000) / (performance.now() - start);
  if (result.non2xx + result.errors > 0) throw new Error('The route refused a valid body');
  return { rate, cost: (((await child.ask<number>('cpu')) - before) * 1000) / result['2xx'] };
}

/**
 * Loads the two servers in turns, over loopback. The turns are short, since a shared machine's speed drifts by more than
 * the two differ. CPU time shows a difference even where the client is the limit.
 */
export async function measureRoute(): Promise<Figures> {
  const servers = ['Val', 'Ajv'].map((name) => ({
    name,
    child: new Child('./server.js', name),
    rates: [] as number[],
    costs: [] as number[],
  }));
  try {
    for (const { name, child } of servers) {
      const { status } = await fetch((await child.ready) as string, { method: 'POST', headers, body: '{}' });
      if (status !== 400) throw new Error(`The route under ${name} took an invalid body`);
    }
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (const { child, rates, costs } of round % 2 === 0 ? servers : servers.toReversed()) {
        const { rate, cost } = await load(child);
        if (round < 0) continue;
        rates.push(rate);
        costs.push(cost);
      }
    }
    return Object.fromEntries(
      servers.map(({ name, rates, costs }) => [name, { [RATE]: median(rates), [CPU]: median(costs) }]),
    );
  } finally {
    for (const { child } of servers) child.stop();
  }
}

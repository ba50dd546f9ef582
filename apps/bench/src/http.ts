import autocannon from 'autocannon';
import { Child, median } from './child.js';
import type { Figures } from './measure.js';
import { signup } from './workloads.js';

const ROUNDS = 11;
export const RATE = 'requests a second';
const CPU = 'server CPU, ns a request';
const headers = { 'content-type': 'application/json' };

/** Loads the two servers in turns, over loopback. CPU time shows a difference even where the client is the limit. */
export async function measureRoute(): Promise<Figures> {
  const servers = ['Val', 'Ajv'].map((name) => ({
    name,
    child: new Child('./server.js', name),
    rates: [] as number[],
    costs: [] as number[],
  }));
  try {
    for (let round = -1; round < ROUNDS; round++) {
      for (const { name, child, rates, costs } of round % 2 === 0 ? servers : servers.toReversed()) {
        const url = (await child.ready) as string;
        const refused = await fetch(url, { method: 'POST', headers, body: '{}' });
        const before = await child.ask<number>('cpu');
        const result = await autocannon({
          url,
          method: 'POST',
          headers,
          body: JSON.stringify(signup(1)),
          connections: 10,
          pipelining: 10,
          duration: 2,
        });
        if (refused.status !== 400 || result.non2xx + result.errors > 0)
          throw new Error(`The route under ${name} gave a wrong answer`);
        // The first round warms up.
        if (round < 0) continue;
        rates.push(result['2xx'] / result.duration);
        costs.push((((await child.ask<number>('cpu')) - before) * 1000) / result['2xx']);
      }
    }
    return Object.fromEntries(
      servers.map(({ name, rates, costs }) => [name, { [RATE]: median(rates), [CPU]: median(costs) }]),
    );
  } finally {
    for (const { child } of servers) child.stop();
  }
}

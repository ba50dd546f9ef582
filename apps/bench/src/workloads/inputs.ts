import { createRequire } from 'node:module';
import { pool } from '../harness/workload.js';
import { PLANS, type Order, type Signup } from './models.js';

export const signup = (n: number): Signup => ({
  username: `user_${n * 7919}`,
  password: `correct horse ${n}`,
  displayName: `Person Number ${n}`,
  email: `first.last${n}@example.com`,
  age: 18 + (n % 60),
  plan: PLANS[n % 3]!,
  newsletter: n % 2 === 0,
});

export function order(n: number, lines = 100): Order {
  const line = (at: number): Order['lines'][number] => ({
    sku: `${['ABC', 'KLM', 'XYZ'][at % 3]}-${1000 + ((n * 31 + at * 17) % 9000)}`,
    quantity: 1 + ((n + at) % 99),
    price: 0.5 + ((n * at) % 400) / 4,
  });
  return {
    id: `order-${n}`,
    address: { street: `${n} Long Street`, city: 'Springfield', zip: `${10_000 + n}` },
    lines: Array.from({ length: lines }, (_, at) => line(at)),
  };
}

const FAULTS = [{ sku: 'abc-1234' }, { quantity: 0 }, { price: -1 }];
export const spoil = (good: Order, n: number): Order => ({
  ...good,
  lines: good.lines.map((line, at) => (at % 10 === n % 10 ? { ...line, ...FAULTS[at % 3] } : line)),
});
export const pad = (good: Order): unknown => ({
  ...good,
  note: 'x',
  address: { ...good.address, floor: 2 },
  lines: good.lines.map((line) => ({ ...line, colour: 'red' })),
});

export function webhooks(): unknown[] {
  const events: { name: string; examples: unknown[] }[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const examples = events.filter(({ name }) => name === 'push' || name === 'issues').flatMap((event) => event.examples);
  return pool(examples.length, (n) => examples[n])();
}

export const booking = (n: number): unknown => ({
  plan: PLANS[n % 3],
  ...(n % 3 === 1 && { company: 'Acme' }),
  email: `a${n}@example.com`,
  confirmEmail: `a${n}@example.com`,
  start: n,
  end: n + 2,
});

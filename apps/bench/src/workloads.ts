import { createRequire } from 'node:module';
import { MANY, PLANS, type Order, type Signup } from './models.js';

/** Validates one input, reads every message, and gives the number of errors. */
export type Check = (input: unknown) => number | Promise<number>;

export type Task =
  | 'signup'
  | 'order'
  | 'webhook'
  | 'booking'
  | 'strip'
  | 'coerce'
  | 'async'
  | 'many'
  | 'build'
  | 'pipe';
/** What a library can do. Each is set up when a workload first needs it. */
export type Library = Partial<Record<Task, () => Check>>;

export interface Workload {
  readonly task: Task;
  /** How many errors each input has. */
  readonly errors: number;
  readonly pool: () => unknown[];
}

/** Different inputs, each fresh from `JSON.parse` as a request's body is. */
const pool = (size: number, make: (n: number) => unknown) => (): unknown[] =>
  Array.from({ length: size }, (_, n) => JSON.parse(JSON.stringify(make(n))));

export const signup = (n: number): Signup => ({
  username: `user_${n * 7919}`,
  password: `correct horse ${n}`,
  displayName: `Person Number ${n}`,
  email: `first.last${n}@example.com`,
  age: 18 + (n % 60),
  plan: PLANS[n % 3]!,
  newsletter: n % 2 === 0,
});

function order(n: number, lines = 100): Order {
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
const spoil = (good: Order, n: number): Order => ({
  ...good,
  lines: good.lines.map((line, at) => (at % 10 === n % 10 ? { ...line, ...FAULTS[at % 3] } : line)),
});
const pad = (good: Order): unknown => ({
  ...good,
  note: 'x',
  address: { ...good.address, floor: 2 },
  lines: good.lines.map((line) => ({ ...line, colour: 'red' })),
});

function webhooks(): unknown[] {
  const events: { name: string; examples: unknown[] }[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const examples = events.filter(({ name }) => name === 'push' || name === 'issues').flatMap((event) => event.examples);
  return pool(examples.length, (n) => examples[n])();
}

const booking = (n: number): unknown => ({
  plan: PLANS[n % 3],
  ...(n % 3 === 1 && { company: 'Acme' }),
  email: `a${n}@example.com`,
  confirmEmail: `a${n}@example.com`,
  start: n,
  end: n + 2,
});

export const MAIN = ['sign-up ok', 'sign-up bad', 'order ok', 'order bad'];
export const SIZES = [1000, 10_000, 100_000];

export const workloads: Record<string, Workload> = {
  'sign-up ok': { task: 'signup', errors: 0, pool: pool(256, signup) },
  'sign-up bad': {
    task: 'signup',
    errors: 3,
    pool: pool(256, (n) => ({ ...signup(n), password: `p${n}`, email: `first.last${n}`, age: n % 18 })),
  },
  'order ok': { task: 'order', errors: 0, pool: pool(32, order) },
  'order bad': { task: 'order', errors: 10, pool: pool(32, (n) => spoil(order(n), n)) },
  webhooks: { task: 'webhook', errors: 0, pool: webhooks },
  conditions: { task: 'booking', errors: 0, pool: pool(256, booking) },
  'strip, no extras': { task: 'strip', errors: 0, pool: pool(32, order) },
  'strip, extras': { task: 'strip', errors: 0, pool: pool(32, (n) => pad(order(n))) },
  coerce: {
    task: 'coerce',
    errors: 0,
    pool: pool(256, (n) => ({ page: `${n + 1}`, size: '25', active: `${n % 2 === 0}`, search: `term ${n}` })),
  },
  'one async rule': { task: 'async', errors: 0, pool: pool(256, signup) },
  // The inputs take turns in the order of the validators, and each has its validator's own keys.
  '50 validators': {
    task: 'many',
    errors: 0,
    pool: pool(MANY * 4, (n) => ({
      [`name${n % MANY}`]: `name ${n}`,
      [`count${n % MANY}`]: n,
      [`email${n % MANY}`]: `a${n}@example.com`,
    })),
  },
  'build and call': { task: 'build', errors: 0, pool: pool(4, signup) },
  'Nest pipe': { task: 'pipe', errors: 0, pool: pool(8, order) },
  ...Object.fromEntries(
    SIZES.flatMap((lines): [string, Workload][] => [
      [`${lines} lines`, { task: 'order', errors: 0, pool: pool(1, () => order(1, lines)) }],
      [`${lines} lines, stripped`, { task: 'strip', errors: 0, pool: pool(1, () => pad(order(1, lines))) }],
    ]),
  ),
};

/** Counts errors by reading the message of each. */
export function countMessages(errors: readonly { readonly message?: string | undefined }[]): number {
  let count = 0;
  for (const { message } of errors) if (message!.length > 0) count++;
  return count;
}

/** The check for the workload `many`. */
export function inTurn(make: (n: number) => Check): Check {
  const checks = Array.from({ length: MANY }, (_, n) => make(n));
  let turn = 0;
  return (input) => checks[turn++ % MANY]!(input);
}

import { pool, type Check, type Workload, type Workloads } from '../harness/workload.js';
import { booking, order, pad, signup, spoil, webhooks } from './inputs.js';
import { MANY } from './models.js';

/** This module, as the harness names it. */
export const WORKLOADS = 'workloads/workloads';
export const MAIN = ['sign-up ok', 'sign-up bad', 'order ok', 'order bad'];
export const SIZES = [1000, 10_000, 100_000];
/** The task for each way to check a large order. */
export const LARGE = { plain: 'order', stripped: 'strip', 'async rule': 'asyncLines', listener: 'listenedLines' };

export const workloads: Workloads = {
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
    warmUps: 6,
    errors: 0,
    pool: pool(MANY * 4, (n) => ({
      [`name${n % MANY}`]: `name ${n}`,
      [`count${n % MANY}`]: n,
      [`email${n % MANY}`]: `a${n}@example.com`,
    })),
  },
  'build and call': { task: 'build', warmUps: 4, errors: 0, pool: pool(4, signup) },
  'Nest pipe': { task: 'pipe', errors: 0, pool: pool(8, order) },
  ...Object.fromEntries(
    Object.entries(LARGE).flatMap(([way, task]) =>
      SIZES.map((lines): [string, Workload] => {
        const input = (): unknown => (task === 'strip' ? pad(order(1, lines)) : order(1, lines));
        return [`${lines} lines, ${way}`, { task, errors: 0, pool: pool(1, input) }];
      }),
    ),
  ),
};

/** The check for the workload `many`. */
export function inTurn(make: (n: number) => Check): Check {
  const checks = Array.from({ length: MANY }, (_, n) => make(n));
  let turn = 0;
  return (input) => checks[turn++ % MANY]!(input);
}

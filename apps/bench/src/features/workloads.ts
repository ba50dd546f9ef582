import { pool, type Workload, type Workloads } from '../harness/workload.js';
import { TAKEN } from '../workloads/models.js';
import { KINDS, type Cart, type Item, type Stock, type Tree } from './models.js';

export const ITEMS = 40;
const POOL = 32;
/** How many parts of a bad input are wrong. */
const BAD_PARTS = 4;

function item(n: number): Item {
  const kind = KINDS[n % 3]!;
  return {
    code: `${['pen', 'notebook', 'lamp', 'umbrella'][n % 4]}-${(n * 7919) % 100_000}`,
    kind,
    quantity: n % 5 === 0 ? 15 : 1 + (n % 9),
    price: 5 + (n % 400) / 4,
    discount: (n % 8) / 2,
    ...((kind === 'gift' || n % 4 === 0) && { note: `Wrap number ${n}, please` }),
  };
}

const cart = (n: number): Cart => ({
  id: `cart-${n}`,
  voucher: `SPRING${n}`,
  items: Array.from({ length: ITEMS }, (_, at) => item(n * 37 + at)),
});

// Each fault breaks one rule of an item, so a contender that lacks the rule finds too few errors.
const ITEM_FAULTS = [
  { code: 'No code' },
  { code: undefined },
  { kind: 'other' },
  { quantity: 0 },
  { quantity: 100 },
  { quantity: 1.5 },
  { price: 0, discount: 0 },
  { discount: -1 },
  { note: 'x'.repeat(101) },
  { note: 7 },
];
const CONDITION_FAULTS = [...ITEM_FAULTS, { kind: 'gift', note: undefined }, { discount: 1000 }];
const NODE_FAULTS = [{ name: 'x'.repeat(51) }, { name: undefined }, { size: -1 }, { size: 0.5 }];
const COUNT_FAULTS = [-1, 1001, 0.5, 'many'];

/** The fault for the part at this place of the `n`th bad input, if that part is one of the wrong ones. */
function faultAt<Fault>(faults: readonly Fault[], n: number, at: number, parts: number): Fault | undefined {
  const stride = Math.floor(parts / BAD_PARTS);
  const isWrong = at % stride === n % stride && at < stride * BAD_PARTS;
  return isWrong ? faults[(n + Math.floor(at / stride)) % faults.length] : undefined;
}

const badCart = (faults: readonly object[]) => (n: number) => ({
  ...cart(n),
  items: cart(n).items.map((good, at) => ({ ...good, ...faultAt(faults, n, at, ITEMS) })),
});

/** Three children for each node, and five levels: 121 nodes. */
function tree(n: number, faults: readonly object[] = []): Tree {
  let count = 0;
  const node = (levels: number): Tree => ({
    name: `node ${n}.${count}`,
    size: n + count,
    ...faultAt(faults, n, count++, 121),
    children: levels > 1 ? [node(levels - 1), node(levels - 1), node(levels - 1)] : [],
  });
  return node(5);
}

function stock(n: number, faults: readonly unknown[] = []): Record<keyof Stock, unknown> {
  const entry = (at: number): unknown[] => [`part${(n % 4) * 10 + at}`, faultAt(faults, n, at, 40) ?? (n * at) % 1000];
  return { counts: Object.fromEntries(Array.from({ length: 40 }, (_, at) => entry(at))) };
}

type Make = (n: number) => unknown;

const pair = (task: string, good: Make, bad: Make, errors = BAD_PARTS): [string, Workload][] => [
  [`${task} ok`, { task, errors: 0, pool: pool(POOL, good) }],
  [`${task} bad`, { task, errors, pool: pool(POOL, bad) }],
];

export const workloads: Workloads = Object.fromEntries([
  ...pair('cart', cart, badCart(ITEM_FAULTS)),
  ...pair('when', cart, badCart(CONDITION_FAULTS)),
  ...pair('must', cart, badCart([...ITEM_FAULTS, { quantity: 12 }])),
  ...pair('mustAsync', cart, (n) => ({ ...badCart(ITEM_FAULTS)(n), voucher: TAKEN }), BAD_PARTS + 1),
  ...pair('afterValidate', cart, badCart(ITEM_FAULTS)),
  ...pair('adapter', cart, badCart(CONDITION_FAULTS)),
  ...pair('tree', tree, (n) => tree(n, NODE_FAULTS)),
  ...pair('record', stock, (n) => stock(n, COUNT_FAULTS)),
]);

// The same checks with no library, as a floor to compare with.
import { countMessages, type Check, type Library } from '../harness/workload.js';
import { isObject, isText, isWhole, type Errors } from '../libraries/plain.js';
import { awaited, withListener, withLookup } from './by-hand.js';
import { CODE, isPackable, type Cart, type Item, type Stock, type Tree } from './models.js';

type ItemCheck = (m: Item, at: number, errors: Errors) => void;

const refuse = (errors: Errors, path: string): void => void errors.push({ path, message: 'Is not valid' });

const item: ItemCheck = (m, at, errors) => {
  if (typeof m.code !== 'string' || !CODE.test(m.code)) refuse(errors, `items[${at}].code`);
  if (m.kind !== 'goods' && m.kind !== 'gift' && m.kind !== 'service') refuse(errors, `items[${at}].kind`);
  if (!isWhole(m.quantity, 1, 99)) refuse(errors, `items[${at}].quantity`);
  if (!(Number.isFinite(m.price) && m.price > 0)) refuse(errors, `items[${at}].price`);
  if (!(Number.isFinite(m.discount) && m.discount >= 0)) refuse(errors, `items[${at}].discount`);
  if (m.note !== undefined && !isText(m.note, 0, 100)) refuse(errors, `items[${at}].note`);
};

const conditions: ItemCheck = (m, at, errors) => {
  if (m.kind === 'gift' && !m.note) refuse(errors, `items[${at}].note`);
  if (m.discount > m.price) refuse(errors, `items[${at}].discount`);
};

const ITEM_KEYS = new Set(['code', 'kind', 'quantity', 'price', 'discount', 'note']);

function strip(m: Item): void {
  for (const key in m) if (!ITEM_KEYS.has(key)) Reflect.deleteProperty(m, key);
}

function cart(m: Cart, errors: Errors, extra?: 'conditions' | 'must' | 'adapter'): void {
  if (!isObject(m) || !Array.isArray(m.items)) return refuse(errors, '');
  if (typeof m.id !== 'string') refuse(errors, 'id');
  if (!isText(m.voucher, 4, 20)) refuse(errors, 'voucher');
  for (let at = 0; at < m.items.length; at++) {
    const one = m.items[at]!;
    if (!isObject(one)) return refuse(errors, `items[${at}]`);
    item(one, at, errors);
    if (extra === 'must' && !isPackable(one.quantity)) refuse(errors, `items[${at}].quantity`);
    if (extra === 'conditions' || extra === 'adapter') conditions(one, at, errors);
    if (extra === 'adapter') strip(one);
  }
}

/** `trail` holds the index of the child at each level down to this node. */
function tree(m: Tree, errors: Errors, trail: number[]): void {
  if (!isObject(m) || !Array.isArray(m.children)) return refuse(errors, pathOf(trail, ''));
  if (!isText(m.name, 1, 50)) refuse(errors, pathOf(trail, 'name'));
  if (!isWhole(m.size, 0, Infinity)) refuse(errors, pathOf(trail, 'size'));
  for (let at = 0; at < m.children.length; at++) {
    trail.push(at);
    tree(m.children[at]!, errors, trail);
    trail.pop();
  }
}

const pathOf = (trail: number[], key: string): string => trail.map((at) => `children[${at}].`).join('') + key;

function stock(m: Stock, errors: Errors): void {
  if (!isObject(m) || !isObject(m.counts)) return refuse(errors, '');
  const { counts } = m;
  for (const key in counts) if (!isWhole(counts[key]!, 0, 1000)) refuse(errors, `counts.${key}`);
}

const check =
  <T, Extra>(validate: (model: T, errors: Errors, extra: Extra) => void, extra?: Extra): Check =>
  (input) => {
    const errors: Errors = [];
    validate(input as T, errors, extra!);
    return countMessages(errors);
  };

export const library: Library = {
  cart: () => check(cart),
  when: () => check(cart, 'conditions'),
  must: () => check(cart, 'must'),
  mustAsync: () => withLookup(check(cart)),
  afterValidate: () => withListener(check(cart)),
  adapter: () => awaited(check(cart, 'adapter')),
  tree: () => check(tree, []),
  record: () => check(stock),
};

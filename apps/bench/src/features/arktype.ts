import { type } from 'arktype';
import type { Library } from '../harness/workload.js';
import { check } from '../libraries/arktype.js';
import { awaited, withListener, withLookup } from './by-hand.js';
import { CODE, isPackable } from './models.js';

const item = type({
  code: CODE,
  kind: "'goods' | 'gift' | 'service'",
  quantity: '1 <= number.integer <= 99',
  price: 'number > 0',
  discount: 'number >= 0',
  'note?': 'string <= 100',
});

const conditional = item.narrow((m, ctx) => {
  if (m.kind === 'gift' && !m.note) return ctx.reject({ message: 'A gift needs a note', relativePath: ['note'] });
  return m.discount <= m.price || ctx.reject({ message: 'More than the price', relativePath: ['discount'] });
});

const packable = item.merge({
  quantity: item.get('quantity').narrow((n, ctx) => isPackable(n) || ctx.reject({ message: 'Comes in fives' })),
});

const cart = (items: type.Any): type.Any => type({ id: 'string', voucher: '4 <= string <= 20', items: items.array() });

export const library: Library = {
  cart: () => check(cart(item)),
  when: () => check(cart(conditional)),
  must: () => check(cart(packable)),
  mustAsync: () => withLookup(check(cart(item))),
  afterValidate: () => withListener(check(cart(item))),
  adapter: () => awaited(check(cart(conditional).onDeepUndeclaredKey('delete'))),
  tree: () => check(type({ name: '1 <= string <= 50', size: 'number.integer >= 0', children: 'this[]' })),
  record: () => check(type({ counts: { '[string]': '0 <= number.integer <= 1000' } })),
};

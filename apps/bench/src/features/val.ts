import { createValidator, type Validator } from '@val/core';
import { de } from '@val/core/locales';
import { countMessages, type Library } from '../harness/workload.js';
import { check, checkAsync } from '../libraries/val.js';
import { isFree, listener } from '../workloads/models.js';
import { CODE, isPackable, KINDS, type Cart, type Item, type Stock, type Tree } from './models.js';

type Extra = 'conditions' | 'must' | 'mustAsync';

const item = (extra?: Extra): Validator<Item> =>
  createValidator<Item>((v) => {
    v.ruleFor('code').required().matches(CODE);
    v.ruleFor('kind').required().oneOf(KINDS);
    const quantity = v.ruleFor('quantity').required().integer().range(1, 99);
    if (extra === 'must') quantity.must(isPackable);
    v.ruleFor('price').required().greaterThan(0);
    const discount = v.ruleFor('discount').required().greaterThanOrEqualTo(0);
    if (extra === 'conditions') discount.lessThanOrEqualTo((m) => m.price);
    const note = v.ruleFor('note');
    if (extra === 'conditions') note.required().when((m) => m.kind === 'gift');
    note.maxLength(100);
  });

export const cart = (extra?: Extra): Validator<Cart> =>
  createValidator<Cart>((v) => {
    v.ruleFor('id').required().string();
    const voucher = v.ruleFor('voucher').required().length(4, 20);
    if (extra === 'mustAsync') voucher.mustAsync(isFree);
    v.ruleFor('items').required();
    v.ruleForEach('items').required().setValidator(item(extra));
  });

const tree = (): Validator<Tree> =>
  createValidator<Tree>((v) => {
    v.ruleFor('name').required().length(1, 50);
    v.ruleFor('size').required().integer().greaterThanOrEqualTo(0);
    v.ruleFor('children').required();
    v.ruleForEach('children')
      .required()
      .setValidator(() => v);
  });

const stock = (): Validator<Stock> =>
  createValidator<Stock>((v) => {
    v.ruleFor('counts').required();
    v.ruleForValues('counts').required().integer().range(0, 1000);
  });

export const library: Library = {
  cart: () => check(cart()),
  when: () => check(cart('conditions')),
  must: () => check(cart('must')),
  mustAsync: () => checkAsync(cart('mustAsync')),
  afterValidate: () => check(cart().afterValidate(listener)),
  adapter() {
    const validator = cart('conditions');
    // An adapter makes its options anew for each request.
    return async (input) => {
      const options = { unknownKeys: 'strip', locale: de, context: { user: 'ada' } } as const;
      return countMessages((await validator.validateAsync(input, options)).errors);
    };
  },
  tree: () => check(tree()),
  record: () => check(stock()),
};

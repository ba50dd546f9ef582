import { type } from 'arktype';
import { SHA, SKU, USERNAME } from '../workloads/models.js';
import { type Check, type Library } from '../harness/workload.js';
import { inTurn } from '../workloads/workloads.js';

const signup = (): ((input: unknown) => unknown) =>
  type({
    username: type('3 <= string <= 20').and(USERNAME),
    password: '8 <= string <= 64',
    displayName: '1 <= string <= 50',
    email: 'string.email',
    age: '18 <= number.integer <= 120',
    plan: "'free' | 'team' | 'enterprise'",
    newsletter: 'boolean',
  });

const order = type({
  id: 'string',
  address: { street: '1 <= string <= 100', city: '1 <= string <= 50', zip: '3 <= string <= 10' },
  lines: type({ sku: SKU, quantity: '1 <= number.integer <= 100', price: 'number > 0' }).array(),
});

const webhook = type({
  repository: { id: 'number.integer', full_name: 'string', private: 'boolean' },
  sender: { id: 'number.integer', login: 'string' },
  'commits?': type({
    id: SHA,
    message: 'string',
    author: { name: 'string', email: 'string.email' },
    added: 'string[]',
  }).array(),
  'issue?': { number: 'number.integer', title: 'string', 'labels?': type({ name: 'string' }).array() },
});

export const check =
  (validate: (input: unknown) => unknown): Check =>
  (input) => {
    const result = validate(input);
    if (!(result instanceof type.errors)) return 0;
    let count = 0;
    for (const { message } of result) if (message.length > 0) count++;
    return count;
  };

export const library: Library = {
  signup: () => check(signup()),
  order: () => check(order),
  webhook: () => check(webhook),
  strip: () => check(order.onDeepUndeclaredKey('delete')),
  many: () =>
    inTurn((n) =>
      check(
        type.raw({
          [`name${n}`]: `1 <= string <= ${20 + n}`,
          [`count${n}`]: `0 <= number.integer <= ${1000 + n}`,
          [`email${n}`]: 'string.email',
        }),
      ),
    ),
  build: () => (input) => check(signup())(input),
};

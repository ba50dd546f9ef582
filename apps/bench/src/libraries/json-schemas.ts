import { PLANS, SHA, SKU, USERNAME } from '../workloads/models.js';

export type Schema = Record<string, unknown>;

export const object = (properties: Schema, optional: Schema = {}): Schema => ({
  type: 'object',
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
});
export const text = (minLength: number, maxLength: number): Schema => ({ type: 'string', minLength, maxLength });
export const list = (items: Schema): Schema => ({ type: 'array', items });
export const [string, integer, boolean, number] = [
  { type: 'string' },
  { type: 'integer' },
  { type: 'boolean' },
  { type: 'number' },
];
const email = { type: 'string', format: 'email' };

export const signup = (): Schema =>
  object({
    username: { ...text(3, 20), pattern: USERNAME.source },
    password: text(8, 64),
    displayName: text(1, 50),
    email,
    age: { ...integer, minimum: 18, maximum: 120 },
    plan: { enum: PLANS },
    newsletter: boolean,
  });

export const order = object({
  id: string,
  address: object({ street: text(1, 100), city: text(1, 50), zip: text(3, 10) }),
  lines: list(
    object({
      sku: { ...string, pattern: SKU.source },
      quantity: { ...integer, minimum: 1, maximum: 100 },
      price: { ...number, exclusiveMinimum: 0 },
    }),
  ),
});

export const webhook = object(
  {
    repository: object({ id: integer, full_name: string, private: boolean }),
    sender: object({ id: integer, login: string }),
  },
  {
    commits: list(
      object({
        id: { ...string, pattern: SHA.source },
        message: string,
        author: object({ name: string, email }),
        added: list(string),
      }),
    ),
    issue: object({ number: integer, title: string }, { labels: list(object({ name: string })) }),
  },
);

/** With Ajv's `$data` references. */
export const booking = {
  ...object({
    plan: { enum: PLANS },
    email,
    confirmEmail: { const: { $data: '1/email' } },
    start: number,
    end: { ...number, exclusiveMinimum: { $data: '1/start' } },
  }),
  if: { properties: { plan: { const: 'team' } } },
  // oxlint-disable-next-line unicorn/no-thenable -- a keyword of JSON Schema
  then: object({ company: string }),
};

export const numbered = (n: number): Schema =>
  object({
    [`name${n}`]: text(1, 20 + n),
    [`count${n}`]: { ...integer, minimum: 0, maximum: 1000 + n },
    [`email${n}`]: email,
  });

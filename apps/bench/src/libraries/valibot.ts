import * as v from 'valibot';
import { isFree, PLANS, SHA, SKU, USERNAME } from '../workloads/models.js';
import { countMessages, type Check, type Library } from '../harness/workload.js';
import { inTurn } from '../workloads/workloads.js';

const text = (min: number, max: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const integer = v.pipe(v.number(), v.integer());
const email = v.pipe(v.string(), v.email());

const signupEntries = (): v.ObjectEntries => ({
  username: v.pipe(v.string(), v.minLength(3), v.maxLength(20), v.regex(USERNAME)),
  password: text(8, 64),
  displayName: text(1, 50),
  email: v.pipe(v.string(), v.email()),
  age: whole(18, 120),
  plan: v.picklist(PLANS),
  newsletter: v.boolean(),
});

const order = v.object({
  id: v.string(),
  address: v.object({ street: text(1, 100), city: text(1, 50), zip: text(3, 10) }),
  lines: v.array(
    v.object({
      sku: v.pipe(v.string(), v.regex(SKU)),
      quantity: whole(1, 100),
      price: v.pipe(v.number(), v.gtValue(0)),
    }),
  ),
});

const webhook = v.object({
  repository: v.object({ id: integer, full_name: v.string(), private: v.boolean() }),
  sender: v.object({ id: integer, login: v.string() }),
  commits: v.optional(
    v.array(
      v.object({
        id: v.pipe(v.string(), v.regex(SHA)),
        message: v.string(),
        author: v.object({ name: v.string(), email }),
        added: v.array(v.string()),
      }),
    ),
  ),
  issue: v.optional(
    v.object({ number: integer, title: v.string(), labels: v.optional(v.array(v.object({ name: v.string() }))) }),
  ),
});

const booking = v.pipe(
  v.object({
    plan: v.picklist(PLANS),
    company: v.optional(v.string()),
    email,
    confirmEmail: v.string(),
    start: v.number(),
    end: v.number(),
  }),
  v.forward(
    v.check((m) => m.plan !== 'team' || Boolean(m.company)),
    ['company'],
  ),
  v.forward(
    v.check((m) => m.email === m.confirmEmail),
    ['confirmEmail'],
  ),
  v.forward(
    v.check((m) => m.end > m.start),
    ['end'],
  ),
);

const query = v.object({
  page: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1)),
  size: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1), v.maxValue(100)),
  active: v.pipe(v.string(), v.parseBoolean()),
  search: v.pipe(v.string(), v.maxLength(50)),
});

const count = ({ issues }: { issues?: { message: string }[] | undefined }): number =>
  issues ? countMessages(issues) : 0;
const check =
  (schema: v.GenericSchema): Check =>
  (input) =>
    count(v.safeParse(schema, input));

export const library: Library = {
  signup: () => check(v.object(signupEntries())),
  order: () => check(order),
  webhook: () => check(webhook),
  booking: () => check(booking),
  strip: () => check(order),
  coerce: () => check(query),
  many: () =>
    inTurn((n) =>
      check(v.object({ [`name${n}`]: text(1, 20 + n), [`count${n}`]: whole(0, 1000 + n), [`email${n}`]: email })),
    ),
  build: () => (input) => check(v.object(signupEntries()))(input),
  async() {
    const schema = v.objectAsync({
      ...signupEntries(),
      email: v.pipeAsync(v.string(), v.email(), v.checkAsync(isFree)),
    });
    return async (input) => count(await v.safeParseAsync(schema, input));
  },
};

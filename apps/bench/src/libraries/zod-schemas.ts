import { z } from 'zod';
import { isFree, PLANS, SHA, SKU, USERNAME } from '../workloads/models.js';
import { countMessages, type Check, type Library } from '../harness/workload.js';
import { inTurn } from '../workloads/workloads.js';

const signup = (email: z.ZodType = z.email()): z.ZodType =>
  z.object({
    username: z.string().min(3).max(20).regex(USERNAME),
    password: z.string().min(8).max(64),
    displayName: z.string().min(1).max(50),
    email,
    age: z.int().min(18).max(120),
    plan: z.enum(PLANS),
    newsletter: z.boolean(),
  });

const order = z.object({
  id: z.string(),
  address: z.object({
    street: z.string().min(1).max(100),
    city: z.string().min(1).max(50),
    zip: z.string().min(3).max(10),
  }),
  lines: z.array(
    z.object({ sku: z.string().regex(SKU), quantity: z.int().min(1).max(100), price: z.number().positive() }),
  ),
});

const webhook = z.object({
  repository: z.object({ id: z.int(), full_name: z.string(), private: z.boolean() }),
  sender: z.object({ id: z.int(), login: z.string() }),
  commits: z
    .array(
      z.object({
        id: z.string().regex(SHA),
        message: z.string(),
        author: z.object({ name: z.string(), email: z.email() }),
        added: z.array(z.string()),
      }),
    )
    .optional(),
  issue: z
    .object({ number: z.int(), title: z.string(), labels: z.array(z.object({ name: z.string() })).optional() })
    .optional(),
});

const booking = z
  .object({
    plan: z.enum(PLANS),
    company: z.string().optional(),
    email: z.email(),
    confirmEmail: z.string(),
    start: z.number(),
    end: z.number(),
  })
  .refine((m) => m.plan !== 'team' || m.company, { path: ['company'] })
  .refine((m) => m.email === m.confirmEmail, { path: ['confirmEmail'] })
  .refine((m) => m.end > m.start, { path: ['end'] });

const query = z.object({
  page: z.coerce.number().int().min(1),
  size: z.coerce.number().int().min(1).max(100),
  active: z.stringbool(),
  search: z.string().max(50),
});

export const count = (result: z.ZodSafeParseResult<unknown>): number =>
  result.success ? 0 : countMessages(result.error.issues);

/** Zod's workloads, with each schema passed through `prepare`. Its objects always strip. */
export function zodLibrary(prepare: (schema: z.ZodType) => z.ZodType): Library {
  const check = (schema: z.ZodType): Check => {
    const prepared = prepare(schema);
    return (input) => count(prepared.safeParse(input));
  };
  return {
    signup: () => check(signup()),
    order: () => check(order),
    webhook: () => check(webhook),
    booking: () => check(booking),
    strip: () => check(order),
    coerce: () => check(query),
    many: () =>
      inTurn((n) =>
        check(
          z.object({
            [`name${n}`]: z
              .string()
              .min(1)
              .max(20 + n),
            [`count${n}`]: z
              .int()
              .min(0)
              .max(1000 + n),
            [`email${n}`]: z.email(),
          }),
        ),
      ),
    build: () => (input) => check(signup())(input),
    async() {
      const schema = prepare(signup(z.email().refine(isFree)));
      return async (input) => count(await schema.safeParseAsync(input));
    },
  };
}

import { z } from 'zod';
import type { Check, Library } from '../harness/workload.js';
import { count } from '../libraries/zod-schemas.js';
import { awaited, withListener, withLookup } from './by-hand.js';
import { CODE, isPackable, KINDS } from './models.js';

const item = z.object({
  code: z.string().regex(CODE),
  kind: z.enum(KINDS),
  quantity: z.int().min(1).max(99),
  price: z.number().positive(),
  discount: z.number().min(0),
  note: z.string().max(100).optional(),
});

const conditional = item
  .refine((m) => m.kind !== 'gift' || m.note, { path: ['note'] })
  .refine((m) => m.discount <= m.price, { path: ['discount'] });

const cart = (items: z.ZodType): z.ZodType =>
  z.object({ id: z.string(), voucher: z.string().min(4).max(20), items: z.array(items) });

const tree: z.ZodType = z.object({
  name: z.string().min(1).max(50),
  size: z.int().min(0),
  get children() {
    return z.array(tree);
  },
});

/** It throws where Zod would quietly leave the schema uncompiled, unless that is expected. */
function check(schema: z.ZodType, strict = true): Check {
  const compiled = z.compile(schema, { strict });
  return (input) => count(compiled.safeParse(input));
}

export const library: Library = {
  cart: () => check(cart(item)),
  when: () => check(cart(conditional)),
  must: () => check(cart(item.extend({ quantity: item.shape.quantity.refine(isPackable) }))),
  mustAsync: () => withLookup(check(cart(item))),
  afterValidate: () => withListener(check(cart(item))),
  adapter: () => awaited(check(cart(conditional))),
  // Zod does not compile a recursive schema.
  tree: () => check(tree, false),
  record: () => check(z.object({ counts: z.record(z.string(), z.int().min(0).max(1000)) })),
};

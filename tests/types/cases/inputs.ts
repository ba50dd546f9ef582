// Each line is an assertion. The exports show that declarations can be written.
import {
  completeValidator,
  createValidator,
  extend,
  inferValidator,
  omit,
  partial,
  pick,
  type CompleteValidator,
  type Infer,
  type InferInput,
  type Validator,
} from '@val/core';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : [A, B];
const same = <A, B>(_proof: Same<A, B>): void => {};
type StandardInput<V extends Validator<any>> = NonNullable<V['~standard']['types']>['input'];

export const search = inferValidator({
  page: (c) => c.default(1).required().integer(),
  since: (c) =>
    c
      .required()
      .isoDate()
      .convert((text) => new Date(text)),
  size: (c) => c.default(10, { forNull: true }).integer(),
});
type SearchInput = { since: string; page?: number; size?: number | null };
same<Infer<typeof search>, { page: number; since: Date; size: number }>(true);
same<InferInput<typeof search>, SearchInput>(true);
same<StandardInput<typeof search>, SearchInput>(true);
export const released: CompleteValidator<Infer<typeof search>> = search;

export const fromText = search
  .withOptions({ coerce: true })
  .withOptions({ unknownKeys: 'strip' })
  .withDescription('Text');
same<InferInput<typeof fromText>, { since: string; page?: number | string; size?: number | string | null }>(true);

export const nested = inferValidator({
  all: (c) =>
    c
      .required()
      .array()
      .each((one) => one.required().setValidator(search)),
  at: (c) => c.required().object({ zoom: (z) => z.default(1).rejectNull().integer() }),
  id: (c) =>
    c.required().anyOf(
      (a) => a.integer(),
      (a) => a.uuid().convert(() => true),
    ),
});
same<Infer<typeof nested>['at'], { zoom: number }>(true);
same<InferInput<typeof nested>, { all: SearchInput[]; at: { zoom?: number }; id: string | number }>(true);

export const extended = extend(search, {
  page: (c) => c.required().string(),
  tag: (c) => c.default('x').rejectNull().string(),
});
same<Infer<typeof extended>, { since: Date; size: number; page: string; tag: string }>(true);
export const picked = pick(extended, ['tag', 'since']);
same<InferInput<typeof picked>, { tag?: string; since: string }>(true);
export const changes = partial(omit(extend(nested, search), ['all', 'id', 'size']), { except: ['since'] });
same<Infer<typeof changes>, { since: Date; at?: { zoom: number }; page?: number }>(true);
same<InferInput<typeof changes>, { since: string; at?: { zoom?: number }; page?: number }>(true);

interface Order {
  to: { zip: string; floor?: number };
  tags: string[];
}
export const order = completeValidator<Order>({
  to: (c) => c.required().object({ zip: (z) => z.required().string(), floor: (f) => f.rejectNull().integer() }),
  tags: (c) =>
    c
      .default('a,b')
      .rejectNull()
      .string()
      .convert((text) => text.split(',')),
});
completeValidator<Order>({
  // @ts-expect-error The floor may be null.
  to: (c) => c.required().object({ zip: (z) => z.required().string(), floor: (f) => f.integer() }),
  tags: (c) =>
    // @ts-expect-error Nothing converts the default.
    c
      .default(5)
      .required()
      .array()
      .each((tag) => tag.required().string()),
});
export const orderForm = order.withOptions({ coerce: true });
same<InferInput<typeof orderForm>['to'], { zip: string; floor?: number | string }>(true);

export const loose = createValidator<Order>(() => {}).withOptions({ partial: true });
same<Infer<typeof loose>, { to?: { zip?: string; floor?: number }; tags?: string[] }>(true);

const card = inferValidator({ type: (c) => c.equalTo('card') });
const bank = inferValidator({ type: (c) => c.equalTo('bank') });
export const whole = inferValidator((c) => c.setValidator(card));
same<Infer<typeof whole>, { type: 'card' }>(true);
export const payment = inferValidator((c) => c.variants((m) => m.type, { card, bank }));
same<Infer<typeof payment>, { type: 'card' } | { type: 'bank' }>(true);
export const both = inferValidator((c) =>
  c.setValidator(order).anyOf(
    (a) => a.setValidator(card),
    (a) => a.setValidator(bank),
  ),
);
same<Infer<typeof both>['tags' | 'type'], string[] | 'card' | 'bank'>(true);

export const parts = inferValidator({
  point: (c) =>
    c.required().tuple(
      (x) => x.required().number(),
      (name) => name.rejectNull().string(),
    ),
  anything: (c) => c.required(),
  prices: (c) =>
    c
      .required()
      .eachKey((key) => key.oneOf(['EUR', 'USD']))
      .eachValue((price) => price.required().number()),
  years: (c) =>
    c
      .required()
      .eachValue((text) => text.required().string())
      .eachKey((key) => key.integer()),
});
same<
  Infer<typeof parts>,
  { point: [number, string?]; anything: unknown; prices: { EUR?: number; USD?: number }; years: Record<number, string> }
>(true);

import { inferValidator, omit, partial, pick, type CompleteValidator, type ProvenChain } from '@val/core';

export const order = inferValidator({
  id: (c) =>
    c.required().anyOf(
      (a) => a.integer(),
      (a) => a.string().parse(Number),
    ),
  tags: (c) => c.array().each((tag) => tag.string()),
  point: (c) => c.tuple((x) => x.number()),
});
export const prices = inferValidator((c) => c.required().eachValue((price) => price.number()));
export const derived = [partial(order, { skipNull: true }), pick(order, ['id']), omit(order, ['id'])] as const;

export const tidy = <T, V, C>(c: ProvenChain<T, V, C>) => c.trim();
export const email = <T, V, C>(c: ProvenChain<T, V, C>) =>
  c
    .required()
    .email()
    .must((text) => text.endsWith('.org'));
export const rating = <T, V, C>(c: ProvenChain<T, V, C>) => c.rejectNull().range(1, 5);
export const size = <T, V, C>(c: ProvenChain<T, V, C>) => c.required().oneOf(['S', 'M']);

export const listOf = <Item>(item: CompleteValidator<Item>) =>
  inferValidator({
    items: (c) =>
      c
        .required()
        .array()
        .each((one) => one.required().setValidator(item)),
  });
export const patchOf = <Item>(item: CompleteValidator<Item>) => partial(item);

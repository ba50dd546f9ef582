import { createValidator } from '@val/core';
import { shouldHaveNoGaps } from '@val/testing';
import { expect, it } from 'vitest';

interface Order {
  id: string;
  note: unknown;
  lines: { extra: unknown }[];
}

const order = createValidator<Order>((v) => {
  v.ruleFor((m) => m.note).required();
  v.ruleForEach((m) => m.lines)
    .required()
    .childRules((line) => line.ruleFor((l) => l.extra).notNull());
  v.ruleSet('update', () => v.ruleFor((m) => m.id).required());
});

it("lists each gap with its mend, at the test's line", () => {
  expect(() => shouldHaveNoGaps(order)).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/\[untyped\] "note" .*Add a type check.*\n.*"lines\[\].extra".*\n.*"id"/),
      stack: expect.stringMatching(/^(?:(?!\n +at ).)*\n +at [^\n]*gaps\.test\.ts/s),
    }),
  );
});

it('allows the places that are excepted, with all below them', () => {
  shouldHaveNoGaps(order, { except: [(m) => m.note, 'lines[].extra', 'id'] });
  shouldHaveNoGaps(order, { except: ['note', 'lines'], ruleSets: [] });
});

it.each([['not'], [''], ['note.text'], ['lines[0]']])('allows nothing for the exception "%s"', (except) => {
  expect(() => shouldHaveNoGaps(order, { except })).toThrow(/"note".*\n.*"lines/);
});

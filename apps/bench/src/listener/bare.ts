// The events that a global listener gets for a valid cart, and the calls, with no validation between them.
import type { AfterEvent, BeforeEvent } from '@val/core';
import type { Cart } from '../features/models.js';
import type { Library } from '../harness/workload.js';
import { listener } from '../workloads/models.js';
import { counted } from './counted.js';

// Lists, since listeners come and go.
const before: ((event: BeforeEvent) => unknown)[] = [listener];
const after: ((event: AfterEvent) => unknown)[] = [listener];

function begin(model: unknown, path: string, value: unknown): void {
  const event = { model, path, value };
  for (let at = 0; at < before.length; at++) before[at]!(event);
}

function end(model: unknown, path: string, value: unknown): void {
  const event = { model, path, value, isValid: true, errors: [] };
  for (let at = 0; at < after.length; at++) after[at]!(event);
}

function visit(model: unknown, path: string, value: unknown): void {
  begin(model, path, value);
  end(model, path, value);
}

function announce(input: unknown): number {
  const cart = input as Cart;
  visit(cart, 'id', cart.id);
  visit(cart, 'voucher', cart.voucher);
  begin(cart, 'items', cart.items);
  for (let at = 0; at < cart.items.length; at++) {
    const item = cart.items[at]!;
    const path = `items[${at}]`;
    visit(item, `${path}.code`, item.code);
    visit(item, `${path}.kind`, item.kind);
    visit(item, `${path}.quantity`, item.quantity);
    visit(item, `${path}.price`, item.price);
    visit(item, `${path}.discount`, item.discount);
    visit(item, `${path}.note`, item.note);
  }
  end(cart, 'items', cart.items);
  return 0;
}

export const library: Library = { cart: () => counted(announce) };

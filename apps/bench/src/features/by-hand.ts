// What a library's users write around it where it has no such feature, or where its own is the slower way.
import type { Check } from '../harness/workload.js';
import { isFree, listener } from '../workloads/models.js';
import type { Cart } from './models.js';

/** An async rule inside a schema takes each peer off its fast path, so the voucher is looked up after a sync check. */
export const withLookup =
  (check: Check): Check =>
  async (input) => {
    const errors = check(input) as number;
    const voucher = (input as Partial<Cart> | null)?.voucher;
    return typeof voucher === 'string' && !(await isFree(voucher)) ? errors + 1 : errors;
  };

export const withListener =
  (check: Check): Check =>
  (input) => {
    const errors = check(input) as number;
    const event = { model: input, path: '', value: input, isValid: errors === 0, errors };
    listener(event);
    return errors;
  };

/** An adapter hands its framework a promise. */
export const awaited =
  (check: Check): Check =>
  async (input) =>
    check(input);

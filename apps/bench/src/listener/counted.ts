import { ITEMS } from '../features/workloads.js';
import type { Check } from '../harness/workload.js';
import { heard } from '../workloads/models.js';

/** The cart's own three, and six for each item. */
export const PROPERTIES = 3 + ITEMS * 6;

/** Holds a check to one call before and one after each property. */
export const counted =
  (check: Check): Check =>
  (input) => {
    heard.count = 0;
    const errors = check(input);
    if (heard.count !== 2 * PROPERTIES) throw new Error(`${heard.count} calls for ${PROPERTIES} properties`);
    return errors;
  };

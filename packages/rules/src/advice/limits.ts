import type { Params } from '@val/core';
import type { BuiltInCheck } from '@val/core/tree';
import type { Fault } from '../problems/finding.js';
import { asParameter } from './comparisons.js';

type Bound = number | bigint | Date;

interface Limit {
  readonly bound: Bound;
  /** Whether the bound itself fails. */
  readonly open: boolean;
}

const OPEN = ['greaterThan', 'lessThan', 'exclusiveRange'];

const isBound = (value: unknown): value is Bound =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;

const shown = (bound: Bound): unknown =>
  bound instanceof Date ? (asParameter(bound) as Params).date : asParameter(bound);

/** The tightest limits that the rules of one value have set so far: on its length, its size or the value itself. */
export class Limits {
  readonly #byType = new Map<unknown, { min?: Limit; max?: Limit }>();

  /** Adds the limits of a built-in rule that always holds. It gives a fault if that leaves no value that passes. */
  add(definition: BuiltInCheck, constants: Params): Fault | undefined {
    const { code, type, parameters = {} } = definition;
    if (parameters.where || !(parameters.min ?? parameters.max ?? parameters.iso)) return undefined;
    const { min, max } = definition.show?.(constants) ?? constants;
    const open = OPEN.includes(code);
    const limits = this.#byType.get(type) ?? {};
    this.#byType.set(type, limits);
    if (isBound(min) && !(limits.min && limits.min.bound > min)) limits.min = { bound: min, open };
    if (isBound(max) && !(limits.max && limits.max.bound < max)) limits.max = { bound: max, open };

    const { min: low, max: high } = limits;
    if (!low || !high || (low.open || high.open ? low.bound < high.bound : low.bound <= high.bound)) return undefined;
    this.#byType.delete(type);
    const parameter = Object.keys(parameters)[0];
    return { code: 'value.order', params: { parameter, min: shown(low.bound), max: shown(high.bound) } };
  }
}

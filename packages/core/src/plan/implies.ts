import type { ValueType } from '../values/value-types.js';

const WIDER: Partial<Record<ValueType, readonly ValueType[]>> = {
  number: ['numeric', 'comparable'],
  numeric: ['comparable'],
  date: ['comparable'],
  array: ['collection'],
};

/** Whether every value of the known type has the other. */
export const implies = (known: ValueType | undefined, type: ValueType): boolean =>
  known !== undefined && (known === type || WIDER[known]?.includes(type) === true);

import { isValidator, ValError } from '@val/core';

// An argument of the wrong kind must not make an assertion pass, nor fail as if the validator were at fault.

export function demand(condition: unknown, call: string, needs: string): asserts condition {
  if (!condition) throw new ValError('VAL_INVALID_ARGUMENT', `${call}() needs ${needs}.`);
}

export function demandValidator(validator: unknown, call: string): void {
  demand(isValidator(validator), call, 'a validator instance');
}

export function demandOptions<Options>(options: Options, call: string): Options {
  demand(typeof options === 'object' && options !== null && !Array.isArray(options), call, 'its options in an object');
  return options;
}

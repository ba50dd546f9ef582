import { isValidator, ValError } from '@val/core';
import { tagOf } from './expectation.js';

// An argument of the wrong kind must not make an assertion pass, nor fail as if the validator were at fault.

export function demand(condition: unknown, call: string, needs: string): asserts condition {
  if (!condition) throw new ValError('VAL_INVALID_ARGUMENT', `${call}() needs ${needs}.`);
}

export function demandValidator(validator: unknown, call: string): void {
  demand(isValidator(validator), call, 'a validator instance');
}

export function demandOptions<Options>(options: Options, call: string): Options {
  demand(tagOf(options) === '[object Object]', call, 'its options in an object');
  return options;
}

export function demandRun(validator: unknown, options: unknown, call: string): void {
  demandValidator(validator, call);
  demandOptions(options ?? {}, call);
}

export function demandText(text: unknown, call: string): void {
  demand(typeof text === 'string' && text !== '', call, 'a text');
}

export function demandMessage(message: unknown, call: string): void {
  const isPattern = tagOf(message) === '[object RegExp]';
  demand(typeof message === 'string' || isPattern, call, 'a message as a text or a RegExp');
}

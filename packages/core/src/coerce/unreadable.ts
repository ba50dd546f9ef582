import type { Params } from '../tree/rule.js';
import type { Reading } from './read-as.js';

/** How a `type` error is worded, and what its message may show beside the error's parameters. */
export interface Advice {
  readonly wording: string;
  readonly values?: Params;
}

/** The wording for a value that was not read as the type that is expected. */
export function unreadable(expected: string, _value: unknown, _reading: Reading): Advice {
  return { wording: expected };
}

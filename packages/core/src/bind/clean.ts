import { refusePromise } from '../run/pending.js';
import type { RunState } from '../run/state.js';
import type { Cleaner } from '../tree/nodes.js';
import { readAs } from './coerce.js';
import { copyData } from './copy.js';

/** Reads one value as its type and applies its cleaners, in the order in which they were declared. */
export function clean(raw: unknown, type: string | undefined, cleaners: readonly Cleaner[], run: RunState): unknown {
  const { coerce, partial } = run.settings;
  let value = readAs(type, raw, coerce);
  for (const cleaner of cleaners) {
    try {
      if (cleaner.kind === 'default') {
        if (value === undefined && !partial) value = fresh(cleaner.value);
      } else if (cleaner.kind === 'transform') {
        if (value != null)
          value = readAs(type, refusePromise(cleaner.transform(value), 'transform', 'customAsync'), coerce);
      } else if (typeof value === 'string') {
        value = readAs(type, value[cleaner.kind](), coerce);
      }
    } catch (error) {
      run.excuse(error);
    }
  }
  return value;
}

const fresh = (value: unknown): unknown =>
  typeof value === 'function' ? refusePromise(value(), 'default', 'customAsync') : copyData(value);

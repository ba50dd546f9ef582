import { readAs } from '../coerce/read-as.js';
import { refusePromise } from '../errors/promises.js';
import type { RunState } from '../run/state.js';
import type { Cleaner } from '../tree/nodes.js';
import { copyData } from '../values/copy.js';

/** Reads one value as its type and applies its cleaners, in the order in which they were declared. */
export function clean(raw: unknown, type: string | undefined, cleaners: readonly Cleaner[], run: RunState): unknown {
  const { settings } = run;
  let value = readAs(type, raw, settings);
  for (const cleaner of cleaners) {
    try {
      if (cleaner.kind === 'default') {
        if (value === undefined && !settings.partial) value = fresh(cleaner.value);
      } else if (cleaner.kind === 'transform') {
        if (value != null)
          value = readAs(type, refusePromise(cleaner.transform(value), 'transform', 'customAsync'), settings);
      } else if (typeof value === 'string' && (cleaner.kind === 'trim' || cleaner.kind === 'toLowerCase')) {
        value = readAs(type, value[cleaner.kind](), settings);
      }
    } catch (error) {
      run.excuse(error);
    }
  }
  return value;
}

const fresh = (value: unknown): unknown =>
  typeof value === 'function' ? refusePromise(value(), 'default', 'customAsync') : copyData(value);

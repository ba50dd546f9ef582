import { globalState } from '../run/global-state.js';
import { factsFor } from '../tree/facts.js';
import type { Describable } from '../tree/nodes.js';

/** Whether a run might have to wait: for an async rule, another library's schema or a listener. If not, `validate` will do. */
export function mayWait(validator: Describable): boolean {
  const { async, schemas, listens } = factsFor(validator);
  return async || schemas || listens || globalState.watched;
}

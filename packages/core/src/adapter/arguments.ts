import { demand } from '../errors/val-error.js';
import type { Describable } from '../tree/nodes.js';

export function demandValidator(validator: Describable, call: string): void {
  demand(typeof validator?.describe === 'function', call, 'a validator instance');
}

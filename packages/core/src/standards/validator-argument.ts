import { demand } from '../errors/val-error.js';
import type { Describable } from '../tree/nodes.js';

export function demandValidator(validator: Describable, call: string): void {
  // Joi's schemas and Zod's have a `describe` too.
  const tree = typeof validator?.describe === 'function' ? validator.describe() : undefined;
  demand(Array.isArray(tree?.rules) && Array.isArray(tree.templates), call, 'a validator instance');
}

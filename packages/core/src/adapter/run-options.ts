import { demandKnownSets, settingsOf, type ValidateOptions } from '../run/options.js';
import { demandValidator } from '../standards/validator-argument.js';
import { factsFor } from '../tree/facts.js';
import type { Describable } from '../tree/nodes.js';

/**
 * Throws the `ValError` that a run with these options would, so that an adapter can do so at start-up. With a
 * validator, the names in `ruleSets` must be among its sets.
 *
 * @example
 * demandRunOptions({ ruleSets: ['update'], maxErrors: 20 }, articleValidator);
 */
export function demandRunOptions(options: ValidateOptions, validator?: Describable): void {
  const { ruleSets } = settingsOf(options);
  if (validator === undefined) return;
  demandValidator(validator, 'demandRunOptions');
  demandKnownSets(ruleSets, factsFor(validator).sets);
}

import type { AnyValidator } from '../validators/combine.js';
import { readsTextAt } from '../validators/named-paths.js';
import { factsOf } from './dto-facts.js';
import type { Bag } from './instances.js';
import type { Arrival } from './routes.js';

/** What @fastify/multipart makes of text under `attachFieldsToBody: true`. A blank one is left for the rules to miss. */
const isWrappedText = (part: unknown): boolean => Object(part).type === 'field' && Object(part).value !== '';

/**
 * Puts the parser's wrappers back where the rules do not ask for text, since such rules and their handler read
 * `body.name.value`. class-transformer would follow a wrapper round in circles, so its DTOs get none.
 */
export function withWrappers(fields: Bag, sent: Bag, validator: AnyValidator, { model, metadata }: Arrival): Bag {
  if (model && (factsOf(model).isDecorated || factsOf(model).mayBeTransformed())) return fields;
  const staysWrapped = (key: string): boolean =>
    Object.hasOwn(sent, key) &&
    [sent[key]].flat().every(isWrappedText) &&
    !readsTextAt(validator, metadata.data === undefined ? [key] : []);
  const wrapped = Object.keys(fields).filter(staysWrapped);
  return wrapped.length > 0 ? { ...fields, ...Object.fromEntries(wrapped.map((key) => [key, sent[key]])) } : fields;
}

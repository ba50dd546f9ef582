import type { ValidateOptions } from '../run/options.js';
import type { Describable } from '../tree/nodes.js';
import type { JsonSchema, JsonSchemaTarget } from '../tree/rule.js';
import { SchemaWriter } from './schema-writer.js';

export interface JsonSchemaOptions extends Pick<
  ValidateOptions,
  'ruleSets' | 'unknownKeys' | 'partial' | 'schemaStyle'
> {
  /** Default `'draft-2020-12'`. */
  readonly target?: JsonSchemaTarget;
}

/**
 * The rules as JSON Schema. It accepts all JSON that the validator accepts with the same options. What it cannot say
 * is listed under `x-val-unchecked`, at the place where it applies. With `schemaStyle: 'readable'` it describes input
 * as a careful sender writes it.
 *
 * @example
 * toJsonSchema(new SignupValidator(), { target: 'openapi-3.0', unknownKeys: 'reject' });
 */
export function toJsonSchema(validator: Describable, options?: JsonSchemaOptions): JsonSchema {
  return new SchemaWriter(validator, options).write();
}

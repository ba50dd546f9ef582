import type { Annotations } from '../tree/nodes.js';
import type { JsonSchema, JsonSchemaTarget } from '../tree/rule.js';
import { asJson } from '../values/copy.js';

/** The schema with the first description among the annotations, and all their examples. */
export function annotated(
  schema: JsonSchema,
  all: readonly (Annotations | undefined)[],
  target: JsonSchemaTarget,
): JsonSchema {
  const description = all.find((one) => one?.description !== undefined)?.description;
  const examples = all.flatMap((one) => one?.examples ?? []).map(asJson);
  if (description === undefined && examples.length === 0) return schema;
  // Limits on cleaned text may stand in the description already.
  const before = schema.description as string | undefined;
  const limits = before?.startsWith('After ') ? ` (${before})` : '';
  return {
    // Before 2020-12, whatever stands beside a reference is ignored.
    ...(schema.$ref && target !== 'draft-2020-12' ? { allOf: [schema] } : schema),
    ...(description !== undefined && { description: description + limits }),
    ...(examples.length > 0 && (target === 'openapi-3.0' ? { example: examples[0] } : { examples })),
  };
}

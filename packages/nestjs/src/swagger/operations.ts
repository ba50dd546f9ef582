import type { JsonSchema } from '@val/core';
import { openApiParameter, openApiParameters, takesFiles, withoutNull, type OpenApiParameter } from '@val/core/adapter';
import { overlaid, propertiesOf, requiredOf } from './overlay.js';
import type { ArgumentRules } from './rules-of-argument.js';
import { sentNamesOf, type Schemas } from './schemas.js';

interface Body {
  required?: boolean;
  content: Record<string, { schema?: JsonSchema }>;
}

export interface Operation {
  parameters?: { name: string; in: string; schema?: JsonSchema }[];
  requestBody?: Body;
  [extension: string]: unknown;
}

const JSON_TYPE = 'application/json';
const MULTIPART = 'multipart/form-data';

/** Writes the rules of a query, path or header argument into an operation. */
export function describeParameters(operation: Operation, rules: ArgumentRules, schemas: Schemas): void {
  const { place, name, model } = rules;
  if (name !== undefined) {
    const schema = schemaOf(rules, schemas);
    // Only the rules can say whether they accept an absent value, and running them here could reach a database.
    const required = !rules.options.optional && rejectsNull(schemas.resolved(schema));
    return addParameter(operation, openApiParameter({ name, in: place, required, schema }, schemas.components));
  }
  // Swagger lists a DTO without `@ApiProperty()` as one parameter that has no name.
  operation.parameters = operation.parameters?.filter((one) => one.name !== undefined && one.name !== model?.name);
  const names = sentNamesOf(rules);
  for (const one of operation.parameters ?? []) if (one.in === place) one.name = names.get(one.name) ?? one.name;
  for (const one of openApiParameters(place, schemas.inline(rules), schemas.components)) addParameter(operation, one);
}

/** Writes the rules of a body, or of one of its properties. */
export function describeBody(operation: Operation, rules: ArgumentRules, schemas: Schemas): void {
  const { name, options, validator } = rules;
  const schema = schemaOf(rules, schemas);
  const body = (operation.requestBody ??= { required: true, content: { [JSON_TYPE]: {} } });
  if (options.optional && name === undefined) body.required = false;
  if (takesFiles(validator)) preferMultipart(body);
  for (const media of Object.values(body.content)) {
    const properties = { ...propertiesOf(media.schema), [name ?? '']: schema };
    media.schema = name === undefined ? schema : { type: 'object', properties };
  }
}

/** Adds uploads to the body's fields. `field` names the one that the rules are for, unless they are for several. */
export function describeUpload(operation: Operation, rules: ArgumentRules, schemas: Schemas, field?: string): void {
  const schema = schemas.inline(rules);
  const own = field === undefined ? propertiesOf(schema) : { [field]: schema };
  const needed = field === undefined ? requiredOf(schema) : [field].filter(() => rejectsNull(schema));
  const files = Object.fromEntries(Object.entries(own).map(([name, one]) => [name, withoutNull(one)]));
  const body = (operation.requestBody ??= { required: !rules.options.optional, content: { [MULTIPART]: {} } });
  preferMultipart(body);

  const media = body.content[MULTIPART];
  if (!media) return;
  const fields = schemas.resolved(media.schema ?? { type: 'object' });
  const required = [...requiredOf(fields), ...(rules.options.optional ? [] : needed)];
  const properties = { ...propertiesOf(fields), ...files };
  media.schema = { ...fields, properties, ...(required.length > 0 && { required }) };
}

function schemaOf(rules: ArgumentRules, schemas: Schemas): JsonSchema {
  const one = schemas.reference(rules);
  return rules.isList ? { type: 'array', items: one } : one;
}

/** JSON is what Swagger writes where `@ApiConsumes()` says nothing. */
function preferMultipart(body: Body): void {
  if (Object.keys(body.content).join() === JSON_TYPE) body.content = { [MULTIPART]: body.content[JSON_TYPE]! };
}

const rejectsNull = ({ nullable, type, enum: values, not }: JsonSchema): boolean =>
  !nullable &&
  !Array.isArray(type) &&
  !(values as unknown[] | undefined)?.includes(null) &&
  Boolean(type ?? values ?? not);

function addParameter(operation: Operation, parameter: OpenApiParameter): void {
  const parameters = (operation.parameters ??= []);
  const fold = (name: string): string => (parameter.in === 'header' ? name.toLowerCase() : name);
  const written = parameters.find((one) => one.in === parameter.in && fold(one.name) === fold(parameter.name));
  if (written) Object.assign(written, parameter, { schema: overlaid(written.schema, parameter.schema) });
  else parameters.push(parameter);
}

import { withoutNull } from '@val/core/adapter';
import type { JsonSchema } from '@val/core';
import type { ArgumentRules } from './rules-of-argument.js';
import { overlaid, propertiesOf, requiredOf, type Schemas } from './schemas.js';

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema?: JsonSchema;
  style?: string;
}

export interface Operation {
  parameters?: Parameter[];
  requestBody?: { required?: boolean; content: Record<string, { schema?: JsonSchema }> };
  [extension: string]: unknown;
}

/** Writes the rules of one argument into an operation. `hasOwnBody` says that `@ApiBody()` describes the body. */
export function describeArgument(
  operation: Operation,
  rules: ArgumentRules,
  schemas: Schemas,
  hasOwnBody: boolean,
): void {
  const { place, name, model, validator, options, isList } = rules;
  const inline = schemas.inline(validator, options, model);
  const isSpread = place !== 'body' && name === undefined;
  if (isSpread) return describeFields(operation, place, schemas.resolved(inline), rules);

  const one = model ? schemas.reference(model, inline) : inline;
  const schema = isList ? { type: 'array', items: one } : one;
  if (place !== 'body') {
    // Only the rules can say whether they accept an absent value, and running them here could reach a database.
    const isRequired = place === 'path' || rejectsNull(inline);
    return describeParameter(operation, { name: name!, in: place, required: isRequired, schema });
  }
  if (hasOwnBody) return;
  const body = (operation.requestBody ??= { required: true, content: { 'application/json': {} } });
  for (const media of Object.values(body.content)) {
    const properties = { ...propertiesOf(media.schema), [name ?? '']: schema };
    media.schema = name === undefined ? schema : { type: 'object', properties };
  }
}

const rejectsNull = ({ nullable, type, enum: values, not }: JsonSchema): boolean =>
  !nullable &&
  !Array.isArray(type) &&
  !(values as unknown[] | undefined)?.includes(null) &&
  Boolean(type ?? values ?? not);

function describeFields(operation: Operation, place: string, schema: JsonSchema, { model }: ArgumentRules): void {
  const variants = (schema.anyOf as JsonSchema[] | undefined) ?? [schema];
  // Swagger lists a DTO without `@ApiProperty()` as one parameter that has no name.
  operation.parameters = operation.parameters?.filter(({ name }) => name !== undefined && name !== model?.name);
  for (const name of new Set(variants.flatMap((variant) => Object.keys(propertiesOf(variant))))) {
    const choices = variants.map((variant) => propertiesOf(variant)[name]).filter((one) => one !== undefined);
    const required = place === 'path' || variants.every((variant) => requiredOf(variant).includes(name));
    describeParameter(operation, {
      name,
      in: place,
      required,
      schema: choices.length > 1 ? { anyOf: choices } : choices[0]!,
    });
  }
}

function describeParameter(operation: Operation, parameter: Parameter & { schema: JsonSchema }): void {
  const parameters = (operation.parameters ??= []);
  const fold = (name: string): string => (parameter.in === 'header' ? name.toLowerCase() : name);
  const written = parameters.find((one) => one.in === parameter.in && fold(one.name) === fold(parameter.name));
  const schema = overlaid(written?.schema, withoutNull(parameter.schema));
  const described = {
    ...parameter,
    schema,
    ...(parameter.in === 'query' && schema.type === 'object' && { style: 'deepObject' }),
  };
  if (written) Object.assign(written, described);
  else parameters.push(described);
}

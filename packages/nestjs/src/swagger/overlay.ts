import type { JsonSchema } from '@val/core';

const STRUCTURE = ['$ref', 'allOf', 'anyOf', 'oneOf'];

export const without = (schema: JsonSchema, keywords: readonly string[]): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
export const propertiesOf = (schema: JsonSchema | undefined): Record<string, JsonSchema> =>
  (schema?.properties as Record<string, JsonSchema> | undefined) ?? {};
export const requiredOf = (schema: JsonSchema | undefined): string[] =>
  (schema?.required as string[] | undefined) ?? [];

/** Adds the rules' keywords to what `@ApiProperty()` says. A type that Swagger guessed gives way; the rest stays. */
export function overlaid(written: JsonSchema | undefined, rules: JsonSchema): JsonSchema {
  if (!written) return rules;
  const isStructured = STRUCTURE.some((keyword) => keyword in rules);
  if (!rules.type && !isStructured) return written.$ref ? written : { ...written, ...rules };
  const replaced = isStructured ? ['type', 'items', 'properties', 'required', 'discriminator'] : [];
  const notes = without(written, [...STRUCTURE, 'nullable', ...replaced]);
  // In OpenAPI 3.0 whatever stands beside a reference is ignored.
  const merged: JsonSchema = {
    ...notes,
    ...(rules.$ref && Object.keys(notes).length > 0 ? { allOf: [rules] } : rules),
  };
  if (rules.items) merged.items = overlaid(notes.items as JsonSchema | undefined, rules.items as JsonSchema);
  if (!rules.properties) return merged;

  const [before, own] = [propertiesOf(written), propertiesOf(rules)];
  merged.properties = {
    ...before,
    ...Object.fromEntries(Object.entries(own).map(([key, one]) => [key, overlaid(before[key], one)])),
  };
  const required = [...requiredOf(written).filter((key) => !Object.hasOwn(own, key)), ...requiredOf(rules)];
  return required.length > 0 ? { ...merged, required } : without(merged, ['required']);
}

/** The schema of an object whose properties a client sends under other names. */
export function renamed(schema: JsonSchema, names: ReadonlyMap<string, string>): JsonSchema {
  const rename = (key: string): string => names.get(key) ?? key;
  const properties = Object.entries(propertiesOf(schema)).map(([key, one]) => [rename(key), one]);
  const discriminator = schema.discriminator as { readonly propertyName: string } | undefined;
  const copy = { ...schema };
  if (schema.properties) copy.properties = Object.fromEntries(properties);
  if (schema.required) copy.required = requiredOf(schema).map(rename);
  if (discriminator) copy.discriminator = { ...discriminator, propertyName: rename(discriminator.propertyName) };
  return copy;
}

import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { countMessages } from '../harness/workload.js';
import type { Schema } from '../libraries/json-schemas.js';
import { CannotSay, isAllowed, type Description, type Kind, type Model } from './description.js';
import { describedLibrary } from './library.js';

const ajv = formats.default(new Ajv({ allErrors: true, strict: false, $data: true, discriminator: true }));
ajv.addKeyword({ keyword: 'allowed', type: 'number', schema: false, errors: false, validate: isAllowed });

const FORMATS: Partial<Record<string, string>> = { url: 'uri', dateTime: 'date-time' };

/** Ajv converts nothing, and strips, fills and coerces only by changing its input, which would spoil the pool. */
function schemaFor({ root, unknownKeys, coerce, hasExtras, isStandard }: Description): Schema {
  if (coerce || hasExtras || isStandard) throw new CannotSay();
  const definitions: Schema[] = [];

  function object({ fields, hasRange }: Model, more: Record<string, Schema> = {}): Schema {
    if (fields.some((field) => field.default !== undefined)) throw new CannotSay();
    const properties = { ...Object.fromEntries(fields.map(({ key, of }) => [key, schema(of)])), ...more };
    if (hasRange) properties.high = { allOf: [properties.high, { minimum: { $data: '1/low' } }] };
    return {
      type: 'object',
      properties,
      required: [...fields.flatMap(({ key, isOptional }) => (isOptional ? [] : [key])), ...Object.keys(more)],
      // With no key to strip, stripping takes the same search as rejecting.
      ...(unknownKeys && { additionalProperties: false }),
      // oxlint-disable-next-line unicorn/no-thenable -- a keyword of JSON Schema
      ...(hasRange && { if: { properties: { low: { const: 0 } } }, then: { required: ['reason'] } }),
    };
  }

  function schema(kind: Kind): Schema {
    switch (kind.is) {
      case 'text': {
        if (kind.isTrimmed) throw new CannotSay();
        const format = kind.format && (FORMATS[kind.format] ?? kind.format);
        return { type: 'string', format, pattern: kind.pattern?.source, minLength: kind.min, maxLength: kind.max };
      }
      case 'number':
        return {
          type: kind.isWhole ? 'integer' : 'number',
          minimum: kind.min,
          maximum: kind.max,
          allowed: kind.isTested || undefined,
        };
      case 'boolean':
        return { type: 'boolean' };
      case 'choice':
        return { enum: kind.values };
      case 'digits':
        throw new CannotSay();
      case 'model':
        return object(kind);
      case 'list':
        return { type: 'array', items: schema(kind.of), uniqueItems: kind.isUnique };
      case 'record':
        return { type: 'object', additionalProperties: schema(kind.of) };
      case 'tuple':
        return { type: 'array', items: kind.slots.map(schema), minItems: kind.slots.length, additionalItems: false };
      case 'anyOf':
        return { anyOf: kind.alternatives.map(schema) };
      case 'variants':
        return { type: 'object', discriminator: { propertyName: 'kind' }, oneOf: kind.cases.map((one) => object(one)) };
      case 'tree': {
        const node = { $ref: `#/definitions/${definitions.length}` };
        definitions[definitions.push({}) - 1] = object(kind.node, { children: { type: 'array', items: node } });
        return node;
      }
    }
  }

  return { allOf: [schema(root)], definitions: Object.fromEntries(definitions.entries()) };
}

export const library = describedLibrary((description) => {
  const validate = ajv.compile(schemaFor(description));
  return (input) => (validate(input) ? 0 : countMessages(validate.errors!));
});

import type { JsonSchema, Path } from '@val/core';
import { isPlain } from '../format/constants.js';
import { own } from '../format/vocabulary.js';

// The format is written once, from these parts. Each part is both a test with a readable complaint and a JSON Schema.

export type Complain = (path: Path, message: string) => void;

export interface Shape {
  readonly schema: JsonSchema;
  check(value: unknown, path: Path, complain: Complain): void;
}

export function leaf(schema: JsonSchema, expected: string, test: (value: unknown) => boolean): Shape {
  return { schema, check: (value, path, complain) => test(value) || complain(path, `Expected ${expected}.`) };
}

export const text = leaf({ type: 'string' }, 'a text', (value) => typeof value === 'string');
export const name = leaf({ type: 'string', minLength: 1 }, 'a name', (value) => typeof value === 'string' && !!value);
export const flag = leaf({ type: 'boolean' }, 'true or false', (value) => typeof value === 'boolean');
export const number = leaf({ type: 'number' }, 'a number', (value) => typeof value === 'number');
export const anyObject = leaf({ type: 'object' }, 'an object', isPlain);

export function among(...values: unknown[]): Shape {
  const listed = values.map((value) => JSON.stringify(value)).join(', ');
  return leaf({ enum: values }, values.length > 1 ? `one of ${listed}` : listed, (value) => values.includes(value));
}

export function list(item: Shape, minItems = 0): Shape {
  return {
    schema: { type: 'array', items: item.schema, ...(minItems > 0 && { minItems }) },
    check(value, path, complain) {
      if (!Array.isArray(value)) complain(path, 'Expected a list.');
      else if (value.length < minItems) complain(path, 'The list is empty.');
      else value.forEach((member, index) => item.check(member, [...path, index], complain));
    },
  };
}

export function table(item: Shape): Shape {
  return {
    schema: { type: 'object', additionalProperties: item.schema },
    check(value, path, complain) {
      if (!isPlain(value)) return complain(path, 'Expected an object.');
      for (const [key, member] of Object.entries(value)) item.check(member, [...path, key], complain);
    },
  };
}

/** An object with these keys and no other, since a mistyped key would switch a rule off in silence. */
export function record(members: Record<string, Shape>, required: readonly string[] = []): Shape {
  const properties = Object.fromEntries(Object.entries(members).map(([key, { schema }]) => [key, schema]));
  return {
    schema: { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false },
    check(value, path, complain) {
      if (!isPlain(value)) return complain(path, 'Expected an object.');
      for (const [key, member] of Object.entries(value)) {
        const shape = own(members, key);
        if (shape) shape.check(member, [...path, key], complain);
        else complain([...path, key], `Unknown key. The keys here are ${Object.keys(members).join(', ')}.`);
      }
      for (const key of required) if (!Object.hasOwn(value, key)) complain(path, `"${key}" is missing.`);
    },
  };
}

/** One of several shapes. `pick` says which was meant, so that the complaint is about that one. */
export function either(shapes: readonly Shape[], pick: (value: unknown) => number): Shape {
  return {
    schema: { anyOf: shapes.map(({ schema }) => schema) },
    check: (value, path, complain) => shapes[pick(value)]!.check(value, path, complain),
  };
}

export const oneOrMore = (item: Shape): Shape => either([item, list(item, 1)], (value) => Number(Array.isArray(value)));
export const plainOr = (plain: Shape, object: Shape): Shape =>
  either([plain, object], (value) => Number(isPlain(value)));

/** A shape with a further test, which JSON Schema cannot state. It returns the complaint, or throws it. */
export function refined<Value>(shape: Shape, test: (value: Value) => unknown): Shape {
  return {
    schema: shape.schema,
    check(value, path, complain) {
      let sound = true;
      shape.check(value, path, (...problem) => {
        sound = false;
        complain(...problem);
      });
      try {
        const complaint = sound && test(value as Value);
        if (typeof complaint === 'string') complain(path, complaint);
      } catch (error) {
        complain(path, (error as Error).message);
      }
    },
  };
}

/** A shape that is defined under a name, which lets it hold itself. */
export function named(id: string, shape: () => Shape): Shape {
  return { schema: { $ref: `#/definitions/${id}` }, check: (...args) => shape().check(...args) };
}

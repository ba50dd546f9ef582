import type { JsonSchema, Params, Path } from '@val/core';
import { isPlain } from '../format/constants.js';
import { own } from '../format/vocabulary.js';
import type { ProblemCode } from '../problems/en.js';
import type { Complain, Fault } from '../problems/finding.js';
import { suggesting } from '../problems/nearest.js';

// The format is written once, from these parts. Each part is both a test with a readable complaint and a JSON Schema.

export type Members = Record<string, Shape>;

export interface Shape {
  readonly schema: JsonSchema;
  check(value: unknown, path: Path, complain: Complain): void;
}

export function leaf(schema: JsonSchema, code: ProblemCode, test: (value: unknown) => boolean, params?: Params): Shape {
  return { schema, check: (value, path, complain) => test(value) || complain(path, code, params) };
}

export const text = leaf({ type: 'string' }, 'expected.text', (value) => typeof value === 'string');
export const name = leaf(
  { type: 'string', minLength: 1 },
  'expected.name',
  (value) => typeof value === 'string' && !!value,
);
export const flag = leaf({ type: 'boolean' }, 'expected.flag', (value) => typeof value === 'boolean');
export const number = leaf({ type: 'number' }, 'expected.number', (value) => typeof value === 'number');
export const anyObject = leaf({ type: 'object' }, 'expected.object', isPlain);

export function among(...allowed: unknown[]): Shape {
  return {
    schema: { enum: allowed },
    check(value, path, complain) {
      const code = allowed.length > 1 ? 'expected.choice' : 'expected.exactly';
      if (!allowed.includes(value)) complain(path, code, { allowed, ...suggesting(value, allowed) });
    },
  };
}

export function list(item: Shape, minItems = 0): Shape {
  return {
    schema: { type: 'array', items: item.schema, ...(minItems > 0 && { minItems }) },
    check(value, path, complain) {
      if (!Array.isArray(value)) complain(path, 'expected.list');
      else if (value.length < minItems) complain(path, 'empty');
      else value.forEach((member, index) => item.check(member, [...path, index], complain));
    },
  };
}

export function table(item: Shape): Shape {
  return {
    schema: { type: 'object', additionalProperties: item.schema },
    check(value, path, complain) {
      if (!isPlain(value)) return complain(path, 'expected.object');
      for (const [key, member] of Object.entries(value)) item.check(member, [...path, key], complain);
    },
  };
}

/** An object with these keys and no other, since a mistyped key would switch a rule off in silence. */
export function record(members: Members, required: readonly string[] = []): Shape {
  const allowed = Object.keys(members);
  const properties = Object.fromEntries(Object.entries(members).map(([key, { schema }]) => [key, schema]));
  return {
    schema: { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false },
    check(value, path, complain) {
      if (!isPlain(value)) return complain(path, 'expected.object');
      for (const [key, member] of Object.entries(value)) {
        const shape = own(members, key);
        if (shape) shape.check(member, [...path, key], complain);
        else complain([...path, key], 'unknownKey', { key, allowed, ...suggesting(key, allowed) });
      }
      for (const key of required) if (!Object.hasOwn(value, key)) complain(path, 'missingKey', { key });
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

/** A shape with a further test, which JSON Schema cannot state. It returns the fault, if there is one. */
export function refined<Value>(shape: Shape, test: (value: Value) => Fault | undefined): Shape {
  return {
    schema: shape.schema,
    check(value, path, complain) {
      let sound = true;
      shape.check(value, path, (...problem) => {
        sound = false;
        complain(...problem);
      });
      const fault = sound ? test(value as Value) : undefined;
      if (fault) complain(path, fault.code, fault.params);
    },
  };
}

/** A shape that is defined under a name, which lets it hold itself. */
export function named(id: string, shape: () => Shape): Shape {
  return { schema: { $ref: `#/definitions/${id}` }, check: (...args) => shape().check(...args) };
}

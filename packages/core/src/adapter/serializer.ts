import { isPlainNumber } from '../coerce/plain-number.js';
import { formatPath, type Path } from '../paths/path.js';
import { isMap, isSet, read, readPath } from '../paths/read.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import { defaultOptionsOf } from '../run/default-options.js';
import { listOf } from '../run/options.js';
import { isRequired } from '../standards/keywords.js';
import type { Describable } from '../tree/nodes.js';
import { kindOf } from '../tree/traverse.js';
import { demandValidator } from '../standards/validator-argument.js';

/**
 * Gives the function that writes a reply as JSON, with only the keys that the rules name. It runs no check and no
 * cleaner. It throws if a required key is missing, or if an object or list stands where the rules describe something
 * else, since there is no telling which parts of that may be sent.
 *
 * @example
 * serializerFor(profileValidator)({ name: 'Ada', passwordHash: '…' }); // '{"name":"Ada"}'
 */
export function serializerFor(validator: Describable): (reply: unknown) => string {
  demandValidator(validator, 'serializerFor');
  const { ruleSets, partial } = defaultOptionsOf(validator);
  const model = shapeOf(validator.describe(), listOf(ruleSets));
  const requiredKeys = new Map<Shape, string[]>();

  function written(shape: Shape | undefined, raw: unknown, path: Path): unknown {
    if (!shape) return raw;
    const value = hasToJson(raw) ? raw.toJSON() : raw;
    if (typeof value !== 'object' || value === null) return scalar(shape, value);
    const chosen = variantOf(shape, value);
    const isList = Array.isArray(value) || isSet(value);
    if (!fits(chosen, isList)) throw unfit(path, `is ${isList ? 'a list' : 'an object'}, and its rules say otherwise`);
    if (!isList) return record(chosen, isMap(value) ? Object.fromEntries(value) : value, path);
    return Array.from(value, (item, index) =>
      written(chosen.fields.get(`${index}`)?.shape ?? chosen.items, item, [...path, index]),
    );
  }

  function record(shape: Shape, value: object, path: Path): object {
    const missing = requiredIn(shape).find((key) => read(value, key) === undefined);
    if (missing !== undefined) throw unfit([...path, missing], 'is required');
    const keys = shape.closed ? [...shape.fields.keys()] : Object.keys(value);
    const member = (key: string): unknown =>
      written(shape.fields.get(key)?.shape ?? shape.values, read(value, key), [...path, key]);
    return Object.fromEntries(keys.map((key) => [key, member(key)]));
  }

  function requiredIn(shape: Shape): string[] {
    const keys = requiredKeys.get(shape) ?? [...shape.fields].flatMap(([key, field]) => (isRequired(field) ? key : []));
    requiredKeys.set(shape, keys);
    return partial ? [] : keys;
  }

  return (reply) => JSON.stringify(written(model, reply, []));
}

const hasToJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof value === 'object' && value !== null && typeof read(value, 'toJSON') === 'function';

const unfit = (path: Path, fault: string): Error =>
  new Error(`${path.length > 0 ? `${formatPath(path)} in the reply` : 'The reply'} ${fault}.`);

/** A database driver may give a number as text or as a bigint, and an id as a number. */
function scalar({ type }: Shape, value: unknown): unknown {
  const text = typeof value === 'bigint' || (type === 'string' && typeof value === 'number') ? `${value}` : value;
  const isNumber = type === 'number' && typeof text === 'string' && isPlainNumber(text);
  return isNumber && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
}

/** A value of an unlisted kind keeps only the keys that all kinds have. */
function variantOf(shape: Shape, value: object): Shape {
  if (!shape.variants) return shape;
  const { step, cases } = shape.variants;
  const kind = kindOf(step, readPath(value, step.path));
  return kind === undefined ? shape : variantOf(cases.get(kind)!, value);
}

function fits({ type, closed, fields, items, values, uses, cleaners }: Shape, isList: boolean): boolean {
  const isConverted =
    uses.some(({ step }) => step.kind === 'parse') || cleaners.some(({ kind }) => kind === 'transform');
  if (type !== undefined && type !== (isList ? 'array' : 'object') && !isConverted) return false;
  if (!isList) return closed || !items || values !== undefined;
  return items !== undefined || !(closed || values) || [...fields.values()].some(({ key }) => typeof key === 'number');
}

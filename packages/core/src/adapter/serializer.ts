import { isPlainNumber } from '../coerce/plain-number.js';
import { formatPath, type Path } from '../paths/path.js';
import { isMap, isSet, read, readPath } from '../paths/read.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import { defaultOptionsOf } from '../run/default-options.js';
import { listOf } from '../run/options.js';
import { alternativesOf } from '../standards/changes.js';
import { failsHere, isRequired } from '../standards/presence.js';
import { declaredType } from '../tree/declared-type.js';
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
    const kept = isList
      ? list(chosen, [...value], path)
      : record(chosen, isMap(value) ? Object.fromEntries(value) : value, path);
    return chosen.hasUnion ? written(alternativeFor(chosen, kept), kept, path) : kept;
  }

  function list({ fields, items, slots }: Shape, value: unknown[], path: Path): unknown[] {
    const listed = slots > 0 ? value.slice(0, slots) : value;
    return listed.map((item, index) => written(fields.get(`${index}`)?.shape ?? items, item, [...path, index]));
  }

  function record(shape: Shape, value: object, path: Path): object {
    const missing = requiredIn(shape).find((key) => read(value, key) === undefined);
    if (missing !== undefined) throw unfit([...path, missing], 'is required');
    const keys = shape.closed ? [...shape.fields.keys()] : keysOf(shape, value);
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
function scalar(shape: Shape, value: unknown): unknown {
  const isSure = shape.uses.some(({ step, conditional }) => !conditional && declaredType(step) === shape.type);
  const type = isSure && !isConverted(shape) ? shape.type : undefined;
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

/** The first alternative whose constant checks the value and its members pass, or else the first of its type. */
function alternativeFor(shape: Shape, value: object): Shape {
  const alternatives = alternativesOf(shape);
  const ofItsType = alternatives.filter((one) => fits(one, Array.isArray(value)));
  const passes = ({ fields }: Shape): boolean =>
    [...fields].every(([key, field]) => !field.named.some((source) => failsHere(read(value, key), source)));
  return ofItsType.find(passes) ?? ofItsType[0] ?? alternatives[0]!;
}

/** An object's own keys, and those that an alternative names, which a class may supply through a getter. */
const keysOf = (shape: Shape, value: object): string[] => [
  ...new Set([...Object.keys(value), ...alternativesOf(shape).flatMap(({ fields }) => [...fields.keys()])]),
];

/** Whether the value may be of another type than the input that the rules describe. */
const isConverted = ({ uses, cleaners }: Shape): boolean =>
  uses.some(({ step }) => step.kind === 'parse') || cleaners.some(({ kind }) => kind === 'transform');

/** Whether the rules leave room for a list, or for an object. Under conditions they may describe more than one thing. */
function fits(shape: Shape, isList: boolean): boolean {
  const { type, closed, fields, items, values } = shape;
  const describesList = items !== undefined || [...fields.values()].some(({ key }) => typeof key === 'number');
  const describesObject = values !== undefined || (closed && shape.slots === 0);
  if (describesList || describesObject) return isList ? describesList : describesObject;
  return type === undefined || type === (isList ? 'array' : 'object') || isConverted(shape);
}

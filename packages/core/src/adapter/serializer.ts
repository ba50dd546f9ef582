import { isPlainNumber } from '../coerce/plain-number.js';
import { formatPath, type Path, type Segment } from '../paths/path.js';
import { isMap, isSet, read, readPath, type Bag } from '../paths/read.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import { defaultOptionsOf } from '../run/default-options.js';
import { settingsOf } from '../run/options.js';
import { alternativesOf } from '../standards/changes.js';
import { failsHere, isRequired } from '../standards/presence.js';
import { demandValidator } from '../standards/validator-argument.js';
import { declaredType } from '../tree/declared-type.js';
import type { Describable } from '../tree/nodes.js';
import { kindOf } from '../tree/traverse.js';
import { write } from '../values/copy.js';

/**
 * Gives the function that writes a reply as JSON, with only the keys that the rules name. It runs no cleaner and none
 * of your callbacks. It throws if a required key is missing, or if an object or list stands where the rules describe
 * something else, since there is no telling which parts of that may be sent.
 *
 * @example
 * serializerFor(profileValidator)({ name: 'Ada', passwordHash: '…' }); // '{"name":"Ada"}'
 */
export function serializerFor(validator: Describable): (reply: unknown) => string {
  demandValidator(validator, 'serializerFor');
  const { ruleSets, partial } = settingsOf(defaultOptionsOf(validator));
  const places = new Map<Shape, Place>();
  const placeOf = (shape: Shape): Place =>
    places.get(shape) ?? places.set(shape, new Place(shape, partial, placeOf)).get(shape)!;
  const model = placeOf(shapeOf(validator.describe(), ruleSets));
  return (reply) => JSON.stringify(model.kept(reply, []));
}

/** One place in a reply, with what its rules say worked out once. */
class Place {
  /** The type that a value is sure to need. */
  readonly #type: string | undefined;
  readonly #takesList: boolean;
  readonly #takesObject: boolean;
  readonly #required: ReadonlySet<string>;
  readonly #alternatives: readonly Shape[];
  /** The keys that the rules name, here or in an alternative. A class may supply them through getters. */
  readonly #named: readonly string[];

  constructor(
    private readonly shape: Shape,
    partial: boolean,
    private readonly placeOf: (shape: Shape) => Place,
  ) {
    const { type, uses, cleaners, fields, items, values, closed, slots } = shape;
    // What these give may be of another type than the input that the rules describe.
    const isConverted = [...uses.map(({ step }) => step), ...cleaners].some(({ kind }) => /parse|transform/.test(kind));
    const isSure = uses.some(({ step, conditional }) => !conditional && declaredType(step) === type);
    this.#type = isSure && !isConverted ? type : undefined;

    // Under conditions the rules may describe more than one thing.
    const describesList = items !== undefined || [...fields.values()].some(({ key }) => typeof key === 'number');
    const describesObject = values !== undefined || (closed && slots === 0);
    const allows = (own: string): boolean =>
      !describesList && !describesObject && (isConverted || (type ?? own) === own);
    this.#takesList = describesList || allows('array');
    this.#takesObject = describesObject || allows('object');

    this.#required = new Set([...fields].flatMap(([key, field]) => (!partial && isRequired(field) ? [key] : [])));
    this.#alternatives = alternativesOf(shape);
    this.#named = [shape, ...this.#alternatives].flatMap((one) => [...one.fields.keys()]);
  }

  /** What may be sent of a value. `trail` is its path, and is as it was afterwards. */
  kept(raw: unknown, trail: Segment[]): unknown {
    const value = hasToJson(raw) ? raw.toJSON() : raw;
    if (typeof value !== 'object' || value === null) return this.#scalar(value);
    return this.#variantOf(value).#container(value, trail);
  }

  /** A database driver may give a number as text or as a bigint, and an id as a number. */
  #scalar(value: unknown): unknown {
    const text =
      typeof value === 'bigint' || (this.#type === 'string' && typeof value === 'number') ? `${value}` : value;
    const isNumber = this.#type === 'number' && typeof text === 'string' && isPlainNumber(text);
    return isNumber && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
  }

  /** A value of an unlisted kind keeps only the keys that all kinds have. */
  #variantOf(value: object): Place {
    if (!this.shape.variants) return this;
    const { step, cases } = this.shape.variants;
    const kind = kindOf(step, readPath(value, step.path));
    return kind === undefined ? this : this.placeOf(cases.get(kind)!).#variantOf(value);
  }

  #container(value: object, trail: Segment[]): unknown {
    const isList = Array.isArray(value) || isSet(value);
    if (!this.#takes(isList)) throw unfit(trail, `is ${isList ? 'a list' : 'an object'}, and its rules say otherwise`);
    const kept = isList ? this.#list([...value], trail) : this.#record(value, trail);
    return this.#alternatives.length > 0 ? this.#alternativeFor(kept).kept(kept, trail) : kept;
  }

  #takes(isList: boolean): boolean {
    return isList ? this.#takesList : this.#takesObject;
  }

  #list(list: unknown[], trail: Segment[]): unknown[] {
    const { slots, items } = this.shape;
    return (slots > 0 ? list.slice(0, slots) : list).map((item, index) => this.#member(index, item, items, trail));
  }

  #record(value: object, trail: Segment[]): Bag {
    const record: object = isMap(value) ? Object.fromEntries(value) : value;
    const kept: Bag = {};
    for (const key of this.shape.closed ? this.#named : new Set([...Object.keys(record), ...this.#named])) {
      const member = read(record, key);
      if (member !== undefined) write(kept, key, this.#member(key, member, this.shape.values, trail));
      else if (this.#required.has(key)) throw unfit([...trail, key], 'is required');
    }
    return kept;
  }

  #member(key: Segment, value: unknown, forEach: Shape | undefined, trail: Segment[]): unknown {
    const shape = this.shape.fields.get(`${key}`)?.shape ?? forEach;
    if (!shape) return value;
    trail.push(key);
    const kept = this.placeOf(shape).kept(value, trail);
    trail.pop();
    return kept;
  }

  /** The first alternative whose constant checks the value's members pass, or else the first of its type. */
  #alternativeFor(value: object): Place {
    const alternatives = this.#alternatives.map(this.placeOf);
    const ofItsType = alternatives.filter((one) => one.#takes(Array.isArray(value)));
    const passes = ({ shape }: Place): boolean =>
      [...shape.fields].every(([key, { named }]) => !named.some((source) => failsHere(read(value, key), source)));
    return ofItsType.find(passes) ?? ofItsType[0] ?? alternatives[0]!;
  }
}

const hasToJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof value === 'object' && value !== null && typeof read(value, 'toJSON') === 'function';

const unfit = (path: Path, fault: string): Error =>
  new Error(`${path.length > 0 ? `${formatPath(path)} in the reply` : 'The reply'} ${fault}.`);

import { suitsBetter } from '../bind/alternatives.js';
import { applyCleaner } from '../bind/clean.js';
import { isPlainNumber } from '../coerce/plain-number.js';
import { readAs } from '../coerce/read-as.js';
import { formatPath, type Path, type Segment } from '../paths/path.js';
import { isMap, isSet, read, readPath, type Bag } from '../paths/read.js';
import { shapesWithin } from '../plan/reach.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import type { Use } from '../plan/sources.js';
import { alternativesOf, widestOf } from '../plan/widest.js';
import { defaultOptionsOf } from '../run/default-options.js';
import { DEFAULTS, settingsOf } from '../run/options.js';
import { entryOf } from '../run/state.js';
import { failsHere, failsOn, isRequired, needsObject } from '../standards/presence.js';
import { demandValidator } from '../standards/validator-argument.js';
import { sees } from '../tree/callbacks.js';
import { declaredType, isConstant, neededType } from '../tree/declared-type.js';
import type { Describable, StepOf } from '../tree/nodes.js';
import { kindOf } from '../tree/traverse.js';
import { write } from '../values/copy.js';
import { valueTypes } from '../values/value-types.js';

/**
 * Gives the function that writes a reply as JSON, with only the keys that the rules name. It changes no value by a
 * cleaner, and calls your functions only to choose an alternative of a union. It throws if a required key is missing, if an object or list stands where
 * the rules describe something else, or if a value fits no alternative of its union, since there is no telling which
 * parts of that may be sent.
 *
 * @example
 * serializerFor(profileValidator)({ name: 'Ada', passwordHash: '…' }); // '{"name":"Ada"}'
 */
export function serializerFor(validator: Describable): (reply: unknown) => string {
  demandValidator(validator, 'serializerFor');
  const { ruleSets, partial } = settingsOf(defaultOptionsOf(validator));
  const writers = new Map<Shape, ValueWriter>();
  const writerFor = (shape: Shape): ValueWriter =>
    writers.get(shape) ?? writers.set(shape, new ValueWriter(resultOf(shape), partial, writerFor)).get(shape)!;
  const model = writerFor(shapeOf(validator.describe(), ruleSets));
  return (reply) => JSON.stringify(model.kept(reply, { trail: [], memo: {} }));
}

/** A reply is what the rules give. So where rules describe the parts of a converted value, those are the ones to go by. */
function resultOf(shape: Shape): Shape {
  const source = shape.sources.find(({ pipeline }) => pipeline?.steps.some(({ kind }) => kind === 'parse'));
  const step = source?.pipeline!.steps.find(({ kind }) => kind === 'parse');
  const result = step && resultOf(shape.after(step, source!.pipeline!));
  const hasParts = result && result.unions.length + shapesWithin(result).length > 0;
  return result && (limitsKeys(result) || (hasParts && !limitsKeys(shape))) ? result : shape;
}

/** Whether a shape, or one inside it or under one of its alternatives, suits. */
function hasWithin(root: Shape, suits: (shape: Shape) => boolean): boolean {
  const shapes = new Set([root]);
  for (const shape of shapes) for (const inner of [...shapesWithin(shape), ...alternativesOf(shape)]) shapes.add(inner);
  return [...shapes].some(suits);
}

const limitsKeys = (shape: Shape): boolean => hasWithin(shape, ({ closed, slots }) => closed && slots === 0);

/** A `must` that needs nothing but its value, or another library's schema. */
const isCallable = ({ step, conditional }: Use): boolean =>
  !conditional && (step.kind === 'schema' || (step.kind === 'must' && !step.async && !sees(step.test, 1)));

function passesCall({ step }: Use, value: unknown): boolean {
  try {
    if (step.kind === 'must') return (step.test as (value: unknown) => unknown)(value) === true;
    const result = (step as StepOf<'schema'>).schema['~standard'].validate(value);
    if (result instanceof Promise) result.catch(() => undefined);
    return !(result instanceof Promise) && !(result as { issues?: unknown }).issues;
  } catch {
    return false;
  }
}

/** One reply that is being written. */
interface Writing {
  /** The path to the value at hand. */
  readonly trail: Segment[];
  /**
   * Set while an alternative is tried. Then checks on constants count, and a value that fails gives `UNFIT`. The
   * strictest trial also calls `must`, and the loosest takes `'12'` for a number, as the rest of a reply does.
   */
  readonly trial?: Trial;
  /** How each union came out for each object. Alternatives that recur would otherwise double the work at each level. */
  readonly memo: { [trial in string]?: Map<ValueWriter, Map<unknown, unknown>> };
}

const TRIALS = ['called', 'exact', 'loose'] as const;
type Trial = (typeof TRIALS)[number];

const UNFIT = Symbol('unfit');

/** One place in a reply, with what its rules say worked out once. */
class ValueWriter {
  /** The type that a value is sure to need. */
  readonly #type: string | undefined;
  /** The reply may be of another type than the input that the rules describe. */
  readonly #isConverted: boolean;
  readonly #takesList: boolean;
  readonly #takesObject: boolean;
  /** Only a function could tell whether a value fits, and any object would be sent whole. */
  readonly #isGuess: boolean;
  readonly #calls: readonly Use[];
  /** Filled at first need: whether the rules here or inside name keys, and whether they have such calls. */
  #limitsKeys: boolean | undefined;
  #hasCalls: boolean | undefined;
  readonly #required: ReadonlySet<string>;
  /** The keys that the rules name, here or in an alternative. A class may supply them through getters. */
  readonly #named: readonly string[];

  constructor(
    private readonly shape: Shape,
    private readonly partial: boolean,
    private readonly writerFor: (shape: Shape) => ValueWriter,
  ) {
    const { type, uses, cleaners, fields, spared, items, values, closed, slots } = shape;
    const isConverted = [...uses.map(({ step }) => step), ...cleaners].some(({ kind }) => /parse|transform/.test(kind));
    const isSure = uses.some(({ step, conditional }) => !conditional && declaredType(step) === type);
    this.#type = isSure && !isConverted ? type : undefined;
    this.#isConverted = isConverted;

    // Under conditions the rules may describe more than one thing.
    const describesList = items !== undefined || [...fields.values()].some(({ key }) => typeof key === 'number');
    const describesObject = values !== undefined || (closed && slots === 0);
    const allows = (own: string): boolean =>
      !describesList && !describesObject && (isConverted || (type ?? own) === own);
    this.#takesList = describesList || allows('array');
    this.#takesObject = describesObject || allows('object');
    const isJudged = ({ step, conditional }: Use): boolean =>
      !conditional && (step.kind === 'check' ? isConstant(step) : !/must|custom|schema/.test(step.kind));
    this.#isGuess = !describesList && !describesObject && (isConverted || !uses.every(isJudged));

    this.#calls = isConverted ? [] : uses.filter(isCallable);
    this.#required = new Set([...fields].flatMap(([key, field]) => (!partial && isRequired(field) ? [key] : [])));
    this.#named = [...new Set([...fields.keys(), ...spared])];
  }

  /** What may be sent of a value. */
  kept(raw: unknown, writing: Writing): unknown {
    const value = hasToJson(raw) ? raw.toJSON() : raw;
    if (value == null)
      return writing.trial && value === null && this.shape.given.some((one) => failsHere(null, one)) ? UNFIT : value;
    if (writing.trial === 'called' && !this.#calls.every((use) => passesCall(use, raw))) return UNFIT;
    if (this.shape.unions.length === 0 || typeof value !== 'object') return this.#present(value, writing);
    const known = entryOf((writing.memo[`${writing.trial}`] ??= new Map()), this);
    return known.get(value) ?? known.set(value, this.#present(value, writing)).get(value);
  }

  #present(value: unknown, writing: Writing): unknown {
    const isContainer = typeof value === 'object' && value !== null;
    const own = isContainer ? this.#variantOf(value) : this;
    let kept = isContainer ? own.#container(value, writing) : this.#scalar(value, writing);
    for (const union of own.shape.unions) if (kept !== UNFIT) kept = own.#alternative(union, kept, writing);
    return writing.trial && kept !== UNFIT && !own.#passes(kept) ? UNFIT : kept;
  }

  /** A database driver may give a number as text or as a bigint, and an id as a number. */
  #scalar(value: unknown, { trial }: Writing): unknown {
    const type = trial && trial !== 'loose' ? undefined : this.#type;
    const text = typeof value === 'bigint' || (type === 'string' && typeof value === 'number') ? `${value}` : value;
    const isNumber = type === 'number' && typeof text === 'string' && isPlainNumber(text);
    return isNumber && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
  }

  /** A value of an unlisted kind keeps only the keys that all kinds have. */
  #variantOf(value: object): ValueWriter {
    if (!this.shape.variants) return this;
    const { step, cases } = this.shape.variants;
    const kind = kindOf(step, readPath(value, step.path));
    return kind === undefined ? this : this.writerFor(cases.get(kind)!).#variantOf(value);
  }

  #container(value: object, writing: Writing): unknown {
    const isList = Array.isArray(value) || isSet(value);
    if (!this.#takes(value))
      return refuse(writing, `is ${isList ? 'a list' : 'an object'}, and its rules say otherwise`);
    return isList ? this.#list([...value], writing) : this.#record(value, writing);
  }

  #takes(value: object): boolean {
    return Array.isArray(value) || isSet(value) ? this.#takesList : this.#takesObject;
  }

  #list(list: unknown[], writing: Writing): unknown {
    const { slots, items } = this.shape;
    if (
      writing.trial &&
      ((slots > 0 && list.length > slots) || [...this.#required].some((key) => read(list, key) === undefined))
    )
      return UNFIT;
    const kept = (slots > 0 ? list.slice(0, slots) : list).map((item, index) =>
      this.#member(index, item, items, writing),
    );
    return kept.includes(UNFIT) ? UNFIT : kept;
  }

  #record(value: object, writing: Writing): unknown {
    const record: object = isMap(value) ? Object.fromEntries(value) : value;
    const kept: Bag = {};
    for (const key of this.shape.closed ? this.#named : new Set([...Object.keys(record), ...this.#named])) {
      const member = read(record, key);
      if (member === undefined && this.#required.has(key)) return refuse(writing, 'is required', key);
      if (member === undefined) continue;
      const own = this.#member(key, member, this.shape.values, writing);
      if (own === UNFIT) return UNFIT;
      write(kept, key, own);
    }
    return kept;
  }

  #member(key: Segment, value: unknown, forEach: Shape | undefined, writing: Writing): unknown {
    const shape = this.shape.fields.get(`${key}`)?.shape ?? forEach;
    if (!shape) return value;
    writing.trail.push(key);
    const kept = this.writerFor(shape).kept(value, writing);
    writing.trail.pop();
    return kept;
  }

  /** Whether the value passes the checks on constants, as it would be bound. */
  #passes(kept: unknown): boolean {
    const { uses, cleaners, readsAs, variants } = this.shape;
    if (this.#isConverted) return true;
    const value = cleaners.reduce(
      (text, cleaner) => applyCleaner(cleaner, text, readsAs, DEFAULTS),
      readAs(readsAs, kept, DEFAULTS),
    );
    const fails = ({ step, conditional }: Use): boolean => {
      const type = step.kind === 'check' ? undefined : neededType(step);
      return !conditional && (failsOn(value, step) || (type !== undefined && !valueTypes[type](value)));
    };
    return (
      !uses.some(fails) && variants?.conditional !== false && (valueTypes.object(value) || !needsObject(this.shape))
    );
  }

  /** What the first alternative that fits keeps of the value. One that is a guess comes after the others. */
  #alternative({ step, conditional }: Use<StepOf<'anyOf'>>, value: unknown, writing: Writing): unknown {
    const all = alternativesOf(this.shape, [step]).map(this.writerFor);
    this.#hasCalls ??= hasWithin(this.shape, ({ uses }) => uses.some(isCallable));
    // A record that its own alternative refuses must not be sent whole on a guess.
    const mayGuess = typeof value !== 'object' || !(this.#limitsKeys ??= limitsKeys(this.shape));
    const trials =
      writing.trial && writing.trial !== 'loose'
        ? [writing.trial]
        : TRIALS.slice(this.#hasCalls && !writing.trial ? 0 : 1);
    for (const trial of trials) {
      const keptBy = (one: ValueWriter): unknown => one.kept(value, { ...writing, trial });
      const yields = (one: ValueWriter): boolean =>
        all.some((other) => suitsBetter(step, other.shape, one.shape, value) && keptBy(other) !== UNFIT);
      const isSure = (one: ValueWriter): boolean => !one.#isGuess || (trial === 'called' && one.#calls.length > 0);
      for (const one of [...all.filter(isSure), ...all.filter((other) => mayGuess && !isSure(other))]) {
        const kept = keptBy(one);
        if (kept !== UNFIT && !((this.partial || step.loosened) && yields(one))) return kept;
      }
    }
    const mayBeSkipped = conditional && (typeof value !== 'object' || all.some((one) => one.#takes(value!)));
    return mayBeSkipped
      ? this.writerFor(widestOf(this.shape)).kept(value, writing)
      : refuse(writing, 'fits no alternative of its union');
  }
}

function refuse({ trail, trial }: Writing, fault: string, ...keys: Path): typeof UNFIT {
  if (trial) return UNFIT;
  const path = [...trail, ...keys];
  throw new Error(`${path.length > 0 ? `${formatPath(path)} in the reply` : 'The reply'} ${fault}.`);
}

const hasToJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof value === 'object' && value !== null && typeof read(value, 'toJSON') === 'function';

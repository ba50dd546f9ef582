import { maySkipUnions, mayChange, shapeAt } from '../bind/binder.js';
import { depthAt } from '../bind/parse.js';
import { isJsonScalar } from '../checks/type.js';
import { isUpload } from '../coerce/uploads.js';
import { cleansItself, reachOf } from '../plan/reach.js';
import type { Shape } from '../plan/shape.js';
import { widestOf } from '../plan/widest.js';
import { MOST_OVERFLOWS } from '../run/depth.js';
import type { Cleaner } from '../tree/nodes.js';
import { Code, js, not } from './code.js';
import { emitContainer } from './containers.js';
import { emitAttempt } from './flow.js';
import { unitFor } from './model.js';
import { emitKindSwitch } from './nesting.js';
import { depthOf, openSink, runOf, siteOf, use, type At, type ValueAt } from './position.js';
import { hasType } from './value-types.js';

// Writes the binder's work out in place. It takes literals and arrays itself, and hands anything rarer to the binder.

/** A position at which a value is bound. */
export interface BindingAt extends Pick<At, 'unit' | 'code' | 'sink' | 'giveUp'> {
  /** The parts of the value's path, which are put together only for the binder. */
  readonly trail: readonly Code[];
  /** How many validators are above the value, below the function's own model. */
  readonly depth: number;
  /** The shapes around the value in this function. */
  readonly around: readonly Shape[];
  /** The shape that the function is for, until its code is begun. */
  readonly first?: Shape | undefined;
  /** The value has been bound before, as the input or by an outer step. */
  readonly isRebound?: boolean;
}

/** For binding the value of a step. */
export function bindingAt(at: ValueAt): BindingAt {
  const { unit, code, sink } = at;
  return {
    unit,
    code,
    sink,
    trail: [js`addressOf(${siteOf(at)})`],
    depth: depthAt(at, at.model.depth),
    around: [],
    isRebound: true,
  };
}

export const byBinder = (at: BindingAt, shape: Shape, value: Code, method = js`bindInside`): Code =>
  js`binderAt(${at.sink.opened}, [${at.trail}]).${method}(${use(at, shape, 'shape')}, ${value}, ${depthOf(at.depth)})`;

/** Gives the bound value, which is `raw` itself if there is nothing to do. Under `needsBinder`, the binder does it. */
export function emitBound(at: BindingAt, shape: Shape, raw: Code, name: string, needsBinder?: Code | false): Code {
  const emit = (): Code => emitBoundInside(at, shape, emitCleaning(at, shape, raw, name), name);
  if (!needsBinder || !mayChange(shape, at.unit.program.mode)) return emit();
  const { code } = at;
  const bound = code.let(`${name} bound`, raw);
  code.if(
    needsBinder,
    () => code.do(js`${bound} = ${byBinder(at, shape, raw, js`bind`)}`),
    () => code.do(js`${bound} = ${emit()}`),
  );
  return bound;
}

/** The same, for a value that has had the shape's own cleaners. */
export function emitBoundInside(at: BindingAt, shape: Shape, cleaned: Code, name: string): Code {
  const { unit, code } = at;
  const { mode } = unit.program;
  const hasParts = shape.closed || shape.fields.size > 0 || shape.items !== undefined || shape.values !== undefined;
  const isIdle = !mayChange(shape, mode) || !(hasParts || shape.variants || maySkipUnions(shape, mode));
  // The function's guard hands a run whose depth limit is this near to the walker.
  if (isIdle || shape.nested) unit.height = Math.max(unit.height, at.depth + (isIdle ? reachOf(shape).height - 1 : 0));
  if (isIdle) return cleaned;

  const bound = code.let(`${name} bound`, cleaned);
  code.under(!shape.variants && js`typeof ${cleaned} === 'object' && ${cleaned} !== null`, () => {
    const size = 2 * (1 + shape.fields.size);
    if (at.first === shape || (!at.around.includes(shape) && (size <= unit.budget || at.giveUp))) {
      unit.budget -= size;
      return emitInside({ ...at, first: undefined }, shape, cleaned, bound, name);
    }
    code.do(
      js`${bound} = ${shapeFunction(at, shape, name)}(${cleaned}, [${at.trail}], ${depthOf(at.depth)}, ${at.sink.opened})`,
    );
  });
  return bound;
}

/** Leaves the bound value in the variable `bound`, which starts as `value`. */
function emitInside(outer: BindingAt, shape: Shape, value: Code, bound: Code, name: string): void {
  const at = { ...outer, around: [...outer.around, shape] };
  const { code } = at;
  code.leavable(`bind ${name}`, (leave) => {
    const handOver = (): void => code.do(js`${bound} = ${byBinder(at, shape, value)}`, leave);
    if (shape.nested && reachOf(shape).height === Infinity)
      code.if(js`${at.sink.name}.run.tooDeep?.count > ${MOST_OVERFLOWS}`, handOver);
    if (shape.variants) return emitChoice(at, shape, value, bound, name, handOver);
    emitContainer({ ...at, depth: at.depth + Number(shape.nested) }, shape, { value, bound, name, handOver });
    if (!maySkipUnions(shape, at.unit.program.mode)) return;
    code.do(js`${bound} = ${emitBoundInside(at, widestOf(shape), code.const(name, bound), name)}`);
  });
}

/** The function for a shape that is inside itself, or for which the function at hand is too large. */
function shapeFunction({ unit: { program } }: BindingAt, shape: Shape, hint: string): Code {
  return program.functionFor(shape, `bind ${hint}`, (name, code) =>
    code.block(js`function ${name}(value, trail, depth, sink)`, () => {
      const unit = unitFor(program, code);
      const at = {
        unit,
        code,
        sink: openSink(js`sink`),
        trail: [js`trail`],
        depth: 0,
        around: [],
        first: shape,
        isRebound: true,
      };
      code.do(js`const { settings } = sink.run`);
      const guard = code.reserve();
      code.do(js`return ${emitBoundInside(at, shape, js`value`, hint)}`);
      guard.if(js`${depthOf(unit.height)} > settings.maxDepth`, js`return ${byBinder(at, shape, js`value`)}`);
    }),
  );
}

/** Goes on with the shape of the variant that the value is. */
function emitChoice(at: BindingAt, shape: Shape, value: Code, bound: Code, name: string, handOver: () => void): void {
  const { unit, code } = at;
  const { step, cases } = shape.variants!;
  const [key, ...deeper] = step.path;
  const kindShape = shapeAt(shape, step.path);
  const addsCleaning = (chosen: Shape): boolean =>
    chosen.readsAs !== shape.readsAs || chosen.cleaners.length !== shape.cleaners.length;
  if (key === undefined || deeper.length > 0 || kindShape.cleaners.length > 0 || [...cases.values()].some(addsCleaning))
    return handOver();

  code.if(not(hasType(value, 'object')), handOver);
  const kind = emitCleaning(at, kindShape, code.const(`${key}`, unit.program.read(value, key)), `${key}`);
  const emitCase = (text: string, chosen: Shape) => (): void =>
    code.do(js`${bound} = ${emitBoundInside(at, chosen, value, `${name} ${text}`)}`);
  const emitters = [...cases].map(([text, chosen]) => [text, emitCase(text, chosen)] as const);
  emitKindSwitch(code, kind, use(at, step, 'variants'), emitters, handOver);
}

export const isCleaned = ({ unit }: BindingAt, shape: Shape): boolean =>
  (unit.program.mode.coerce !== false && !shape.isWidest) || cleansItself(shape);

const TEXT_METHODS: Partial<Record<Cleaner['kind'], Code>> = {
  trim: js`.trim()`,
  toLowerCase: js`.toLowerCase()`,
  toUpperCase: js`.toUpperCase()`,
};

/** The start of an expression that reads text of the commonest forms, and leaves any other to what follows it. */
function usualReading(text: Code, type: string | undefined, coerce: boolean | 'locale'): Code {
  if (type === 'boolean') return js`${text} === 'true' ? true : ${text} === 'false' ? false : `;
  return type === 'integer' || type === 'number'
    ? js`shortNumber(${text}, ${type === 'number' && coerce === true}) ?? `
    : js``;
}

/** As `clean`. */
function emitCleaning(at: BindingAt, shape: Shape, raw: Code, name: string): Code {
  if (!isCleaned(at, shape)) return raw;
  const { code } = at;
  const { coerce, partial } = at.unit.program.mode;
  const { cleaners, readsAs } = shape;
  if (cleaners.some(({ kind }) => kind === 'json' || kind === 'blankAsNull')) {
    return code.const(
      `${name} clean`,
      js`clean(${raw}, ${use(at, shape, 'shape')}, ${runOf(at)}, ${cleaners.some(({ kind }) => kind === 'json') ? js`pathOfTrail([${at.trail}])` : js`undefined`})`,
    );
  }

  const type = readsAs === undefined ? js`undefined` : js`${readsAs}`;
  const value = code.let(`${name} clean`, raw);
  const emitReading = (): void => {
    const read = js`${value} = ${usualReading(value, readsAs, coerce)}readAs(${type}, ${value}, settings)`;
    if (isUpload(readsAs)) return code.do(read);
    if (!coerce && readsAs !== 'date' && readsAs !== 'digits') return;
    if (readsAs === undefined || readsAs === 'string') code.if(js`${value} === ''`, js`${value} = undefined`);
    else code.if(readsAs === 'array' ? not(hasType(value, 'array')) : hasType(value, 'string'), read);
  };
  emitReading();
  for (const cleaner of cleaners) {
    const method = TEXT_METHODS[cleaner.kind];
    if (method) code.if(hasType(value, 'string'), () => [code.do(js`${value} = ${value}${method}`), emitReading()]);
    else if (cleaner.kind === 'default' && !cleaner.forNull && isJsonScalar(cleaner.value)) {
      if (!partial) code.if(js`${value} === undefined`, js`${value} = ${use(at, cleaner.value, 'default')}`);
    } else
      emitAttempt(at, () =>
        code.do(js`${value} = applyCleaner(${use(at, cleaner, cleaner.kind)}, ${value}, ${type}, settings)`),
      );
  }
  return value;
}

import { Binder, mayChange, shapeAt } from '../bind/binder.js';
import { cleansItself, reachOf } from '../plan/reach.js';
import type { Shape } from '../plan/shape.js';
import type { Settings } from '../run/options.js';
import type { Cleaner } from '../tree/nodes.js';
import { Code, js, not } from './code.js';
import { emitContainer } from './containers.js';
import { emitKindSwitch } from './nesting.js';
import { Program } from './program.js';
import { hasType } from './value-types.js';
import { Writer } from './writer.js';

// Writes the binder's work out for one shape and one choice of `coerce` and `unknownKeys`: a function for each kind of
// container. It takes literals and arrays itself, and hands anything rarer to the binder.

export type CompiledBinding = (binder: Binder) => unknown;

/** The function that is being written: `(value, depth, level, binder)`, where `level` is the length of the value's path. */
export interface Binding {
  readonly program: Program;
  readonly settings: Settings;
  readonly code: Writer;
}

export function compileBinding(root: Shape, settings: Settings): CompiledBinding | undefined {
  const program = new Program();
  const entry = program.functionFor(program, 'bindInput', (name, code) =>
    code.block(js`function ${name}(value, depth, level, binder)`, () => {
      code.do(js`return ${emitValue({ program, settings, code }, root, js`value`, 'input', js`depth`)}`);
    }),
  );
  const interpreted = js`binder.bind(${program.use(root, 'shape')}, binder.run.root, 0)`;
  return program.build(js`binder`, js`${entry}(binder.run.root, 0, 0, binder)`, interpreted, js`isPolluted()`);
}

/** Gives the bound value, which is `raw` itself if there is nothing to do. `key` is where it is in its container. */
export function emitValue(binding: Binding, shape: Shape, raw: Code, name: string, depth: Code, key?: Code): Code {
  const { program, settings, code } = binding;
  const cleaned = emitCleaning(binding, shape, raw, name);
  const isContainer = shape.nested || shape.fields.size > 0 || shape.items !== undefined || shape.values !== undefined;
  const { height } = reachOf(shape);
  const isIdle = !mayChange(shape, settings);
  if (!isContainer || (isIdle && height === 0)) return cleaned;

  const bound = code.let(`${name} bound`, cleaned);
  const level = key ? js`level + 1` : js`level`;
  // What would not change is entered only to find out whether it is too deep.
  const isEntered = isIdle
    ? js`${depth} + ${height} > binder.run.settings.maxDepth`
    : !shape.variants && js`typeof ${bound} === 'object' && ${bound} !== null`;
  code.under(isEntered, () => {
    if (key) code.do(js`binder.trail[level] = ${key}`);
    const byBinder = js`binder.at(${level}).bindInside(${program.use(shape, `${name} shape`)}, ${bound}, ${depth})`;
    code.do(
      js`${bound} = ${isIdle ? byBinder : js`${shapeFunction(binding, shape, name)}(${bound}, ${depth}, ${level}, binder)`}`,
    );
  });
  return bound;
}

const TEXT_METHODS: Partial<Record<Cleaner['kind'], Code>> = {
  trim: js`.trim()`,
  toLowerCase: js`.toLowerCase()`,
  toUpperCase: js`.toUpperCase()`,
};

export const isCleaned = ({ settings }: Binding, shape: Shape): boolean =>
  settings.coerce !== false || cleansItself(shape);

function emitCleaning(binding: Binding, shape: Shape, raw: Code, name: string): Code {
  if (!isCleaned(binding, shape)) return raw;
  const { program, settings, code } = binding;
  const { cleaners, readsAs } = shape;
  const type = readsAs === undefined ? js`undefined` : js`${readsAs}`;
  if (cleaners.length === 0) return code.const(`${name} clean`, js`readAs(${type}, ${raw}, binder.run.settings)`);

  const staysText = !settings.coerce && (readsAs === undefined || readsAs === 'string');
  if (staysText && cleaners.every(({ kind }) => TEXT_METHODS[kind])) {
    const text = cleaners.reduce((earlier, { kind }) => js`${earlier}${TEXT_METHODS[kind]!}`, raw);
    return code.const(`${name} clean`, js`typeof ${raw} === 'string' ? ${text} : ${raw}`);
  }
  return code.const(
    `${name} clean`,
    js`clean(${raw}, ${type}, ${program.use(cleaners, `${name} cleaners`)}, binder.run)`,
  );
}

/** The function that binds what is inside a value which has had its own cleaners. */
function shapeFunction({ program, settings }: Binding, shape: Shape, hint: string): Code {
  return program.functionFor(shape, `bind ${hint}`, (name, code) => {
    const binding = { program, settings, code };
    const byBinder = js`return binder.at(level).bindInside(${program.use(shape, `${hint} shape`)}, value, depth)`;
    code.block(js`function ${name}(value, depth, level, binder)`, () => {
      if (shape.variants) emitChoice(binding, shape, hint, byBinder);
      else emitContainer(binding, shape, hint, byBinder);
    });
  });
}

/** Goes on with the function of the variant that the value is. */
function emitChoice(binding: Binding, shape: Shape, hint: string, byBinder: Code): void {
  const { program, code } = binding;
  const { step, cases } = shape.variants!;
  const [key, ...deeper] = step.path;
  const kindShape = shapeAt(shape, step.path);
  const addsCleaning = (chosen: Shape): boolean =>
    chosen.readsAs !== shape.readsAs || chosen.cleaners.length !== shape.cleaners.length;
  if (
    key === undefined ||
    deeper.length > 0 ||
    kindShape.cleaners.length > 0 ||
    [...cases.values()].some(addsCleaning)
  ) {
    return code.do(byBinder);
  }
  code.if(not(hasType(js`value`, 'object')), byBinder);
  const kind = emitCleaning(binding, kindShape, code.const(`${key}`, program.read(js`value`, key)), `${key}`);
  const emitCase = (text: string, chosen: Shape) => (): void =>
    code.do(js`return ${shapeFunction(binding, chosen, `${hint} ${text}`)}(value, depth, level, binder)`);
  const emitters = [...cases].map(([text, chosen]) => [text, emitCase(text, chosen)] as const);
  emitKindSwitch(code, kind, program.use(step, 'variants'), emitters, () => code.do(byBinder));
}

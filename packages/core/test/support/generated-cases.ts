import type { ValidateOptions } from '@val/core';
import fc from 'fast-check';
import { LISTENERS } from './generated-callbacks.js';
import { Dice } from './generated-dice.js';
import { anything, anyValue, json, jsonValue } from './generated-inputs.js';
import { build, oneLine, print, printOwn, smallerLists, smallerPrograms } from './generated-programs.js';
import type { Library, Own, Program } from './generated-programs.js';
import { modelShape, sample } from './generated-shapes.js';
import { RuleWriter, type Features } from './generated-validators.js';

/** A validator, and how it is run. */
export interface Case {
  program: Program;
  inputs: unknown[];
  options: ValidateOptions | undefined;
  /** The options of runs that come first, with no global listener. What these leave in a cache must not show later. */
  earlier: (ValidateOptions | undefined)[];
  method: 'validate' | 'validateAsync';
  globalListeners: ['beforeValidate' | 'afterValidate', Own][];
}

/**
 * `portable` keeps to what JSON Schema can say. `pure` adds all that is sync, never throws, and takes its own result as
 * it is. `full` adds the rest.
 */
export type Level = 'portable' | 'pure' | 'full';

function featuresOf(dice: Dice, level: Level): Features {
  const sometimes = (share: number) => level === 'full' && dice.chance(share);
  return {
    beyondSchema: level === 'pure' || sometimes(0.85),
    changes: sometimes(0.5),
    waits: sometimes(0.35),
    listens: sometimes(0.3),
    throws: sometimes(0.3),
  };
}

function optionsOf(dice: Dice, program: Program): ValidateOptions | undefined {
  // A call without options takes a way of its own.
  if (dice.chance(0.25)) return undefined;
  const hasSets = print(program).includes('.ruleSet(');
  const choices: [keyof ValidateOptions, number, unknown[]][] = [
    ['coerce', 0.25, [true, true, 'locale']],
    ['unknownKeys', 0.5, ['keep', 'strip', 'strip', 'reject']],
    ['partial', 0.15, [true]],
    ['only', 0.15, ['a', 'b', 'a.b', 'a[].a', 'a[1]', ['b', 'c.a'], 'total', 'z.y']],
    ['ruleSets', 0.6, hasSets ? ['*', 'extra', ['extra']] : ['*', []]],
    ['stopOnFirstError', 0.15, [true]],
    ['maxErrors', 0.2, [1, 2, 5]],
    ['maxDepth', 0.2, [0, 1, 2, 6]],
    ['concurrency', 0.3, [1, 2, 3]],
    ['context', 0.3, [{ limit: 2 }, { limit: 30 }]],
    ['locale', 0.15, [{ code: 'de', messages: { required: '{label} fehlt', own: '{label} ist falsch' } }]],
    ['signal', 0.1, [new AbortController().signal]],
  ];
  return Object.fromEntries(
    choices.flatMap(([name, share, values]) => dice.maybe(share, () => [name, dice.pick(values)])),
  );
}

function draw(library: Library, dice: Dice, level: Level, jsonOnly: boolean): Case {
  const features = featuresOf(dice, level);
  const shape = modelShape(dice, dice.pick([0, 1, 1, 2, 2]), { jsonOnly, withJsonText: features.changes });
  const writer = new RuleWriter(library, dice, features);
  const program = writer.validator(shape);
  // A check that is drawn at random can contradict its chain, as a number's bound does after `isoDate`.
  if (buildError(library, program)?.includes('arguments of the right type'))
    return draw(library, dice, level, jsonOnly);
  const options = optionsOf(dice, program);

  const stray = () => dice.draw(jsonOnly ? jsonValue : anyValue);
  const near = (noise: number) => sample(dice, shape, { noise, stray, jsonOnly, asText: Boolean(options?.coerce) });
  const inputs = [...[0, 0, 0, 0.05, 0.1, 0.2, 0.4].map(near), dice.draw(jsonOnly ? json : anything)];

  const isListenedTo = level === 'full' && dice.chance(0.15);
  const events = isListenedTo ? dice.some(1, 2, () => dice.pick(['beforeValidate', 'afterValidate'] as const)) : [];
  return {
    program,
    inputs,
    options,
    earlier: dice.maybe(0.4, () => optionsOf(dice, program)),
    method: level === 'full' && dice.chance(features.waits ? 0.95 : 0.2) ? 'validateAsync' : 'validate',
    globalListeners: events.map((event) => [event, writer.own(LISTENERS, true)]),
  };
}

function* smallerValues(value: unknown, depth = 4): Generator {
  if (depth === 0 || typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) return yield* smallerLists(value, (item) => smallerValues(item, depth - 1));
  if (Object.getPrototypeOf(value) !== Object.prototype) return;
  const smallerEntries = ([key, member]: [string, unknown]) =>
    [...smallerValues(member, depth - 1)].map((smaller): [string, unknown] => [key, smaller]);
  for (const entries of smallerLists(Object.entries(value), smallerEntries)) yield Object.fromEntries(entries);
}

const smallerOptions = (options: Case['options']) => smallerValues(options, 1) as Generator<ValidateOptions>;

function buildError(library: Library, program: Program) {
  try {
    return void build(library, program);
  } catch (error) {
    return String(error);
  }
}

function* smallerCases(library: Library, whole: Case): Generator<Case> {
  if (whole.inputs.length > 1) for (const input of whole.inputs) yield { ...whole, inputs: [input] };
  for (const globalListeners of smallerLists(whole.globalListeners, () => [])) yield { ...whole, globalListeners };
  for (const earlier of smallerLists(whole.earlier, smallerOptions)) yield { ...whole, earlier };
  for (const options of smallerOptions(whole.options)) yield { ...whole, options };
  for (const program of smallerPrograms(whole.program)) if (!buildError(library, program)) yield { ...whole, program };
  for (const inputs of smallerLists(whole.inputs, smallerValues)) if (inputs.length > 0) yield { ...whole, inputs };
}

export function printCase({ program, inputs, options, earlier, method, globalListeners }: Case) {
  const runs = (given: Case['options']) =>
    inputs.map((input) => `validator.${method}(${oneLine(input)}, ${oneLine(given)});`);
  const listeners = globalListeners.map(([event, own]) => `events.${event}(${printOwn(own)});`);
  const lines = [`const validator = ${print(program)};`, ...earlier.flatMap(runs), ...listeners, ...runs(options)];
  return `\n${lines.join('\n')}\n`;
}

const printable = (one: Case) => new fc.Value({ ...one, [fc.toStringMethod]: () => printCase(one) }, undefined);

/** Validators with inputs that often pass. A case that fails shrinks, and prints as code. */
export function cases(library: Library, level: Level, { jsonOnly = false } = {}): fc.Arbitrary<Case> {
  return new (class extends fc.Arbitrary<Case> {
    generate(random: fc.Random) {
      return printable(draw(library, new Dice(random), level, jsonOnly));
    }

    shrink(whole: Case) {
      return fc.stream(smallerCases(library, whole)).map(printable);
    }

    canShrinkWithoutContext(_value: unknown): _value is Case {
      return false;
    }
  })();
}

import { createValidator } from '@val/core';
import fc from 'fast-check';
import { Dice } from './generated-dice.js';

// Unions, tuples, conversions and cleaners inside one another. A mix is plain data, so that a test can say what it
// means without Val.

export type Mix =
  | { kind: 'integer' | 'text' | 'boolean' | 'trimmed' }
  | { kind: 'literal'; value: string }
  /** Digits that become a number, which must then be under 100. */
  | { kind: 'digits'; by: 'convert' | 'convertAsync' | 'parse' }
  | { kind: 'list'; of: Mix; isUnique: boolean }
  | { kind: 'record'; of: Mix }
  | { kind: 'tuple' | 'union'; parts: Mix[] }
  | { kind: 'object'; fields: Field[] };

export interface Field {
  key: string;
  mix: Mix;
  isOptional: boolean;
}

export const isScalar = (mix: Mix): boolean =>
  mix.kind === 'union' ? mix.parts.every(isScalar) : !/list|record|tuple|object/.test(mix.kind);

function drawObject(dice: Dice, depth: number, changes: boolean): Mix {
  const keys = ['a', 'b', 'c'].filter((key) => key === 'a' || dice.chance(0.5));
  const tag = (): Field => ({ key: 'k', mix: { kind: 'literal', value: dice.pick(['p', 'q']) }, isOptional: false });
  const fields = keys.map((key) => ({ key, mix: drawMix(dice, depth - 1, changes), isOptional: dice.chance(0.4) }));
  return { kind: 'object', fields: [...dice.maybe(0.4, tag), ...fields] };
}

function drawMix(dice: Dice, depth: number, changes: boolean): Mix {
  const inner = () => drawMix(dice, depth - 1, changes);
  const deep = Number(depth > 0);
  return dice.weighted<Mix>(
    [3, () => ({ kind: dice.pick(['integer', 'text', 'boolean'] as const) })],
    [1, () => ({ kind: 'literal', value: dice.pick(['p', 'q']) })],
    [changes, () => ({ kind: 'trimmed' })],
    [changes && 2, () => ({ kind: 'digits', by: dice.pick(['convert', 'convert', 'convertAsync', 'parse'] as const) })],
    [deep * 2, () => ((of) => ({ kind: 'list', of, isUnique: isScalar(of) && dice.chance(0.7) }))(inner())],
    [deep, () => ({ kind: 'record', of: inner() })],
    [deep, () => ({ kind: 'tuple', parts: dice.some(1, 2, inner) })],
    [deep * 3, () => ({ kind: 'union', parts: dice.some(2, 3, inner) })],
    [deep * 2, () => ({ kind: 'union', parts: dice.some(2, 3, () => drawObject(dice, depth, changes)) })],
    [deep * 2, () => drawObject(dice, depth, changes)],
  );
}

/** A value that mostly fits, often with keys that no rule names. */
function drawValue(dice: Dice, mix: Mix): unknown {
  if (dice.chance(0.04)) return dice.pick([1, '1', 1.5, 'x', true, 'true', [], {}, ['1'], { a: 1 }]);
  const inner = (part: Mix) => drawValue(dice, part);
  switch (mix.kind) {
    case 'integer':
      return dice.pick([0, 1, 7]);
    case 'text':
      return dice.pick(['x', 'p', '1', ' x']);
    case 'boolean':
      return dice.chance(0.5);
    case 'trimmed':
      return dice.pick(['x', ' x ', 'y ', ' 1']);
    case 'literal':
      return mix.value;
    case 'digits':
      return dice.pick(['1', '01', '7', '7', '100']);
    case 'list':
      return dice.some(0, 3, () => inner(mix.of));
    case 'record':
      return Object.fromEntries(dice.some(0, 2, () => [dice.pick(['a', 'b', 'z']), inner(mix.of)]));
    case 'tuple':
      return mix.parts.map(inner);
    case 'union':
      return inner(dice.pick(mix.parts));
    case 'object': {
      const sent = mix.fields.filter(({ isOptional }) => !isOptional || dice.chance(0.7));
      const more = dice.maybe(0.3, () => [dice.pick(['z', 'z', 'b', 'c']), dice.pick([1, 'x', { z: 1 }])]);
      return Object.fromEntries([...more, ...sent.map((field) => [field.key, inner(field.mix)])]);
    }
  }
}

function addRules(chain: any, mix: Mix): unknown {
  const present = (part: Mix) => (inner: any) => addRules(inner.required(), part);
  switch (mix.kind) {
    case 'integer':
    case 'boolean':
      return chain[mix.kind]();
    case 'text':
      return chain.string();
    case 'trimmed':
      return chain.trim().maxLength(1);
    case 'literal':
      return chain.oneOf([mix.value]);
    case 'digits':
      return chain
        .matches(/^\d+$/)
        [mix.by](mix.by === 'convertAsync' ? async (text: string) => Number(text) : Number)
        .lessThan(100);
    case 'list':
      chain.array().each(present(mix.of));
      return mix.isUnique && chain.unique();
    case 'record':
      return chain.childRules((record: any) => present(mix.of)(record.ruleForValues('')));
    case 'tuple':
      return chain.tuple(...mix.parts.map(present));
    case 'union':
      return chain.anyOf(...mix.parts.map((part) => (inner: any) => addRules(inner, part)));
    case 'object':
      return chain.childRules((model: any) => {
        for (const { key, mix: inner, isOptional } of mix.fields)
          addRules(isOptional ? model.ruleFor(key) : model.ruleFor(key).required(), inner);
      });
  }
}

export const validatorOf = (mix: Mix) => createValidator<any>((v) => addRules(v.ruleFor(''), mix));

export interface Mixed {
  mix: Mix;
  inputs: unknown[];
}

class Mixes extends fc.Arbitrary<Mixed> {
  constructor(private readonly changes: boolean) {
    super();
  }

  generate(random: fc.Random) {
    const dice = new Dice(random);
    const model = () => drawObject(dice, 3, this.changes);
    const mix: Mix = dice.chance(0.3) ? { kind: 'union', parts: [model(), model()] } : model();
    const inputs = dice.some(12, 12, () => drawValue(dice, mix)).filter((one) => one?.constructor === Object);
    return new fc.Value({ mix, inputs }, undefined);
  }

  canShrinkWithoutContext = (_value: unknown): _value is Mixed => false;
  shrink = () => fc.Stream.nil<fc.Value<Mixed>>();
}

/** Models that are an object or a union of objects, each with inputs. Without `changes` no rule changes a value. */
export const mixes = (seed: number, count: number, changes = true): Mixed[] =>
  fc.sample(new Mixes(changes), { seed, numRuns: Number(process.env.VAL_PROPERTY_RUNS ?? count) });

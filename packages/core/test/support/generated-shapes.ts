import { LEAVES, NON_JSON_LEAVES } from './generated-checks.js';
import type { Dice } from './generated-dice.js';

// Rules and inputs that are drawn apart hardly ever fit. So both are drawn from one shape, and both stray from it at times.

export interface Model {
  kind: 'model';
  fields: Record<string, Shape>;
}

export type Shape =
  | Model
  | { kind: 'leaf'; value: unknown }
  | { kind: 'list' | 'record'; of: Shape }
  // A value that is sent as JSON text.
  | { kind: 'json'; of: Shape }
  | { kind: 'tuple' | 'anyOf'; parts: Shape[] }
  | { kind: 'variants'; cases: Record<string, Model> }
  // The model that it stands in, again.
  | { kind: 'self' };

/** The property that tells variants apart. */
export const KIND = 'k';

const leavesOf = (jsonOnly: boolean) =>
  [...LEAVES, ...(jsonOnly ? [] : NON_JSON_LEAVES)].filter((leaf) => leaf !== null);

export function modelShape(dice: Dice, depth: number, { jsonOnly = false, withJsonText = false }): Model {
  const model = (below: number): Model => {
    const keys = dice.pick([['a'], ['a', 'b'], ['b', 'a'], ['a', 'b', 'c'], ['c', 'b']]);
    return { kind: 'model', fields: Object.fromEntries(keys.map((key) => [key, shape(below)])) };
  };
  const shape = (below: number): Shape => {
    const leaf = (): Shape => ({ kind: 'leaf', value: dice.pick(leavesOf(jsonOnly)) });
    if (below === 0) return leaf();
    return dice.weighted<Shape>(
      [10, leaf],
      [3, () => model(below - 1)],
      [3, () => ({ kind: 'list', of: dice.chance(0.4) ? model(below - 1) : shape(below - 1) })],
      [1, () => ({ kind: 'record', of: shape(below - 1) })],
      [1, () => ({ kind: 'variants', cases: { a: model(below - 1), 1: model(0) } })],
      [1, () => ({ kind: 'self' })],
      [1, () => ({ kind: 'tuple', parts: dice.some(1, 3, () => shape(below - 1)) })],
      [2, () => ({ kind: 'anyOf', parts: dice.some(1, 3, () => (dice.chance(0.4) ? model(0) : shape(below - 1))) })],
      [withJsonText, () => ({ kind: 'json', of: dice.chance(0.5) ? model(0) : shape(below - 1) })],
    );
  };
  return model(depth);
}

export interface Sampling {
  /** How often a value is left out, or is one of `stray` in place of one that fits. */
  noise: number;
  stray: () => unknown;
  /** No Set, Map or cycle. */
  jsonOnly: boolean;
  /** Numbers and booleans are often text, as in a query string. */
  asText: boolean;
}

/** What JSON cannot hold, such as a cycle, gives broken text. */
function jsonText(value: unknown) {
  try {
    return JSON.stringify(value);
  } catch {
    return '{';
  }
}

export function sample(dice: Dice, root: Model, { noise, stray, jsonOnly, asText }: Sampling): unknown {
  type Around = { shape: Model; value: object; depth: number };
  const isExotic = () => !jsonOnly && dice.chance(0.15);

  function model(shape: Model, depth: number) {
    const value: Record<string, unknown> = {};
    const fields = Object.entries(shape.fields);
    for (const [key, field] of dice.chance(0.2) ? fields.reverse() : fields) {
      const member = dice.chance(noise / 2) ? undefined : fitting(field, { shape, value, depth });
      if (member !== undefined) value[key] = member;
    }
    if (dice.chance(noise)) value.z = stray();
    return value;
  }

  function fitting(shape: Shape, around: Around): unknown {
    if (dice.chance(noise)) return dice.chance(0.2) ? null : stray();
    switch (shape.kind) {
      case 'leaf':
        return asText && typeof shape.value !== 'object' && dice.chance(0.6) ? `${shape.value as string}` : shape.value;
      case 'model':
        return model(shape, around.depth + 1);
      case 'list': {
        const items = dice.some(0, 3, () => fitting(shape.of, around) ?? null);
        return isExotic() ? new Set(items) : items;
      }
      case 'record': {
        const entry = () => [dice.pick(['a', 'b', 'x.y', '1']), fitting(shape.of, around) ?? null] as const;
        const entries = dice.some(0, 3, entry);
        return isExotic() ? new Map(entries) : Object.fromEntries(entries);
      }
      case 'tuple':
        return [...shape.parts.map((part) => fitting(part, around) ?? null), ...dice.maybe(noise, stray)];
      case 'anyOf':
        return fitting(dice.pick(shape.parts), around);
      case 'json':
        return jsonText(fitting(shape.of, around));
      case 'variants': {
        const [kind, chosen] = dice.pick(Object.entries(shape.cases));
        return { [KIND]: dice.chance(noise) ? stray() : kind, ...model(chosen, around.depth + 1) };
      }
      case 'self':
        if (isExotic()) return around.value;
        return around.depth < 3 && dice.chance(0.6) ? model(around.shape, around.depth + 1) : undefined;
    }
  }

  return model(root, 0);
}

import type { Description, Format, Kind, Model, Text } from './description.js';
import type { Dice } from './dice.js';

export const WORDS = ['amber', 'birch', 'cedar', 'delta', 'ember', 'fjord', 'grove', 'heath', 'inlet', 'jetty'];

const digits = (dice: Dice, count: number, base = 10): string =>
  dice.some(count, count, () => dice.between(0, base - 1).toString(base)).join('');
const date = (dice: Dice): string => `20${digits(dice, 2)}-0${dice.between(1, 9)}-${dice.between(10, 28)}`;

const FORMATTED: Record<Format, (dice: Dice) => string> = {
  email: (dice) => `${dice.pick(WORDS)}.${dice.pick(WORDS)}@example.com`,
  uuid: (dice) =>
    `${digits(dice, 8, 16)}-${digits(dice, 4, 16)}-4${digits(dice, 3, 16)}-a${digits(dice, 3, 16)}-${digits(dice, 12, 16)}`,
  url: (dice) => `https://example.com/${dice.pick(WORDS)}/${digits(dice, 4)}`,
  date,
  dateTime: (dice) => `${date(dice)}T1${digits(dice, 1)}:30:00Z`,
  ipv4: (dice) => dice.some(4, 4, () => dice.between(1, 254)).join('.'),
};

export const ZIP = /^\d{5}$/;
export const SLUG = /^[a-z]+(?:-[a-z]+)*$/;

function text({ format, pattern, isTrimmed }: Text, dice: Dice): string {
  if (format) return FORMATTED[format](dice);
  if (pattern === ZIP) return digits(dice, 5);
  const words = dice.some(1, 3, () => dice.pick(WORDS)).join(pattern ? '-' : ' ');
  return isTrimmed && dice.chance(20) ? `${words} ` : words;
}

/** Makes a valid input, or one in which a single value is wrong. */
export function inputFor(description: Description, dice: Dice, isValid: boolean): unknown {
  const { coerce, hasExtras, sentPercent = 60 } = description;
  const sent = (value: number | boolean): unknown => (coerce ? `${value}` : value);

  function model({ fields, hasRange }: Model, isGood: boolean): Record<string, unknown> {
    const wrong = isGood ? undefined : dice.pick(fields);
    const chosen = fields.filter(
      (field) => field === wrong || !(field.isOptional ?? field.default) || dice.chance(sentPercent),
    );
    const made = Object.fromEntries(chosen.map((field) => [field.key, value(field.of, field !== wrong)]));
    const range = hasRange &&
      isGood && { high: sent(dice.between(9, 99)), ...(Number(made.low) === 0 && { reason: 'none left' }) };
    return { ...made, ...range, ...(hasExtras && { trace: 'abc' }) };
  }

  /** Makes `count` values, of which the last is wrong if any is. */
  const several = (count: number, isGood: boolean, make: (isGood: boolean, at: number) => unknown): unknown[] =>
    Array.from({ length: count }, (_, at) => make(isGood || at < count - 1, at));

  function value(kind: Kind, isGood: boolean): unknown {
    switch (kind.is) {
      case 'text':
        return isGood
          ? text(kind, dice)
          : kind.format || kind.pattern
            ? 'No such'
            : kind.max
              ? 'x'.repeat(kind.max + 1)
              : [];
      case 'number': {
        const good = dice.between(kind.min ?? -1000, kind.max ?? 100_000) + (kind.isWhole ? 0 : 0.25);
        return isGood ? sent(good === 13 ? 14 : good) : kind.min === undefined ? 'many' : sent(kind.min - 1);
      }
      case 'boolean':
        return isGood ? sent(dice.chance(50)) : 'maybe';
      case 'choice':
        return isGood ? dice.pick(kind.values) : 'other';
      case 'digits':
        return isGood ? `${dice.between(1, 99_999)}` : '12a';
      case 'model':
        return model(kind, isGood);
      case 'list':
        return several(dice.between(...kind.length), isGood, (good, at) =>
          kind.isUnique && good ? `${dice.pick(WORDS)} ${at}` : value(kind.of, good),
        );
      case 'record':
        return Object.fromEntries(
          several(dice.between(1, 10), isGood, (good, at) => [
            `${dice.pick(WORDS)}${at}`,
            value(kind.of, good),
          ]) as [][],
        );
      case 'tuple':
        return several(kind.slots.length, isGood, (good, at) => value(kind.slots[at]!, good));
      case 'anyOf':
        return isGood ? value(dice.pick(kind.alternatives), true) : [1, 2];
      case 'variants':
        return model(dice.pick(kind.cases), isGood);
      case 'tree': {
        const children =
          kind.levels > 1 ? dice.some(...kind.width, () => value({ ...kind, levels: kind.levels - 1 }, true)) : [];
        return { ...model(kind.node, isGood), children };
      }
    }
  }

  return value(description.root, isValid);
}

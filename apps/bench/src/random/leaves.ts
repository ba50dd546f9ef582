import type { Chain } from '@val/core';
import type { Dice } from './dice.js';

/** A kind of value: its checks, and how to make a value that passes them and one that does not. */
export interface Part {
  readonly rules: (chain: Chain<unknown, unknown>) => unknown;
  readonly good: (dice: Dice) => unknown;
  readonly bad: (dice: Dice) => unknown;
}

const WORDS = ['amber', 'birch', 'cedar', 'delta', 'ember', 'fjord', 'grove', 'heath', 'inlet', 'jetty'];
const word = (dice: Dice): string => dice.pick(WORDS);
const words = (dice: Dice, most: number): string => dice.some(1, most, () => word(dice)).join(' ');
const digits = (dice: Dice, count: number, base = 10): string =>
  dice.some(count, count, () => dice.between(0, base - 1).toString(base)).join('');
const date = (dice: Dice): string => `20${digits(dice, 2)}-0${dice.between(1, 9)}-${dice.between(10, 28)}`;
const uuid = (dice: Dice): string => [8, 4, 4, 4, 12].map((count) => digits(dice, count, 16)).join('-');

const leaf = (rules: Part['rules'], good: Part['good'], bad: unknown): Part => ({ rules, good, bad: () => bad });

/** Text that has a form. */
const FORMS: Part[] = [
  leaf(
    (c) => c.email(),
    (d) => `${word(d)}.${word(d)}@example.com`,
    'nobody',
  ),
  leaf((c) => c.uuid(), uuid, '1234'),
  leaf(
    (c) => c.url(),
    (d) => `https://example.com/${word(d)}/${digits(d, 4)}`,
    'not a link',
  ),
  leaf((c) => c.isoDate(), date, '2030-13-01'),
  leaf(
    (c) => c.isoDateTime(),
    (d) => `${date(d)}T1${digits(d, 1)}:30:00Z`,
    'noon',
  ),
  leaf(
    (c) => c.ipAddress(4),
    (d) => d.some(4, 4, () => d.between(1, 254)).join('.'),
    '1.2.3',
  ),
  leaf(
    (c) => c.matches(/^\d{5}$/),
    (d) => digits(d, 5),
    '123',
  ),
  leaf(
    (c) => c.matches(/^[a-z]+(?:-[a-z]+)*$/),
    (d) => words(d, 3).replaceAll(' ', '-'),
    'No slug',
  ),
  leaf(
    (c) => c.startsWith('id_').maxLength(40),
    (d) => `id_${digits(d, 12, 36)}`,
    'other',
  ),
];

export function randomLeaf(dice: Dice): Part {
  const most = dice.between(20, 200);
  const choices = WORDS.slice(0, dice.between(2, WORDS.length));
  return dice.pick([
    dice.pick(FORMS),
    dice.pick(FORMS),
    dice.pick(FORMS),
    leaf(
      (c) => c.string(),
      (d) => words(d, 6),
      7,
    ),
    leaf(
      (c) => c.maxLength(most),
      (d) => words(d, 3),
      'x'.repeat(most + 1),
    ),
    leaf(
      (c) => c.length(3, most),
      (d) => words(d, 3),
      'x',
    ),
    leaf(
      (c) => c.oneOf(choices),
      (d) => d.pick(choices),
      'other',
    ),
    leaf(
      (c) => c.boolean(),
      (d) => d.chance(50),
      'yes',
    ),
    leaf(
      (c) => c.integer(),
      (d) => d.between(-1000, 100_000),
      0.5,
    ),
    leaf(
      (c) => c.integer().range(0, most),
      (d) => d.between(0, most),
      -1,
    ),
    leaf(
      (c) => c.number().greaterThan(0),
      (d) => d.between(1, 10_000) / 100,
      0,
    ),
    leaf(
      (c) => c.integer().multipleOf(5),
      (d) => d.between(0, 100) * 5,
      7,
    ),
  ]);
}

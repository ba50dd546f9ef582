// Validators that nobody chose, out of every kind of step and the options that change the code.
import { ofKind, withRange, type Description, type Field, type Kind, type Model } from '../described/description.js';
import { Dice } from '../described/dice.js';
import { SLUG, WORDS, ZIP } from '../described/inputs.js';

const NAMES = ['id', 'name', 'title', 'code', 'state', 'owner', 'total', 'tags', 'note', 'place', 'rank', 'parts'];

function leaf(dice: Dice): Kind {
  const max = dice.between(20, 200);
  return dice.pick<Kind>([
    { is: 'text', format: dice.pick(['email', 'uuid', 'url', 'date', 'dateTime', 'ipv4']) },
    { is: 'text', format: dice.pick(['email', 'uuid', 'date']) },
    { is: 'text', pattern: dice.pick([ZIP, SLUG]) },
    { is: 'text' },
    { is: 'text', max, isTrimmed: dice.chance(30) },
    { is: 'text', min: 3, max },
    { is: 'choice', values: WORDS.slice(0, dice.between(2, WORDS.length)) },
    { is: 'boolean' },
    { is: 'number', isWhole: true },
    { is: 'number', isWhole: true, min: 0, max, isTested: dice.chance(40) },
    { is: 'number', min: 0 },
    dice.chance(50) ? { is: 'digits', by: dice.pick(['convert', 'convert', 'parse']) } : { is: 'boolean' },
  ]);
}

function model(dice: Dice, depth: number, suffix = dice.pick(['', 'Of', 'In', 'At', 'By'])): Model {
  const fields = dice.some(2, 6 + 3 * depth, (at): Field => {
    const field = { key: NAMES[at]! + suffix, of: part(dice, depth) };
    if (field.of.is === 'choice' && dice.chance(25)) return { ...field, default: field.of.values[0]! };
    return at > 0 && dice.chance(30) ? { ...field, isOptional: true } : field;
  });
  return dice.chance(15) ? withRange({ is: 'model', fields }) : { is: 'model', fields };
}

const kinds = (dice: Dice): Model[] => dice.some(2, 4, (at) => ofKind(`kind${at}`, model(dice, 0)));

function union(dice: Dice): Kind {
  const alternatives = dice.pick<() => Kind[]>([
    () => [
      { is: 'number', isWhole: true },
      { is: 'text', format: 'uuid' },
    ],
    () => [
      { is: 'choice', values: ['all', 'none'] },
      { is: 'number', isWhole: true, min: 0, max: 100 },
      { is: 'text', format: 'email' },
    ],
    () => [{ is: 'text', pattern: SLUG }, model(dice, 0)],
    () => kinds(dice),
    // Only their keys tell these apart.
    () => [model(dice, 0, 'A'), model(dice, 0, 'B')],
  ])();
  return { is: 'anyOf', alternatives };
}

function part(dice: Dice, depth: number): Kind {
  if (depth === 0 || dice.chance(70)) return leaf(dice);
  const list = (of: Kind): Kind => ({ is: 'list', of, length: [1, dice.pick([3, 10, 30])] });
  return dice.pick<() => Kind>([
    () => model(dice, depth - 1),
    () => model(dice, depth - 1),
    () => list(model(dice, depth - 1)),
    () => list(model(dice, depth - 1)),
    () => list(leaf(dice)),
    () => list(union(dice)),
    () => union(dice),
    () => ({ is: 'list', of: { is: 'text' }, length: [1, 20], isUnique: true }),
    () => ({ is: 'tuple', slots: dice.some(2, 4, () => leaf(dice)) }),
    () => ({ is: 'record', of: leaf(dice) }),
    () => ({ is: 'variants', cases: kinds(dice) }),
    () => ({ is: 'tree', node: model(dice, 0), levels: 3, width: [0, 3] }),
  ])();
}

function describe(seed: number): Description {
  const dice = new Dice(seed);
  const root = model(dice, dice.between(0, 2));
  const options = dice.pick<Omit<Description, 'root'>>([
    {},
    {},
    { unknownKeys: 'strip' },
    { unknownKeys: 'strip', hasExtras: true },
    { unknownKeys: 'reject' },
    dice.chance(50) ? { coerce: true } : { coerce: true, unknownKeys: 'strip' },
  ]);
  return { root, ...options };
}

// `VAL_SEED=1000 npm run bench -- random` measures a hundred others.
const FIRST_SEED = Number(process.env.VAL_SEED ?? 1);

export const randomModels: Record<string, Description> = Object.fromEntries(
  Array.from({ length: 100 }, (_, at) => [`random ${FIRST_SEED + at}`, describe(FIRST_SEED + at)]),
);

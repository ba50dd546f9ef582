// Validators that nobody chose, out of all that JSON Schema can also say.
import { createValidator, type Validator } from '@val/core';
import { Dice } from './dice.js';
import { randomLeaf, type Part } from './leaves.js';

export const SEEDS = Array.from({ length: 100 }, (_, at) => at + 1);

type Bag = Record<string, unknown>;

export interface Model extends Part {
  /** Adds its rules to a validator. */
  readonly write: (v: Validator<unknown>) => void;
  readonly good: (dice: Dice) => Bag;
  /** One value in it is wrong. */
  readonly bad: (dice: Dice) => Bag;
}

const NAMES = ['id', 'name', 'title', 'code', 'state', 'owner', 'total', 'tags', 'note', 'place', 'rank', 'parts'];

function model(dice: Dice, depth: number): Model {
  const suffix = dice.pick(['', 'Of', 'In', 'At', 'By']);
  const fields = dice.some(2, 6 + 3 * depth, (at) => ({
    key: NAMES[at]! + suffix,
    isRequired: dice.chance(70),
    part: randomPart(dice, depth),
  }));
  const write = (v: Validator<unknown>): void => {
    for (const { key, isRequired, part } of fields) {
      const chain = v.ruleFor(key);
      part.rules(isRequired ? chain.required() : chain);
    }
  };
  const good = (d: Dice): Bag =>
    Object.fromEntries(
      fields.filter(({ isRequired }) => isRequired || d.chance(60)).map(({ key, part }) => [key, part.good(d)]),
    );
  const bad = (d: Dice): Bag => {
    const { key, part } = d.pick(fields);
    return { ...good(d), [key]: part.bad(d) };
  };
  return { write, good, bad, rules: (chain) => chain.setValidator(createValidator(write)) };
}

function list(dice: Dice, element: Part): Part {
  const most = dice.pick([3, 10, 30]);
  const good = (d: Dice): unknown[] => d.some(1, most, () => element.good(d));
  return {
    rules: (chain) => chain.maxItems(50).each((one) => element.rules(one.required())),
    good,
    bad: (d) => [...good(d), element.bad(d)],
  };
}

const distinctNumbers: Part = {
  rules: (chain) => chain.unique().each((one) => one.required().integer()),
  good: (d) => d.some(1, 10, (at) => at * 100 + d.between(0, 99)),
  bad: () => [1, 2, 1],
};

function record(element: Part): Part {
  const good = (d: Dice): Bag => Object.fromEntries(d.some(1, 10, () => [d.pick(NAMES), element.good(d)]));
  const write = (v: Validator<unknown>): unknown => element.rules(v.ruleForValues('').required());
  return {
    rules: (chain) => chain.setValidator(createValidator(write)),
    good,
    bad: (d) => ({ ...good(d), wrong: element.bad(d) }),
  };
}

function variants(cases: Model[]): Part {
  const make = (verdict: 'good' | 'bad') => (d: Dice) => {
    const at = d.between(0, cases.length - 1);
    return { kind: `kind${at}`, ...cases[at]![verdict](d) };
  };
  const validators = (): Record<string, Validator<unknown>> =>
    Object.fromEntries(cases.map(({ write }, at) => [`kind${at}`, createValidator(write)]));
  return { rules: (chain) => chain.variants('kind', validators()), good: make('good'), bad: make('bad') };
}

/** A model with a list of its own kind. */
function tree(node: Model): Part {
  const write = (v: Validator<unknown>): void => {
    node.write(v);
    v.ruleFor('children').each((child) => child.required().setValidator(() => v));
  };
  const good = (d: Dice, levels = 2): Bag => ({
    ...node.good(d),
    children: levels > 0 ? d.some(0, 3, () => good(d, levels - 1)) : [],
  });
  return {
    rules: (chain) => chain.setValidator(createValidator(write)),
    good,
    bad: (d) => ({ ...node.good(d), children: [good(d, 1), node.bad(d)] }),
  };
}

function randomPart(dice: Dice, depth: number): Part {
  if (depth === 0 || dice.chance(75)) return randomLeaf(dice);
  return dice.pick([
    () => model(dice, depth - 1),
    () => model(dice, depth - 1),
    () => list(dice, model(dice, depth - 1)),
    () => list(dice, model(dice, depth - 1)),
    () => list(dice, randomLeaf(dice)),
    () => distinctNumbers,
    () => record(randomLeaf(dice)),
    () => variants(dice.some(2, 4, () => model(dice, 0))),
    () => tree(model(dice, 0)),
  ])();
}

export function randomModel(seed: number): Model {
  const dice = new Dice(seed);
  return model(dice, dice.between(0, 2));
}

// Small models in which one step or option is most of the work.
import { ofKind, type Description, type Kind, type Model } from '../described/description.js';

const text: Kind = { is: 'text' };
const number: Kind = { is: 'number' };
const whole: Kind = { is: 'number', isWhole: true };

const model = (fields: Record<string, Kind>): Model => ({
  is: 'model',
  fields: Object.entries(fields).map(([key, of]) => ({ key, of })),
});
const listOf = (length: number, of: Kind, isUnique = false): Model =>
  model({ items: { is: 'list', of, length: [length, length], isUnique } });

const tenFields = model({
  number,
  negative: number,
  large: number,
  text,
  longText: text,
  flag: { is: 'boolean' },
  nested: model({ name: text, count: number, isOn: { is: 'boolean' } }),
});

const settings: Model = {
  is: 'model',
  fields: Array.from({ length: 120 }, (_, at) => ({
    key: `setting${at}`,
    of: at % 2 ? whole : { is: 'text', max: 50 },
    isOptional: true,
  })),
};

export const mixes: Record<string, Description> = {
  'union of objects': {
    root: listOf(20, {
      is: 'anyOf',
      alternatives: [ofKind('a', model({ x: whole })), ofKind('b', model({ y: text }))],
    }),
  },
  'converted texts': { root: listOf(40, { is: 'digits', by: 'convert' }) },
  'standard schema': {
    root: model({ name: text, age: whole, isActive: { is: 'boolean' } }),
    unknownKeys: 'strip',
    isStandard: true,
  },
  'optional keys': { root: settings, sentPercent: 3 },
  'one field': { root: model({ name: text }), unknownKeys: 'strip' },
  'number or text': { root: listOf(60, { is: 'anyOf', alternatives: [number, text] }) },
  'deep tree': { root: { is: 'tree', node: model({ name: text, size: whole }), levels: 5, width: [3, 3] } },
  'ten fields': { root: tenFields },
  'ten fields stripped': { root: tenFields, unknownKeys: 'strip' },
  'ten fields strict': { root: tenFields, unknownKeys: 'reject' },
  'unique texts': { root: listOf(50, text, true) },
};

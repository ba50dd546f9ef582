import type { InStatement } from '@libsql/client';
import type { RuleDocument } from '@val/rules';

const TRADES = ['Bakery', 'Books', 'Cycles', 'Flowers', 'Hardware', 'Pottery'];
const PLACES = ['Harbour', 'Hillside', 'Riverside', 'Station'];

/** Two dozen made-up shops, some without a date or an address, with up to two orders each. */
export function sampleCustomers(): InStatement[] {
  return PLACES.flatMap((place) => TRADES.map((trade) => `${place} ${trade}`)).flatMap((name, index) => {
    const id = index + 1;
    const email = `${name.toLowerCase().replace(' ', '.')}@example.com`;
    const born = id % 3 === 0 ? null : `${1970 + id}-0${1 + (id % 9)}-1${id % 10}`;
    const address = id % 4 === 0 ? null : `${id} Market Street\nSampletown`;
    const orders = Array.from({ length: (id + 1) % 3 }, (_, position) => ({
      sql: 'INSERT INTO orders VALUES (?, ?, ?, ?, ?)',
      args: [id, position, `BOX-${1000 + id * 10 + position}`, 1 + position * 4, 12.5 + id],
    }));
    return [{ sql: 'INSERT INTO customers VALUES (?, ?, ?, ?, ?)', args: [id, name, email, born, address] }, ...orders];
  });
}

/** The travel request's rules as format 1 wrote them. */
export const firstRules: RuleDocument = {
  version: 1,
  fields: [
    { name: 'subject', type: 'text', clean: ['trim'], rules: ['required'] },
    { name: 'travellers', type: 'integer', rules: ['required'] },
    { name: 'departure', type: 'date' },
    { name: 'country', type: 'reference', lookup: 'countries' },
    {
      name: 'reason',
      type: 'text',
      dataType: 'multiline',
      when: "country == 'US' && travellers > 3 && subject != 'Holiday' && length(subject) <= 40",
      rules: ['required'],
    },
  ],
};

/** The same, with at least one traveller. */
export const sampleRules: RuleDocument = {
  ...firstRules,
  fields: firstRules.fields.with(1, {
    name: 'travellers',
    type: 'integer',
    rules: ['required', { check: 'greaterThanOrEqualTo', other: 1 }],
  }),
};

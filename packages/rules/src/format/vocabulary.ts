import type { Display, FieldType, StoredRule } from './document.js';

/** The built-in check that each type of field stands for. */
export const TYPE_CHECKS = {
  text: 'string',
  integer: 'integer',
  number: 'number',
  boolean: 'boolean',
  date: 'date',
  reference: 'oneOf',
  object: 'object',
  list: 'array',
} as const satisfies Record<FieldType, string>;

/** The loops: the key of a field that has one, with the name of the rule that it stands for. */
export const LOOPS = { items: 'each', values: 'eachValue', keys: 'eachKey' } as const;
export const LOOP_KEYS = Object.keys(LOOPS) as (keyof typeof LOOPS)[];

export const DISPLAY_KEYS: readonly (keyof Display)[] = [
  'label',
  'placeholder',
  'dataType',
  'uiHint',
  'hidden',
  'editable',
  'order',
  'displayFormat',
  'editorFormat',
  'nullText',
  'meta',
];

/** Where the check of a field's type goes: after the presence checks that lead its rules. */
export function typePosition(rules: readonly Pick<StoredRule, 'check'>[]): number {
  const first = rules.findIndex(({ check }) => !/^(?:required|notEmpty|notNull|rejectNull)$/.test(check));
  return first < 0 ? rules.length : first;
}

export const listOf = <Item>(items: Item | readonly Item[] = []): Item[] => [items].flat() as Item[];

/** Leaves out the members that are undefined. */
export const compact = <Stored extends object>(stored: Stored): Stored =>
  Object.fromEntries(Object.entries(stored).filter(([, member]) => member !== undefined)) as Stored;

/** A copy that inherits nothing, so that what other code has put on `Object.prototype` cannot switch a rule off. */
export const ownMembers = <Stored>(stored: Stored): Stored => Object.assign(Object.create(null), stored);

/** An own member, since a name in a document can be `constructor`. */
export const own = <Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

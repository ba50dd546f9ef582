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

export const spelledOut = (rule: string | StoredRule): StoredRule =>
  typeof rule === 'string' ? { check: rule } : rule;

/** An own member, since a name in a document can be `constructor`. */
export const own = <Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

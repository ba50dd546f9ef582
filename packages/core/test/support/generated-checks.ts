// The plain checks that generated validators are made of. A new check needs a row here, and a value that passes it.

export type Call = [method: string, ...args: unknown[]];

export const day = new Date('2030-01-02');

/** Checks that JSON Schema can say. */
export const PORTABLE: Call[] = [
  ['required'],
  ['required'],
  ['notEmpty'],
  ['notNull'],
  ['rejectNull'],
  ['string'],
  ['number'],
  ['integer'],
  ['boolean'],
  ['array'],
  ['object'],
  ['oneOf', ['a', 1, true]],
  ['oneOf', ['a', ' ']],
  ['length', 1, 2],
  ['minLength', 2],
  ['maxLength', 1],
  ['matches', /^[a-c]$/],
  ['matches', /^.$/u],
  ['startsWith', 'a'],
  ['endsWith', '.'],
  ['contains', '1'],
  ['uuid'],
  ['ipAddress'],
  ['isoDate'],
  ['equalTo', 1],
  ['notEqualTo', 'a'],
  ['notEqualTo', 0],
  ['greaterThan', 0],
  ['lessThanOrEqualTo', 1],
  ['range', 0, 2],
  ['exclusiveRange', 0, 2],
  ['multipleOf', 2],
  ['minItems', 1],
  ['maxItems', 1],
  ['unique'],
];

/** The rest. A function among the arguments selects another property. */
export const OTHERS: Call[] = [
  ['empty'],
  ['date'],
  ['email'],
  ['url'],
  ['creditCard'],
  ['isoDateTime'],
  ['matches', /^.$/],
  ['matches', /A/i],
  ['multipleOf', 0.5],
  ['precision', 2, 1],
  ['lessThan', day],
  ['greaterThan', 0n],
  ['equalTo', day],
  ['unique', 'a'],
  ['countWhere', Boolean, { max: 1 }],
  ['equalTo', (m: any) => m.b],
  ['lessThan', (m: any) => m.c],
  ['equalTo', (m: any) => m.a.b],
  ['equalTo', (m: any) => m.c[0]],
  ['equalTo', (m: any) => m.a.length],
  ['notEqualTo', (m: any) => m.constructor],
  ['maxLength', (m: any) => m.b],
  ['range', 0, (m: any) => m.a],
];

/** The values of JSON that inputs are made of. */
export const LEAVES = [
  null,
  '',
  ' ',
  'a',
  'A ',
  'ab',
  '1',
  'true',
  '😀',
  'a.',
  0,
  1,
  2,
  1.5,
  -1,
  true,
  false,
  '2030-01-01',
  '2030-01-03T00:00:00Z',
  '::1',
  '1.2.3.4',
  'a@b.co',
  'é@ü.de',
  'http://é.fr/é',
  '4111111111111111',
  '123e4567-e89b-42d3-a456-426614174000',
];

/** Values that JSON does not have, and that some check passes. */
export const NON_JSON_LEAVES: unknown[] = [day, new Date('2029-12-31'), 1n];

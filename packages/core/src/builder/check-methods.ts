import { demand, demandFunction } from '../errors/val-error.js';
import { readPath } from '../paths/read.js';
import { pathOf } from '../paths/selector.js';
import type { Params } from '../tree/rule.js';

type Signature = (...args: never[]) => [given?: Params, fixed?: Params];

const bare: Signature = () => [];
const named =
  (...names: string[]): Signature =>
  (...args: unknown[]) => [Object.fromEntries(names.map((name, at) => [name, args[at]]))];

/** The chain's method for each built-in check of the same name: how its arguments become the check's parameters. */
export const checkMethods = {
  required: bare,
  notEmpty: bare,
  notNull: bare,
  rejectNull: bare,
  empty: bare,

  string: bare,
  number: bare,
  integer: bare,
  boolean: bare,
  date: bare,
  array: bare,
  object: bare,
  oneOf: named('values'),

  length: (min: unknown, max: unknown = min) => [{ min, max }],
  minLength: named('min'),
  maxLength: named('max'),
  matches: named('pattern'),
  startsWith: named('text'),
  endsWith: named('text'),
  contains: named('text'),

  email: bare,
  url: (options?: Params | string[]) => [Array.isArray(options) ? { protocols: options } : options],
  uuid: bare,
  ipAddress: named('version'),
  creditCard: bare,
  isoDate: bare,
  isoDateTime: bare,

  equalTo: named('other'),
  notEqualTo: named('other'),
  greaterThan: named('other'),
  greaterThanOrEqualTo: named('other'),
  lessThan: named('other'),
  lessThanOrEqualTo: named('other'),
  range: named('min', 'max'),
  exclusiveRange: named('min', 'max'),

  multipleOf: named('step'),
  precision: named('digits', 'scale'),

  minItems: named('min'),
  maxItems: named('max'),
  unique(by: unknown) {
    demand(['undefined', 'function', 'string'].includes(typeof by), 'unique', 'a function or a path, if anything');
    if (typeof by !== 'string') return [{}, { by }];
    const path = pathOf(by);
    return [{}, { by: (item: unknown) => readPath(item, path) }];
  },
  countWhere: (where: unknown, bounds?: Params) => [bounds, { where: demandFunction(where, 'countWhere') }],
} satisfies Record<string, Signature>;

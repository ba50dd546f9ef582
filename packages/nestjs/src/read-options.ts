import { ValError } from '@val/core';
import { demand } from './errors.js';
import { merged, type ValModuleOptions } from './options.js';

type Kind = readonly [description: string, test: (value: unknown) => boolean];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';

export const isClass = (value: unknown): boolean => typeof value === 'function' && value.prototype !== undefined;

const OBJECT: Kind = ['an object', isObject];
const FUNCTION: Kind = ['a function', isFunction];
const CLASS: Kind = ['a class', isClass];
// Nest reads the text of an environment variable as well.
const NUMBER: Kind = ['a number', (value) => typeof value === 'number' || isText(value)];
const NAMES: Kind = ['a name or a list of names', (value) => [value].flat().every(isText)];

const countFrom = (least: number): Kind => [
  `a whole number from ${least}`,
  (value) => typeof value === 'number' && value >= least && Math.floor(value) === value,
];
const listOf = (description: string, test: (value: unknown) => boolean): Kind => [
  `a list of ${description}`,
  (value) => Array.isArray(value) && value.every(test),
];
const having = (...methods: string[]): Kind => [
  `a package with ${methods[0]}()`,
  (value) => methods.some((method) => isFunction(Object(value)[method])),
];

/** What each option must be, if it is set. A switch is not listed: as in Nest, any value counts as on or off. */
const KINDS: ReadonlyMap<string, Kind> = new Map([
  ['locales', listOf("values from '@val/core/locales'", (one) => isObject(one) && isObject(one.messages))],
  ['guards', listOf('guards', (one) => isFunction(one) || isFunction(Object(one).canActivate))],
  ['context', FUNCTION],
  ['exceptionFactory', FUNCTION],
  ['useFactory', FUNCTION],
  ['useClass', CLASS],
  ['imports', ['a list of modules', Array.isArray]],
  ['inject', ['a list of tokens', Array.isArray]],
  ['schemaStyle', ['exact or readable', (value) => value === 'exact' || value === 'readable']],
  ['maxDepth', countFrom(0)],
  ['maxErrors', countFrom(1)],
  ['maxErrorMessagesLength', NUMBER],
  ['errorHttpStatusCode', NUMBER],
  ['groups', NAMES],
  ['ruleSets', NAMES],
  ['separator', ['text', isText]],
  ['expectedType', CLASS],
  ['items', CLASS],
  ['transformOptions', OBJECT],
  ['validationError', OBJECT],
  ['validatorPackage', having('validate', 'then')],
  ['transformerPackage', having('plainToInstance', 'then')],
]);

/** Null and false, as in `context: isOn && make`, leave an option unset. */
const isUnset = (value: unknown): boolean => value == null || value === false;

const invalidOption = (name: string, kind: string): ValError =>
  new ValError('VAL_INVALID_OPTION', `The option ${name} must be ${kind}.`);

/** A checked copy of the options that a user gave to `call`. Nothing on `Object.prototype` counts as one. */
export function readOptions<Options extends object>(given: Options | undefined, call: string): Options {
  demand(isUnset(given) || isObject(given), call, 'its options in an object');
  const options = merged<Record<string, unknown>>();
  for (const name of given ? namesIn(given) : []) {
    const value: unknown = Reflect.get(given!, name);
    const kind = KINDS.get(name);
    if (kind && !isUnset(value) && !kind[1](value)) throw invalidOption(name, kind[0]);
    options[name] = kind && isUnset(value) ? undefined : value;
  }
  return options as Options;
}

/** Nest has an exception class for some statuses only, and would find that out at the first bad request. */
export function demandKnownStatus(options: ValModuleOptions, makeException: () => unknown): void {
  try {
    if (options.errorHttpStatusCode !== undefined && !options.exceptionFactory) makeException();
  } catch {
    throw invalidOption('errorHttpStatusCode', 'a status for which Nest has an exception, such as 422');
  }
}

/** An object's own keys, and the values and getters that it inherits, as from a configuration class. */
function namesIn(given: object): string[] {
  const names = Object.keys(given);
  for (let owner = Object.getPrototypeOf(given); owner && !isRoot(owner); owner = Object.getPrototypeOf(owner)) {
    for (const [name, { enumerable, value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (enumerable || !isFunction(value) || KINDS.has(name)) names.push(name);
    }
  }
  return names;
}

/** `Object.prototype`, of any realm. */
const isRoot = (owner: object): boolean => Object.hasOwn(owner, 'isPrototypeOf');

import { isValidator, ValError } from '@val/core';
import { defaultOptionsOf, readPath, type Describable } from '@val/core/tree';

type Kind = readonly [needs: string, test: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isPrimitive = (value: unknown): boolean => isText(value) || typeof value === 'boolean';
const isTexts = (value: unknown): boolean => [value].flat().every(isText);
const isRecord = (value: unknown): value is object =>
  /^\[object (?:Object|Module)]$/.test(Object.prototype.toString.call(value));
const isRecordOf = (value: unknown, test: Kind[1]): boolean =>
  isRecord(value) && Object.values(value).every((member) => member == null || test(member));

function isLocale(value: unknown): boolean {
  const { code, messages, labels } = Object(value) as Record<string, unknown>;
  return typeof code === 'string' && isRecord(messages) && isRecordOf(labels ?? {}, isText);
}

const isMessage = (value: unknown): boolean =>
  typeof readPath(value, ['path']) === 'string' && typeof readPath(value, ['message']) === 'string';

const TEXT: Kind = ['text', isText];
const ADDRESS: Kind = ['a URL', (value) => typeof value === 'string' || value instanceof URL];
const FLAG: Kind = ['true or false', (value) => typeof value === 'boolean'];
const AMOUNT: Kind = ['a number that is not negative', (value) => typeof value === 'number' && value >= 0];
const TEXTS_BY_NAME: Kind = ['an object of texts', (value) => isRecordOf(value, isPrimitive)];
const MESSAGES: Kind = [
  'a list of { path, message }, or messages by path',
  (value) => (Array.isArray(value) ? [...value].every(isMessage) : isRecordOf(value, isTexts)),
];
const ANYTHING: Kind = ['anything', () => true];

/** Every option of this package. */
const KINDS = {
  action: ADDRESS,
  checks: ['a list of rules, or rules by name', (value) => typeof value === 'object'],
  coerce: ["true, false or 'locale'", (value) => typeof value === 'boolean' || value === 'locale'],
  context: ANYTHING,
  debounce: AMOUNT,
  editors: ['an object of functions', (value) => isRecordOf(value, isFunction)],
  errors: MESSAGES,
  focus: TEXT,
  headers: TEXTS_BY_NAME,
  hiddenInputs: [
    'an object of texts',
    (value) => isRecordOf(value, (one) => isPrimitive(one) || typeof one === 'bigint'),
  ],
  id: TEXT,
  keepFor: AMOUNT,
  layout: ['a function', isFunction],
  live: FLAG,
  locale: ["a value from '@val/core/locales'", isLocale],
  lookups: ['lists by name', isRecord],
  maxFields: AMOUNT,
  method: TEXT,
  once: FLAG,
  remote: ADDRESS,
  ruleSets: ['a name or a list of names', (value) => [value].flat().every((name) => typeof name === 'string')],
  script: ADDRESS,
  texts: TEXTS_BY_NAME,
  timeout: AMOUNT,
  values: ANYTHING,
  warnings: MESSAGES,
} satisfies Record<string, Kind>;

export function demand(condition: unknown, call: string, needs: string): asserts condition {
  if (!condition) throw new ValError('VAL_INVALID_ARGUMENT', `${call}() needs ${needs}.`);
}

/** The options that are set, each checked for its kind. Nothing comes from `Object.prototype`. */
export function optionsOf<Options extends object>(given: Options | undefined, call: string): Options {
  demand(given == null || isRecord(given), call, 'its options as an object');
  const options = Object.create(null) as Record<string, unknown>;
  for (const [name, [needs, test]] of Object.entries<Kind>(KINDS)) {
    const value = readPath(given, [name]);
    if (value == null) continue;
    if (!test(value)) throw new ValError('VAL_INVALID_OPTION', `The option ${name} must be ${needs}.`);
    options[name] = value;
  }
  return options as Options;
}

/** The options of a call over those of its validator. */
export function optionsFor<Options extends object>(
  validator: Describable,
  given: Options | undefined,
  call: string,
): Options {
  demand(isValidator(validator), call, 'a validator instance. For a rule document, pass fromRules(document)');
  return Object.assign(optionsOf(defaultOptionsOf(validator), call), optionsOf(given, call));
}

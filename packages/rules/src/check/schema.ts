import type { JsonSchema } from '@val/core';
import { checks, parsePath } from '@val/core/tree';
import { timeOf } from '../expressions/functions.js';
import { parse } from '../expressions/parse.js';
import { isPlain } from '../format/constants.js';
import { own, TYPE_CHECKS } from '../format/vocabulary.js';
import { patternFault } from './patterns.js';
import * as is from './shapes.js';

type Members = Record<string, is.Shape>;
type Id = 'entry' | 'field' | 'group' | 'item' | 'model' | 'rule' | 'constant' | 'argument';

const ref = (id: Id): is.Shape => is.named(id, () => definitions[id]);

const path = is.refined(is.text, (text: string) => {
  const segments = parsePath(text);
  if (segments.length > 32) return 'The path has more than 32 parts.';
  if (segments.includes('__proto__')) return 'A field cannot be named __proto__.';
  return segments.includes(null) && 'A path cannot hold []. For each element of a list, use "items".';
});
const expression = is.refined(is.text, (source: string) => void parse(source));
const matching = (pattern: RegExp, expected: string): is.Shape =>
  is.leaf(
    { type: 'string', pattern: pattern.source },
    expected,
    (value) => typeof value === 'string' && pattern.test(value),
  );

const safePattern = ({ pattern, flags }: { pattern?: unknown; flags?: string }): unknown =>
  typeof pattern === 'string' && patternFault(pattern, flags);

/** The objects that stand for what JSON lacks, by their key. */
const tagged: Members = {
  date: is.record(
    { date: is.refined(is.text, (text) => Number.isNaN(timeOf(text)) && 'Expected a date such as 2030-12-31.') },
    ['date'],
  ),
  bigint: is.record({ bigint: matching(/^-?\d{1,1000}$/, 'digits') }, ['bigint']),
  number: is.record({ number: is.among('Infinity', '-Infinity', 'NaN', '-0') }, ['number']),
  pattern: is.refined(is.record({ pattern: is.name, flags: is.text }, ['pattern']), safePattern),
  object: is.record({ object: is.table(ref('constant')) }, ['object']),
};

function scalarListOr(objects: Members): is.Shape {
  const keys = Object.keys(objects);
  const scalar = is.leaf(
    { anyOf: ['string', 'number', 'boolean', 'null'].map((type) => ({ type })) },
    `a plain value, or an object with one of the keys ${keys.join(', ')}`,
    (value) => !isPlain(value),
  );
  return is.either([is.list(ref('constant')), scalar, ...Object.values(objects)], (value) =>
    Array.isArray(value) ? 0 : 2 + keys.findIndex((key) => isPlain(value) && key in value),
  );
}

const guards = { when: is.oneOrMore(expression), unless: is.oneOrMore(expression) };
const modifiers = {
  ...guards,
  message: is.text,
  code: is.name,
  state: ref('constant'),
  warning: is.flag,
  stopOnFail: is.flag,
  serverOnly: is.among(true, 'conditional'),
  readAs: is.name,
};

const argument = ref('argument');
const other = { other: argument };
const bounds = { min: argument, max: argument };

/** The parameters of each built-in check that has any: those it needs, then those it may have. */
const PARAMETERS: Record<string, [needed: Members, optional?: Members]> = {
  oneOf: [{ values: argument }],
  length: [bounds],
  minLength: [{ min: argument }],
  maxLength: [{ max: argument }],
  matches: [{ pattern: is.text }, { flags: is.text }],
  startsWith: [{ text: argument }],
  endsWith: [{ text: argument }],
  contains: [{ text: argument }],
  url: [{}, { protocols: argument }],
  ipAddress: [{}, { version: argument }],
  equalTo: [other],
  notEqualTo: [other],
  greaterThan: [other],
  greaterThanOrEqualTo: [other],
  lessThan: [other],
  lessThanOrEqualTo: [other],
  range: [bounds],
  exclusiveRange: [bounds],
  multipleOf: [{ step: argument }],
  precision: [{ digits: argument, scale: argument }],
  minItems: [{ min: argument }],
  maxItems: [{ max: argument }],
  unique: [{}, { by: is.plainOr(path, is.record({ expr: expression }, ['expr'])) }],
  countWhere: [{ where: expression }, bounds],
  atLeastOneOf: [{ fields: is.list(path, 1) }],
  must: [{ expr: expression }],
  setValidator: [{ model: ref('model') }],
  variants: [
    {
      by: path,
      cases: is.refined(
        is.table(ref('model')),
        (cases: object) => Object.keys(cases).length === 0 && 'There is no case.',
      ),
    },
  ],
  each: [{ items: ref('item') }],
  eachValue: [{ items: ref('item') }],
};

/** The names that the format gives a meaning to. Any other is a check of the application's. */
export const KNOWN_CHECKS = [...new Set([...Object.keys(checks), ...Object.keys(PARAMETERS)])].sort();
const NESTING = ['setValidator', 'variants', 'each', 'eachValue'];

export const neededParameters = (check: string): string[] => Object.keys(own(PARAMETERS, check)?.[0] ?? {});

function knownRule(check: string): is.Shape {
  const [needed, optional] = own(PARAMETERS, check) ?? [];
  const members = { check: is.among(check), ...needed, ...optional, ...modifiers };
  return is.refined(is.record(members, ['check', ...neededParameters(check)]), safePattern);
}

const params = is.table(argument);
const ownName: is.Shape = { ...is.name, schema: { type: 'string', not: { enum: KNOWN_CHECKS } } };
const ownRule = is.record({ check: ownName, params, ...modifiers }, ['check']);
const serverRule = is.record({ check: is.name, params, fields: is.list(path), ...modifiers }, ['check', 'serverOnly']);

const rule = is.either([is.name, ownRule, serverRule, ...KNOWN_CHECKS.map(knownRule)], (value) => {
  if (!isPlain(value)) return 0;
  const check = value.check as string;
  const nests = NESTING.includes(check) && neededParameters(check).some((key) => key in value);
  if (value.serverOnly && !nests) return 2;
  return KNOWN_CHECKS.includes(check) ? 3 + KNOWN_CHECKS.indexOf(check) : 1;
});

const entries = is.list(ref('entry'));
const model = { fields: entries, otherFields: is.list(is.name), definition: is.name };
const cleaner = is.plainOr(
  is.among('trim', 'toLowerCase', 'serverOnly'),
  is.record({ default: ref('constant') }, ['default']),
);
const value = {
  type: is.among(...Object.keys(TYPE_CHECKS)),
  lookup: is.name,
  label: is.text,
  rules: is.list(ref('rule')),
  clean: is.list(cleaner),
  cascade: is.among('stop', 'continue'),
  ...guards,
  ...model,
  items: ref('item'),
  values: ref('item'),
};

// `Intl` throws for options that it cannot use, and it is better that it does so now than when a page is shown.
const format = is.refined(is.plainOr(is.text, is.anyObject), (options: string | object) =>
  typeof options === 'string' ? [] : [new Intl.NumberFormat('en', options), new Intl.DateTimeFormat('en', options)],
);
const display = {
  placeholder: is.text,
  dataType: is.text,
  uiHint: is.text,
  hidden: is.plainOr(is.flag, is.record({ showValue: is.flag }, ['showValue'])),
  editable: is.flag,
  order: is.number,
  displayFormat: format,
  editorFormat: format,
  nullText: is.text,
  meta: is.anyObject,
};

const definitions: Record<Id, is.Shape> = {
  entry: is.either([ref('field'), ref('group')], (entry) =>
    Number(isPlain(entry) && !('name' in entry) && 'fields' in entry && !('type' in entry)),
  ),
  field: is.record(
    {
      name: path,
      ...value,
      ...display,
      messageLabel: is.text,
      compute: is.either([expression, is.among(false)], (compute) => Number(compute === false)),
      reportAs: path,
      remote: is.list(path),
      dependents: entries,
    },
    ['name'],
  ),
  group: is.record(
    {
      when: expression,
      unless: expression,
      ruleSet: is.oneOrMore(is.name),
      serverOnly: is.among(true),
      fields: entries,
      otherwise: entries,
    },
    ['fields'],
  ),
  item: is.record({ ...value, where: is.oneOrMore(expression) }),
  model: is.record(model),
  rule,
  constant: scalarListOr(tagged),
  argument: scalarListOr({
    field: is.record({ field: path }, ['field']),
    expr: is.record({ expr: expression }, ['expr']),
    ...tagged,
  }),
};

const lookupValue = is.either([is.text, is.number], (item) => Number(typeof item === 'number'));

export const documentShape = is.record(
  {
    $schema: is.text,
    version: is.among(1),
    name: is.text,
    description: is.text,
    fields: entries,
    otherFields: model.otherFields,
    definitions: is.table(is.record({ fields: entries, otherFields: model.otherFields }, ['fields'])),
    lookups: is.table(is.list(is.plainOr(lookupValue, is.record({ value: lookupValue, label: is.text }, ['value'])))),
    serverOnly: is.list(is.record({ path: is.text, check: is.text, reason: is.text }, ['path', 'check', 'reason'])),
  },
  ['version', 'fields'],
);

/**
 * The JSON Schema (draft 7) of a rule document, also shipped as `@val/rules/schema.json`. It states the document's
 * shape; `checkRules` also checks its expressions, patterns and names.
 *
 * @example
 * app.get('/rules.schema.json', () => rulesSchema);
 */
export const rulesSchema: JsonSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Val rule document, version 1',
  ...documentShape.schema,
  definitions: Object.fromEntries(Object.entries(definitions).map(([id, { schema }]) => [id, schema])),
};

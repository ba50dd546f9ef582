import type { JsonSchema } from '@val/core';
import { isPlain } from '../format/constants.js';
import { PLAIN_CLEANERS } from '../format/document.js';
import { TYPE_CHECKS } from '../format/vocabulary.js';
import { guards, ruleShape } from './rule-shapes.js';
import * as is from './shapes.js';
import { argumentShape, constant, constantShape, expression, format, path } from './value-shapes.js';

type Id = 'entry' | 'field' | 'group' | 'item' | 'part' | 'model' | 'rule';

const ref = (id: Id): is.Shape => is.named(id, () => definitions[id]);

const entries = is.list(ref('entry'));
const annotations = { description: is.text, examples: is.list(constant) };
const model = { ...annotations, fields: entries, otherFields: is.list(is.name), definition: is.name };
const cascade = is.among('stop', 'continue');
const cleaner = is.either(
  [
    is.among(...PLAIN_CLEANERS),
    is.record({ default: constant, forNull: is.flag }, ['default']),
    is.record({ normalize: is.among('NFC', 'NFD', 'NFKC', 'NFKD') }, ['normalize']),
  ],
  (stored) => (isPlain(stored) ? 1 + Number(Object.hasOwn(stored, 'normalize')) : 0),
);
const value = {
  type: is.among(...Object.keys(TYPE_CHECKS)),
  lookup: is.name,
  label: is.text,
  labelFrom: expression,
  rules: is.list(ref('rule')),
  clean: is.list(cleaner),
  cascade,
  ...guards,
  ...model,
  items: ref('item'),
  values: ref('item'),
  keys: ref('item'),
};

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

const definitions: Record<Id | 'constant' | 'argument', is.Shape> = {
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
  part: is.record(value),
  model: is.record(model),
  rule: ruleShape({ model: ref('model'), item: ref('item'), part: ref('part') }),
  constant: constantShape,
  argument: argumentShape,
};

const lookupValue = is.either([is.text, is.number], (item) => Number(typeof item === 'number'));

export const documentShape = is.record(
  {
    $schema: is.text,
    version: is.among(1),
    name: is.text,
    ...annotations,
    fields: entries,
    otherFields: model.otherFields,
    cascade,
    builtIn: is.list(is.name),
    definitions: is.table(
      is.record({ ...annotations, fields: entries, otherFields: model.otherFields, cascade }, ['fields']),
    ),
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

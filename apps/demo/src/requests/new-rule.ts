import { createValidator, type Validator } from '@val/core';
import { expr, type RuleDocument, type StoredField } from '@val/rules';

/** The checks on offer, each with the name of its parameter. */
const CHECKS: Record<string, { label: string; parameter?: string }> = {
  required: { label: 'Is required' },
  minLength: { label: 'Is at least this long', parameter: 'min' },
  maxLength: { label: 'Is at most this long', parameter: 'max' },
  matches: { label: 'Matches this pattern', parameter: 'pattern' },
  greaterThanOrEqualTo: { label: 'Is at least, or not before', parameter: 'other' },
  lessThanOrEqualTo: { label: 'Is at most, or not after', parameter: 'other' },
  notEqualTo: { label: 'Is not', parameter: 'other' },
};

export interface NewRule {
  field: string;
  check: string;
  value?: string;
  when?: string;
  message?: string;
}

const fieldsOf = (document: RuleDocument): StoredField[] =>
  document.fields.filter((entry): entry is StoredField => 'name' in entry && entry.name !== '');

export function newRuleValidator(document: RuleDocument): Validator<NewRule> {
  return createValidator<NewRule>((v) => {
    v.ruleFor((r) => r.field)
      .required()
      .oneOf([...new Set(fieldsOf(document).map(({ name }) => name))]);
    v.ruleFor((r) => r.check)
      .required()
      .oneOf(Object.keys(CHECKS));
    v.ruleFor((r) => r.value)
      .trim()
      .required()
      .when(expr("check != null && check != 'required'"))
      .string();
    v.ruleFor((r) => r.when)
      .trim()
      .string();
    v.ruleFor((r) => r.message)
      .trim()
      .maxLength(200);
    v.templateFor((r) => r.check).meta(
      'options',
      Object.entries(CHECKS).map(([value, { label }]) => ({ value, label })),
    );
    v.templateFor((r) => r.value).placeholder('40, 2030-01-31 or US');
    v.templateFor((r) => r.when)
      .label('Only when')
      .placeholder('travellers > 3');
    v.templateFor((r) => r.message).placeholder('{label} is not allowed');
  });
}

/** The document with the rule added. Whether the rule makes sense for its field is for `checkRules` to say. */
export function withRule(document: RuleDocument, { field, check, value, when, message }: NewRule): object {
  const entry = fieldsOf(document).find(({ name }) => name === field)!;
  const { parameter } = CHECKS[check]!;
  const isNumber =
    parameter === 'other' ? entry.type === 'integer' || entry.type === 'number' : parameter !== 'pattern';
  const argument = isNumber && Number.isFinite(Number(value)) ? Number(value) : value;
  const rule = { check, ...(parameter && { [parameter]: argument }), when, message };
  // A condition on the entry guards all its rules, so the new rule then needs an entry of its own.
  if (entry.when ?? entry.unless)
    return {
      ...document,
      fields: [...document.fields, { name: field, type: entry.type, lookup: entry.lookup, rules: [rule] }],
    };
  const rules = check === 'required' ? [rule, ...(entry.rules ?? [])] : [...(entry.rules ?? []), rule];
  return { ...document, fields: document.fields.map((other) => (other === entry ? { ...entry, rules } : other)) };
}

import type { Locale } from '@val/core';
import type { DetailedProblem, RuleDocument } from '@val/rules';
import { textsOf } from '../site/languages.js';
import { fieldsOf, problemsOf } from './document.js';
import { readAs, type Reading } from './typed-value.js';

/** The checks on offer, each with the name of its parameter. */
export const PARAMETERS: Readonly<Record<string, string | undefined>> = {
  required: undefined,
  minLength: 'min',
  maxLength: 'max',
  matches: 'pattern',
  greaterThanOrEqualTo: 'other',
  lessThanOrEqualTo: 'other',
  notEqualTo: 'other',
};

export interface NewRule {
  field: string;
  check: string;
  value?: string;
  when?: string;
  message?: string;
}

/** A length is a number and a pattern is text. Any other value has the type of its field. */
function readValue(document: RuleDocument, { field, check, value }: NewRule, locale: Locale): Reading {
  const parameter = PARAMETERS[check];
  if (parameter === 'min' || parameter === 'max') return readAs('number', value, locale);
  if (parameter !== 'other') return { value };
  return readAs(fieldsOf(document).find(({ name }) => name === field)!.type, value, locale);
}

/** The document with the rule added. */
export function withRule(document: RuleDocument, newRule: NewRule, locale: Locale): object {
  const { field, check, when, message } = newRule;
  const entry = fieldsOf(document).find(({ name }) => name === field)!;
  const parameter = PARAMETERS[check];
  const rule = { check, ...(parameter && { [parameter]: readValue(document, newRule, locale).value }), when, message };
  // A condition on the entry guards all its rules, so the new rule then needs an entry of its own.
  if (entry.when ?? entry.unless)
    return {
      ...document,
      fields: [...document.fields, { name: field, type: entry.type, lookup: entry.lookup, rules: [rule] }],
    };
  const rules = check === 'required' ? [rule, ...(entry.rules ?? [])] : [...(entry.rules ?? []), rule];
  return { ...document, fields: document.fields.map((other) => (other === entry ? { ...entry, rules } : other)) };
}

/** A saved document may have problems that do not keep it from loading. Those are not the new rule's. */
function problemsAdded(before: object, after: object, locale: Locale): DetailedProblem[] {
  const problems = problemsOf(JSON.stringify(after), locale);
  for (const old of problemsOf(before, locale)) {
    const index = problems.findIndex(({ field, message }) => field === old.field && message === old.message);
    if (index >= 0) problems.splice(index, 1);
  }
  return problems;
}

const inputAtFault = ({ key }: DetailedProblem, { check }: NewRule): keyof NewRule => {
  if (key === 'check' || key === 'when' || key === 'message') return key;
  return PARAMETERS[check] === undefined ? 'check' : 'value';
};

/** What `checkRules` holds against a rule, by the input that the administrator has to change. */
export function problemsWith(document: RuleDocument, rule: NewRule, locale: Locale): Map<keyof NewRule, string> {
  const found = new Map<keyof NewRule, string>();
  // The rule is as it was posted, and its inputs' own checks report what is amiss here.
  const isKnown =
    fieldsOf(document).some(({ name }) => name === rule.field) && Object.keys(PARAMETERS).includes(rule.check);
  const areTexts = [rule.value, rule.when, rule.message].every((text) => typeof (text ?? '') === 'string');
  if (!isKnown || !areTexts) return found;
  for (const problem of problemsAdded(document, withRule(document, rule, locale), locale).toReversed())
    found.set(
      inputAtFault(problem, rule),
      problem.code === 'misfit.check' ? textsOf(locale).pages.misfit : problem.message,
    );
  // This message shows a number as the page's language writes it, and not as JSON does.
  const { problem } = readValue(document, rule, locale);
  if (problem !== undefined) found.set('value', problem);
  return found;
}

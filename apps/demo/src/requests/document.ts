import { ValError, type Locale, type Validator } from '@val/core';
import * as formats from '@val/formats';
import { renderForm } from '@val/forms';
import {
  checkRules,
  fromRules,
  type DetailedProblem,
  type FromRulesOptions,
  type RuleDocument,
  type StoredField,
} from '@val/rules';
import { textsOf } from '../site/languages.js';

const COUNTRIES = ['FR', 'DE', 'JP', 'US'];

/** What a document of the travel request may name. */
const OPTIONS: FromRulesOptions = { serverOnly: 'refuse', checks: formats, lookups: { countries: COUNTRIES } };

export const validatorOf = (text: string): Validator<unknown> => fromRules(text, OPTIONS);

export const problemsOf = (document: string | object, locale: Locale): DetailedProblem[] =>
  checkRules(document, { ...OPTIONS, locale, details: true });

/** Whether a document without problems gives a form, and one that the demo can read: it has no parser for uploads. */
export function isForm(text: string): boolean {
  try {
    return !renderForm(validatorOf(text), { live: false }).includes('enctype="multipart');
  } catch (error) {
    if (error instanceof ValError) return false;
    throw error;
  }
}

/** The entries of the fields that are in no group. */
export const fieldsOf = (document: RuleDocument): StoredField[] =>
  document.fields.filter((entry): entry is StoredField => 'name' in entry && entry.name !== '');

/** The entries of all the model's own fields, in groups too. */
const entriesIn = (entries: RuleDocument['fields']): StoredField[] =>
  entries.flatMap((entry) => ('name' in entry ? entry : entriesIn([...entry.fields, ...(entry.otherwise ?? [])])));

/** The locale with the labels of this document's fields, and no other page's. An administrator's own label wins. */
export function localeFor(document: RuleDocument, locale: Locale): Locale {
  const entries = entriesIn(document.fields);
  const labelled = new Set(entries.filter((entry) => entry.label ?? entry.messageLabel).map(({ name }) => name));
  const fields = Object.entries(textsOf(locale).storedLabels).filter(([name]) => !labelled.has(name));

  const regions = new Intl.DisplayNames(locale.code, { type: 'region' });
  const countries = entries
    .filter(({ lookup }) => lookup === 'countries')
    .flatMap(({ name }) => COUNTRIES.map((code) => [`${name}=${code}`, regions.of(code)]));
  return { ...locale, labels: Object.fromEntries([...fields, ...countries]) };
}

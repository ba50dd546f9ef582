import { checks, type BuiltInCheck } from '@val/core/tree';
import type { LookupItem, RuleDocument, StoredRule, StoredValue, Supplies } from './document.js';
import { demandOption } from '../options.js';
import { suppliedCheck } from './supplied.js';
import { own, ownMembers } from './vocabulary.js';

/**
 * The names that were Val's when the format began. This list never grows: a document may have given any other name to a
 * check of the application's, and it must go on meaning that check.
 */
export const RESERVED_NAMES = (
  'required notEmpty notNull rejectNull empty string number integer boolean date array object oneOf length minLength ' +
  'maxLength matches startsWith endsWith contains email url uuid ipAddress creditCard isoDate isoDateTime equalTo ' +
  'notEqualTo greaterThan greaterThanOrEqualTo lessThan lessThanOrEqualTo range exclusiveRange multipleOf precision ' +
  'minItems maxItems unique countWhere atLeastOneOf must setValidator variants each eachValue'
).split(' ');

/** A document with what the application supplies for it. */
export interface Source extends Supplies {
  readonly document: RuleDocument;
}

export const builtInCheck = (name: string): BuiltInCheck | undefined => own<BuiltInCheck>(checks, name);

export const suppliedLookup = ({ document, lookups }: Source, name: string): readonly LookupItem[] | undefined =>
  own(lookups, name) ?? own(document.lookups, name);

/** The choices of a lookup list. */
export function optionsOf(source: Source, name: string): { value: unknown; label?: string }[] {
  const list = suppliedLookup(source, name);
  const options = Array.isArray(list) && list.map((item) => (Object(item) === item ? item : { value: item }));
  const isSound =
    options && options.every(({ value }) => value === null || /string|number|boolean|bigint/.test(typeof value));
  demandOption(isSound, `lookups.${name}`, 'a list of texts, numbers or { value, label }');
  return options;
}

/** The check that a rule names. Where both Val and the application have one, the way the rule is written decides. */
export function definitionOf(rule: StoredRule, source: Source): BuiltInCheck | undefined {
  const { check } = rule;
  const builtIn = builtInCheck(check);
  if (RESERVED_NAMES.includes(check) || Object.keys(builtIn?.parameters ?? {}).some((name) => name in rule)) {
    return builtIn;
  }
  const supplied = suppliedCheck(source, check);
  if (rule.params || rule.readAs) return supplied;
  return source.document.builtIn?.includes(check) ? builtIn : (supplied ?? builtIn);
}

/** A value's rules, each as an object. A comparison after a check for ISO text gets `iso`, as it does in a chain. */
export function rulesOf({ rules = [], type }: StoredValue): StoredRule[] {
  let iso: string | undefined;
  return rules.map((written) => {
    const rule = ownMembers<StoredRule>(typeof written === 'string' ? { check: written } : written);
    const builtIn = builtInCheck(rule.check);
    iso = builtIn?.orders ?? iso;
    // With neither a type nor a bound that is text, the rule compares numbers or dates, as it always has.
    const ofText = type ? type === 'text' : typeof (rule.other ?? rule.min) === 'string';
    if (iso && ofText && builtIn?.parameters?.iso) (rule as Record<string, unknown>).iso ??= iso;
    return rule;
  });
}

import type { Path } from '@val/core';
import type {
  Entry,
  NestingRule,
  RuleDocument,
  StoredField,
  StoredGroup,
  StoredModel,
  StoredValue,
} from '../format/document.js';
import { rulesOf } from '../format/rules.js';
import { LOOP_KEYS, ownMembers } from '../format/vocabulary.js';

/** Where a part of a document stands. */
export interface Place {
  readonly at: Path;
  /** The model whose fields the expressions here read. */
  readonly model: StoredModel;
  /** The definition whose value this still is, if no property or element has been entered since. */
  readonly owner: string | undefined;
  /** The field's entry or the element that this is part of, and before it those that it is an alternative of. */
  readonly values: readonly StoredValue[];
}

/** Each is called before the parts inside are visited. */
export interface Visitor {
  model?(model: StoredModel, place: Place): void;
  group?(group: StoredGroup, place: Place): void;
  /** A field's entry, the elements of a loop, a slot or an alternative. */
  value?(value: StoredValue & Partial<StoredField>, place: Place): void;
  rule?(rule: NestingRule, place: Place): void;
}

const into = (place: Place, ...keys: Path): Place => ({ ...place, at: [...place.at, ...keys] });

/** Visits the parts of a document of the right shape, in the order in which they are written. */
export function walk(document: RuleDocument, visitor: Visitor): void {
  function walkModel(stored: StoredModel, around: Place): void {
    const model = ownMembers(stored);
    const place = { ...around, model, values: [] };
    visitor.model?.(model, place);
    walkEntries(model.fields, into(place, 'fields'));
  }

  function walkEntries(entries: readonly Entry[] = [], list: Place): void {
    for (const [index, entry] of entries.map(ownMembers).entries()) {
      const place = into(list, index);
      if ('name' in entry) {
        walkValue(entry, { ...place, owner: entry.name === '' || entry.compute ? place.owner : undefined });
        walkEntries(entry.dependents, into(place, 'dependents'));
      } else {
        visitor.group?.(entry, place);
        walkEntries(entry.fields, into(place, 'fields'));
        walkEntries(entry.otherwise, into(place, 'otherwise'));
      }
    }
  }

  function walkValue(stored: StoredValue, around: Place): void {
    const value = ownMembers(stored);
    const place = { ...around, values: [...around.values, value] };
    visitor.value?.(value, place);
    for (const [index, rule] of rulesOf(value).entries()) walkRule(rule, into(place, 'rules', index));
    if (value.fields || value.definition) walkModel(value, place);
    for (const key of LOOP_KEYS) if (value[key]) walkElement(value[key], into(place, key));
  }

  const walkElement = (value: StoredValue, place: Place): void =>
    walkValue(value, { ...place, owner: undefined, values: [] });

  function walkRule(rule: NestingRule, place: Place): void {
    visitor.rule?.(rule, place);
    if (rule.model) walkModel(rule.model, into(place, 'model'));
    for (const [kind, model] of Object.entries(rule.cases ?? {})) walkModel(model, into(place, 'cases', kind));
    if (rule.items) walkElement(rule.items, into(place, 'items'));
    rule.slots?.forEach((slot, index) => walkElement(slot, into(place, 'slots', index)));
    rule.alternatives?.forEach((alternative, index) => walkValue(alternative, into(place, 'alternatives', index)));
  }

  const top = { model: document, values: [] };
  walkModel(document, { ...top, at: [], owner: '#' });
  for (const [name, model] of Object.entries(document.definitions ?? {})) {
    walkModel(model, { ...top, at: ['definitions', name], owner: name });
  }
}

/** The fields among the entries, whatever group they are in. */
export function fieldsIn(entries: readonly Entry[] = []): StoredField[] {
  return entries
    .map(ownMembers)
    .flatMap((entry) =>
      'name' in entry
        ? [entry, ...fieldsIn(entry.dependents)]
        : [...fieldsIn(entry.fields), ...fieldsIn(entry.otherwise)],
    );
}

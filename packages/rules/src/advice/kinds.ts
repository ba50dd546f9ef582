import { declaredType, formatPath, type Step } from '@val/core/tree';
import { fieldsIn } from '../check/walk.js';
import { decode } from '../format/constants.js';
import type { Guarded, NestingRule, StoredField, StoredModel, StoredValue } from '../format/document.js';
import { definitionOf, optionsOf, rulesOf, type Source } from '../format/rules.js';
import { compact, own, ownMembers } from '../format/vocabulary.js';
import { pathFrom } from '../read/arguments.js';

export type KindName = 'text' | 'number' | 'boolean' | 'date' | 'list' | 'object';

/** What a document says of the valid values at one place. What it leaves open is undefined. */
export interface Kind {
  readonly type?: KindName;
  /** The only values that it can have. */
  readonly choices?: readonly unknown[];
  /** What ISO text it is. */
  readonly iso?: string;
  /** The case that its letters have been changed to. */
  readonly letters?: 'toLowerCase' | 'toUpperCase';
  readonly items?: () => Kind;
  /** The fields of an object that have rules or are listed. */
  readonly members?: () => ReadonlyMap<string, () => Kind>;
}

const TYPES: Record<string, KindName> = {
  text: 'text',
  string: 'text',
  integer: 'number',
  number: 'number',
  bigint: 'number',
  boolean: 'boolean',
  date: 'date',
  list: 'list',
  array: 'list',
  object: 'object',
};

const isUnguarded = ({ when, unless }: Guarded): boolean => when === undefined && unless === undefined;

/** Whether every valid value has passed this rule. */
export const alwaysHolds = (rule: NestingRule, value: StoredValue): boolean =>
  isUnguarded(rule) && isUnguarded(value) && !rule.warning && !rule.serverOnly;

export function kindOfConstant(value: unknown): Kind {
  if (value instanceof Date) return { type: 'date' };
  return { type: Array.isArray(value) ? 'list' : own(TYPES, typeof value === 'object' ? '' : typeof value) };
}

function once<Result>(make: () => Result): () => Result {
  let made: Result | undefined;
  return () => (made ??= make());
}

/** Reads kinds from a document. */
export class Kinds {
  readonly #models = new Map<unknown, Kind>();

  constructor(private readonly source: Source) {}

  ofModel(stored: StoredModel): Kind {
    const { document } = this.source;
    const { definition } = ownMembers(stored);
    const model = ownMembers(definition === '#' ? document : definition ? document.definitions![definition]! : stored);
    const { fields = [], otherFields = [] } = model;
    if (!this.#models.has(fields)) {
      const entries = fieldsIn(fields).filter((field) => field.compute === undefined);
      const direct = fields.map(ownMembers).filter((entry) => 'name' in entry && entry.compute === undefined);
      this.#models.set(fields, { members: once(() => this.#membersOf(entries, direct as StoredField[], otherFields)) });
    }
    return this.#models.get(fields)!;
  }

  /** A field in a group may have another type in another group, so only `direct` entries say what a field is. */
  #membersOf(all: StoredField[], direct: StoredField[], otherFields: readonly string[]): Map<string, () => Kind> {
    const byName = new Map<string, StoredField[]>(otherFields.map((name) => [name, []]));
    for (const { name } of all) byName.set(`${pathFrom(name)[0] ?? ''}`, []);
    for (const field of direct) byName.get(`${pathFrom(field.name)[0] ?? ''}`)!.push(field);
    return new Map([...byName].map(([name, entries]) => [name, once(() => this.#ofField(entries))]));
  }

  /** The entries are those of one field, and those with a path below it. */
  #ofField(entries: readonly StoredField[]): Kind {
    const below = entries.flatMap((entry) => {
      const rest = pathFrom(entry.name).slice(1);
      return typeof rest[0] === 'string' ? [{ ...entry, name: formatPath(rest) }] : [];
    });
    const kind = this.ofValues(entries.filter(({ name }) => pathFrom(name).length === 1));
    if (below.length === 0) return kind;
    const members = once(() => new Map([...this.#membersOf(below, below, []), ...(kind.members?.() ?? [])]));
    return { ...kind, members };
  }

  /** What all these rules for one value say together. */
  ofValues(values: readonly StoredValue[]): Kind {
    let kind: Kind = {};
    for (const value of values.map(ownMembers)) {
      const { type, lookup, clean = [], items } = value;
      const letters = clean.findLast((cleaner) => cleaner === 'toLowerCase' || cleaner === 'toUpperCase');
      const said: Kind[] = [
        { type: own(TYPES, type ?? ''), letters },
        lookup ? ofChoices(optionsOf(this.source, lookup).map((option) => option.value)) : {},
        items && isUnguarded(value) && !items.where ? { items: once(() => this.ofValues([items])) } : {},
        value.fields || value.definition ? this.ofModel(value) : {},
        ...rulesOf(value).map((rule) => (alwaysHolds(rule, value) ? this.#ofRule(rule) : {})),
      ];
      for (const part of said) kind = { ...part, ...compact(kind) };
    }
    return kind;
  }

  #ofRule(rule: NestingRule): Kind {
    const definition = definitionOf(rule, this.source);
    if (rule.check === 'oneOf' && Array.isArray(rule.values)) return ofChoices(decode(rule.values) as unknown[]);
    if (!definition || definition.type === 'comparable') return {};
    const declared = declaredType({ kind: 'check', rule: definition, args: {} } as Step);
    return { type: own(TYPES, declared ?? ''), iso: definition.builtIn ? definition.orders : undefined };
  }
}

function ofChoices(choices: readonly unknown[]): Kind {
  const types = new Set(choices.map((choice) => kindOfConstant(choice).type));
  // An empty list is one that has not been filled yet.
  return choices.length === 0 ? {} : { choices, type: types.size === 1 ? [...types][0] : undefined };
}

import { defineRule, type Path } from '@val/core';
import { declaredType, type Argument, type BuiltInCheck, type Step } from '@val/core/tree';
import { pathsRead } from '../expressions/reads.js';
import type { Syntax } from '../expressions/syntax.js';
import type {
  Entry,
  FieldType,
  Guarded,
  NestingRule,
  StoredField,
  StoredGroup,
  StoredModel,
  StoredValue,
} from '../format/document.js';
import { definitionOf, RESERVED_NAMES, suppliedLookup, type Source } from '../format/rules.js';
import { listOf, own } from '../format/vocabulary.js';
import { limits } from '../limits.js';
import type { Complain } from '../problems/finding.js';
import { suggesting } from '../problems/nearest.js';
import { argumentsFrom, pathFrom } from '../read/arguments.js';
import { ORDERED, parameterFault, typeMisfit } from './parameters.js';
import { KNOWN_NAMES, neededParameters } from './rule-shapes.js';
import { fieldsIn, walk, type Place, type Visitor } from './walk.js';

/** For each type that a check can declare, the types of field that it fits. */
const FITS: Record<string, readonly FieldType[]> = {
  string: ['text', 'reference'],
  number: ['integer', 'number', 'reference'],
  bigint: ['integer', 'number'],
  comparable: ORDERED,
  boolean: ['boolean'],
  date: ['date'],
  array: ['list'],
  object: ['object'],
  file: ['object'],
};

const NESTING_TYPES = { fields: 'object', definition: 'object', values: 'object', keys: 'object', items: 'list' };

/** The first key of every field among the entries. */
export const namesIn = (entries?: readonly Entry[]): string[] =>
  fieldsIn(entries).flatMap(({ name, compute }) =>
    compute === undefined ? pathFrom(name).slice(0, 1).map(String) : [],
  );

/** Finds what is wrong in a document of the right shape: names that lead nowhere, and rules that cannot run. */
export class MeaningCheck implements Visitor {
  /** Where rules are marked server-only. */
  readonly serverOnly: Path[] = [];
  /** For each definition, those that it hands its own value to. */
  readonly #handsTo = new Map<string, string[]>();
  /** For each model, the names that its expressions and arguments may read, and the words that a slip may be for. */
  readonly #names = new Map<StoredModel, { all: ReadonlySet<string>; words: readonly string[] }>();

  constructor(
    private readonly source: Source,
    private readonly parse: (source: string) => Syntax,
    private readonly complain: Complain,
  ) {}

  run(): void {
    const { document } = this.source;
    const names = Object.keys(document.definitions ?? {});
    if (names.length > limits.definitions)
      return this.complain(['definitions'], 'tooMany', { max: limits.definitions });
    if (names.includes('#')) this.complain(['definitions', '#'], 'reservedName', { name: '#' });
    walk(document, this);
    for (const [name, direct] of this.#handsTo) {
      const reached = new Set(direct);
      for (const next of reached) for (const further of this.#handsTo.get(next) ?? []) reached.add(further);
      if (reached.has(name)) this.complain(name === '#' ? [] : ['definitions', name], 'endless');
    }
    if (this.serverOnly.length === 0 && document.serverOnly?.length) this.serverOnly.push(['serverOnly']);
  }

  model(model: StoredModel, { at, owner }: Place): void {
    const { fields, definition, otherFields = [] } = model;
    const { definitions = {} } = this.source.document;
    const names = [...namesIn(fields), ...otherFields];
    this.#names.set(model, { all: new Set(names), words: ['true', 'false', 'null', ...names] });
    if (Boolean(fields) === Boolean(definition)) this.complain(at, 'expected.model');
    if (!definition) return;
    if (definition !== '#' && !own(definitions, definition)) {
      const hint = suggesting(definition, Object.keys(definitions));
      this.complain([...at, 'definition'], 'unknownDefinition', { name: definition, ...hint });
    }
    if (owner) this.#handsTo.set(owner, [...(this.#handsTo.get(owner) ?? []), definition]);
  }

  group(group: StoredGroup, place: Place): void {
    const { at } = place;
    const heads = [group.when, group.unless, group.ruleSet, group.serverOnly].filter(Boolean);
    if (heads.length !== 1) this.complain(at, 'expected.entry');
    if (group.ruleSet && group.otherwise) this.complain([...at, 'otherwise'], 'misfit.otherwise');
    if (listOf(group.ruleSet).includes('*')) this.complain([...at, 'ruleSet'], 'reservedName', { name: '*' });
    if (group.serverOnly) this.serverOnly.push(at);
    this.#checkGuards(group, place);
  }

  value(value: StoredValue & Partial<StoredField>, place: Place): void {
    const { type, lookup, compute, labelFrom } = value;
    const { at, model } = place;
    if (compute === false) this.serverOnly.push([...at, 'compute']);
    else if (compute) this.#checkReads(compute, [...at, 'compute'], model);
    if ((type === 'reference') !== Boolean(lookup)) this.complain(at, 'expected.lookup');
    if (lookup && !Array.isArray(suppliedLookup(this.source, lookup))) {
      const lists = Object.keys({ ...this.source.document.lookups, ...this.source.lookups });
      const hint = suggesting(
        lookup,
        lists.filter((name) => name !== lookup),
      );
      this.complain([...at, 'lookup'], 'unknownLookup', { name: lookup, ...hint });
    }
    for (const [key, fitting] of Object.entries(NESTING_TYPES)) {
      if (key in value && type && type !== fitting) this.complain([...at, key], 'misfit.key', { key, fitting, type });
    }
    if (value.keys?.clean) this.complain([...at, 'keys', 'clean'], 'misfit.cleaner');
    if (value.clean?.includes('serverOnly')) this.serverOnly.push([...at, 'clean']);
    this.#checkGuards(value, place);
    if (labelFrom) this.#checkReads(labelFrom, [...at, 'labelFrom'], model);
    for (const source of listOf(value.where)) this.#checkReads(source, [...at, 'where'], model, true);
  }

  rule(rule: NestingRule, place: Place): void {
    const { check } = rule;
    const { at, model } = place;
    this.#checkGuards(rule, place);
    if (typeof rule.expr === 'string') this.#checkReads(rule.expr, [...at, 'expr'], model, true);
    if (check === 'eachKey' && rule.items?.clean) this.complain([...at, 'items', 'clean'], 'misfit.cleaner');
    if (rule.serverOnly) return void this.serverOnly.push(at);
    if (rule.items ?? rule.slots ?? rule.alternatives) return;

    const definition = definitionOf(rule, this.source);
    const isKnown = definition
      ? definition.builtIn
      : RESERVED_NAMES.includes(check) || (KNOWN_NAMES.includes(check) && !rule.params);
    if (isKnown) {
      const parameter = neededParameters(check).find((name) => !(name in rule));
      if (parameter) return this.complain(at, 'missingParameter', { check, parameter });
    } else if (!definition) {
      const hint = KNOWN_NAMES.includes(check) ? {} : suggesting(check, KNOWN_NAMES);
      return this.complain(at, 'unknownCheck', { name: check, ...hint });
    }
    if (definition) this.#checkArguments(rule, definition, place);
  }

  #checkArguments(rule: NestingRule, definition: BuiltInCheck, { at, model, values }: Place): void {
    const { type } = values.at(-1)!;
    // This throws for a supplied check whose type Val does not know.
    defineRule({ code: rule.check, type: definition.type, test: Boolean });
    const args = argumentsFrom(rule, type, { parse: this.parse, Pattern: RegExp }) as Record<string, Argument>;
    for (const [name, arg] of Object.entries(args)) {
      const here = [...at, ...(rule.params ? ['params'] : []), name];
      if (arg.kind === 'computed') this.#checkReads(Reflect.get(arg.compute, 'source'), here, model);
      else if (arg.kind === 'property') this.#checkName(arg.path[0], here, model);
      else if (arg.kind === 'properties') for (const path of arg.paths) this.#checkName(path[0], here, model);
      else if ([arg.value].flat().some((item) => item instanceof Date && Number.isNaN(+item))) {
        return this.complain(here, 'value.date', { value: rule[name] });
      }
    }
    const fault = parameterFault(rule, definition, args, type);
    if (fault) return this.complain(at, fault.code, fault.params);

    const needed = declaredType({ kind: 'check', rule: definition, args } as Step);
    // No type of field holds a bigint, though a number may be compared with one.
    if (type && needed && (own(FITS, needed)?.includes(type) === false || definition.type === 'bigint')) {
      const misfit = typeMisfit(rule, definition, args, type);
      this.complain(at, misfit.code, misfit.params);
    }
  }

  #checkGuards(guarded: Guarded, { at, model }: Place): void {
    for (const key of ['when', 'unless'] as const) {
      for (const source of listOf(guarded[key])) this.#checkReads(source, [...at, key], model);
    }
  }

  #checkReads(source: string, at: Path, model: StoredModel, hasValue = false): void {
    const firstKeys = pathsRead(this.parse(source), hasValue ? [] : undefined).map(([first]) => first);
    for (const name of new Set(firstKeys)) this.#checkName(name, at, model);
  }

  // A mistyped name is never set, so its rule would be off without a word.
  #checkName(name: string | number | null | undefined, at: Path, model: StoredModel): void {
    const { all, words } = this.#names.get(model)!;
    if (name == null || all.has(`${name}`)) return;
    const isClock = name === 'today' || name === 'now';
    const hint = isClock ? { suggestion: `${name}()` } : suggesting(name, words);
    this.complain(at, 'unknownField', { name, ...hint });
  }
}

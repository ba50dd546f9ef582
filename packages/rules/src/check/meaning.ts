import type { Path, Rule } from '@val/core';
import { checks, declaredType, type Argument, type Step } from '@val/core/tree';
import { parse } from '../expressions/parse.js';
import { pathsRead } from '../expressions/reads.js';
import type {
  Entry,
  FieldType,
  Guarded,
  RuleDocument,
  StoredGroup,
  StoredModel,
  StoredRule,
  StoredValue,
  Supplies,
} from '../format/document.js';
import { listOf, own, spelledOut } from '../format/vocabulary.js';
import { limits } from '../limits.js';
import { argumentsFrom, pathFrom } from '../read/arguments.js';
import { suppliedCheck, suppliedLookup } from '../read/tree.js';
import { KNOWN_CHECKS, neededParameters } from './schema.js';
import type { Complain } from './shapes.js';

/** The names that a model's expressions and arguments may read. */
type Known = ReadonlySet<unknown>;

/** For each type that a check can declare, the types of field that it fits. */
const FITS: Record<string, readonly FieldType[]> = {
  string: ['text', 'reference'],
  number: ['integer', 'number', 'reference'],
  bigint: ['integer', 'number'],
  comparable: ['integer', 'number', 'date', 'reference'],
  boolean: ['boolean'],
  date: ['date'],
  array: ['list'],
  object: ['object'],
};

/** The first key of every field among the entries. */
export function namesIn(entries: readonly Entry[] = []): unknown[] {
  return entries.flatMap((entry) =>
    'name' in entry
      ? [
          ...(entry.compute === undefined ? pathFrom(entry.name).slice(0, 1).map(String) : []),
          ...namesIn(entry.dependents),
        ]
      : [...namesIn(entry.fields), ...namesIn(entry.otherwise)],
  );
}

/** Finds what is wrong in a document of the right shape: names that lead nowhere, and rules that cannot hold. */
export function checkMeaning(
  document: RuleDocument,
  supplies: Supplies,
  complain: Complain,
  noteServerOnly: (path: Path) => void,
): void {
  let marked = false;
  const serverOnly = (path: Path): void => {
    marked = true;
    noteServerOnly(path);
  };
  /** For each definition, those that it hands its own model to. */
  const handsTo = new Map<string, string[]>();

  /** `owner` is the definition whose model this still is, if no property or element has been entered since. */
  function checkModel(model: StoredModel, at: Path, owner?: string): void {
    const { fields, definition, otherFields = [] } = model;
    if (Boolean(fields) === Boolean(definition)) complain(at, 'Expected either "fields" or "definition".');
    if (definition && definition !== '#' && !own(document.definitions, definition)) {
      complain([...at, 'definition'], `There is no definition "${definition}".`);
    }
    if (definition && owner) handsTo.set(owner, [...(handsTo.get(owner) ?? []), definition]);
    checkEntries(fields, [...at, 'fields'], new Set([...namesIn(fields), ...otherFields]), owner);
  }

  function checkEntries(entries: readonly Entry[] = [], list: Path, known: Known, owner?: string): void {
    for (const [index, entry] of entries.entries()) {
      const at = [...list, index];
      if (!('name' in entry)) {
        checkGroup(entry, at, known, owner);
        continue;
      }
      if (entry.compute === false) serverOnly([...at, 'compute']);
      else if (entry.compute) checkReads(entry.compute, [...at, 'compute'], known);
      checkValue(entry, at, known, entry.name === '' || entry.compute ? owner : undefined);
      checkEntries(entry.dependents, [...at, 'dependents'], known, owner);
    }
  }

  function checkGroup(group: StoredGroup, at: Path, known: Known, owner?: string): void {
    if ([group.when, group.unless, group.ruleSet, group.serverOnly].filter(Boolean).length !== 1) {
      complain(at, 'Expected a "name" for a field, or for a group exactly one of "when", "unless" and "ruleSet".');
    }
    if (group.ruleSet && group.otherwise) complain([...at, 'otherwise'], 'A rule set has no "otherwise".');
    if (listOf(group.ruleSet).includes('*')) complain([...at, 'ruleSet'], 'A rule set cannot be named *.');
    if (group.serverOnly) serverOnly(at);
    checkGuards(group, at, known);
    checkEntries(group.fields, [...at, 'fields'], known, owner);
    checkEntries(group.otherwise, [...at, 'otherwise'], known, owner);
  }

  function checkValue(value: StoredValue, at: Path, known: Known, owner?: string): void {
    const { type, lookup } = value;
    if ((type === 'reference') !== Boolean(lookup)) complain(at, 'The type "reference" and "lookup" go together.');
    if (lookup && !Array.isArray(suppliedLookup(document, supplies, lookup))) {
      complain([...at, 'lookup'], `There is no lookup list "${lookup}".`);
    }
    for (const [key, fitting] of Object.entries({
      fields: 'object',
      definition: 'object',
      values: 'object',
      items: 'list',
    })) {
      if (key in value && type && type !== fitting)
        complain([...at, key], `This is for the type "${fitting}", not "${type}".`);
    }
    if (value.clean?.includes('serverOnly')) serverOnly([...at, 'clean']);
    checkGuards(value, at, known);
    for (const source of listOf(value.where)) checkReads(source, [...at, 'where'], known, true);
    value.rules?.forEach((rule, index) => checkRule(spelledOut(rule), [...at, 'rules', index], type, known, owner));
    if (value.fields || value.definition) checkModel(value, at, owner);
    if (value.items) checkValue(value.items, [...at, 'items'], known);
    if (value.values) checkValue(value.values, [...at, 'values'], known);
  }

  function checkRule(rule: StoredRule, at: Path, type: FieldType | undefined, known: Known, owner?: string): void {
    checkGuards(rule, at, known);
    if (typeof rule.expr === 'string') checkReads(rule.expr, [...at, 'expr'], known, true);
    if (rule.model) checkModel(rule.model, [...at, 'model'], owner);
    if (rule.items) checkValue(rule.items, [...at, 'items'], known);
    for (const [kind, model] of Object.entries(rule.cases ?? {}))
      checkModel(model as StoredModel, [...at, 'cases', kind], owner);
    if (rule.serverOnly) return serverOnly(at);

    const missing = neededParameters(rule.check).filter((name) => !(name in rule));
    if (missing.length > 0)
      return complain(
        at,
        `${rule.check} needs ${missing.join(' and ')}: write { "check": "${rule.check}", "${missing[0]}": ... }.`,
      );
    const definition = own<Rule>(checks, rule.check) ?? suppliedCheck(supplies, rule.check);
    if (!KNOWN_CHECKS.includes(rule.check) && typeof definition?.test !== 'function') {
      return complain(at, `There is no check "${rule.check}". One of your own must be passed in the option checks.`);
    }
    if (definition && !rule.cases) checkArguments(rule, definition, at, type, known);
  }

  function checkArguments(
    rule: StoredRule,
    definition: Rule,
    at: Path,
    type: FieldType | undefined,
    known: Known,
  ): void {
    const args = argumentsFrom(rule, type, parse) as Record<string, Argument>;
    const constants: Record<string, unknown> = { ...definition.params };
    for (const [name, arg] of Object.entries(args)) {
      const here = [...at, ...(rule.params ? ['params'] : []), name];
      if (arg.kind === 'constant') constants[name] = arg.value;
      else if (arg.kind === 'computed') checkReads(Reflect.get(arg.compute, 'source'), here, known);
      else for (const path of arg.kind === 'property' ? [arg.path] : arg.paths) checkName(path[0], here, known);
      if (arg.kind === 'constant' && arg.value instanceof Date && Number.isNaN(+arg.value)) {
        return complain(here, 'Expected a date such as 2030-12-31, or { "expr": "today()" }.');
      }
    }
    const fixed = Object.values(args).every(({ kind }) => kind === 'constant');
    const unlisted = rule.check === 'oneOf' && 'values' in constants && !Array.isArray(constants.values);
    if (unlisted || (fixed && !accepts(definition, constants))) {
      return complain(at, `The parameters of ${rule.check} have the wrong type, size or order.`);
    }
    const needed = declaredType({ kind: 'check', rule: definition, args } as Step);
    if (type && needed && own(FITS, needed)?.includes(type) === false) {
      complain(at, `${rule.check}, as it is written, does not apply to the type "${type}".`);
    }
  }

  function checkGuards(guarded: Guarded, at: Path, known: Known): void {
    for (const key of ['when', 'unless'] as const) {
      for (const source of listOf(guarded[key])) checkReads(source, [...at, key], known);
    }
  }

  function checkReads(source: string, at: Path, known: Known, hasValue = false): void {
    for (const [first] of pathsRead(parse(source), hasValue ? [] : undefined)) checkName(first, at, known);
  }

  // A mistyped name is never set, so its rule would be off without a word.
  function checkName(name: string | number | null | undefined, at: Path, known: Known): void {
    if (name == null || known.has(`${name}`)) return;
    complain(at, `There is no field "${name}". Give it an entry, or list it under "otherFields".`);
  }

  const definitions = Object.entries(document.definitions ?? {});
  if (definitions.length > limits.definitions)
    return complain(['definitions'], `There are more than ${limits.definitions}.`);
  checkModel(document, [], '#');
  for (const [name, model] of definitions) {
    if (name === '#') complain(['definitions', name], 'The name # stands for the document itself.');
    checkModel(model, ['definitions', name], name);
  }
  for (const name of handsTo.keys()) {
    const reached = new Set(handsTo.get(name));
    for (const next of reached) for (const further of handsTo.get(next) ?? []) reached.add(further);
    if (reached.has(name))
      complain(name === '#' ? [] : ['definitions', name], 'It applies itself to the same value without end.');
  }
  if (!marked && document.serverOnly?.length) serverOnly(['serverOnly']);
}

function accepts(rule: Rule, params: Record<string, unknown>): boolean {
  try {
    return rule.accepts?.(params) !== false;
  } catch {
    return false;
  }
}

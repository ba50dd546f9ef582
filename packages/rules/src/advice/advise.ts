import type { Params, Path } from '@val/core';
import type { Argument, BuiltInCheck } from '@val/core/tree';
import { constantsOf, wrongKind } from '../check/parameters.js';
import { walk, type Place, type Visitor } from '../check/walk.js';
import { syntaxOf } from '../expressions/callback.js';
import type { Syntax } from '../expressions/syntax.js';
import { decode, isPlain } from '../format/constants.js';
import type { Guarded, NestingRule, StoredField, StoredGroup, StoredValue } from '../format/document.js';
import { definitionOf, type Source } from '../format/rules.js';
import { listOf, ownMembers } from '../format/vocabulary.js';
import type { Complain, Fault } from '../problems/finding.js';
import { argumentsFrom, pathFrom } from '../read/arguments.js';
import { constantFault, kindsFault } from './comparisons.js';
import { conditionFaults } from './conditions.js';
import { kindOf, memberOf, type Setting } from './expressions.js';
import { alwaysHolds, Kinds, type Kind } from './kinds.js';
import { Limits } from './limits.js';
import { isBlank, placeholderFaults, placeholdersOf } from './messages.js';

/** Finds what loads but cannot do what was meant. It says nothing where the document leaves room for doubt. */
export function advise(source: Source, parse: (source: string) => Syntax, complain: Complain): void {
  findLostLetters(source.document, [], complain);
  walk(source.document, new Adviser(source, parse, complain));
}

/** A pattern may be looking for the character. Anywhere else it is what is left of a letter. */
function findLostLetters(value: unknown, at: Path, complain: Complain): void {
  if (typeof value === 'string' && value.includes('\uFFFD') && at.at(-1) !== 'pattern')
    complain(at, 'document.lostLetter');
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value))
    findLostLetters(inner, [...at, Array.isArray(value) ? Number(key) : key], complain);
}

/** A value whose rules are being looked at. */
interface Checked {
  readonly kind: Kind;
  /** What its type and lookup list alone say, which is what a list of choices is held against. */
  readonly stated: Kind;
  readonly limits: Limits;
}

class Adviser implements Visitor {
  readonly #kinds: Kinds;
  readonly #checked = new Map<StoredValue, Checked>();

  constructor(
    private readonly source: Source,
    private readonly parse: (source: string) => Syntax,
    private readonly complain: Complain,
  ) {
    this.#kinds = new Kinds(source);
  }

  group(group: StoredGroup, place: Place): void {
    this.#guards(group, place);
  }

  value(value: StoredValue & Partial<StoredField>, place: Place): void {
    const { at, values } = place;
    const kind = this.#kinds.ofValues(values);
    const stated = this.#kinds.ofValues(values.map((one) => ({ ...one, rules: [] })));
    this.#checked.set(value, { kind, stated, limits: new Limits() });
    for (const key of ['label', 'messageLabel'] as const) if (isBlank(value[key])) this.complain([...at, key], 'empty');
    for (const key of ['displayFormat', 'editorFormat'] as const) {
      if (typeof value[key] === 'string') this.#report([...at, key], ...placeholderFaults(value[key], ['value']));
    }
    this.#guards(value, place);
    for (const key of ['compute', 'labelFrom'] as const) {
      if (value[key]) kindOf(this.parse(value[key]), this.#setting(place, key));
    }
    this.#conditions(listOf(value.where), this.#setting(place, 'where', kind));
    for (const [index, cleaner] of (value.clean ?? []).entries()) {
      const fallback = isPlain(cleaner) ? decode(ownMembers(cleaner as Params).default) : undefined;
      if (fallback == null || typeof fallback === 'object') continue;
      // A default is read as a posted value is, so text that stands for a number or a date will do.
      this.#report([...at, 'clean', index], constantFault(kind, '==', fallback));
    }
  }

  rule(rule: NestingRule, place: Place): void {
    if (rule.serverOnly) return;
    const { at, values } = place;
    const value = values.at(-1)!;
    const { kind, limits } = this.#checked.get(value)!;
    this.#guards(rule, place);
    if (typeof rule.expr === 'string') this.#conditions([rule.expr], this.#setting(place, 'expr', kind));

    const definition = definitionOf(rule, this.source);
    const args = argumentsFrom(rule, value.type, { parse: this.parse, Pattern: RegExp }) as Record<string, Argument>;
    const constants = definition ? constantsOf(definition, args) : {};
    if (isBlank(rule.message)) this.complain([...at, 'message'], 'empty');
    const names = placeholdersOf(definition, {
      ...Object.fromEntries(Object.keys(args).map((name) => [name])),
      ...constants,
    });
    this.#report([...at, 'message'], ...placeholderFaults(rule.message ?? '', names));

    if (!definition?.builtIn) return;
    this.#report(at, wrongKind(rule, definition, constants));
    if (alwaysHolds(rule, value)) this.#report(at, limits.add(definition, constants));
    for (const [name, arg] of Object.entries(args)) this.#argument(definition, name, arg, rule, place);
  }

  /** Holds an argument of one of Val's checks against what the checked value can be. */
  #argument({ parameters }: BuiltInCheck, name: string, arg: Argument, rule: NestingRule, place: Place): void {
    const parameter = parameters![name];
    const checked = this.#checked.get(place.values.at(-1)!)!;
    const kind = rule.check === 'oneOf' ? checked.stated : checked.kind;
    const setting = this.#setting(place, name);
    const isCompared = parameter === 'value' || parameter === 'bound';
    if (parameter === 'bound' && kind.iso && !rule.iso) return setting.report({ code: 'value.isoText' });

    if (arg.kind !== 'constant') {
      const other = kindOfArgument(arg, setting);
      if (isCompared) setting.report(kindsFault(kind, other));
    } else if (parameter === 'value' || parameter === 'values') {
      for (const constant of [arg.value].flat()) setting.report(constantFault(kind, '===', constant));
    } else if (parameter === 'predicate' || parameter === 'key?') {
      const item = kind.items?.() ?? {};
      const ofItem = { ...setting, model: item, value: item.members ? {} : item };
      const written = rule[name];
      if (parameter === 'predicate') this.#conditions([written as string], ofItem);
      else if (typeof written === 'string') kindOfArgument({ kind: 'property', path: pathFrom(written) }, ofItem);
      else kindOf(syntaxOf(arg.value)!, ofItem);
    }
  }

  #guards(guarded: Guarded, place: Place): void {
    this.#conditions(listOf(guarded.when), this.#setting(place, 'when'));
    for (const source of listOf(guarded.unless)) this.#conditions([source], this.#setting(place, 'unless'));
  }

  /** Conditions that must all hold. */
  #conditions(sources: readonly string[], setting: Setting): void {
    const parsed = sources.map(this.parse);
    for (const syntax of parsed) kindOf(syntax, setting);
    for (const fault of conditionFaults(['&&', ...parsed])) setting.report(fault);
  }

  #setting({ at, model: stored }: Place, key: string, value?: Kind): Setting {
    const model = this.#kinds.ofModel(stored);
    const report: Setting['report'] = (fault) => this.#report([...at, key], fault);
    return { model, value: value ?? model.members!().get('value')?.() ?? {}, report };
  }

  #report(at: Path, ...faults: (Fault | undefined)[]): void {
    for (const fault of faults) if (fault) this.complain(at, fault.code, fault.params);
  }
}

function kindOfArgument(arg: Argument, setting: Setting): Kind {
  if (arg.kind === 'computed') return kindOf(syntaxOf(arg.compute)!, setting);
  return arg.kind === 'property' ? arg.path.reduce((kind, key) => memberOf(kind, key, setting), setting.model) : {};
}

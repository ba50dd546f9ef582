import { ValError } from '../errors/val-error.js';
import { en } from '../locales/en.js';
import type { Locale } from '../locales/locale.js';
import { parsePath, type PathPattern } from '../paths/path.js';
import { isObject, isPolluted, read, type Bag } from '../paths/read.js';
import { pathOf } from '../paths/selector.js';

export type UnknownKeys = 'keep' | 'strip' | 'reject';

/** A path as text, or a selector such as `(m) => m.address.zip`. */
// oxlint-disable-next-line typescript/no-explicit-any -- the options do not know the model
type Named = string | ((model: any) => unknown);

export interface ValidateOptions<Context = unknown> {
  /** Sets to run beside the unassigned rules, in nested validators too. `'*'` runs all. */
  readonly ruleSets?: string | readonly string[];
  /** Paths to check, with what is below them. `'lines[].sku'` names it in every element. */
  readonly only?: Named | readonly Named[];
  /** Skips the properties that are absent, and fills no defaults. */
  readonly partial?: boolean;
  readonly stopOnFirstError?: boolean;
  /** Reaches callbacks as `run.context`. */
  readonly context?: Context;
  readonly signal?: AbortSignal;
  /** How many async callbacks may be under way at once. Default 16. */
  readonly concurrency?: number;
  readonly locale?: Locale;
  /** Reads text as the type that the chain declares. With `'locale'`, numbers are read as the locale writes them. */
  readonly coerce?: boolean | 'locale';
  /** What becomes of a key that no rule names. Default `'keep'`. */
  readonly unknownKeys?: UnknownKeys;
  /** Past this many errors the run ends, with `truncated` set. Default 1,000. */
  readonly maxErrors?: number;
  /** How deep validators may nest. Default 128, and never more than 500. */
  readonly maxDepth?: number;
  /** Which JSON Schema is written. `'readable'` is for people, client generators and language models. Default `'exact'`. */
  readonly schemaStyle?: 'exact' | 'readable';
}

/** The options of a run, checked and with their defaults. */
export interface Settings extends Required<Omit<ValidateOptions, 'ruleSets' | 'only' | 'signal'>> {
  readonly ruleSets: readonly string[];
  readonly only: readonly PathPattern[] | undefined;
  readonly signal: AbortSignal | undefined;
}

/** The options that change what a plan is, or the code that is compiled from it. */
export type Mode = Pick<Settings, 'coerce' | 'unknownKeys' | 'partial' | 'ruleSets'>;

export const isSameMode = (one: Mode, other: Mode): boolean =>
  one.coerce === other.coerce &&
  one.unknownKeys === other.unknownKeys &&
  one.partial === other.partial &&
  (one.ruleSets === other.ruleSets ||
    (isSubset(one.ruleSets, other.ruleSets) && isSubset(other.ruleSets, one.ruleSets)));

const isSubset = (names: readonly string[], all: readonly string[]): boolean =>
  names.every((name) => all.includes(name));

// Binding and the gathering of errors recurse, and must fit on Node's default stack.
const DEEPEST = 500;
const NONE: readonly string[] = [];
const OPTIONS = [
  'ruleSets',
  'only',
  'partial',
  'stopOnFirstError',
  'context',
  'signal',
  'concurrency',
  'locale',
  'coerce',
  'unknownKeys',
  'maxErrors',
  'maxDepth',
  'schemaStyle',
] satisfies (keyof ValidateOptions)[];

function refuse(option: string, kind: string): never {
  throw new ValError('VAL_INVALID_OPTION', `The option ${option} must be ${kind}.`);
}

function count(value: unknown, option: string, least: number): number {
  const isWhole = typeof value === 'number' && value >= least && Math.floor(value) === value;
  return isWhole ? value : refuse(option, `a whole number, at least ${least}`);
}

/** The text `'false'` is truthy, and must not switch rules off. */
function flag(value: unknown, option: string): boolean {
  if (!value) return false;
  return value === true || value === 1 || refuse(option, 'true or false');
}

/** The names that the option `ruleSets` gives. */
export function listOf(names: string | readonly string[] | undefined): readonly string[] {
  if (names == null) return NONE;
  if (typeof names === 'string') return [names];
  const isList = Array.isArray(names) && names.every((name) => typeof name === 'string');
  return isList ? [...names] : refuse('ruleSets', 'a name, or a list of names');
}

function patternOf(named: unknown): PathPattern {
  if (typeof named === 'string') return parsePath(named);
  return typeof named === 'function'
    ? pathOf(named as never)
    : refuse('only', 'a path or a selector, or a list of them');
}

const isLocale = (locale: Locale | null): boolean =>
  isObject(locale?.messages) && (locale.code === undefined || typeof locale.code === 'string');

const isSignal = (signal: AbortSignal): boolean =>
  typeof signal.throwIfAborted === 'function' && typeof signal.addEventListener === 'function';

/** The options without what `Object.prototype` supplies, should other code have put something there. */
function ownOptions(options: ValidateOptions): ValidateOptions {
  // `list.map(validate)` passes an index, which is no options.
  if (typeof options === 'number') return Object.create(null);
  if (!isObject(options)) throw new ValError('VAL_INVALID_OPTION', 'The options must be an object.');
  // Those that switch rules off are looked for even where they were put there out of sight.
  const inherited = Object.prototype as ValidateOptions;
  if (!isPolluted() && inherited.only === undefined && inherited.partial === undefined) return options;
  return Object.fromEntries(OPTIONS.map((name) => [name, read(options, name)]));
}

export const DEFAULTS: Settings = {
  ruleSets: NONE,
  only: undefined,
  partial: false,
  stopOnFirstError: false,
  context: undefined,
  signal: undefined,
  concurrency: 16,
  locale: en,
  coerce: false,
  unknownKeys: 'keep',
  maxErrors: 1000,
  maxDepth: 128,
  schemaStyle: 'exact',
};

/** Checks the options of a call. One that the call leaves undefined is taken from `base`. */
export function settingsOf(given: ValidateOptions, base = DEFAULTS): Settings {
  const options = ownOptions(given);
  const { ruleSets, only, partial, stopOnFirstError, context, signal } = options;
  const { concurrency, locale, coerce, unknownKeys, maxErrors, maxDepth, schemaStyle } = options;
  if (schemaStyle !== undefined && schemaStyle !== 'exact' && schemaStyle !== 'readable')
    refuse('schemaStyle', 'exact or readable');
  if (locale !== undefined && !isLocale(locale)) refuse('locale', "a value from '@val/core/locales'");
  if (signal != null && !isSignal(signal)) refuse('signal', 'an AbortSignal');
  if (unknownKeys !== undefined && unknownKeys !== 'keep' && unknownKeys !== 'strip' && unknownKeys !== 'reject')
    refuse('unknownKeys', 'keep, strip or reject');
  return {
    ruleSets: ruleSets === undefined ? base.ruleSets : listOf(ruleSets),
    only: only === undefined ? base.only : Array.from(Array.isArray(only) ? only : [only], patternOf),
    partial: partial === undefined ? base.partial : flag(partial, 'partial'),
    stopOnFirstError:
      stopOnFirstError === undefined ? base.stopOnFirstError : flag(stopOnFirstError, 'stopOnFirstError'),
    context: context === undefined ? base.context : context,
    signal: signal === undefined ? base.signal : (signal ?? undefined),
    concurrency: concurrency === undefined ? base.concurrency : count(concurrency, 'concurrency', 1),
    locale: locale ?? base.locale,
    coerce: coerce === undefined ? base.coerce : coerce === 'locale' ? coerce : flag(coerce, 'coerce'),
    unknownKeys: unknownKeys ?? base.unknownKeys,
    maxErrors: maxErrors === undefined ? base.maxErrors : count(maxErrors, 'maxErrors', 1),
    maxDepth: maxDepth === undefined ? base.maxDepth : Math.min(count(maxDepth, 'maxDepth', 0), DEEPEST),
    schemaStyle: schemaStyle ?? base.schemaStyle,
  };
}

/**
 * The names and values of the options, by which a later call with the same ones is recognised. There are none for
 * options that belong to one request, such as `context`, or that hold a list, which the caller may change.
 */
export function entriesToKeep(options: ValidateOptions): unknown[] | undefined {
  const { context, signal, only, ruleSets } = options;
  const isLasting = context === undefined && signal === undefined && only === undefined && typeof ruleSets !== 'object';
  return isLasting && Object.getPrototypeOf(options) === Object.prototype
    ? Object.entries(options).flatMap((entry) => entry)
    : undefined;
}

/** It goes through the options that are there, since to ask for the many that are not takes far longer. */
export function hasEntries(options: ValidateOptions, entries: readonly unknown[]): boolean {
  let at = 0;
  for (const name in options) if (name !== entries[at++] || (options as Bag)[name] !== entries[at++]) return false;
  return at === entries.length && options.constructor === Object;
}

/** A mistyped name would otherwise skip its rules in silence. */
export function demandKnownSets(names: readonly string[], known: ReadonlySet<string>): void {
  for (const name of names) {
    if (name === '*' || known.has(name)) continue;
    throw new ValError(
      'VAL_UNKNOWN_RULE_SET',
      `There is no rule set "${name}". Known sets: ${[...known].join(', ') || 'none'}.`,
    );
  }
}

/** The options of a call over a validator's defaults. An option that the call leaves undefined keeps its default. */
export function mergeOptions<Context>(
  defaults: ValidateOptions<Context>,
  options: ValidateOptions<Context> | undefined,
): ValidateOptions<Context> {
  if (!options) return defaults;
  const given = ownOptions(options) as Bag;
  const merged: Bag = { ...defaults };
  for (const name of OPTIONS) if (given[name] !== undefined) merged[name] = given[name];
  return merged;
}

import { ValError } from '../errors/val-error.js';
import { en } from '../locales/en.js';
import type { Locale } from '../locales/locale.js';
import { parsePath, type PathPattern } from '../paths/path.js';

export type UnknownKeys = 'keep' | 'strip' | 'reject';

export interface ValidateOptions<Context = unknown> {
  /** Sets to run beside the unassigned rules, in nested validators too. `'*'` runs all. */
  readonly ruleSets?: string | readonly string[];
  /** Paths to check, with what is below them. `'lines[].sku'` names it in every element. */
  readonly only?: string | readonly string[];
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
}

/** The options of a run, checked and with their defaults. */
export interface Settings extends Required<Omit<ValidateOptions, 'ruleSets' | 'only' | 'signal'>> {
  readonly ruleSets: readonly string[];
  readonly only: readonly PathPattern[] | undefined;
  readonly signal: AbortSignal | undefined;
}

// Binding and the gathering of errors recurse, and must fit on Node's default stack.
const DEEPEST = 500;
const NONE: readonly string[] = [];

function need(condition: unknown, option: string, kind: string): void {
  if (!condition) throw new ValError('VAL_INVALID_OPTION', `The option ${option} must be ${kind}.`);
}

function count(value: number, option: string, least: number): number {
  need(value >= least && Math.floor(value) === value, option, 'a whole number in range');
  return value;
}

export const listOf = (names: string | readonly string[] = NONE): readonly string[] =>
  typeof names === 'string' ? [names] : names;

export function settingsOf(options: ValidateOptions): Settings {
  const { only, locale = en, unknownKeys = 'keep', concurrency = 16, maxErrors = 1000, maxDepth = 128 } = options;
  need(locale?.messages, 'locale', "a value from '@val/core/locales'");
  need(
    unknownKeys === 'keep' || unknownKeys === 'strip' || unknownKeys === 'reject',
    'unknownKeys',
    'keep, strip or reject',
  );
  return {
    ruleSets: listOf(options.ruleSets),
    only: only === undefined ? undefined : listOf(only).map(parsePath),
    partial: Boolean(options.partial),
    stopOnFirstError: Boolean(options.stopOnFirstError),
    context: options.context,
    signal: options.signal,
    concurrency: count(concurrency, 'concurrency', 1),
    locale,
    coerce: options.coerce === 'locale' ? 'locale' : Boolean(options.coerce),
    unknownKeys,
    maxErrors: count(maxErrors, 'maxErrors', 1),
    maxDepth: Math.min(count(maxDepth, 'maxDepth', 0), DEEPEST),
  };
}

export const DEFAULTS: Settings = settingsOf({});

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
  if (options === undefined) return defaults;
  return { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) };
}

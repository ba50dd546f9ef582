import type { Params, Rule } from '@val/core';
import type { Argument, BuiltInCheck } from '@val/core/tree';
import { timeOf } from '../expressions/functions.js';
import type { FieldType, StoredRule } from '../format/document.js';
import { own } from '../format/vocabulary.js';
import type { ProblemCode } from '../problems/en.js';
import type { Fault } from '../problems/finding.js';

type Want = readonly [code: ProblemCode, test: (value: unknown) => boolean];

const isNumeric = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';

/** What each kind of parameter must be. It only picks the words: whether a rule is refused is for its check to say. */
const WANTS: Record<string, Want> = {
  count: ['value.count', (value) => Number.isInteger(value) && (value as number) >= 0],
  number: ['value.number', isNumeric],
  bound: ['value.number', (value) => isNumeric(value) || value instanceof Date],
  text: ['value.text', (value) => typeof value === 'string'],
  flag: ['value.flag', (value) => typeof value === 'boolean'],
  texts: ['value.list', Array.isArray],
  values: ['value.list', Array.isArray],
};
const ISO_WANTS: Record<string, Want> = {
  date: ['value.date', (value) => !Number.isNaN(timeOf(value))],
  time: ['value.time', (value) => typeof value === 'string' && /^(?:[01]\d|2[0-3]):[0-5]\d/.test(value)],
};

export const ORDERED: readonly FieldType[] = ['integer', 'number', 'date', 'reference'];

/** What to write in a comparison with a field of each type. */
const FOR_TYPE: Partial<Record<FieldType, ProblemCode>> = {
  text: 'value.text',
  integer: 'value.number',
  number: 'value.number',
  boolean: 'value.flag',
  date: 'value.date',
};

export function constantsOf({ params }: Rule, args: Readonly<Record<string, Argument | undefined>>): Params {
  const given = Object.entries(args).flatMap(([name, arg]) => (arg?.kind === 'constant' ? [[name, arg.value]] : []));
  return { ...params, ...Object.fromEntries(given) };
}

function accepts(rule: Rule, params: Params): boolean {
  try {
    return rule.accepts?.(params) !== false;
  } catch {
    return false;
  }
}

/** The name and the kind of each parameter. Only Val's own checks say them. */
const kindsOf = ({ builtIn, parameters }: BuiltInCheck): [string, string][] =>
  Object.entries((builtIn && parameters) || {});

/** The first parameter that is not of its kind. */
export function wrongKind(rule: StoredRule, definition: BuiltInCheck, constants: Params): Fault | undefined {
  for (const [parameter, kind] of kindsOf(definition)) {
    const want = (kind === 'bound' && own(ISO_WANTS, rule.iso as string)) || own(WANTS, kind.replace('?', ''));
    if (!want || !Object.hasOwn(constants, parameter)) continue;
    const [code, test] = want;
    if (!test(constants[parameter])) return { code, params: { parameter, value: rule[parameter] } };
  }
  return undefined;
}

/** Why a check does not take its constant parameters, if it does not. */
export function parameterFault(
  rule: StoredRule,
  definition: BuiltInCheck,
  args: Readonly<Record<string, Argument>>,
  type: FieldType | undefined,
): Fault | undefined {
  const constants = constantsOf(definition, args);
  const isFixed = Object.values(args).every(({ kind }) => kind === 'constant');
  // In code an enum will do for a list, but in a document that is a slip.
  const takesList = definition.builtIn && definition.parameters?.values && args.values?.kind === 'constant';
  const isUnlisted = takesList && !Array.isArray(constants.values);
  if (!isUnlisted && (!isFixed || accepts(definition, constants))) return undefined;

  const isOrdering = definition.builtIn && definition.type === 'comparable' && !rule.iso;
  if (isOrdering && type && !ORDERED.includes(type)) return checkMisfit(rule, type);
  const fault = wrongKind(rule, definition, constants);
  if (fault) return fault;
  const { min, max } = constants as Record<string, number>;
  if (definition.builtIn && min! > max!)
    return { code: 'value.order', params: { parameter: 'min', min: rule.min, max: rule.max } };
  const [parameter, ...others] = Object.keys(args);
  return {
    code: 'value.refused',
    params: { check: rule.check, ...(parameter && others.length === 0 && { parameter }) },
  };
}

const checkMisfit = ({ check }: StoredRule, type: FieldType): Fault => ({
  code: 'misfit.check',
  params: { check, type },
});

/** Why a check does not fit the type of its field: because of the value that it compares with, or whatever that is. */
export function typeMisfit(
  rule: StoredRule,
  definition: BuiltInCheck,
  args: Readonly<Record<string, Argument>>,
  type: FieldType,
): Fault {
  const [parameter, kind] = kindsOf(definition)[0] ?? [];
  const code = FOR_TYPE[type];
  const isComparison = kind === 'value' || (kind === 'bound' && ORDERED.includes(type));
  if (!code || !isComparison || args[parameter!]?.kind !== 'constant') return checkMisfit(rule, type);
  return { code, params: { parameter, value: rule[parameter!] } };
}

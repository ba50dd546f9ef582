import { evaluate } from '../expressions/evaluate.js';
import { timeOf } from '../expressions/functions.js';
import { encode } from '../format/constants.js';
import type { ProblemCode } from '../problems/en.js';
import type { Fault } from '../problems/finding.js';
import { suggesting } from '../problems/nearest.js';
import { kindOfConstant, type Kind, type KindName } from './kinds.js';

export const EQUALITIES = ['==', '!=', '===', '!=='];
export const COMPARISONS = [...EQUALITIES, '<', '<=', '>', '>='];

/** As milliseconds, a smaller number is a moment in early 1970. It is a year, a day, or a date without its quotes. */
const SMALLEST_TIME = 1e9;
const MOST_SHOWN = 50;

/** What to write for a value of each type. */
const EXAMPLES: Partial<Record<KindName, ProblemCode>> = {
  text: 'value.text',
  number: 'value.number',
  boolean: 'value.flag',
  date: 'value.isoDate',
};

/** What an operator of the expression language makes of two values. */
export const applied = (operator: string, a: unknown, b: unknown): unknown =>
  evaluate([operator, ['this'], ['value']], a, b);

/** Whether the language can read the constant as a value of the type, as it does for `==` and `<`. */
function isReadableAs(type: KindName, constant: unknown): boolean {
  if (type === 'date')
    return typeof constant === 'number' ? Math.abs(constant) >= SMALLEST_TIME : !Number.isNaN(timeOf(constant));
  if (type === 'text') return typeof constant !== 'boolean';
  if (type === 'number') return typeof constant === 'string' && !Number.isNaN(Number(constant));
  return type === 'boolean' && [0, 1].includes(Number(constant));
}

/** A constant as JSON for a problem. An expression can give one that no document can hold, such as a date after 9999. */
export function asParameter(constant: unknown): unknown {
  if (Array.isArray(constant)) return constant.map(asParameter);
  return encode(constant) ?? (constant instanceof Date ? { date: constant.toJSON() } : null);
}

function notListed(choices: readonly unknown[], constant: unknown): Fault {
  const allowed = asParameter(choices.slice(0, MOST_SHOWN));
  return {
    code: 'value.notListed',
    params: { value: asParameter(constant), allowed, ...suggesting(constant, choices) },
  };
}

/** Why a comparison of a value of this kind with a constant always has the same result, if it does. */
export function constantFault(kind: Kind, operator: string, constant: unknown): Fault | undefined {
  const isEquality = EQUALITIES.includes(operator);
  if (constant === null) return isEquality ? undefined : { code: 'comparison.types' };
  // Any field can be left blank.
  if (constant === '') return undefined;
  const { type, choices, iso, letters } = kind;
  const isStrict = operator.length === 3;
  const params = { value: asParameter(constant) };

  if (choices && isEquality) {
    const isListed = choices.some((choice) => applied(isStrict ? '===' : '==', choice, constant));
    return isListed ? undefined : notListed(choices, constant);
  }
  if (type && type !== kindOfConstant(constant).type && (isStrict || !isReadableAs(type, constant))) {
    return { code: EXAMPLES[type] ?? 'comparison.types', params };
  }
  if (typeof constant !== 'string') return undefined;
  if (iso === 'date' && !/^\d{4}(?:-\d\d|$)/.test(constant)) return { code: 'value.isoDate', params };
  if (iso === 'time' && !/^\d\d(?::\d\d|$)/.test(constant)) return { code: 'value.time', params };
  if (letters && isEquality && constant[letters]() !== constant) {
    return { code: 'value.letterCase', params: { ...params, suggestion: constant[letters]() } };
  }
  return undefined;
}

/** The types that can stand for each other in a comparison. Text may hold a number or a date. */
const COMPARABLE = ['text number', 'text date', 'boolean number'];

/** Why values of two kinds cannot be compared, if they cannot. */
export function kindsFault({ type: a }: Kind, { type: b }: Kind): Fault | undefined {
  const isSound = !a || !b || a === b || COMPARABLE.includes(`${a} ${b}`) || COMPARABLE.includes(`${b} ${a}`);
  return isSound ? undefined : { code: 'comparison.types' };
}

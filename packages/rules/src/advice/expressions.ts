import { evaluate } from '../expressions/evaluate.js';
import { timeOf, type functions } from '../expressions/functions.js';
import { pathsRead, readsClock } from '../expressions/reads.js';
import { isOperation, type Syntax } from '../expressions/syntax.js';
import { own } from '../format/vocabulary.js';
import type { Fault } from '../problems/finding.js';
import { suggesting } from '../problems/nearest.js';
import { COMPARISONS, constantFault, EQUALITIES, kindsFault } from './comparisons.js';
import { kindOfConstant, type Kind, type KindName } from './kinds.js';

/** What `this` and `value` are in an expression, and where its faults go. */
export interface Setting {
  readonly model: Kind;
  readonly value: Kind;
  readonly report: (fault: Fault | undefined) => void;
}

type Takes = readonly KindName[];
const [TEXT, NUMBER, LIST]: [Takes, Takes, Takes] = [['text'], ['number'], ['list']];
const DATE: Takes = ['date', 'text'];
const NUMBERS: Takes = ['number', 'list'];

/** The type that each function gives, and the types that its arguments may have. */
const SIGNATURES: Record<keyof typeof functions, readonly [gives: KindName, ...takes: Takes[]]> = {
  length: ['number', ['text', 'list']],
  isEmpty: ['boolean'],
  contains: ['boolean', ['text', 'list']],
  startsWith: ['boolean', TEXT, TEXT],
  endsWith: ['boolean', TEXT, TEXT],
  lower: ['text', TEXT],
  upper: ['text', TEXT],
  trim: ['text', TEXT],
  abs: ['number', NUMBER],
  floor: ['number', NUMBER],
  ceil: ['number', NUMBER],
  round: ['number', NUMBER, NUMBER],
  min: ['number', NUMBERS, NUMBERS],
  max: ['number', NUMBERS, NUMBERS],
  sum: ['number', NUMBERS, NUMBERS],
  pluck: ['list', LIST, TEXT],
  date: ['date', DATE],
  now: ['date'],
  today: ['date'],
  year: ['number', DATE],
  month: ['number', DATE],
  day: ['number', DATE],
  addDays: ['date', DATE, NUMBER],
  daysBetween: ['number', DATE, DATE],
  yearsBetween: ['number', DATE, DATE],
};

const LETTERS: Record<string, Kind['letters']> = { lower: 'toLowerCase', upper: 'toUpperCase' };
/** Fewer milliseconds than this were meant as days. */
const ONE_SECOND = 1000;

/** The value of an expression that reads nothing, and otherwise undefined. */
export const constantOf = (syntax: Syntax): unknown =>
  pathsRead(syntax).length === 0 && !readsClock(syntax) ? evaluate(syntax, null, null) : undefined;

const isComparison = (syntax: Syntax): boolean => isOperation(syntax) && COMPARISONS.includes(syntax[0]);

/** The kind of an expression's result. On the way it reports each part that cannot do what it was written for. */
export function kindOf(syntax: Syntax, setting: Setting): Kind {
  if (!isOperation(syntax)) return kindOfConstant(syntax);
  const [name, ...operands] = syntax as [string, ...Syntax[]];
  if (name === 'this') return setting.model;
  if (name === 'value') return setting.value;
  const kinds = operands.map((operand) => kindOf(operand, setting));

  if (name === '.') return memberOf(kinds[0]!, operands[1]!, setting);
  if (name === '[]') return { type: 'list' };
  if (name === '!') return { type: 'boolean' };
  if (isComparison(syntax)) {
    setting.report(comparisonFault(name, operands, kinds));
    return { type: 'boolean' };
  }
  if (name === '+' || name === '-') {
    const added = kinds[0]!.type === 'date' && constantOf(operands[1]!);
    if (typeof added === 'number' && added !== 0 && Math.abs(added) < ONE_SECOND)
      setting.report({ code: 'comparison.days' });
  }
  if (Object.hasOwn(SIGNATURES, name)) return resultOf(name as keyof typeof SIGNATURES, operands, kinds, setting);
  return {};
}

/** An object may have members that have no rules, so a name is only a fault if it looks like a slip. */
export function memberOf({ type, members }: Kind, key: Syntax, { report }: Setting): Kind {
  if (typeof key !== 'string') return {};
  if (key === 'length' && (type === 'text' || type === 'list')) return { type: 'number' };
  const known = members?.();
  if (known?.has(key)) return known.get(key)!();
  const hint = suggesting(key, [...(known?.keys() ?? [])]);
  const hasNoMembers = type && type !== 'object' && !/^\d+$/.test(key);
  if (hasNoMembers || hint.suggestion) report({ code: 'unknownField', params: { name: key, ...hint } });
  return {};
}

function comparisonFault(operator: string, operands: Syntax[], [left, right]: Kind[]): Fault | undefined {
  if (!EQUALITIES.includes(operator) && operands.some(isComparison)) return { code: 'comparison.chained' };
  const [a, b] = operands.map(constantOf);
  if (a === undefined && b === undefined) return kindsFault(left!, right!);
  if (a !== undefined && b !== undefined) return undefined;
  return a === undefined ? constantFault(left!, operator, b) : constantFault(right!, operator, a);
}

function resultOf(name: keyof typeof SIGNATURES, operands: Syntax[], kinds: Kind[], setting: Setting): Kind {
  const [type, ...takes] = SIGNATURES[name];
  for (const [index, allowed] of takes.entries()) {
    const [operand, given] = [operands[index], kinds[index]?.type];
    if (given && !allowed.includes(given)) setting.report({ code: 'function.type', params: { name } });
    if (allowed === DATE && typeof operand === 'string' && Number.isNaN(timeOf(operand))) {
      setting.report({ code: 'value.isoDate', params: { value: operand } });
    }
  }
  if (name === 'contains') checkContains(operands, kinds, setting);
  if (name !== 'pluck') return { type, letters: own(LETTERS, name) };
  const plucked = memberOf(kinds[0]!.items?.() ?? {}, operands[1]!, setting);
  return { type, items: () => plucked };
}

function checkContains(operands: Syntax[], [whole, part]: Kind[], { report }: Setting): void {
  const [list, item] = operands.map(constantOf);
  if (Array.isArray(list) && item === undefined) for (const member of list) report(constantFault(part!, '===', member));
  if (item !== undefined) report(constantFault(whole!.items?.() ?? { letters: whole!.letters }, '===', item));
}

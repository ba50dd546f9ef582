import { formatPath } from '@val/core/tree';
import { timeOf } from '../expressions/functions.js';
import { pathsRead } from '../expressions/reads.js';
import { isOperation, type Syntax } from '../expressions/syntax.js';
import { encode } from '../format/constants.js';
import type { Fault } from '../problems/finding.js';
import { applied, COMPARISONS, EQUALITIES } from './comparisons.js';
import { constantOf } from './expressions.js';

const MOST_TESTS = 50;

/** A comparison of something with a constant. */
interface Test {
  /** What is compared, as text that is the same for the same expression. */
  readonly subject: string;
  readonly name: string;
  readonly constant: unknown;
  readonly passes: (value: unknown) => boolean;
}

/** The operands of a run of one operator, such as the three of `a && b && c`. */
const operandsOf = (operator: string, syntax: Syntax): Syntax[] =>
  isOperation(syntax) && syntax[0] === operator
    ? syntax.slice(1).flatMap((part) => operandsOf(operator, part))
    : [syntax];

const asNumber = (constant: unknown): number => (typeof constant === 'number' ? constant : timeOf(constant));

function testIn(syntax: Syntax): Test[] {
  if (!isOperation(syntax) || !COMPARISONS.includes(syntax[0])) return [];
  const [operator, left, right] = syntax as [string, Syntax, Syntax];
  const [a, b] = [constantOf(left), constantOf(right)];
  if ((a === undefined) === (b === undefined)) return [];
  const [subject, constant] = a === undefined ? [left, b] : [right, a];
  // Between two texts there is no telling which others lie.
  if (!EQUALITIES.includes(operator) && Number.isNaN(asNumber(constant))) return [];
  const passes = (value: unknown): boolean =>
    Boolean(a === undefined ? applied(operator, value, constant) : applied(operator, constant, value));
  return [{ subject: JSON.stringify(subject), name: formatPath(pathsRead(subject)[0] ?? []), constant, passes }];
}

/** Values that between them give every outcome that the tests can have: the constants, and those around them. */
function samplesFor(tests: readonly Test[]): unknown[] {
  const constants = tests.map(({ constant }) => constant);
  const points = constants
    .map(asNumber)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const around = points.flatMap((point, index) => [point - 1, point, (point + (points[index + 1] ?? point + 2)) / 2]);
  return [
    null,
    `not ${JSON.stringify(encode(constants))}`,
    ...constants,
    ...around,
    ...around.map((time) => new Date(time)),
  ];
}

/** The name of something that the operands compare in such ways that they never all have the outcome. */
function neverAll(operands: readonly Syntax[], outcome: boolean): string | undefined {
  const bySubject = new Map<string, Test[]>();
  for (const test of operands.flatMap(testIn))
    bySubject.set(test.subject, [...(bySubject.get(test.subject) ?? []), test]);
  const contradicts = (tests: Test[]): boolean =>
    tests.length <= MOST_TESTS &&
    !samplesFor(tests).some((value) => tests.every(({ passes }) => passes(value) === outcome));
  return [...bySubject.values()].find(contradicts)?.[0]!.name;
}

/** What makes a condition, or a part of it, always come out the same. */
export function conditionFaults(syntax: Syntax): Fault[] {
  if (typeof syntax === 'string') return [{ code: 'condition.text', params: { value: syntax } }];
  if (!isOperation(syntax)) return [];
  const [operator] = syntax;
  if (operator === '!') return conditionFaults(syntax[1]!);
  if (operator !== '&&' && operator !== '||') return [];

  const operands = operandsOf(operator, syntax);
  const name = neverAll(operands, operator === '&&');
  if (name === undefined) return operands.flatMap(conditionFaults);
  return [{ code: operator === '&&' ? 'condition.never' : 'condition.always', params: { name } }];
}

import type { Params } from '@val/core';
import jsep from 'jsep';
import { SyntaxFault } from '../errors.js';
import { limits } from '../limits.js';
import type { ProblemCode } from '../problems/en.js';
import { suggesting } from '../problems/nearest.js';
import type { functions } from './functions.js';
import { commonMistake } from './mistakes.js';
import type { Syntax } from './syntax.js';

type Node = jsep.CoreExpression & { start?: number };

/** The part of jsep's parser class that is used here. Its typings leave the class out. */
interface JsepParser {
  index: number;
  readonly expr: string;
  gobbleExpression(): Node | false;
  gobbleToken(): Node | false;
  gobbleBinaryOp(): string | false;
  gobbleSpaces(): void;
}

const BINARY = new Set('|| && ?? == != === !== < <= > >= + - * / %'.split(' '));
const ONE = [1, 1] as const;
const TWO = [2, 2] as const;
const SOME = [1, Infinity] as const;

// prettier-ignore
const ARGUMENTS: Record<keyof typeof functions, readonly [least: number, most: number]> = {
  length: ONE, isEmpty: ONE, contains: TWO, startsWith: TWO, endsWith: TWO, lower: ONE, upper: ONE, trim: ONE,
  abs: ONE, floor: ONE, ceil: ONE, round: [1, 2], min: SOME, max: SOME, sum: SOME, pluck: TWO,
  date: ONE, now: [0, 0], today: [0, 0], year: ONE, month: ONE, day: ONE, addDays: TWO, daysBetween: TWO, yearsBetween: TWO,
};

function refuse(code: ProblemCode, position: number, params?: Params): never {
  throw new SyntaxFault(code, position, params);
}

/** jsep's nodes have no position, and its hooks are shared with every other user of jsep, so a subclass adds them. */
class Parser extends (jsep as unknown as { Jsep: new (text: string) => JsepParser }).Jsep {
  override gobbleToken(): Node | false {
    this.gobbleSpaces();
    const start = this.index;
    const node = super.gobbleToken();
    if (node) node.start ??= start;
    return node;
  }

  override gobbleBinaryOp(): string | false {
    const operator = super.gobbleBinaryOp();
    if (operator && !BINARY.has(operator)) {
      refuse('expression.operator', this.index - operator.length, { found: operator });
    }
    return operator;
  }
}

/** Parses an expression, or throws an `ExpressionError`. */
export function parse(source: string): Syntax {
  if (typeof source !== 'string') refuse('expression.noValue', 0);
  const max = limits.expressionLength;
  if (source.length > max) refuse('expression.long', max, { max });
  const parser = new Parser(source);
  try {
    const node = parser.gobbleExpression();
    const [found] = /^(?:\p{L}+|.)/su.exec(source.slice(parser.index)) ?? [];
    if (found) refuse('expression.unexpected', parser.index, { found });
    return convert(node || refuse('expression.noValue', parser.index), 0);
  } catch (error) {
    const { description = 'Nested too deeply' } = error as { description?: string };
    const position = Math.min(parser.index, source.length);
    const fault =
      error instanceof SyntaxFault
        ? error
        : new SyntaxFault('expression.syntax', position, { detail: description.trim() });
    throw commonMistake(source, fault) ?? fault;
  }
}

/** A `parse` that reads each text once. */
export function parserWithMemory(): (source: string) => Syntax {
  const parsed = new Map<string, Syntax>();
  return (source) => parsed.get(source) ?? parsed.set(source, parse(source)).get(source)!;
}

function convert(node: Node | null, around: number): Syntax {
  const at = node?.start ?? around;
  const inner = (child: jsep.Expression | null): Syntax => convert(child as Node | null, at);
  switch (node?.type) {
    case 'Literal':
      return literal(node, at);
    case 'ThisExpression':
      return ['this'];
    case 'Identifier':
      // jsep takes any character beyond ASCII for a letter, so a pasted “quote” would be a field that is never set.
      if (!/^[\p{ID_Continue}$]+$/u.test(node.name)) refuse('expression.character', at, { found: node.name });
      if (node.name === 'undefined') return null;
      return node.name === 'value' ? ['value'] : ['.', ['this'], node.name];
    case 'MemberExpression':
      return ['.', inner(node.object), node.computed ? inner(node.property) : (node.property as jsep.Identifier).name];
    case 'ArrayExpression':
      return ['[]', ...node.elements.map(inner)];
    case 'ConditionalExpression':
      return ['?', inner(node.test), inner(node.consequent), inner(node.alternate)];
    case 'BinaryExpression':
      return [node.operator, inner(node.left), inner(node.right)];
    case 'UnaryExpression':
      if (node.operator === '!') return ['!', inner(node.argument)];
      if (node.operator !== '-' && node.operator !== '+') refuse('expression.operator', at, { found: node.operator });
      return ['*', inner(node.argument), node.operator === '-' ? -1 : 1];
    case 'CallExpression':
      return [functionName(node, at), ...node.arguments.map(inner)];
    default:
      return refuse('expression.manyValues', at);
  }
}

function literal({ value, raw }: jsep.Literal, at: number): Syntax {
  if (typeof value === 'number' && (!Number.isFinite(value) || /^0\d/.test(raw)))
    refuse('expression.number', at, { found: raw });
  // jsep would read '\u0041' as 'u0041'.
  const escape = [...raw.matchAll(/\\./gs)].find(([text]) => !/\\[nrtbfv\\'"]/.test(text));
  if (escape) refuse('expression.escape', at + escape.index, { found: escape[0] });
  return value instanceof RegExp ? refuse('expression.manyValues', at) : value;
}

function functionName({ callee, arguments: given }: jsep.CallExpression, at: number): string {
  if (callee.type !== 'Identifier') refuse('expression.method', at);
  const { name } = callee as jsep.Identifier;
  if (!Object.hasOwn(ARGUMENTS, name))
    refuse('expression.function', at, { name, ...suggesting(name, Object.keys(ARGUMENTS)) });
  const [least, most] = ARGUMENTS[name as keyof typeof functions];
  const count = least === most ? `${least}` : most === Infinity ? `${least}+` : `${least}-${most}`;
  if (given.length < least || given.length > most) refuse('expression.arguments', at, { name, count });
  return name;
}

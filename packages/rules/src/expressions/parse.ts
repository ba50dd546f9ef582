import jsep from 'jsep';
import { ExpressionError } from '../errors.js';
import { limits } from '../limits.js';
import type { functions } from './functions.js';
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

function refuse(cause: string, position = 0): never {
  throw new ExpressionError(cause, position);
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
    if (operator && !BINARY.has(operator)) refuse(`There is no operator ${operator}`, this.index - operator.length);
    return operator;
  }
}

/** Parses an expression, or throws an `ExpressionError`. */
export function parse(source: string): Syntax {
  if (typeof source !== 'string') refuse('Expected a text');
  if (source.length > limits.expressionLength) {
    refuse(`More than ${limits.expressionLength} characters`, limits.expressionLength);
  }
  const parser = new Parser(source);
  try {
    const node = parser.gobbleExpression();
    const stray = source[parser.index];
    if (stray) refuse(stray === '=' ? 'Unexpected "=" (to compare, write ==)' : `Unexpected "${stray}"`, parser.index);
    return convert(node || refuse('Expected a value', parser.index), 0);
  } catch (error) {
    if (error instanceof ExpressionError) throw error;
    const { description = 'Nested too deeply' } = error as { description?: string };
    return refuse(description.trim(), Math.min(parser.index, source.length));
  }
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
      if (!/^[\p{ID_Continue}$]+$/u.test(node.name)) refuse(`Unexpected character in ${node.name}`, at);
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
      if (node.operator !== '-' && node.operator !== '+') refuse(`There is no operator ${node.operator}`, at);
      return ['*', inner(node.argument), node.operator === '-' ? -1 : 1];
    case 'CallExpression':
      return [functionName(node, at), ...node.arguments.map(inner)];
    default:
      return refuse('Expected one value', at);
  }
}

function literal({ value, raw }: jsep.Literal, at: number): Syntax {
  if (typeof value === 'number' && (!Number.isFinite(value) || /^0\d/.test(raw))) refuse(`${raw} is no number`, at);
  // jsep would read '\u0041' as 'u0041'.
  const escape = [...raw.matchAll(/\\./gs)].find(([text]) => !/\\[nrtbfv\\'"]/.test(text));
  if (escape) refuse(`There is no escape ${escape[0]}`, at + escape.index);
  return value instanceof RegExp ? refuse('Expected one value', at) : value;
}

function functionName({ callee, arguments: given }: jsep.CallExpression, at: number): string {
  if (callee.type !== 'Identifier') refuse('There are no methods (write lower(name), not name.toLowerCase())', at);
  const { name } = callee as jsep.Identifier;
  if (!Object.hasOwn(ARGUMENTS, name)) refuse(`There is no function ${name}`, at);
  const [least, most] = ARGUMENTS[name as keyof typeof functions];
  const wanted = least === most ? least : most === Infinity ? `${least} or more` : `${least} or ${most}`;
  if (given.length < least || given.length > most)
    refuse(`${name} takes ${wanted} argument${most === 1 ? '' : 's'}`, at);
  return name;
}

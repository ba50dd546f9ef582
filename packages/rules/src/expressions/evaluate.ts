import { readPath } from '@val/core/tree';
import { functions, timeOf } from './functions.js';
import { isOperation, type Syntax } from './syntax.js';

type Binary = (a: unknown, b: unknown) => unknown;

/**
 * What JavaScript's operators may be given. An object would be asked for its `valueOf`, which the input controls, so a
 * date becomes its time and any other object is null.
 */
function primitive(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  return Number.isNaN(timeOf(value)) ? null : timeOf(value);
}

/** Applies an operator to two primitives, or gives `otherwise`. Text beside a date is read as a date. */
function onPrimitives(operate: (a: number, b: number) => unknown, otherwise: Binary): Binary {
  return (a, b) => {
    const dated = typeof a === 'object' || typeof b === 'object';
    const [x, y] = [a, b].map((side) => (dated && typeof side === 'string' ? timeOf(side) : primitive(side)));
    return x === null || y === null ? otherwise(a, b) : operate(x as number, y as number);
  };
}

const narrow = (value: number): number => (typeof value === 'bigint' ? Number(value) : value);
const arithmetic = (operate: (a: number, b: number) => number): Binary =>
  onPrimitives(
    (a, b) => operate(narrow(a), narrow(b)),
    () => null,
  );
const ordering = (operate: (a: number, b: number) => boolean): Binary => onPrimitives(operate, () => false);
// oxlint-disable-next-line eqeqeq -- the language's == is JavaScript's
const equal = onPrimitives((a, b) => a == b, Object.is);
const identical: Binary = (a, b) => typeof a === typeof b && equal(a, b);

function member(holder: unknown, key: unknown): unknown {
  if (typeof key !== 'string' && typeof key !== 'number') return null;
  if (typeof holder !== 'string' && !Array.isArray(holder)) return readPath(holder, [key]);
  return Object.hasOwn(Object(holder), key) ? holder[key as number] : null;
}

const operations: Record<string, (...operands: unknown[]) => unknown> = {
  ...functions,
  '.': member,
  '[]': (...items) => items,
  '?': (test, then, otherwise) => (test ? then : otherwise),
  '!': (a) => !a,
  '&&': (a, b) => a && b,
  '||': (a, b) => a || b,
  '??': (a, b) => a ?? b,
  '==': equal,
  '!=': (a, b) => !equal(a, b),
  '===': identical,
  '!==': (a, b) => !identical(a, b),
  '<': ordering((a, b) => a < b),
  '<=': ordering((a, b) => a <= b),
  '>': ordering((a, b) => a > b),
  '>=': ordering((a, b) => a >= b),
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  '%': arithmetic((a, b) => a % b),
};

/** No operation has an effect or throws, so all operands are worked out first, even those of `&&`. Missing is null. */
export function evaluate(syntax: Syntax, model: unknown, value: unknown): unknown {
  if (!isOperation(syntax)) return syntax;
  const [name, operands] = [syntax[0], syntax.slice(1)];
  let result = name === 'this' ? model : value;
  if (name !== 'this' && name !== 'value') {
    result = operations[name]!(...operands.map((operand) => evaluate(operand, model, value)));
  }
  return typeof result === 'function' || typeof result === 'symbol' ? null : (result ?? null);
}

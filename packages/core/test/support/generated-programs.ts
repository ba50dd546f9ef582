import { inspect } from 'node:util';
import type * as Val from '@val/core';
import type { Call } from './generated-checks.js';

// A validator as the builder calls that make it. Being data, it can be built with any copy of the library, printed as
// code, and shrunk.

export type Library = typeof Val;
export type Callback = (...args: any[]) => unknown;

/** One line of a validator, such as `v.ruleFor('a').required()`. */
export type Statement = Call[];
export type Program = Statement[];

/** An argument that holds more calls: a block of rules, a chain for an element, or a nested validator. */
export class Nested {
  constructor(
    readonly kind: 'block' | 'chain' | 'validator',
    readonly program: Program,
  ) {}
}

/** An argument that is a user's function, or is made around one. `self` names the validator that it stands in. */
export class Own {
  constructor(
    readonly kind: 'function' | 'computed' | 'mapped' | 'rule' | 'schema' | 'self',
    readonly callback: Callback = () => {},
    readonly waits = false,
  ) {}
}

/** Gives the function that the library gets in place of a user's. */
export type Spy = (callback: Callback, waits: boolean) => Callback;

const promising: Spy = (callback, waits) => (waits ? async (...args) => callback(...args) : callback);

/** Whether the argument is an object of other arguments, as the cases of `variants` are. */
const isGroup = (arg: any): arg is Record<string, unknown> =>
  Object.values(arg ?? {}).some((member) => member instanceof Nested || member instanceof Own);

const mapGroup = (group: Record<string, unknown>, change: (member: unknown) => unknown) =>
  Object.fromEntries(Object.entries(group).map(([key, member]) => [key, change(member)]));

export function build(library: Library, program: Program, spy = promising): Val.Validator<any, any> {
  // A condition that is written twice must be one function, since it is then asked once.
  const spied = { sync: new Map<Callback, Callback>(), async: new Map<Callback, Callback>() };
  function functionOf({ callback, waits }: Own) {
    const known = waits ? spied.async : spied.sync;
    if (!known.has(callback)) known.set(callback, spy(callback, waits));
    return known.get(callback)!;
  }

  function ownArgument(own: Own, validator: unknown) {
    const callback = functionOf(own);
    const compute = own.waits ? library.computedAsync : library.computed;
    switch (own.kind) {
      case 'function':
        return callback;
      case 'computed':
        return compute(callback);
      case 'mapped':
        return compute(callback).map((value) => value);
      case 'rule': {
        const test = (value: unknown, params: unknown, run: unknown) => callback(value, params, run) as boolean;
        return library.defineRule({ code: 'mine', message: '{label} breaks {limit}', async: own.waits, test });
      }
      case 'schema':
        return { '~standard': { version: 1, vendor: 'other', validate: (value: unknown) => callback(value) } };
      case 'self':
        return () => validator;
    }
  }

  function argument(arg: unknown, validator: unknown): unknown {
    if (arg instanceof Own) return ownArgument(arg, validator);
    if (!(arg instanceof Nested)) return isGroup(arg) ? mapGroup(arg, (member) => argument(member, validator)) : arg;
    if (arg.kind === 'validator') return create(arg.program);
    return (chain: unknown) => write(arg.program, arg.kind === 'chain' ? chain : validator, validator);
  }

  function write(statements: Program, start: unknown, validator: unknown) {
    for (const statement of statements) {
      let target: any = start;
      for (const [method, ...args] of statement) target = target[method](...args.map((a) => argument(a, validator)));
    }
  }

  const create = (statements: Program) => library.createValidator<any, any>((v) => write(statements, v, v));
  return create(program);
}

/** The same rules, with the async form of every condition. */
export function withAsyncConditions(program: Program): Program {
  const inside = (arg: unknown): unknown => {
    if (arg instanceof Nested) return new Nested(arg.kind, withAsyncConditions(arg.program));
    return isGroup(arg) ? mapGroup(arg, inside) : arg;
  };
  const change = ([method, ...args]: Call): Call => {
    if (method !== 'when' && method !== 'unless') return [method, ...args.map(inside)];
    return [`${method}Async`, new Own('function', (args[0] as Own).callback, true), ...args.slice(1).map(inside)];
  };
  return program.map((statement) => statement.map(change));
}

export const oneLine = (value: unknown, depth = 8) => inspect(value, { depth, breakLength: Infinity, compact: true });

export function printOwn({ kind, callback, waits }: Own) {
  const source = `${waits ? 'async ' : ''}${String(callback).replace(/\s+/g, ' ')}`;
  const computed = `${waits ? 'computedAsync' : 'computed'}(${source})`;
  return {
    function: source,
    computed,
    mapped: `${computed}.map((value) => value)`,
    rule: `defineRule({ code: 'mine', message: '{label} breaks {limit}', async: ${waits}, test: ${source} })`,
    schema: `{ '~standard': { version: 1, vendor: 'other', validate: ${source} } }`,
    self: '() => v',
  }[kind];
}

function printArgument(arg: unknown): string {
  if (arg instanceof Own) return printOwn(arg);
  if (arg instanceof Nested) {
    if (arg.kind === 'validator') return print(arg.program);
    return arg.kind === 'block' ? `() => ${printBody(arg.program, 'v')}` : `(c) => ${printBody(arg.program, 'c')}`;
  }
  if (arg instanceof Date) return `new Date('${arg.toISOString()}')`;
  if (typeof arg === 'function') return arg === Boolean ? 'Boolean' : String(arg);
  if (!isGroup(arg)) return oneLine(arg);
  const members = Object.entries(arg).map(([key, member]) => `${key}: ${printArgument(member)}`);
  return `{ ${members.join(', ')} }`;
}

function printBody(program: Program, start: string) {
  const printCall = ([method, ...args]: Call) => `.${method}(${args.map(printArgument).join(', ')})`;
  const lines = program.map((statement) => `\n${start}${statement.map(printCall).join('')};`);
  return `{${lines.join('').replaceAll('\n', '\n  ')}\n}`;
}

export const print = (program: Program) => `createValidator((v) => ${printBody(program, 'v')})`;

/** The list without each of its items in turn, and then with each one made smaller. */
export function* smallerLists<T>(list: T[], smallerItems: (item: T) => Iterable<T>): Generator<T[]> {
  for (const index of list.keys()) yield list.toSpliced(index, 1);
  for (const [index, item] of list.entries()) for (const smaller of smallerItems(item)) yield list.with(index, smaller);
}

function* smallerArguments(arg: unknown): Generator {
  if (arg instanceof Nested) {
    for (const program of smallerPrograms(arg.program)) yield new Nested(arg.kind, program);
  } else if (isGroup(arg)) {
    for (const [key, member] of Object.entries(arg))
      for (const smaller of smallerArguments(member)) yield { ...arg, [key]: smaller };
  }
}

function* smallerCalls(call: Call): Generator<Call> {
  for (const [index, arg] of call.entries())
    for (const smaller of smallerArguments(arg)) yield call.with(index, smaller) as Call;
}

/** Programs with a call or a line less, or a block's lines in its place. Some are no longer legal. */
export function* smallerPrograms(program: Program): Generator<Program> {
  yield* smallerLists(program, (statement) => smallerLists(statement, smallerCalls));
  for (const [index, statement] of program.entries()) {
    for (const arg of statement.flat())
      if (arg instanceof Nested && arg.kind !== 'chain') yield program.toSpliced(index, 1, ...arg.program);
  }
}

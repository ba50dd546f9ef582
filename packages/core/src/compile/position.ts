import { formatSegment, type Segment } from '../paths/path.js';
import type { ChainPlan, ListenerGroup, ModelPlan, Place } from '../plan/nodes.js';
import type { ModelCallback } from '../tree/nodes.js';
import type { ValueType } from '../values/value-types.js';
import { call, Code, js } from './code.js';
import { Program } from './program.js';
import { Writer } from './writer.js';

// What an emitter knows of the position in the generated code where it writes. Every generated function has the
// variables `settings`, `depth` and `sink`.

/** A path that is known in generated code: keys as they are, and the variable of a loop's index. */
export type Route = readonly (Segment | Code)[];

/** One generated function. */
export interface Unit {
  readonly program: Program;
  readonly code: Writer;
  /** How many more steps of nested validators it takes in. V8 does not optimise a function of any size. */
  budget: number;
  /** How many validators deep the models that it takes in are, below its own. */
  height: number;
  /** It is part of a recursion, and so is called for each node. */
  recurs?: boolean;
}

/**
 * A variable for a sink. To make one takes as long as to check a small model, so the variable starts as `UNOPENED`,
 * which is empty and only ever read. `opened` makes the sink if need be, for code that reports to it or passes it on.
 */
export interface SinkAt {
  readonly name: Code;
  readonly opened: Code;
}

export const openSink = (name: Code): SinkAt => ({ name, opened: name });

/** The two that a `Site` has. They are one variable unless something parses the value. */
export interface Values {
  readonly value: Code;
  readonly visible: Code;
}

/** The variables of an early chain, between its early steps and its turn. */
export interface Held extends Values {
  readonly sink: SinkAt;
  readonly hasRun: Code;
  readonly goesOn: Code;
}

/** What the walker keeps in a `Scope`, as variables. */
export interface ModelAt {
  readonly plan: ModelPlan;
  readonly input: Code;
  readonly value: Code;
  readonly result: Code;
  /** For each of those two that may change, the object that is not a copy of the code's own and must not be written to. */
  readonly originals: Values;
  /** Its sink, which is not that of the position inside an alternative of `anyOf` or an early chain. */
  readonly sink: SinkAt;
  /** Makes the site of the model, or with `hasSite` is the variable that holds it. */
  owner: Code;
  hasSite?: boolean;
  /** From the input, unless that differs from call to call of the function, or has the key of a record. */
  readonly route: Route | undefined;
  /** The variable with the route as text, once some code needs it. */
  path?: Code;
  /** Below the function's own model. */
  readonly depth: number;
  /** The top of the model's code. */
  readonly declarations: Writer;
  readonly answers: { readonly sync: Map<ModelCallback, Code>; readonly async: Map<ModelCallback, Code> };
  readonly events: Map<ListenerGroup, Code>;
  readonly held: Map<ChainPlan, Held>;
}

/** A position among rules. */
export interface At {
  readonly unit: Unit;
  readonly code: Writer;
  readonly model: ModelAt;
  readonly sink: SinkAt;
  /** The position is in a loop, or in a function that others share. */
  readonly isRepeated?: boolean;
  /** The statement that leaves when the sink has enough errors. */
  readonly exit: Code;
  /** In an alternative whose errors are of no interest, the statement that leaves it in place of reporting one. */
  readonly giveUp?: Code | undefined;
}

export const runOf = ({ sink }: Pick<At, 'sink'>): Code => js`${sink.opened}.run`;

/** The arguments of `siteAt` that the position does not give anyway. */
export interface SiteParts {
  readonly up: Code;
  readonly index?: Code;
  readonly key?: Code;
}

/** A position among the steps of a value. */
export interface ValueAt extends At, Values {
  /** For naming variables. */
  readonly name: string;
  readonly place: Place;
  readonly route: Route | undefined;
  /** What the value's site is made from. See `siteOf`. */
  readonly site: () => SiteParts;
  /** The statement that ends the chain, and that for when it has come past its last step. */
  readonly end: Code;
  readonly done: Code | undefined;
  /** Whether the chain has an error so far. It is set if some step asks. */
  readonly hasFailed: Code | undefined;
  /** What the steps so far have shown: that the value is not missing, and its type if it is not. */
  readonly isPresent: boolean;
  readonly type: ValueType | undefined;
  /** The first type that some step asks for, which the value is likely to have. */
  readonly expectedType: ValueType | undefined;
}

/** As much as the test of a pure check needs. */
export type TestAt = At & Pick<ValueAt, 'value' | 'isPresent' | 'type' | 'expectedType'>;

/** Whether the code for a node returns what it waits for. Such code is always the last in its function. */
export const waits = ({ unit }: At, node: { readonly waits: boolean }): boolean => unit.program.canWait && node.waits;

export const use = ({ unit }: Pick<At, 'unit'>, value: unknown, hint: string): Code => unit.program.use(value, hint);

/** Makes the site of a value. It is written where one is needed, which on valid input is seldom. */
export function siteOf(at: At & Pick<ValueAt, 'name' | 'place' | 'value' | 'site'>): Code {
  const { up, index, key } = at.site();
  return call(js`siteAt`, use(at, at.place, `${at.name} place`), up, at.model.value, at.value, index, key);
}

/** The site of the model, made once, for code that needs it on valid input too. */
export function ownerOfModel({ model }: At): Code {
  if (!model.hasSite) model.owner = model.declarations.const('site', model.owner);
  model.hasSite = true;
  return model.owner;
}

export const depthOf = (offset: number): Code => (offset === 0 ? js`depth` : js`depth + ${offset}`);

/** The path as `formatPath` writes it. */
export function pathCode(route: Route): Code {
  let before = js``;
  let text = '';
  route.forEach((key, position) => {
    if (key instanceof Code) {
      before = js`${before}${`${text}[`} + ${key} + `;
      text = ']';
    } else text += formatSegment(key, position === 0);
  });
  return js`${before}${text}`;
}

import { formatSegment, type Segment } from '../paths/path.js';
import type { ListenerGroup, ModelPlan, Place } from '../plan/nodes.js';
import type { ModelCallback } from '../tree/nodes.js';
import type { ValueType } from '../values/value-types.js';
import { call, Code, js } from './code.js';
import { Program } from './program.js';
import { Writer } from './writer.js';

// What an emitter knows of the spot in the generated code where it writes. There the variable `sink` always has the
// errors so far.

/** A path that is known in generated code: keys as they are, and the variable of a loop's index. */
export type Route = readonly (Segment | Code)[];

/** One generated function. */
export interface Unit {
  readonly program: Program;
  readonly code: Writer;
  /** The code is for runs that can wait. In any other, nothing does. */
  readonly canWait: boolean;
  /** The code is for calls without options. */
  readonly hasDefaults: boolean;
  /** How many more steps of nested validators it takes in. V8 does not optimise a function of any size. */
  budget: number;
  /** How many validators deep the models that it takes in are, below its own. */
  height: number;
}

/** What the walker keeps in a `Scope`, as variables. */
export interface ModelAt {
  readonly plan: ModelPlan;
  readonly value: Code;
  /** Its run, which differs from that of the spot inside an alternative of `anyOf`. */
  readonly run: Code;
  /** Makes the site of the model. */
  owner: Code;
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
}

/** A spot among rules. */
export interface At {
  readonly unit: Unit;
  readonly code: Writer;
  readonly model: ModelAt;
  /** The sink to report to or pass on, and its run. */
  readonly sink: Code;
  readonly run: Code;
  /** The spot is in a loop, or in a function that others share. */
  readonly isRepeated?: boolean;
  /** The statement that leaves when the run has enough errors. */
  readonly exit: Code;
}

/** The arguments of `siteAt` that the spot does not give anyway. */
export interface SiteParts {
  readonly up: Code;
  readonly index?: Code;
  readonly key?: Code;
}

/** A spot among the steps of a value. */
export interface ValueAt extends At {
  /** For naming variables. */
  readonly name: string;
  readonly place: Place;
  readonly route: Route | undefined;
  readonly value: Code;
  /** What the value's site is made from, or the variable that holds it. See `siteOf`. */
  readonly site: (() => SiteParts) | Code;
  /** The statement that ends the chain. */
  readonly end: Code;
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
export const waits = ({ unit }: At, node: { readonly waits: boolean }): boolean => unit.canWait && node.waits;

export const use = ({ unit }: At, value: unknown, hint: string): Code => unit.program.use(value, hint);

/** Makes the site of a value. It is written where one is needed, which on valid input is seldom. */
export function siteOf(at: At & Pick<ValueAt, 'name' | 'place' | 'value' | 'site'>): Code {
  if (at.site instanceof Code) return at.site;
  const { up, index, key } = at.site();
  return call(js`siteAt`, use(at, at.place, `${at.name} place`), up, at.model.value, at.value, index, key);
}

/** The site of the model, made once, for code that needs it on valid input too. */
export function ownerOfModel({ model }: At): Code {
  if (model.owner.text.includes('(')) model.owner = model.declarations.const('site', model.owner);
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

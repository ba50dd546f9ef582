import type { Path } from '../paths/path.js';

let programs = 0;
let forbidden = false;

// Past this many values a function is too large for V8 to optimise, and what is left goes to the walker.
const MOST_VALUES = 400;

/** A path in generated code: keys as they are, and `{ variable }` for the index of a loop. */
export type Route = readonly (Path[number] | { readonly variable: string })[];

/** A key as a literal. This is the only way in which anything from a rule gets into the source. */
export const literal = (key: Path[number]): string => JSON.stringify(key);

export const segmentsCode = (route: Route): string =>
  `[${route.map((key) => (typeof key === 'object' ? key.variable : literal(key))).join()}]`;

/** Generated source, and the values that it uses. Functions, messages and parameters are passed in, never written. */
export class Program {
  readonly #values = new Map<unknown, string>();
  #names = 0;
  #room = MOST_VALUES;

  /** The name under which the code sees a value. */
  use(value: unknown): string {
    return this.#values.get(value) ?? this.#values.set(value, `k${this.#values.size}`).get(value)!;
  }

  /** A name that is not in use, for a variable or a label. */
  fresh(): string {
    return `v${this.#names++}`;
  }

  /** Whether there is room for the code of one more value. */
  hasRoom(): boolean {
    return this.#room-- > 0;
  }

  /** The rule of `read`: whether a property is not from `Object.prototype`. V8 folds the test of the prototype away. */
  #counts(holder: string, at: string): string {
    return `(${this.use(Object.prototype)}[${at}]===undefined||Object.hasOwn(${holder},${at}))`;
  }

  /** Declares `name` as the property of an object. */
  read(name: string, holder: string, key: Path[number]): string {
    const at = literal(key);
    return `${name}=${holder}[${at}];if(!${this.#counts(holder, at)})${name}=undefined;`;
  }

  /** An expression for the value at a path, by the rule of `readPath`. It uses the variable `field`. */
  readPath(holder: string, path: Path): string {
    const steps = path.map((key) => {
      const at = literal(key);
      return `field=${canHoldCode('field', key)}&&${this.#counts('field', at)}?field[${at}]:undefined`;
    });
    return `(${[`field=${holder}`, ...steps].join()})`;
  }

  /** Makes the function, or gives undefined where code generation is forbidden. That is tried only once. */
  build<F>(parameters: string, body: string): F | undefined {
    if (forbidden) return undefined;
    // The number makes each source unique: V8 would otherwise let validators of one structure share type feedback.
    const source = `"use strict";const [${[...this.#values.values()].join()}]=k;return function compiled(${parameters}){${body}}//${programs++}`;
    try {
      // oxlint-disable-next-line typescript/no-implied-eval -- this is the compiler
      return new Function('k', source)([...this.#values.keys()]);
    } catch (error) {
      if ((error as Error).name === 'SyntaxError') throw error;
      forbidden = true;
      return undefined;
    }
  }
}

export const isObjectCode = (name: string): string =>
  `(typeof ${name}==="object"&&${name}!==null&&!Array.isArray(${name}))`;

/** `canHold`, written out. */
export const canHoldCode = (name: string, key: Path[number]): string =>
  typeof key === 'number' ? `(typeof ${name}==="object"&&${name}!==null)` : isObjectCode(name);

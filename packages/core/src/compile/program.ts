import type { Segment } from '../paths/path.js';
import type { Mode } from '../run/options.js';
import { Code, js, member } from './code.js';
import { Names } from './names.js';
import * as runtime from './runtime.js';
import { Writer } from './writer.js';

let programs = 0;
let isForbidden = false;

/** Generated functions, and the values that they use. Callbacks, messages and labels are passed in, never written. */
export class Program {
  readonly names = new Names();
  readonly #values = new Map<unknown, Code>();
  readonly #functions = new Map<object, Code>();
  readonly #unwritten: (() => void)[] = [];
  readonly #writers: Writer[] = [];
  readonly #keys = new Set<Segment>();

  /** The code is for these options. Without `canWait` it is for runs in which nothing waits. */
  constructor(
    readonly mode: Mode,
    readonly canWait: boolean,
  ) {}

  /** The name under which the code sees a value. */
  use(value: unknown, hint: string): Code {
    return this.#values.get(value) ?? this.#values.set(value, this.names.fresh(hint)).get(value)!;
  }

  /** The name of the function for a subject, which `write` writes once. That is how functions recur and are shared. */
  functionFor(subject: object, hint: string, write: (name: Code, code: Writer) => void): Code {
    if (!this.#functions.has(subject)) {
      const name = this.names.fresh(hint);
      this.#functions.set(subject, name);
      this.#unwritten.push(() => write(name, this.#writer()));
    }
    return this.#functions.get(subject)!;
  }

  /** Reads a property by the rule of `read`. Unless `Object.prototype` has the key, that is a plain read. */
  read(holder: Code, key: Segment): Code {
    if (key in Object.prototype) return js`read(${holder}, ${key})`;
    this.#keys.add(key);
    return member(holder, key);
  }

  /** Writes the functions that have been asked for, and gives the tests for whether `Object.prototype` has a key that they read. */
  finish(): Code[] {
    for (const write of this.#unwritten) write();
    this.#unwritten.length = 0;
    return [...this.#keys].map((key) => js`${member(js`Object.prototype`, key)} !== undefined`);
  }

  /** Makes the function `entry`. It is undefined where code generation is forbidden, which is tried only once. */
  build<Entry>(entry: Code): Entry | undefined {
    if (isForbidden) return undefined;
    const functions = this.#writers.map((writer) => writer.lines().join('\n'));
    return this.#evaluate([...functions, `return ${entry.text};`].join('\n\n'));
  }

  #writer(): Writer {
    const writer = new Writer(this.names);
    this.#writers.push(writer);
    return writer;
  }

  #evaluate<Entry>(functions: string): Entry | undefined {
    const words = new Set(functions.match(/\w+/g));
    const helpers = Object.keys(runtime).filter((name) => words.has(name));
    const source = [
      // The number makes each source unique: V8 would otherwise let validators of one structure share type feedback.
      `'use strict'; // program ${programs++}`,
      `const { ${helpers.join(', ')} } = runtime;`,
      `const [${[...this.#values.values()].map(({ text }) => text).join(', ')}] = values;`,
      '',
      functions,
    ].join('\n');
    try {
      // oxlint-disable-next-line typescript/no-implied-eval -- this is the compiler
      return new Function('runtime', 'values', source)(runtime, [...this.#values.keys()]);
    } catch (error) {
      if ((error as Error).name === 'SyntaxError') throw error;
      isForbidden = true;
      return undefined;
    }
  }
}

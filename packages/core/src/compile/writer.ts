import { Code, js } from './code.js';
import { Names } from './names.js';

/** Writes indented statements. An emitter that uses it has the shape of the code that it writes. */
export class Writer {
  readonly #names: Names;
  readonly #lines: (string | Writer)[] = [];
  #indent: string;

  constructor(names: Names, indent = '') {
    this.#names = names;
    this.#indent = indent;
  }

  /** Statements, without their semicolons. */
  do(...statements: Code[]): void {
    for (const { text } of statements) this.#line(`${text};`);
  }

  /** A statement that ends in the conjunction of the tests, with a line for each. */
  doAll(head: Code, tests: readonly Code[]): void {
    this.#line(head.text);
    this.#indented(() =>
      tests.forEach((test, at) => this.#line(`(${test.text})${at < tests.length - 1 ? ' &&' : ';'}`)),
    );
  }

  const(hint: string, value: Code): Code {
    const name = this.#names.fresh(hint);
    this.do(js`const ${name} = ${value}`);
    return name;
  }

  let(hint: string, value: Code): Code {
    const name = this.#names.fresh(hint);
    this.do(js`let ${name} = ${value}`);
    return name;
  }

  /** A body in braces. `close` follows them, as the `);` of a call whose last argument is a function. */
  block(head: Code, body: () => void, close: Code = js``): void {
    this.#line(`${head.text} {`.trimStart());
    this.#indented(body);
    this.#line(`}${close.text}`);
  }

  /** Two bodies, the second opening where the first closes. */
  blocks(head: Code, first: () => void, between: Code, second: () => void, close: Code = js``): void {
    this.#line(`${head.text} {`);
    this.#indented(first);
    this.block(js`}${between}`, second, close);
  }

  if(test: Code, then: Code | (() => void), otherwise?: () => void): void {
    if (then instanceof Code) this.do(js`if (${test}) ${then}`);
    else if (otherwise) this.blocks(js`if (${test})`, then, js` else`, otherwise);
    else this.block(js`if (${test})`, then);
  }

  /** The body, under the test if there is one. */
  under(test: Code | undefined | false, body: () => void): void {
    if (test) this.if(test, body);
    else body();
  }

  /** A body that gets a statement with which to leave it. It has a label only if it uses that, which is the result. */
  leavable(hint: string, body: (leave: Code) => void): boolean {
    const label = this.#names.fresh(hint);
    const start = this.#lines.length;
    body(js`break ${label}`);
    const lines = this.#lines.slice(start);
    if (!lines.some((line) => typeof line === 'string' && line.endsWith(`break ${label.text};`))) return false;
    this.#lines.length = start;
    this.#line(`${label.text}: {`);
    for (const line of lines) this.#lines.push(typeof line === 'string' ? `  ${line}` : line.#shifted());
    this.#line('}');
    return true;
  }

  /** A writer for this position, for lines that are known only once what follows has been written. */
  reserve(): Writer {
    const writer = new Writer(this.#names, this.#indent);
    this.#lines.push(writer);
    return writer;
  }

  lines(): string[] {
    return this.#lines.flatMap((line) => (typeof line === 'string' ? line : line.lines()));
  }

  #line(text: string): void {
    this.#lines.push(this.#indent + text);
  }

  #indented(body: () => void): void {
    this.#indent += '  ';
    body();
    this.#indent = this.#indent.slice(2);
  }

  #shifted(): this {
    this.#indent += '  ';
    this.#lines.forEach((line, at) => (this.#lines[at] = typeof line === 'string' ? `  ${line}` : line.#shifted()));
    return this;
  }
}

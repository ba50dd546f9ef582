/** Writes one function. Text gets in only as a JSON literal, and any other value only by a name. */
export class Code {
  readonly #lines: string[] = [];
  readonly #constants = new Map<string, unknown>();
  #depth = 0;

  /** A name under which the function sees the value. */
  constant(hint: string, value: unknown): string {
    const name = `${hint}${this.#constants.size}`;
    this.#constants.set(name, value);
    return name;
  }

  line(text: string): void {
    this.#lines.push('  '.repeat(this.#depth) + text);
  }

  block(head: string, writeBody: () => void): void {
    this.line(`${head} {`);
    this.#depth++;
    writeBody();
    this.#depth--;
    this.line('}');
  }

  /** Writes the body under a condition, or as it is if there is none. */
  when(condition: string | undefined, writeBody: () => void): void {
    if (condition) this.block(`if (${condition})`, writeBody);
    else writeBody();
  }

  /** The function that was written. */
  build<F>(): F {
    // As `const`, the values are known to the optimiser, which then inlines the small functions among them.
    const names = [...this.#constants.keys()].join(', ');
    const source = `'use strict';\nconst [${names}] = constants;\nreturn ${this.#lines.join('\n')};`;
    // oxlint-disable-next-line typescript/no-implied-eval -- see the class's comment
    return new Function('constants', source)([...this.#constants.values()]) as F;
  }
}

export const literal = (text: string): string => JSON.stringify(text);

export function mayGenerateCode(): boolean {
  const code = new Code();
  code.line('true');
  try {
    return code.build();
  } catch {
    return false;
  }
}

import { Code } from './code.js';

/** Gives out the names of a program. Each ends in a number, so none is a keyword, a global or part of the runtime. */
export class Names {
  readonly #counts = new Map<string, number>();

  /** Only the ASCII letters and digits of the hint are used, since it may be a key that a user chose. */
  fresh(hint: string): Code {
    const words = hint.match(/[A-Za-z][A-Za-z\d]*/g) ?? ['value'];
    const stem = words.join('_').slice(0, 40);
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    return new Code(`${stem}_${count}`);
  }
}

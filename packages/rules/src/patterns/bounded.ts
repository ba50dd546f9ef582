import { allowance } from './allowance.js';
import { backtrack } from './backtrack.js';
import { parsePattern, type Part } from './syntax.js';

/** Whether a pattern matches a text, or undefined if finding out took too much work. */
export type Matcher = (text: string) => boolean | undefined;

/**
 * A `RegExp` that cannot hang in the two methods that a check calls. Both only say whether there is a match, and say no
 * if they had to stop. It is still a `RegExp`, since forms, JSON Schema and `toRules` read its source and flags.
 */
export class BoundedPattern extends RegExp {
  #matcher: Matcher | undefined;

  /** The smaller matcher, which is all that a browser gets. */
  protected matcherFor(tree: Part): Matcher {
    const { unicode, sticky } = this;
    const within = allowance();
    return (text) => within(text.length, (spend) => backtrack(tree, { text, unicode, sticky }, spend));
  }

  /** Undefined if it had to stop. */
  decide(text: string): boolean | undefined {
    if (!this.#matcher) {
      const tree = parsePattern(this);
      // A pattern without a tree is refused in a stored document, so this one was written in code.
      this.#matcher = tree ? this.matcherFor(tree) : (whole) => super[Symbol.search](whole) >= 0;
    }
    return this.#matcher(text);
  }

  override test(text: string): boolean {
    return this.decide(text) === true;
  }

  override [Symbol.search](text: string): number {
    return this.test(text) ? 0 : -1;
  }
}

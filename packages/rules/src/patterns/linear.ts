import { allowance } from './allowance.js';
import { automatonFor } from './automaton.js';
import { backtrack } from './backtrack.js';
import { BoundedPattern, type Matcher } from './bounded.js';
import type { Part } from './syntax.js';
import { quickLengths } from './worst-case.js';

/**
 * The pattern of a validator that has the last word. `RegExp` answers where it cannot be slow, and the automaton almost
 * all the rest. What the automaton finds costly, a long count, is often easy for backtracking, so that has a last try.
 */
export class LinearPattern extends BoundedPattern {
  protected override matcherFor(tree: Part): Matcher {
    const { unicode, sticky } = this;
    const [isQuick, plain] = [quickLengths(tree, this), new RegExp(this)];
    const automaton = automatonFor(tree);
    const [firstTry, lastTry] = [allowance(), allowance()];
    return (text) => {
      if (isQuick(text.length)) return text.search(plain) >= 0;
      const search = { text, unicode, sticky };
      return (
        firstTry(text.length, (spend) => automaton(search, spend)) ??
        // Its steps count twice, since it comes on top of the automaton's work.
        lastTry(text.length, (spend) => backtrack(tree, search, (units) => spend(2 * units)))
      );
    };
  }
}

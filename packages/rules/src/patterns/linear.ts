import { allowance } from './allowance.js';
import { automatonFor } from './automaton.js';
import { backtracker, BoundedPattern, type Matcher } from './bounded.js';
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
    const [automaton, within] = [automatonFor(tree), allowance()];
    const lastTry = backtracker(tree, this);
    return (text) => {
      if (isQuick(text.length)) return text.search(plain) >= 0;
      return within(text.length, (spend) => automaton({ text, unicode, sticky }, spend)) ?? lastTry(text);
    };
  }
}

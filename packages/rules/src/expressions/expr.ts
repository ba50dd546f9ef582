import { callbackFor, type Expression } from './callback.js';
import { parse } from './parse.js';

/**
 * A predicate that survives as JSON, so that it can be stored and runs in the browser too. Names are the model's
 * fields; in `must` and `where`, `value` is the checked value. A mistake throws an `ExpressionError` at once.
 *
 * @example
 * v.ruleFor((m) => m.explanation).required().when(expr('q1 || q2'));
 * v.ruleFor('total', expr<number>("sum(pluck(lines, 'amount'))")).lessThan(1000);
 */
export function expr<Result = boolean>(source: string): Expression<NoInfer<Result>> {
  return callbackFor(source, parse(source)) as Expression<Result>;
}

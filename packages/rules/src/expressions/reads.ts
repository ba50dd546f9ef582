import type { PathPattern } from '@val/core/tree';
import { isOperation, type Syntax } from './syntax.js';

/**
 * The places in the model that an expression reads, each with all that is below it. `value` is the place of the checked
 * value. A member that is chosen at run time is `null`.
 */
export function pathsRead(syntax: Syntax, value: PathPattern = ['value']): PathPattern[] {
  const paths: PathPattern[] = [];
  const note = (node: Syntax): void => {
    const path = placeOf(node);
    if (path) paths.push(path);
  };
  const placeOf = (node: Syntax): PathPattern | undefined => {
    if (!isOperation(node)) return undefined;
    const [name, ...operands] = node;
    if (name === 'this' || name === 'value') return name === 'this' ? [] : value;
    if (name !== '.') {
      operands.forEach(note);
      return undefined;
    }
    const [holder, key] = operands as [Syntax, Syntax];
    note(key);
    const base = placeOf(holder);
    return base && [...base, typeof key === 'string' || typeof key === 'number' ? key : null];
  };
  note(syntax);
  return paths;
}

export const readsClock = (syntax: Syntax): boolean =>
  isOperation(syntax) && (syntax[0] === 'now' || syntax[0] === 'today' || syntax.some(readsClock));

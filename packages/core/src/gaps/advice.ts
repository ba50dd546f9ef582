import { formatPath, type PathPattern } from '../paths/path.js';
import type { Claim, Place } from './place.js';

// The messages of gaps. Each says what gets through, why, and how to mend it.

export type Loop = 'ruleForEach' | 'ruleForValues';

const named = (path: PathPattern): string => (path.length === 0 ? 'The model' : `"${formatPath(path)}"`);

const TYPE_IT = 'Add a type check such as string(), number() or setValidator()';

function cause(place: Place, claims: readonly Claim[]): string {
  const causes = new Set(place.typedAs().flatMap((guard) => guard.map(([choice]) => choice.cause)));
  if (place.isWarned) return `its type check is only a warning. ${TYPE_IT} that is no warning`;
  if (causes.has('filter')) {
    return 'its type check is for the elements that where() selects. Add a loop without where() that checks their type';
  }
  if (causes.has('condition')) {
    return 'its type check is under a condition. Put one after when() or outside its block, or give otherwise() one too, such as absent()';
  }
  if (causes.has('set')) return `its type check is in a rule set that may be off. ${TYPE_IT} outside the set`;
  if (causes.has('case')) return `one of its variants or alternatives gives it no type. ${TYPE_IT} to each`;
  if (claims.length > 0 && claims.every(({ says }) => says === 'name')) {
    return `another rule names it, so it is kept, but it has no rule of its own. ${TYPE_IT}`;
  }
  return `none of its checks gives it a type. ${TYPE_IT}, or a bare ruleFor() if any value will do`;
}

export const untyped = (path: PathPattern, place: Place, claims: readonly Claim[]): string =>
  `${named(path)} takes a value of any type: ${cause(place, claims)}.`;

export const uncheckedContents = (path: PathPattern, loop: Loop): string =>
  `${named(path)} takes a value of any type: no rule is about it. Add ${loop}() with a type check, or a bare ${loop}() if any value will do.`;

export const nullElement = (path: PathPattern): string =>
  `${named(path)} may be null, which its checks skip. Add required() or notNull() to its chain, or present() if null is meant to pass.`;

export const idleBranch = (path: PathPattern, keys: readonly string[]): string =>
  `${named(path)} has a nested validator under a condition. While that is not running, its keys (${keys.join(', ')}) pass unchecked. Choose the validator with variants(), or take it out of the condition.`;

import type { CompleteValidator } from '../derive/complete-type.js';
import { isOnModel } from '../derive/map-tree.js';
import { demand } from '../errors/val-error.js';
import { defaultOptionsOf } from '../run/default-options.js';
import type { ChainNode, Describable, RuleNode } from '../tree/nodes.js';
import { rewriteTree } from '../tree/rewrite.js';
import { chainsOf, pathsNamedBy, stepsOf, validatorsOf } from '../tree/traverse.js';
import { fromTree } from '../validator/from-tree.js';
import { isValidator } from '../validator/is-validator.js';
import type { Validator } from '../validator/validator.js';
import type { Flat, Inferred, InferredInput, Taking } from './inferred.js';
import type { WithInput } from './marks.js';
import { proven, type Inferring } from './proven.js';

type Extended<Base, More> = Base extends unknown
  ? More extends unknown
    ? Flat<Omit<Base, keyof More> & More>
    : never
  : never;
type Or<Input, Model> = [Input] extends [never] ? Model : Input;
type ExtendedInput<Base, BaseInput, More, MoreInput> = [BaseInput | MoreInput] extends [never]
  ? never
  : Extended<Or<BaseInput, Base>, Or<MoreInput, More>>;

/**
 * A proven validator with more properties. A repeated key replaces the base's chain for it, and the base's rules across
 * fields stay. `entries` may be another proven validator.
 *
 * @example
 * const admin = extend(user, { scope: (c) => c.required().oneOf(['all', 'own']) });
 */
export function extend<T, C, More, MoreContext, Input = never, MoreInput = never>(
  base: WithInput<CompleteValidator<T, C>, Input>,
  other: WithInput<CompleteValidator<More, MoreContext>, MoreInput>,
  rules?: (validator: Validator<Extended<T, More>, C & MoreContext>) => unknown,
): CompleteValidator<Extended<T, More>, C & MoreContext> & Taking<ExtendedInput<T, Input, More, MoreInput>>;
export function extend<T, C, E extends Record<string, Inferring<C>>, Input = never>(
  base: WithInput<CompleteValidator<T, C>, Input>,
  entries: E,
  rules?: (validator: Validator<Extended<T, Inferred<E>>, C>) => unknown,
): CompleteValidator<Extended<T, Inferred<E>>, C> & Taking<ExtendedInput<T, Input, Inferred<E>, InferredInput<E>>>;
export function extend(base: unknown, entries: unknown, rules?: unknown): unknown {
  demand(isValidator(base), 'extend', 'a validator instance');
  demand(typeof entries !== 'function', 'extend', "a function for each property's name, or a validator");
  const more = isValidator(entries) ? entries : proven('extend', entries, undefined);
  const defaults = defaultOptionsOf(base);
  // Options hold for a whole run, so those of the second could loosen the base's rules.
  const agrees = Object.entries(defaultOptionsOf(more)).every(([name, value]) => Reflect.get(defaults, name) === value);
  demand(agrees, 'extend', 'a second validator with no options that the base lacks. Call withOptions() on the result');
  const replaced = new Set(ownChainsOf(more).map(({ path }) => `${path[0]}`));
  const gone = new Set<RuleNode>(ownChainsOf(base).filter(({ path }) => replaced.has(`${path[0]}`)));
  // What the base says of its own model is no longer true of this one.
  const {
    description: _text,
    examples: _examples,
    ...kept
  } = rewriteTree(base.describe(), {
    nested: (_, place) => isOnModel(place),
    rule: (node, original) => (node.kind === 'chain' && gone.has(original) ? node.dependents : node),
  });
  const added = rules === undefined ? [more] : [more, proven('extend', {}, rules)];
  const included = added.map((one): RuleNode => ({ kind: 'include', tree: one.describe() }));
  const extended = fromTree(Object.freeze({ ...kept, name: 'Validator', rules: [...kept.rules, ...included] }));
  return Object.keys(defaults).length > 0 ? extended.withOptions(defaults) : extended;
}

/**
 * The chains that say what a property is: a proven validator's entries, or else those that name no other property. Those of
 * the validators that get the model as a whole, such as its variants, count too.
 */
function ownChainsOf(validator: Describable, seen = new Set<Describable>()): ChainNode[] {
  const all = chainsOf(validator.describe().rules).filter(({ compute }) => !compute);
  const chains = all.filter(({ path }) => path.length > 0);
  const own = all.some(({ isEntry }) => isEntry)
    ? chains.filter(({ isEntry }) => isEntry)
    : chains.filter(({ steps }) => steps.flatMap(pathsNamedBy).length === 0);
  const inner = all
    .filter(({ path }) => path.length === 0)
    .flatMap(stepsOf)
    .flatMap(validatorsOf)
    .filter((one) => !seen.has(one) && seen.add(one));
  return [...own, ...inner.flatMap((one) => ownChainsOf(one, seen))];
}

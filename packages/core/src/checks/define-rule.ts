import { demand } from '../errors/val-error.js';
import type { AnyRule, Params, Rule, RuleTraits } from '../tree/rule.js';
import { valueTypes, type TypeOf, type ValueType } from '../values/value-types.js';

/** The test of a check that has nothing left to test. Compiled code leaves it out. */
export const pass = (): boolean => true;

/**
 * Defines a check, to be added to a chain with `use`.
 *
 * @example
 * const even = defineRule({ code: 'even', type: 'number', test: (n) => n % 2 === 0, message: '{label} must be even' });
 * v.ruleFor((m) => m.seats).use(even);
 */
export function defineRule<const Type extends ValueType, P extends object = Params>(
  rule: Rule<TypeOf<Type>, P> & { readonly type: Type; readonly seesMissing?: false },
): Rule<TypeOf<Type>, P>;
export function defineRule<const Type extends ValueType, P extends object = Params>(
  rule: Rule<TypeOf<Type> | null | undefined, P> & { readonly type: Type },
): Rule<TypeOf<Type>, P>;
export function defineRule<V = unknown, P extends object = Params>(rule: Rule<V, P>): Rule<V, P>;
export function defineRule(rule: Rule): Rule {
  demandRule(rule, 'defineRule');
  return Object.freeze(rule);
}

/** `defineRule` for Val's own checks, which may have traits. */
export function builtIn<P extends object = Params, const Type extends ValueType | undefined = undefined>(
  rule: Rule<TypeOf<Type>, P> & RuleTraits<TypeOf<Type>, P> & { readonly type?: Type },
): AnyRule {
  return defineRule({ ...(rule as Rule), builtIn: true });
}

export function demandRule(rule: Rule, call: string): void {
  demand(rule?.code && typeof rule.test === 'function', call, 'a rule with a code and a test function');
  demand(
    rule.type === undefined || Object.hasOwn(valueTypes, rule.type),
    call,
    "a known type, such as 'string', or none",
  );
}

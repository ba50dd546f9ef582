import { demand } from '../errors/val-error.js';
import { isObject, isRecord } from '../paths/read.js';
import type { BuiltInCheck, Params, Rule, RuleTraits, Signature } from '../tree/rule.js';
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
): Rule<TypeOf<Type>, P> & { readonly type: Type };
export function defineRule<const Type extends ValueType, P extends object = Params>(
  rule: Rule<TypeOf<Type> | null | undefined, P> & { readonly type: Type },
): Rule<TypeOf<Type>, P> & { readonly type: Type };
export function defineRule<V = unknown, P extends object = Params>(rule: Rule<V, P>): Rule<V, P>;
export function defineRule(rule: Rule): Rule {
  demandRule(rule, 'defineRule');
  return Object.freeze(rule);
}

/** `defineRule` for Val's own checks, which may have traits. */
export function builtIn<P extends object = Params, const Type extends ValueType | undefined = undefined>(
  rule: Rule<TypeOf<Type>, P> & RuleTraits<TypeOf<Type>, P> & Signature & { readonly type?: Type },
): BuiltInCheck {
  const wording: RuleTraits['wording'] = (shown, args) => rule.wording?.(shown, args) ?? 'default';
  return Object.freeze({ ...(rule as Rule), wording, builtIn: true });
}

const isKeywords = (schema: unknown): boolean =>
  isRecord(schema) && Object.values(schema).every((value) => typeof value !== 'function');

export function demandRule(rule: Rule, call: string): void {
  demand(
    typeof rule?.code === 'string' && rule.code && typeof rule.test === 'function',
    call,
    'a rule with a code and a test function',
  );
  demand(typeof (rule.message ?? '') === 'string', call, 'its message as text');
  demand(isObject(rule.params ?? {}), call, 'its params as an object');
  demand(
    typeof rule.jsonSchema === 'function' || isKeywords(rule.jsonSchema || {}),
    call,
    'keywords or a function for jsonSchema',
  );
  demand(rule.accepts == null || typeof rule.accepts === 'function', call, 'a function for accepts');
  demand(
    rule.type === undefined || (typeof rule.type === 'string' && Object.hasOwn(valueTypes, rule.type)),
    call,
    "a known type, such as 'string', or none",
  );
}

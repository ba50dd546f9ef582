import { demandRule } from '../checks/define-rule.js';
import { demand } from '../errors/val-error.js';
import { isRecord } from '../paths/read.js';
import { pathOf, type Selector } from '../paths/selector.js';
import { constantsOf, isConstant } from '../tree/declared-type.js';
import type { Action, Argument, StepOf } from '../tree/nodes.js';
import type { Params, Rule, Signature } from '../tree/rule.js';
import { copyData } from '../values/copy.js';
import { unwrap } from './computed.js';

type Arguments = Record<string, Argument>;

export const constant = (value: unknown): Argument => ({ kind: 'constant', value });

/** A function is a selector. Any other value that is not `computed` is a constant. */
export function toArgument(given: unknown): Argument {
  if (typeof given === 'function') return { kind: 'property', path: pathOf(given as Selector<unknown>) };
  if (typeof given !== 'object') return constant(given);
  return unwrap(given) ?? constant(copyData(given));
}

function addArguments(args: Arguments, values: Params, wrap: (value: unknown) => Argument): Arguments {
  for (const name of Object.keys(values)) if (values[name] !== undefined) args[name] = wrap(values[name]);
  return args;
}

export const defaultArguments = ({ params }: Rule): Arguments => (params ? addArguments({}, params, constant) : {});

/** A check with its arguments, unless they are constants that make no sense. */
export function soundAction(rule: Rule, args: Arguments): Action {
  const action = { kind: 'check', rule, args } as StepOf<'check'>;
  const sound = !rule.accepts || !isConstant(action) || rule.accepts(constantsOf(action));
  demand(sound, rule.code, 'arguments of the right type, size and order');
  return action;
}

/** A check that is added with `use`. */
export function ruleAction(rule: Rule, params: unknown): Action {
  demandRule(rule, 'use');
  demand(params == null || isRecord(params), 'use', "the rule's parameters as an object");
  const { parameters } = rule as Signature;
  if (isRecord(parameters)) demandOptions(params, Object.keys(parameters), rule.code);
  return soundAction(rule, addArguments(defaultArguments(rule), params ?? {}, toArgument));
}

/** The options of a call. One with a mistyped name would otherwise be left out in silence. */
export function demandOptions(options: unknown, names: readonly string[], call: string): Params {
  if (options == null) return {};
  const known = isRecord(options) && Object.keys(options).every((name) => names.includes(name));
  demand(known, call, names.length > 0 ? `its options as { ${names.join(', ')} }` : 'no options');
  return options;
}

/** Refuses an argument too many that could hold rules, as in `array(validator)`, since they would never run. */
export function demandNoRules(surplus: unknown, call: string): void {
  const isComposite = typeof surplus === 'function' || (typeof surplus === 'object' && surplus !== null);
  demand(!isComposite, call, 'no further argument');
}

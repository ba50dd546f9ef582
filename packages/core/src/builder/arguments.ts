import { copyData } from '../bind/copy.js';
import { constantsOf, isConstant } from '../checks/declared-type.js';
import { demandRule, type Params, type Rule } from '../checks/define-rule.js';
import { demand } from '../errors.js';
import { pathOf, type Selector } from '../paths/selector.js';
import type { Action, Argument, StepOf } from '../tree/nodes.js';
import { unwrap } from './computed.js';

const constant = (value: unknown): Argument => ({ kind: 'constant', value });

function toArgument(given: unknown): Argument {
  if (typeof given === 'function') return { kind: 'property', path: pathOf(given as Selector<unknown>) };
  return unwrap(given) ?? constant(copyData(given));
}

/** A check with its arguments. Among `given` a function is a selector; `fixed` holds values to take as they are. */
export function checkAction(rule: Rule, given: Params = {}, fixed: Params = {}): Action {
  demandRule(rule, 'use');
  const args: Record<string, Argument> = {};
  for (const [name, value] of Object.entries({ ...rule.params, ...fixed })) {
    if (value !== undefined) args[name] = constant(value);
  }
  for (const [name, value] of Object.entries(given)) if (value !== undefined) args[name] = toArgument(value);

  const action = { kind: 'check', rule, args } as StepOf<'check'>;
  const sound = !rule.accepts || !isConstant(action) || rule.accepts(constantsOf(action));
  demand(sound, rule.code, 'arguments of the right type, size and order');
  return action;
}

import { demandRule } from '../checks/define-rule.js';
import { demand } from '../errors/val-error.js';
import { pathOf, type Selector } from '../paths/selector.js';
import { constantsOf, isConstant } from '../tree/declared-type.js';
import type { Action, Argument, StepOf } from '../tree/nodes.js';
import type { Params, Rule } from '../tree/rule.js';
import { copyData } from '../values/copy.js';
import { unwrap } from './computed.js';

const constant = (value: unknown): Argument => ({ kind: 'constant', value });

function toArgument(given: unknown): Argument {
  if (typeof given === 'function') return { kind: 'property', path: pathOf(given as Selector<unknown>) };
  return unwrap(given) ?? constant(copyData(given));
}

/** A check with its arguments. Among `given` a function is a selector; `fixed` holds values to take as they are. */
export function checkAction(rule: Rule, given?: Params, fixed?: Params): Action {
  demandRule(rule, 'use');
  const args: Record<string, Argument> = {};
  const add = (values: Params | undefined, wrap: (value: unknown) => Argument): void => {
    for (const name of values ? Object.keys(values) : [])
      if (values![name] !== undefined) args[name] = wrap(values![name]);
  };
  add(rule.params, constant);
  add(fixed, constant);
  add(given, toArgument);

  const action = { kind: 'check', rule, args } as StepOf<'check'>;
  const sound = !rule.accepts || !isConstant(action) || rule.accepts(constantsOf(action));
  demand(sound, rule.code, 'arguments of the right type, size and order');
  return action;
}

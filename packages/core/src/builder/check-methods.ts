import * as checks from '../checks/index.js';
import { demand, demandFunction } from '../errors/val-error.js';
import { readPath } from '../paths/read.js';
import { pathOf } from '../paths/selector.js';
import type { Action, Argument, Step } from '../tree/nodes.js';
import type { BuiltInCheck, IsoOrder } from '../tree/rule.js';
import { valueTypes } from '../values/value-types.js';
import { constant, defaultArguments, demandNoRules, demandOptions, soundAction, toArgument } from './arguments.js';

/** Makes a check's action from the arguments of a call, and the steps that the chain has so far. */
type Method = (given: unknown[], earlier: readonly Step[]) => Action;

/** The shorter ways to call some checks, each as the arguments that it stands for. */
const SHORTHANDS: Record<string, ((given: unknown[]) => unknown[]) | undefined> = {
  length: ([min, max = min]) => [min, max],
  url: ([options]) => [Array.isArray(options) ? { protocols: options } : options],
  ipAddress: ([version]) => [{ version }],
  unique: ([by]) => [{ by }],
};

function argumentOf({ code, parameters }: BuiltInCheck, name: string, given: unknown): Argument {
  const kind = parameters![name];
  if (kind === 'predicate') return constant(demandFunction(given, code));
  if (kind !== 'key?') return toArgument(given);
  if (typeof given === 'function') return constant(given);
  demand(typeof given === 'string', code, 'a function or a path, if anything');
  const path = pathOf(given);
  return constant((item: unknown) => readPath(item, path));
}

/**
 * What the text names, if an order check with these bounds is about ISO text. An ISO check that is conditional, or only
 * warns, leaves room for numbers and dates, so after one it takes a bound that is text to say so.
 */
function isoOrderOf(bounds: readonly unknown[], earlier: readonly Step[]): IsoOrder | undefined {
  if (bounds.some(valueTypes.numeric)) return undefined;
  let order: IsoOrder | undefined;
  for (const step of earlier) {
    if (step.kind === 'parse') order = undefined;
    if (step.kind !== 'check' || !step.rule.builtIn) continue;
    const isCertain = step.conditions.length === 0 && !step.warning;
    if (isCertain || bounds.some(valueTypes.string)) order = (step.rule as BuiltInCheck).orders ?? order;
  }
  return order;
}

function methodFor(rule: BuiltInCheck): Method {
  const { code, parameters = {} } = rule;
  const names = Object.keys(parameters).filter((name) => name !== 'iso');
  const needed = names.filter((name) => !parameters[name]!.endsWith('?'));
  const optional = names.filter((name) => !needed.includes(name));
  const shorthand = SHORTHANDS[code];

  return (written, earlier) => {
    const given = shorthand ? shorthand(written) : written;
    const args = defaultArguments(rule);
    for (let at = 0; at < needed.length; at++) {
      const name = needed[at]!;
      demand(given[at] != null || parameters[name] === 'value', code, `a value for ${name}`);
      if (given[at] !== undefined) args[name] = argumentOf(rule, name, given[at]);
    }

    if (optional.length === 0) demandNoRules(given[needed.length], code);
    else {
      const options = demandOptions(given[needed.length], optional, code);
      for (const name of optional) if (options[name] !== undefined) args[name] = argumentOf(rule, name, options[name]);
    }

    const iso = parameters.iso && isoOrderOf(given, earlier);
    if (iso) args.iso = constant(iso);
    return soundAction(rule, args);
  };
}

/** The chain's method for each built-in check. Those about several fields are the validator's. */
export const checkMethods = Object.values(checks)
  .filter((rule) => !rule.parameters?.fields)
  .map((rule): [name: string, method: Method] => [rule.code, methodFor(rule)]);

import type { Params } from '@val/core';
import { formatPath, pathOf, type Argument, type StepOf } from '@val/core/tree';
import { syntaxOf, type Expression } from '../expressions/callback.js';
import { encode } from '../format/constants.js';
import { refuse, type Scope } from './scope.js';

/** A check's arguments, as members of its rule. */
export function parametersOf({ rule, args }: StepOf<'check'>, scope: Scope): Params {
  const stored: Record<string, unknown> = {};
  for (const [name, arg] of Object.entries(args)) {
    const isDefault = arg.kind === 'constant' && arg.value === rule.params?.[name];
    if (!rule.builtIn) stored[name] = argumentOf(arg, scope);
    else if (arg.kind === 'constant' && !isDefault) Object.assign(stored, builtInConstant(rule, name, arg.value));
    else if (name === 'pattern') refuse('its pattern is not a constant');
    else if (!isDefault) stored[name] = argumentOf(arg, scope);
  }
  if (rule.builtIn) return stored;
  return Object.keys(stored).length > 0 ? { params: stored } : {};
}

/** The other fields that a check names. They stay in a server-only rule, since they tell which types are read alike. */
export function fieldsNamedBy({ args }: StepOf<'check'>): Params {
  const params = Object.entries(args).flatMap(([name, arg]) =>
    arg.kind === 'property' ? [[name, { field: formatPath(arg.path) }] as const] : [],
  );
  return {
    params: params.length > 0 ? Object.fromEntries(params) : undefined,
    fields: args.fields?.kind === 'properties' ? args.fields.paths.map(formatPath) : undefined,
  };
}

function argumentOf(arg: Argument, scope: Scope): unknown {
  if (arg.kind === 'constant') return constantOf(arg.value);
  if (arg.kind === 'computed') {
    return arg.async || arg.pick
      ? refuse('its argument is a function')
      : { expr: scope.source(arg.compute, 'argument') };
  }
  for (const path of arg.kind === 'property' ? [arg.path] : arg.paths) scope.read(path);
  return arg.kind === 'property' ? { field: formatPath(arg.path) } : arg.paths.map(formatPath);
}

const constantOf = (value: unknown): unknown =>
  value === null ? null : (encode(value) ?? refuse('its argument is not data'));

function builtInConstant(rule: object, name: string, value: unknown): Params {
  const source = syntaxOf(value) === undefined ? undefined : (value as Expression).source;
  if (name === 'where') return { where: source ?? refuse('its predicate is a function') };
  if (name === 'by') return { by: source === undefined ? selectedPath(value) : { expr: source } };
  if (name === 'pattern') return constantOf(value) as Params;
  // The check shows an enum or a Set as the list that it stands for.
  const shown = name === 'values' ? (rule as { show(params: Params): Params }).show({ values: value }).values : value;
  // An object is equal only to itself, and a copy read from the document is another.
  const compared = [shown].flat();
  if (compared.some((item) => Object(item) === item && (name === 'values' || !Object(encode(item)).date))) {
    refuse('its argument is an object');
  }
  if (name === 'other' && Array.isArray(value)) refuse('its argument is an object');
  return { [name]: constantOf(shown) };
}

function selectedPath(selector: unknown): string {
  try {
    return formatPath(pathOf(selector as never));
  } catch {
    return refuse('its key is a function');
  }
}

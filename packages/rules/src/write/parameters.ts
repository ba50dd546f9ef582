import type { Params } from '@val/core';
import { formatPath, pathOf, type Argument, type BuiltInCheck, type StepOf } from '@val/core/tree';
import { KNOWN_NAMES } from '../check/rule-shapes.js';
import { syntaxOf, type Expression } from '../expressions/callback.js';
import { encode } from '../format/constants.js';
import { refuse, type Scope } from './scope.js';

/** A check's arguments, as members of its rule. */
export function parametersOf({ rule, args }: StepOf<'check'>, scope: Scope): Params {
  if (rule.builtIn) return builtInParameters(rule, args, scope);
  const params = Object.entries(args).map(([name, arg]) => [name, argumentOf(arg, scope)]);
  // Where Val has a check of the same name, `params` says that this is not that one.
  return params.length > 0 || KNOWN_NAMES.includes(rule.code) ? { params: Object.fromEntries(params) } : {};
}

function builtInParameters(rule: BuiltInCheck, args: StepOf<'check'>['args'], scope: Scope): Params {
  const stored: Record<string, unknown> = {};
  for (const [name, arg] of Object.entries(args)) {
    if (arg.kind !== 'constant') {
      if (rule.parameters?.[name] === 'pattern') refuse('its pattern is not a constant');
      stored[name] = argumentOf(arg, scope);
    } else if (arg.value !== rule.params?.[name]) Object.assign(stored, builtInConstant(rule, name, arg.value));
  }
  return stored;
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

function builtInConstant(rule: BuiltInCheck, name: string, value: unknown): Params {
  const source = syntaxOf(value) === undefined ? undefined : (value as Expression).source;
  switch (rule.parameters?.[name]) {
    case 'predicate':
      return { [name]: source ?? refuse('its predicate is a function') };
    case 'key?':
      return { [name]: source === undefined ? selectedPath(value) : { expr: source } };
    case 'pattern':
      return constantOf(value) as Params;
    case 'values': {
      // The check shows an enum or a Set as the list that it stands for.
      const list = rule.show!({ [name]: value })[name] as unknown[];
      for (const item of list) demandComparable(item, rule.code !== 'oneOf');
      return { [name]: constantOf(list) };
    }
    case 'value':
      demandComparable(value, true);
  }
  return { [name]: constantOf(value) };
}

/** An object is equal only to itself, and a copy read from the document is another. Some checks compare dates by time. */
function demandComparable(value: unknown, comparesDates: boolean): void {
  const isDate = Object.hasOwn(Object(encode(value)), 'date');
  if (Object(value) === value && !(isDate && comparesDates)) refuse('its argument is an object');
}

function selectedPath(selector: unknown): string {
  try {
    return formatPath(pathOf(selector as never));
  } catch {
    return refuse('its key is a function');
  }
}

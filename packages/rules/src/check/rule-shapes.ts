import { checks } from '@val/core/tree';
import { isPlain } from '../format/constants.js';
import { builtInCheck, RESERVED_NAMES } from '../format/rules.js';
import { own, ownMembers } from '../format/vocabulary.js';
import * as is from './shapes.js';
import { argument, constant, expression, path, patternFault } from './value-shapes.js';

/** The rules that are no check, each with the keys that it needs. The last holds what it nests. */
const STRUCTURES: Record<string, readonly string[]> = {
  must: ['expr'],
  setValidator: ['model'],
  variants: ['by', 'cases'],
  each: ['items'],
  eachValue: ['items'],
  eachKey: ['items'],
  tuple: ['slots'],
  anyOf: ['alternatives'],
};

/** The names that the format gives a meaning to. */
export const KNOWN_NAMES = [...Object.keys(checks), ...Object.keys(STRUCTURES)].sort();

export function neededParameters(check: string): readonly string[] {
  const parameters = Object.entries(builtInCheck(check)?.parameters ?? {});
  return own(STRUCTURES, check) ?? parameters.filter(([, kind]) => !kind.endsWith('?')).map(([name]) => name);
}

export const guards = { when: is.oneOrMore(expression), unless: is.oneOrMore(expression) };
const modifiers = {
  ...guards,
  message: is.text,
  code: is.name,
  state: constant,
  warning: is.flag,
  stopOnFail: is.flag,
  serverOnly: is.among(true, 'conditional'),
  readAs: is.name,
};

/** The kinds of parameter that are written in a way of their own. Any other is an argument. */
const KINDS: is.Members = {
  pattern: is.text,
  fields: is.list(path, 1),
  key: is.plainOr(path, is.record({ expr: expression }, ['expr'])),
  predicate: expression,
};

function parametersOf(check: string): is.Members {
  const members: is.Members = {};
  for (const [name, kind] of Object.entries(builtInCheck(check)?.parameters ?? {})) {
    members[name] = name === 'iso' ? is.among('date', 'time') : (own(KINDS, kind.replace('?', '')) ?? argument);
    if (kind === 'pattern') members.flags = is.text;
  }
  return members;
}

/** The shapes of what a rule can nest: a model, the elements of a loop, and a slot or an alternative. */
type Nested = Record<'model' | 'item' | 'part', is.Shape>;

export function ruleShape({ model, item, part }: Nested): is.Shape {
  const structural: is.Members = {
    expr: expression,
    model,
    by: path,
    cases: is.refined(is.table(model), (cases: object) =>
      Object.keys(cases).length === 0 ? { code: 'empty' } : undefined,
    ),
    items: item,
    slots: is.list(part, 1),
    alternatives: is.list(part, 1),
  };

  function knownRule(check: string): is.Shape {
    const nesting = Object.fromEntries((own(STRUCTURES, check) ?? []).map((key) => [key, structural[key]!]));
    const members = { check: is.among(check), ...parametersOf(check), ...nesting, ...modifiers };
    return is.refined(is.record(members, ['check', ...neededParameters(check)]), patternFault);
  }

  const params = is.table(argument);
  const ownName: is.Shape = { ...is.name, schema: { type: 'string', not: { enum: RESERVED_NAMES } } };
  const ownMemberShapes = { check: ownName, params, ...modifiers };
  const ownRule = is.record(ownMemberShapes, ['check']);
  const serverRule = is.record({ check: is.name, params, fields: is.list(path), ...modifiers }, [
    'check',
    'serverOnly',
  ]);

  const [BARE_NAME, OWN, SERVER_ONLY, FIRST_KNOWN] = [0, 1, 2, 3];
  return is.either([is.name, ownRule, serverRule, ...KNOWN_NAMES.map(knownRule)], (value) => {
    if (!isPlain(value)) return BARE_NAME;
    const rule = ownMembers(value);
    const check = rule.check as string;
    const known = KNOWN_NAMES.indexOf(check);
    if (known < 0) return rule.serverOnly ? SERVER_ONLY : OWN;
    const nests = check !== 'must' && own(STRUCTURES, check)?.some((key) => key in rule);
    if (rule.serverOnly && !nests) return SERVER_ONLY;
    const mayBeOwn = !RESERVED_NAMES.includes(check) && Object.keys(rule).every((key) => own(ownMemberShapes, key));
    return mayBeOwn ? OWN : FIRST_KNOWN + known;
  });
}

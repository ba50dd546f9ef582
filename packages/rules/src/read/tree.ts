import type { Rule, RuleTree } from '@val/core';
import {
  checks as builtInChecks,
  declaredType,
  type Argument,
  type Cleaner,
  type Condition,
  type Describable,
  type Pipeline,
  type RuleNode,
  type Step,
  type Template,
} from '@val/core/tree';
import { decode } from '../format/constants.js';
import type {
  Entry,
  FieldType,
  Guarded,
  LookupItem,
  RuleDocument,
  StoredCleaner,
  StoredField,
  StoredGroup,
  StoredModel,
  StoredRule,
  StoredValue,
  Supplies,
} from '../format/document.js';
import { DISPLAY_KEYS, listOf, own, spelledOut, TYPE_CHECKS, typePosition } from '../format/vocabulary.js';
import { argumentsFrom, expressionFrom, pathFrom, type Parse } from './arguments.js';

// What cannot run here stays in the tree, switched off, since it still says which type a value is read as.
const NEVER: Condition = { test: () => false, negated: false, async: false };
const NO_LISTENERS = { before: [], after: [] };

export function suppliedCheck({ checks }: Supplies, name: string): Rule | undefined {
  if (Array.isArray(checks)) return (checks as Rule[]).findLast(({ code }) => code === name);
  return own(checks as Record<string, Rule> | undefined, name);
}

export const suppliedLookup = (
  document: RuleDocument,
  { lookups }: Supplies,
  name: string,
): readonly LookupItem[] | undefined => own(lookups, name) ?? own(document.lookups, name);

function cleanerFrom(stored: StoredCleaner): Cleaner {
  if (typeof stored === 'object') return { kind: 'default', value: decode(stored.default) };
  return stored === 'serverOnly' ? { kind: 'transform', transform: (value) => value } : { kind: stored };
}

/** The rule tree of a document that is known to be sound. A check or an expression that it lacks is switched off. */
export function readTree(document: RuleDocument, supplies: Supplies, parse: Parse): RuleTree {
  const definitions: Record<string, RuleTree> = Object.create(null);

  function treeFrom({ fields = [] }: StoredModel, name = 'StoredRules'): RuleTree {
    const templates: Template[] = [];
    return { name, rules: nodesFrom(fields, templates), templates, ...NO_LISTENERS };
  }

  function validatorFrom(model: StoredModel): Describable {
    const inline = model.definition === undefined && treeFrom(model);
    return { describe: () => inline || definitions[model.definition!]! };
  }

  function conditionsFrom({ when, unless }: Guarded): Condition[] {
    const conditions = (sources: Guarded['when'], negated: boolean): Condition[] =>
      listOf(sources).map((source) => {
        const test = expressionFrom(source, parse);
        return test ? { test, negated, async: false } : NEVER;
      });
    return [...conditions(when, false), ...conditions(unless, true)];
  }

  function nodesFrom(entries: readonly Entry[] = [], templates: Template[]): RuleNode[] {
    return entries.flatMap((entry) => ('name' in entry ? chainFrom(entry, templates) : groupFrom(entry, templates)));
  }

  function groupFrom(group: StoredGroup, templates: Template[]): RuleNode {
    const [rules, otherwise] = [nodesFrom(group.fields, templates), nodesFrom(group.otherwise, templates)];
    if (group.ruleSet) return { kind: 'set', names: listOf(group.ruleSet), rules };
    const [condition = NEVER] = conditionsFrom(group);
    // Where the condition is not known, neither branch may run.
    if (condition === NEVER) rules.push(...otherwise.splice(0));
    return { kind: 'when', condition, rules, otherwise };
  }

  function chainFrom(field: StoredField, templates: Template[]): RuleNode[] {
    const path = pathFrom(field.name);
    const display = DISPLAY_KEYS.filter((key) => key in field);
    if (display.length > 0 || field.lookup) {
      const { hidden, meta, lookup } = field;
      templates.push({
        path,
        ...Object.fromEntries(display.map((key) => [key, field[key]])),
        ...(typeof hidden === 'boolean' && { hidden: hidden ? { showValue: false } : undefined }),
        ...(lookup && { meta: { options: optionsOf(lookup), ...meta } }),
      });
    }
    if (field.items?.lookup) templates.push({ path, meta: { options: optionsOf(field.items.lookup), ...field.meta } });
    if (display.length > 0 && display.length + 1 === Object.keys(field).length) return [];

    const compute = field.compute && expressionFrom(field.compute, parse);
    const unknown = field.compute !== undefined && !compute;
    const pipeline = pipelineFrom({ ...field, label: field.messageLabel }, unknown ? [NEVER] : []);
    const chain: RuleNode = {
      kind: 'chain',
      path,
      ...pipeline,
      ...NO_LISTENERS,
      compute: unknown ? NEVER.test : compute || undefined,
      reportAs: field.reportAs === undefined ? undefined : pathFrom(field.reportAs),
      remote: field.remote?.map(pathFrom),
      dependents: nodesFrom(field.dependents, templates),
    };
    return [chain];
  }

  function optionsOf(name: string): { value: unknown }[] {
    const list = suppliedLookup(document, supplies, name);
    if (!list) throw new TypeError(`The rules need the lookup list "${name}".`);
    return list.map((item) => (typeof item === 'object' ? item : { value: item }));
  }

  function pipelineFrom(value: StoredValue, always: Condition[] = []): Pipeline {
    const { type, lookup, fields, definition, items, values } = value;
    const rules = (value.rules ?? []).map(spelledOut);
    if (fields || definition) rules.push({ check: 'setValidator', model: value });
    if (items) rules.push({ check: 'each', items });
    if (values) rules.push({ check: 'eachValue', items: values });

    const guards = [...always, ...conditionsFrom(value)];
    const steps = rules.map((rule) => stepFrom(rule, guards, type));
    if (type) {
      const listed = lookup && { values: optionsOf(lookup).map((option) => option.value) };
      steps.splice(typePosition(rules), 0, stepFrom({ check: TYPE_CHECKS[type], ...listed }, always));
    }
    return {
      steps,
      cleaners: value.clean?.map(cleanerFrom) ?? [],
      cascade: value.cascade ?? 'continue',
      label: value.label,
    };
  }

  function stepFrom(stored: StoredRule, guards: Condition[], type?: FieldType): Step {
    const { check, serverOnly, message, code } = stored;
    const conditions = [...guards, ...conditionsFrom(stored)];
    const base = {
      conditions,
      message,
      code,
      state: decode(stored.state),
      warning: !!stored.warning,
      stop: !!stored.stopOnFail,
    };
    const nested = nestingFrom(stored, conditions);
    if (serverOnly === 'conditional' || (nested && serverOnly)) conditions.push(NEVER);
    if (nested) return { ...base, ...nested } as Step;

    const test = typeof stored.expr === 'string' && expressionFrom(stored.expr, parse);
    if (test && !serverOnly) return { ...base, kind: 'must', test, async: false };

    const rule = own<Rule>(builtInChecks, check) ?? suppliedCheck(supplies, check);
    const given = Object.entries(argumentsFrom(stored, type, parse));
    const args: Record<string, Argument> = {};
    for (const [name, value] of Object.entries(rule?.params ?? {})) args[name] = { kind: 'constant', value };
    for (const [name, arg] of given) if (arg) args[name] = arg;
    const step = { ...base, kind: 'check', rule: rule!, args } as const;
    if (rule && !serverOnly && given.every(([, arg]) => arg)) return step;

    const readAs = stored.readAs ?? (rule && !serverOnly ? declaredType(step) : undefined);
    return { ...step, rule: { code: check, test: () => true, readAs: () => readAs, switchedOff: true } as Rule };
  }

  function nestingFrom(stored: StoredRule, conditions: Condition[]): Partial<Step> | undefined {
    if (stored.check === 'setValidator' && stored.model) {
      const validator = validatorFrom(stored.model);
      return { kind: 'child', validator: () => validator };
    }
    if (stored.check === 'variants') {
      const cases = Object.entries(stored.cases as object).map(([kind, model]) => [kind, validatorFrom(model)]);
      return { kind: 'variants', path: pathFrom(stored.by as string), cases: Object.fromEntries(cases) };
    }
    const items = stored.items as StoredValue | undefined;
    if (!items) return undefined;
    const where = listOf(items.where).map((source) => expressionFrom(source, parse));
    if (where.includes(undefined)) conditions.push(NEVER);
    const over = stored.check === 'each' ? 'items' : 'values';
    return { kind: 'each', over, where: where.filter((test) => test !== undefined), pipeline: pipelineFrom(items) };
  }

  for (const [name, model] of Object.entries(document.definitions ?? {})) definitions[name] = treeFrom(model, name);
  return (definitions['#'] = treeFrom(document, document.name));
}

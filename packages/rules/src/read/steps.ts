import {
  declaredType,
  type Argument,
  type Cleaner,
  type Condition,
  type Describable,
  type Pipeline,
  type Step,
} from '@val/core/tree';
import { decode } from '../format/constants.js';
import type {
  FieldType,
  Guarded,
  NestingRule,
  StoredCleaner,
  StoredModel,
  StoredRule,
  StoredValue,
} from '../format/document.js';
import { definitionOf, optionsOf, rulesOf, type Source } from '../format/rules.js';
import { switchedOff } from '../format/supplied.js';
import { listOf, LOOP_KEYS, LOOPS, ownMembers, TYPE_CHECKS, typePosition } from '../format/vocabulary.js';
import { argumentsFrom, expressionFrom, pathFrom, type Reader } from './arguments.js';

/** All that reading one value's rules needs. */
export interface Reading extends Source, Reader {
  readonly validatorFrom: (model: StoredModel) => Describable;
  /** The default of the model that is being read. */
  readonly cascade: StoredModel['cascade'];
}

// What cannot run here stays in the tree, switched off, since it still says which type a value is read as.
export const NEVER: Condition = { test: () => false, negated: false, async: false };

export function conditionsFrom({ when, unless }: Guarded, reader: Reader): Condition[] {
  const conditions = (sources: Guarded['when'], negated: boolean): Condition[] =>
    listOf(sources).map((source) => {
      const test = expressionFrom(source, reader);
      return test ? { test, negated, async: false } : NEVER;
    });
  return [...conditions(when, false), ...conditions(unless, true)];
}

function cleanerFrom(stored: StoredCleaner): Cleaner {
  if (stored === 'serverOnly') return { kind: 'transform', transform: (value) => value };
  if (typeof stored === 'string') return stored === 'normalize' ? { kind: stored, form: 'NFC' } : { kind: stored };
  const members = ownMembers(stored);
  return 'normalize' in members
    ? { kind: 'normalize', form: members.normalize }
    : { kind: 'default', value: decode(members.default), ...(members.forNull && { forNull: true }) };
}

export const annotationsFrom = ({
  description,
  examples,
}: StoredModel): Pick<Pipeline, 'description' | 'examples'> => ({
  ...(description !== undefined && { description }),
  ...(examples && { examples: examples.map((example) => decode(example)) }),
});

export function pipelineFrom(stored: StoredValue, reading: Reading, always: Condition[] = []): Pipeline {
  const value = ownMembers(stored);
  const { type, lookup, fields, definition, labelFrom } = value;
  const nesting: StoredRule[] = fields || definition ? [{ check: 'setValidator', model: { fields, definition } }] : [];
  for (const key of LOOP_KEYS) if (value[key]) nesting.push({ check: LOOPS[key], items: value[key] });
  const rules = [...rulesOf(value), ...nesting.map(ownMembers)];

  const guards = [...always, ...conditionsFrom(value, reading)];
  const steps = rules.flatMap((rule) => withTypeKept(rule, stepFrom(rule, reading, guards, type)));
  if (type) {
    const listed = lookup && { values: optionsOf(reading, lookup).map((option) => option.value) };
    steps.splice(
      typePosition(rules),
      0,
      stepFrom(ownMembers({ check: TYPE_CHECKS[type], ...listed }), reading, always),
    );
  }
  return {
    ...annotationsFrom(value),
    steps,
    cleaners: value.clean?.map(cleanerFrom) ?? [],
    cascade: value.cascade ?? reading.cascade ?? 'continue',
    label: value.label,
    labelFrom: labelFrom ? expressionFrom(labelFrom, reading) : undefined,
  };
}

/** A loop or the like is switched off by a condition. Where it had none, its type is still certain, which a check says. */
function withTypeKept({ check, serverOnly }: StoredRule, step: Step): Step[] {
  const type =
    step.kind !== 'check' && serverOnly !== 'conditional' && step.conditions.length === 1 && declaredType(step);
  if (!type || step.conditions[0] !== NEVER) return [step];
  return [{ ...step, kind: 'check', conditions: [], rule: switchedOff(check, type), args: {} }, step];
}

function stepFrom(stored: StoredRule, reading: Reading, guards: Condition[], type?: FieldType): Step {
  const { check, serverOnly, message, code } = stored;
  const conditions = [...guards, ...conditionsFrom(stored, reading)];
  const base = {
    conditions,
    message,
    code,
    state: decode(stored.state),
    warning: !!stored.warning,
    stop: !!stored.stopOnFail,
  };
  const nested = nestingFrom(stored, reading, conditions);
  if (serverOnly === 'conditional' || (nested && serverOnly)) conditions.push(NEVER);
  if (nested) return { ...base, ...nested } as Step;

  const test = typeof stored.expr === 'string' && expressionFrom(stored.expr, reading);
  if (test && !serverOnly) return { ...base, kind: 'must', test, async: false };

  const rule = definitionOf(stored, reading);
  const given = Object.entries(argumentsFrom(stored, type, reading));
  const args: Record<string, Argument> = {};
  for (const [name, value] of Object.entries(rule?.params ?? {})) args[name] = { kind: 'constant', value };
  for (const [name, arg] of given) if (arg) args[name] = arg;
  const step = { ...base, kind: 'check', rule: rule!, args } as const;
  const isWhole = !serverOnly && given.every(([, arg]) => arg);
  if (rule && isWhole) return { ...step, rule: reading.guard?.(rule, args) ?? rule };

  const readAs = stored.readAs ?? (rule && !serverOnly ? declaredType(step) : undefined);
  return { ...step, rule: switchedOff(check, readAs, isWhole) };
}

function nestingFrom(stored: StoredRule, reading: Reading, conditions: Condition[]): Partial<Step> | undefined {
  const { check, model, cases, items, slots, alternatives } = stored as NestingRule;
  const pipelines = (values: readonly StoredValue[]): Pipeline[] => values.map((value) => pipelineFrom(value, reading));
  if (model) {
    const validator = reading.validatorFrom(model);
    return { kind: 'child', validator: () => validator };
  }
  if (cases) {
    const validators = Object.entries(cases).map(([kind, variant]) => [kind, reading.validatorFrom(variant)]);
    return { kind: 'variants', path: pathFrom(stored.by as string), cases: Object.fromEntries(validators) };
  }
  if (slots) return { kind: 'tuple', slots: pipelines(slots) };
  if (alternatives) return { kind: 'anyOf', alternatives: pipelines(alternatives) };
  if (!items) return undefined;
  const filters = listOf(ownMembers(items).where).map((source) => expressionFrom(source, reading));
  if (filters.includes(undefined)) conditions.push(NEVER);
  const over = LOOP_KEYS.find((key) => LOOPS[key] === check);
  const where = filters.filter((test) => test !== undefined);
  return { kind: 'each', over, where, pipeline: pipelineFrom(items, reading) };
}

import type { RuleTree } from '@val/core';
import {
  chainsOf,
  codeOf,
  declaredType,
  formatPath,
  pipelinesOf,
  stepsWithin,
  type Cleaner,
  type PathPattern,
  type Pipeline,
  type Step,
} from '@val/core/tree';
import { encode } from '../format/constants.js';
import type { FieldType, StoredCleaner, StoredModel, StoredRule, StoredValue } from '../format/document.js';
import { compact, LOOP_KEYS, LOOPS, TYPE_CHECKS, typePosition } from '../format/vocabulary.js';
import { isOpaqueCleaner, pathWithin } from './opaque.js';
import { fieldsNamedBy, parametersOf } from './parameters.js';
import { attempt, CONVERTED, oneOrMore, refuse, type Scope } from './scope.js';
import { isAltered, treesOf } from './survey.js';

/** What writing a value needs of the document that it goes into. */
export interface Writer {
  readonly ambiguous: ReadonlySet<string>;
  /** The unions that are server-only in part, as far as they are known. */
  readonly looseUnions: Set<Step>;
  model(tree: RuleTree, shownAt: PathPattern): StoredModel;
  /** Whether nothing in a rule that has been written is server-only, as far as can be told. */
  isWhole(rule: StoredRule): boolean;
  list(shownAt: PathPattern, check: string, reason: string): void;
}

export interface Place {
  readonly writer: Writer;
  readonly scope: Scope;
  readonly chain: Pipeline;
  /** In the model. A computed value has no path. */
  readonly path: PathPattern | undefined;
  /** From the document's root, for the list of server-only rules. */
  readonly shownAt: PathPattern;
  /** Why nothing here can run, if so. */
  readonly off: string | undefined;
}

/** The checks that do not look inside their value. */
const SHALLOW = /^(?:required|notNull|rejectNull|present|absent|array|object|minItems|maxItems)$/;

const looksInside = (step: Step): boolean =>
  !(
    step.kind === 'check' &&
    step.rule.builtIn &&
    (SHALLOW.test(step.rule.code) || step.args.fields?.kind === 'properties')
  );

const isBare = (rule: StoredRule | undefined, members = 1): rule is StoredRule =>
  rule !== undefined && Object.keys(rule).length === members;

export function writeValue(pipeline: Pipeline, place: Place): StoredValue {
  const clean = pipeline.cleaners.map((cleaner) => writeCleaner(cleaner, place));
  const rules = writeSteps(pipeline, place);
  const type = takeType(rules, pipeline);
  const nested = takeNesting(rules, type);
  return compact({
    type,
    ...writeAnnotations(pipeline),
    labelFrom: writeLabel(pipeline, place),
    clean: clean.length > 0 ? clean : undefined,
    rules: rules.length > 0 ? rules.map((rule) => (isBare(rule) ? rule.check : rule)) : undefined,
    cascade: pipeline.cascade === 'stop' ? 'stop' : undefined,
    ...nested,
  });
}

/** An example that is no data is left out. */
export function writeAnnotations({ description, examples }: Pick<Pipeline, 'description' | 'examples'>): StoredModel {
  return compact({
    description,
    examples: examples?.map((example) => encode(example)).filter((one) => one !== undefined),
  });
}

/** A label changes no verdict, so the rules run without one that cannot be stored. */
function writeLabel({ labelFrom }: Pipeline, { writer, scope, shownAt }: Place): string | undefined {
  return attempt(
    () => labelFrom && scope.source(labelFrom, 'label'),
    (reason) => {
      writer.list(shownAt, 'withLabel', reason);
      return undefined;
    },
  );
}

function writeCleaner(cleaner: Cleaner, { writer, shownAt }: Place): StoredCleaner {
  if (isOpaqueCleaner(cleaner) || cleaner.kind === 'transform') {
    writer.list(shownAt, cleaner.kind, 'it is a function');
    return 'serverOnly';
  }
  if (cleaner.kind === 'normalize' && cleaner.form !== 'NFC') return { normalize: cleaner.form };
  return cleaner.kind === 'default'
    ? { default: encode(cleaner.value), ...(cleaner.forNull && { forNull: true }) }
    : cleaner.kind;
}

/** The field's type, where stating it changes no verdict. A plain type check is taken out of the rules for it. */
function takeType(rules: StoredRule[], { steps }: Pipeline): FieldType | undefined {
  const at = typePosition(rules);
  const [rule, step] = [rules[at], steps[at]];
  if (!rule || step?.kind !== 'check' || rule.serverOnly || step.conditions.length > 0 || step.warning)
    return undefined;
  // A document that has a type may have only checks that fit it.
  const declared = new Set(steps.map(declaredType).filter(Boolean));
  if (declaredType(step) === 'number' || declaredType(step) === 'date') declared.delete('comparable');
  if (declared.size > 1 || steps.some(({ kind }) => kind === 'child' && declaredType(step) !== 'object'))
    return undefined;

  const stated = (Object.keys(TYPE_CHECKS) as FieldType[]).find((type) => TYPE_CHECKS[type] === rule.check);
  if (!stated) return step.rule.type === 'string' ? 'text' : undefined;
  // Were a presence check next, the type's check would come back after it.
  if (stated === 'reference' || !isBare(rule) || typePosition(rules.slice(at + 1)) > 0) return undefined;
  rules.splice(at, 1);
  return stated;
}

/** A plain nested validator or loop at the end of the rules is written as the field's `fields`, `items` or the like. */
function takeNesting(rules: StoredRule[], type: FieldType | undefined): StoredValue {
  const last = rules.at(-1);
  if (!isBare(last, 2) || !(last.model ?? last.items)) return {};
  // On a field, a description is the field's own.
  const { description, examples } = (last.model ?? {}) as StoredModel;
  if (description !== undefined || examples) return {};
  if (type && type !== (last.check === 'each' ? 'list' : 'object')) return {};
  rules.pop();
  return last.model ?? { [LOOP_KEYS.find((key) => LOOPS[key] === last.check)!]: last.items };
}

/** A step gets the value that the one before it made, so it runs only where all of that one does. */
function writeSteps({ steps }: Pipeline, around: Place): StoredRule[] {
  const { writer, scope, path, chain } = around;
  const isLoose = (step: Step): boolean => isFunctionResult(step) || writer.looseUnions.has(step);
  let place = around;
  let [isParsed, hasParsedParts] = [false, false];
  return steps.map((step) => {
    const isDeep = looksInside(step) || (typeof step.message === 'string' && step.message.includes('{value}'));
    if (isParsed) return writeName(step, place, PARSED);
    // The steps inside a loop or a tuple are asked one by one.
    const isAskedInside = step.kind === 'each' || step.kind === 'tuple';
    if (path && scope.isConverted(path, isDeep && !isAskedInside, chain)) return writeName(step, place, CONVERTED);

    const rule = writeStep(step, hasParsedParts && isDeep ? { ...place, off: place.off ?? PARSED } : place);
    if (step.kind === 'anyOf' && step.loosened)
      writer.list(place.shownAt, 'anyOf', 'it is derived, which changes how it chooses');
    if (step.kind === 'anyOf' && (step.loosened || !writer.isWhole(rule))) {
      writer.looseUnions.add(step);
      place = { ...place, off: place.off ?? 'it follows a union that is server-only in part' };
    }
    isParsed = replacesWhole(step, new Set());
    hasParsedParts ||= stepsWithin({ steps: [step] })
      .slice(1)
      .some(isLoose);
    return rule;
  });
}

const PARSED = 'it checks a value that a function parses';

/** Whether a function may give the step's result, and not only parts of it. */
function replacesWhole(step: Step, seen: Set<Step>): boolean {
  if (seen.has(step) || isFunctionResult(step)) return !seen.has(step);
  const models = treesOf(step).flatMap(({ rules }) =>
    chainsOf(rules).filter(({ path, compute }) => path.length === 0 && !compute),
  );
  const pipelines = step.kind === 'anyOf' ? step.alternatives : models;
  return pipelines.some(({ steps }) => steps.some((inner) => replacesWhole(inner, seen.add(step))));
}

const isFunctionResult = ({ kind }: Step): boolean => kind === 'parse' || kind === 'schema';

const nameOf = (step: Step): string => (step.kind === 'each' ? LOOPS[step.over] : codeOf(step));

/** Such a step says nothing of the value as it is sent, not even its type, so only its name is written. */
function writeName(step: Step, { writer, shownAt }: Place, reason: string): StoredRule {
  writer.list(shownAt, nameOf(step), reason);
  return { check: nameOf(step), serverOnly: 'conditional' };
}

function writeStep(step: Step, place: Place): StoredRule {
  const check = nameOf(step);
  const portable = attempt<StoredRule | string>(
    () => ({ check, ...portablePart(step, place) }),
    (reason) => reason,
  );
  if (typeof portable !== 'string') {
    const state = encode(step.state);
    if (state === undefined && step.state !== undefined)
      place.writer.list(place.shownAt, 'withState', 'it is not data');
    const rule = { ...portable, ...nestedPart(step, place, portable.where as StoredValue['where']), state };
    return compact(step.kind === 'each' ? { ...rule, where: undefined } : rule);
  }
  place.writer.list(place.shownAt, check, portable);
  return compact({
    check,
    serverOnly: step.conditions.length > 0 ? 'conditional' : true,
    warning: step.warning || undefined,
    ...(step.kind === 'check' && { readAs: declaredType(step), ...fieldsNamedBy(step) }),
    ...nestedPart(step, { ...place, off: portable }),
  });
}

/** All of a step but what it nests. It throws `NotPortable` for a step that must be left to the server. */
function portablePart(step: Step, { writer, scope, path, off }: Place): Partial<StoredRule> {
  const see = (deep: boolean, except?: Step): void => path && scope.see(path, deep, except);
  let action: Partial<StoredRule> = {};
  if (step.kind === 'custom' || step.kind === 'schema' || step.kind === 'parse' || (step.kind === 'must' && step.async))
    refuse('it is a function');
  if (step.kind === 'must') action = { expr: scope.source(step.test, 'predicate', path ?? []) };
  else if (step.kind === 'check') {
    const { rule } = step;
    if ('switchedOff' in rule) refuse('it is server-only in the document that it came from');
    if (isAltered(rule)) refuse('a function changes the check');
    if (!rule.builtIn && writer.ambiguous.has(rule.code)) refuse('another check has the same code');
    action = { ...parametersOf(step, scope), readAs: rule.builtIn ? undefined : declaredType(step) };
    see(looksInside(step));
  } else if (step.kind === 'each') {
    const element = path ? [...path, null] : [];
    action = { where: oneOrMore(step.where.map((test) => scope.source(test, 'filter', element))) };
  } else if (step.kind === 'anyOf') see(true);
  else if (step.kind !== 'tuple') {
    // A nested validator allows for its own cleaners when it is written, but knows nothing of those around it.
    see(true, step);
    if (step.kind === 'variants' && path) scope.see([...path, ...step.path], false);
  }
  see(false);
  if (off) refuse(off);
  if (typeof step.message === 'function') refuse('its message is a function');
  if (step.message?.includes('{value}')) see(true);
  return {
    ...action,
    ...scope.guards(step.conditions),
    message: step.message,
    code: step.code,
    warning: step.warning || undefined,
    stopOnFail: step.stop || undefined,
  };
}

function nestedPart(step: Step, place: Place, where?: StoredValue['where']): Partial<StoredRule> {
  const { writer, path, shownAt } = place;
  if (step.kind === 'child') return { model: writer.model(step.validator().describe(), shownAt) };
  if (step.kind === 'variants') {
    const cases = Object.entries(step.cases).map(([kind, nested]) => [kind, writer.model(nested.describe(), shownAt)]);
    return { by: formatPath(step.path), cases: Object.fromEntries(cases) };
  }
  const values = pipelinesOf(step).map((pipeline, index) => {
    const inner = { ...place, path: path && pathWithin(step, path, index), shownAt: pathWithin(step, shownAt, index) };
    return compact({ label: pipeline.label, where, ...writeValue(pipeline, inner) });
  });
  if (step.kind === 'tuple') return { slots: values };
  if (step.kind === 'anyOf') return { alternatives: values };
  return step.kind === 'each' ? { items: values[0] } : {};
}

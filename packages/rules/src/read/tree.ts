import type { RuleTree } from '@val/core';
import type { Describable, RuleNode, Template } from '@val/core/tree';
import type { Entry, StoredField, StoredGroup, StoredModel } from '../format/document.js';
import { optionsOf, type Source } from '../format/rules.js';
import { DISPLAY_KEYS, listOf, ownMembers } from '../format/vocabulary.js';
import { expressionFrom, pathFrom, type Reader } from './arguments.js';
import { annotationsFrom, conditionsFrom, NEVER, pipelineFrom, type Reading } from './steps.js';

const NO_LISTENERS = { before: [], after: [] };

/** A model while its entries are read. */
interface ModelReading extends Reading {
  readonly templates: Template[];
}

/** The rule tree of a document that is known to be sound. A check or an expression that it lacks is switched off. */
export function readTree(source: Source, reader: Reader): RuleTree {
  const { document } = source;
  const definitions: Record<string, RuleTree> = Object.create(null);

  function treeFrom(model: StoredModel, name = 'StoredRules'): RuleTree {
    const { fields, cascade } = ownMembers(model);
    const templates: Template[] = [];
    const rules = nodesFrom(fields, { ...source, ...reader, validatorFrom, cascade, templates });
    return { ...annotationsFrom(ownMembers(model)), name, rules, templates, ...NO_LISTENERS };
  }

  function validatorFrom(model: StoredModel): Describable {
    const { definition } = ownMembers(model);
    const inline = definition === undefined && treeFrom(model);
    return { describe: () => inline || definitions[definition!]! };
  }

  for (const [name, model] of Object.entries(document.definitions ?? {})) definitions[name] = treeFrom(model, name);
  return (definitions['#'] = treeFrom(document, document.name));
}

function nodesFrom(entries: readonly Entry[] = [], reading: ModelReading): RuleNode[] {
  return entries
    .map(ownMembers)
    .flatMap((entry) => ('name' in entry ? chainFrom(entry, reading) : groupFrom(entry, reading)));
}

function groupFrom(group: StoredGroup, reading: ModelReading): RuleNode {
  const [rules, otherwise] = [nodesFrom(group.fields, reading), nodesFrom(group.otherwise, reading)];
  if (group.ruleSet) return { kind: 'set', names: listOf(group.ruleSet), rules };
  const [condition = NEVER] = conditionsFrom(group, reading);
  // Where the condition is not known, neither branch may run.
  if (condition === NEVER) rules.push(...otherwise.splice(0));
  return { kind: 'when', condition, rules, otherwise };
}

function chainFrom(field: StoredField, reading: ModelReading): RuleNode[] {
  const path = pathFrom(field.name);
  const display = DISPLAY_KEYS.filter((key) => key in field);
  const { hidden, meta, lookup } = field;
  const offering = (list: string): Partial<Template> => ({ meta: { options: optionsOf(reading, list), ...meta } });
  if (display.length > 0 || lookup) {
    reading.templates.push({
      path,
      ...Object.fromEntries(display.map((key) => [key, field[key]])),
      ...(typeof hidden === 'boolean' && { hidden: hidden ? { showValue: false } : undefined }),
      ...(lookup && offering(lookup)),
    });
  }
  if (field.items?.lookup) reading.templates.push({ path, ...offering(field.items.lookup) });
  if (display.length > 0 && display.length + 1 === Object.keys(field).length) return [];

  const compute = field.compute && expressionFrom(field.compute, reading);
  const unknown = field.compute !== undefined && !compute;
  const chain: RuleNode = {
    kind: 'chain',
    path,
    ...pipelineFrom({ ...field, label: field.messageLabel }, reading, unknown ? [NEVER] : []),
    ...NO_LISTENERS,
    compute: unknown ? NEVER.test : compute || undefined,
    reportAs: field.reportAs === undefined ? undefined : pathFrom(field.reportAs),
    remote: field.remote?.map(pathFrom),
    dependents: nodesFrom(field.dependents, reading),
  };
  return [chain];
}

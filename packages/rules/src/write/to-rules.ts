import { isValidator, ValError, type RuleTree } from '@val/core';
import {
  formatPath,
  ruleSetsOf,
  templatesOf,
  type ChainNode,
  type Describable,
  type PathPattern,
  type RuleNode,
  type Step,
  type Template,
} from '@val/core/tree';
import { namesIn } from '../check/meaning.js';
import { isPlain, isScalar } from '../format/constants.js';
import type {
  Display,
  Entry,
  RuleDocument,
  ServerOnlyRule,
  StoredField,
  StoredGroup,
  StoredModel,
} from '../format/document.js';
import { compact } from '../format/vocabulary.js';
import { isOpaqueCleaner } from './opaque.js';
import { attempt, CONVERTED, oneOrMore, refuse, Scope } from './scope.js';
import { survey } from './survey.js';
import { writeAnnotations, writeValue, type Place, type Writer } from './values.js';

/** A model while its entries are written. */
interface Around extends Omit<Place, 'path' | 'chain'> {
  /** The display metadata that no entry has taken yet, by path. */
  readonly displays: Map<string, Display>;
}

/**
 * A validator's rules as JSON. What is a JavaScript function, or depends on one, is listed under `serverOnly`.
 *
 * @example
 * await db.saveRules('signup', JSON.stringify(toRules(new SignupValidator())));
 */
export function toRules(validator: Describable): RuleDocument {
  if (!isValidator(validator)) throw new ValError('VAL_INVALID_ARGUMENT', 'toRules() needs a validator instance.');
  // This throws for a validator that nests new validators without end.
  ruleSetsOf(validator);
  // Whether a union is whole shows when it is written, and the rules that read its value may stand before it.
  const looseUnions = new Set<Step>();
  for (;;) {
    const known = looseUnions.size;
    const document = writeDocument(validator.describe(), looseUnions);
    if (looseUnions.size === known) return document;
  }
}

function writeDocument(root: RuleTree, looseUnions: Set<Step>): RuleDocument {
  const { shared, ambiguous, builtIn } = survey(root);
  const names = new Map([[root, '#']]);
  const definitions = new Map<string, StoredModel>();
  const serverOnly: ServerOnlyRule[] = [];

  const writer: Writer = {
    ambiguous,
    looseUnions,
    isWhole(rule) {
      const text = JSON.stringify(rule);
      return !/"serverOnly"|"compute":false/.test(text) && !(text.includes('"definition":') && serverOnly.length > 0);
    },
    list: (path, check, reason) => void serverOnly.push({ path: formatPath(path), check, reason }),
    model(tree, shownAt) {
      if (!shared.has(tree)) return writeModel(tree, writer, shownAt);
      if (!names.has(tree)) {
        const stem = tree.name.replace(/Validator$/, '') || 'Model';
        let name = stem;
        for (let count = 2; [...names.values()].includes(name); count++) name = `${stem}${count}`;
        names.set(tree, name);
        definitions.set(name, writeModel(tree, writer, shownAt));
      }
      return { definition: names.get(tree) };
    },
  };

  const { fields, otherFields } = writeModel(root, writer, []);
  return compact({
    version: 1,
    name: root.name === 'Validator' ? undefined : root.name,
    ...writeAnnotations(root),
    fields: fields!,
    otherFields,
    definitions: definitions.size > 0 ? Object.fromEntries(definitions) : undefined,
    builtIn: builtIn.size > 0 ? [...builtIn] : undefined,
    serverOnly: serverOnly.length > 0 ? serverOnly : undefined,
  });
}

function writeModel(tree: RuleTree, writer: Writer, shownAt: PathPattern): StoredModel {
  const displays = new Map<string, Display>();
  for (const template of templatesOf(tree)) {
    const name = formatPath(template.path);
    displays.set(name, mergeDisplay(displays.get(name), template));
  }
  const scope = new Scope(tree, writer.looseUnions);
  const fields = writeEntries(tree.rules, { writer, scope, shownAt, displays, off: undefined });
  for (const [name, display] of displays) if (Object.keys(display).length > 0) fields.push({ name, ...display });

  const entered = new Set(namesIn(fields));
  const otherFields = [...scope.names].filter((name) => name !== '' && !entered.has(name));
  return { ...writeAnnotations(tree), fields, ...(otherFields.length > 0 && { otherFields }) };
}

function isJson(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value) && !isPlain(value)) return isScalar(value);
  return depth < 16 && Object.values(value).every((member) => member === undefined || isJson(member, depth + 1));
}

function mergeDisplay(earlier: Display | undefined, later: Template): Display {
  const meta = Object.entries({ ...earlier?.meta, ...later.meta }).filter(([, value]) => isJson(value));
  const merged = {
    ...earlier,
    ...compact(later),
    path: undefined,
    meta: meta.length > 0 ? Object.fromEntries(meta) : undefined,
  };
  return JSON.parse(JSON.stringify(merged));
}

function writeEntries(nodes: readonly RuleNode[], around: Around): Entry[] {
  return nodes.flatMap((node): Entry[] => {
    if (node.kind === 'chain') return [writeChain(node, around)];
    if (node.kind === 'include') return writeEntries(node.tree.rules, around);
    if (node.kind === 'set') return [{ ruleSet: oneOrMore(node.names), fields: writeEntries(node.rules, around) }];

    let { off } = around;
    const guard = attempt<Partial<StoredGroup>>(
      () => around.scope.guards([node.condition]) as Partial<StoredGroup>,
      (reason) => {
        off ??= reason;
        return { serverOnly: true };
      },
    );
    const [fields, otherwise] = [node.rules, node.otherwise].map((rules) => writeEntries(rules, { ...around, off }));
    return [compact({ ...guard, fields: fields!, otherwise: otherwise!.length > 0 ? otherwise : undefined })];
  });
}

/** A chain complains of a parent that is no object before it runs a step, so an opaque parent switches all of it off. */
function writeChain(chain: ChainNode, around: Around): Entry {
  return attempt<Entry>(
    () => {
      const parent = chain.path.length > 0 && !chain.compute && chain.path.slice(0, -1);
      if (parent) around.scope.see(parent, false);
      if (parent && around.scope.isConverted(parent, false, chain)) refuse(CONVERTED);
      return writeField(chain, around);
    },
    (off) => ({ serverOnly: true, fields: [writeField(chain, { ...around, off })] }),
  );
}

function writeField(chain: ChainNode, around: Around): StoredField {
  const name = formatPath(chain.path);
  const display = around.displays.get(name);
  around.displays.delete(name);

  let { off } = around;
  const compute = attempt<string | false | undefined>(
    () => {
      if (chain.compute && chain.cleaners.some(isOpaqueCleaner)) refuse('it reads a value that a function cleans');
      return chain.compute && around.scope.source(chain.compute, 'value');
    },
    (reason) => {
      off ??= reason;
      return false;
    },
  );
  const shownAt = [...around.shownAt, ...(chain.reportAs ?? chain.path)];
  const value = writeValue(chain, { ...around, off, shownAt, chain, path: chain.compute ? undefined : chain.path });
  return compact({
    name,
    type: value.type,
    ...display,
    messageLabel: chain.label,
    compute,
    reportAs: chain.reportAs && formatPath(chain.reportAs),
    // An entry with nothing but display metadata would not name its field as a rule does.
    ...(display && Object.keys(value).length === 0 && { rules: [] }),
    ...value,
    remote: chain.remote?.map(formatPath),
    dependents: chain.dependents.length > 0 ? writeEntries(chain.dependents, around) : undefined,
  });
}

import type { Rule, RuleTree } from '@val/core';
import { declaredType, type Describable, type Step } from '@val/core/tree';
import { syntaxOf } from '../expressions/callback.js';
import { parse } from '../expressions/parse.js';
import { readsClock } from '../expressions/reads.js';
import { encode } from '../format/constants.js';
import type { RuleDocument, Supplies } from '../format/document.js';
import type { SwitchedOff } from '../format/supplied.js';
import { compact } from '../format/vocabulary.js';
import { readOnTrust } from '../read/on-trust.js';
import type { PackedRules, Tag } from './format.js';

const tagged = (tag: Tag, of: unknown): object => ({ $: tag, of });

/**
 * Reads a document on the server, so that a browser needs only `unpackRules`, which is smaller than `treeFromRules`. What
 * a run does not use is left out, as are the rules that call `now()` or `today()`.
 *
 * @example
 * reply.send(packRules(toRules(validator)));
 */
export function packRules(document: RuleDocument, supplies?: Supplies): PackedRules {
  const root = readOnTrust(document, supplies, (source) => {
    const syntax = parse(source);
    return readsClock(syntax) ? undefined : syntax;
  });
  const indices = new Map([[root, 0]]);

  function indexOf(validator: Describable): number {
    const tree = validator.describe();
    if (!indices.has(tree)) indices.set(tree, indices.size);
    return indices.get(tree)!;
  }

  function packMember(node: object, key: string, member: unknown): unknown {
    const table = (pack: (value: never) => unknown): object =>
      tagged(
        'table',
        Object.entries(member as object).map(([name, value]) => [name, pack(value as never)]),
      );
    switch (key) {
      case 'value':
      case 'state':
        return packConstant(member);
      case 'args':
        return table(packNode);
      case 'cases':
        return table((validator) => tagged('validator', indexOf(validator)));
      case 'validator':
        return tagged('lazyValidator', indexOf((member as () => Describable)()));
      case 'rule':
        return packCheck(member as Rule, node as Step);
      case 'description':
      case 'examples':
        return undefined;
      case 'transform':
        return tagged('unchanged', null);
      case 'templates':
        return (member as RuleTree['templates']).flatMap(({ path, label }) =>
          label === undefined ? [] : { path, label },
        );
      default:
        return packNode(member);
    }
  }

  function packNode(node: unknown): unknown {
    if (typeof node === 'function') return packCallback(node);
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map(packNode);
    return Object.fromEntries(
      Object.entries(compact(node)).map(([key, member]) => [key, packMember(node, key, member)]),
    );
  }

  // Packing a tree adds those that it nests.
  const trees: object[] = [];
  for (const tree of indices.keys()) trees.push(packNode(tree) as object);
  return trees;
}

/** A callback without syntax or a path is the test of a rule that never runs. */
function packCallback(callback: object): object {
  if ('path' in callback) return tagged('key', callback.path);
  const syntax = syntaxOf(callback);
  return tagged('expression', syntax === undefined ? false : syntax);
}

function packConstant(value: unknown): unknown {
  if (typeof value === 'function') return packCallback(value);
  const stored = encode(value);
  return typeof stored === 'object' ? tagged('data', stored) : stored;
}

function packCheck(rule: Rule, step: Step): object {
  if (rule.builtIn) return tagged('builtIn', rule.code);
  const isWanted = !('switchedOff' in rule) || (rule as SwitchedOff).isWanted;
  return tagged('check', compact({ code: rule.code, readAs: declaredType(step), isWanted }));
}

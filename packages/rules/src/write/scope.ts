import type { RuleTree } from '@val/core';
import { chainsOf, pipelinesOf, stepsOf, type Condition, type PathPattern, type Step } from '@val/core/tree';
import { syntaxOf, type Expression } from '../expressions/callback.js';
import { pathsRead } from '../expressions/reads.js';
import type { Guarded } from '../format/document.js';
import { isOpaque, isOpaqueCleaner } from './opaque.js';
import { treesOf } from './survey.js';

/** Why a rule cannot be stored. It is thrown from deep in the rule, and caught where the rule is written. */
export class NotPortable extends Error {}

export function refuse(reason: string): never {
  throw new NotPortable(reason);
}

/** Gives what `write` gives, or what `instead` makes of the reason why it cannot. */
export function attempt<Written>(write: () => Written, instead: (reason: string) => Written): Written {
  try {
    return write();
  } catch (error) {
    if (error instanceof NotPortable) return instead(error.message);
    throw error;
  }
}

export const oneOrMore = (items: readonly string[]): string | readonly string[] | undefined =>
  items.length > 1 ? items : items[0];

/** One validator while it is written: what its rules may read, and what they have read. */
export class Scope {
  /** The first keys of the paths that its expressions and arguments read. */
  readonly names = new Set<string>();
  readonly #tree: RuleTree;
  readonly #cleans: boolean;

  constructor(tree: RuleTree) {
    this.#tree = tree;
    // Most validators clean with no function at all, which spares a search for each rule.
    this.#cleans = chainsOf(tree.rules).some(
      (chain) =>
        chain.cleaners.some(isOpaqueCleaner) ||
        stepsOf(chain).some(
          (step) =>
            treesOf(step).length > 0 || pipelinesOf(step).some(({ cleaners }) => cleaners.some(isOpaqueCleaner)),
        ),
    );
  }

  /** Refuses a rule that looks at a value which only the server can know. */
  see(path: PathPattern, deep: boolean, except?: Step): void {
    if (this.#cleans && isOpaque(this.#tree, path, deep, except)) refuse('it reads a value that a function cleans');
  }

  read(path: PathPattern): void {
    this.see(path, true);
    if (path[0] != null) this.names.add(`${path[0]}`);
  }

  /** The text of a callback that `expr` made. `value` is the place of the checked value, if it is given one. */
  source(callback: unknown, role: string, value?: PathPattern): string {
    const syntax = syntaxOf(callback);
    if (syntax === undefined) refuse(`its ${role} is a function`);
    for (const path of pathsRead(syntax, value)) this.read(path);
    return (callback as Expression).source;
  }

  guards(conditions: readonly Condition[]): Guarded {
    const sources = (negated: boolean): Guarded['when'] =>
      oneOrMore(conditions.filter((one) => one.negated === negated).map(({ test }) => this.source(test, 'condition')));
    if (conditions.some(({ async }) => async)) refuse('its condition is async');
    return { when: sources(false), unless: sources(true) };
  }
}

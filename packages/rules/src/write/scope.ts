import type { RuleTree } from '@val/core';
import {
  chainsOf,
  pipelinesOf,
  stepsOf,
  stepsWithin,
  type Condition,
  type PathPattern,
  type Pipeline,
  type Step,
} from '@val/core/tree';
import { syntaxOf, type Expression } from '../expressions/callback.js';
import { pathsRead } from '../expressions/reads.js';
import type { Guarded } from '../format/document.js';
import { cleansOpaquely, isAffected } from './opaque.js';
import { treesOf } from './survey.js';

/** Why a rule cannot be stored. It is thrown from deep in the rule, and caught where the rule is written. */
export class NotPortable extends Error {}

export const CONVERTED = 'it reads a value that a function converts';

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
  readonly #converts: ((pipeline: Pipeline) => boolean) | undefined;

  /** `looseUnions` are those that may take another alternative without their server-only rules. */
  constructor(tree: RuleTree, looseUnions: ReadonlySet<Step>) {
    this.#tree = tree;
    // Most validators change no value with a function, which spares a search for each rule.
    const chains = chainsOf(tree.rules);
    const steps = chains.flatMap(stepsOf);
    this.#cleans =
      [...chains, ...steps.flatMap(pipelinesOf)].some(cleansOpaquely) || steps.some((step) => treesOf(step).length > 0);
    const converts = (step: Step): boolean => (step.kind === 'parse' && !!step.converts) || looseUnions.has(step);
    this.#converts = chains.flatMap(stepsWithin).some(converts) ? (one) => one.steps.some(converts) : undefined;
  }

  /** Refuses a rule that looks at a value which a function cleans. */
  see(path: PathPattern, deep: boolean, except?: Step): void {
    if (this.#cleans && isAffected(this.#tree, path, { has: cleansOpaquely, deep, except }))
      refuse('it reads a value that a function cleans');
  }

  /** Whether a chain other than `except` gives the value a result that only the server can know. */
  isConverted(path: PathPattern, deep: boolean, except?: Pipeline): boolean {
    return this.#converts !== undefined && isAffected(this.#tree, path, { has: this.#converts, deep, except });
  }

  read(path: PathPattern): void {
    this.see(path, true);
    if (this.isConverted(path, true)) refuse(CONVERTED);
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

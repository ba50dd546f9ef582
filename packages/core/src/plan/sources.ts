import type { Path, Segment } from '../paths/path.js';
import { declaredType } from '../tree/declared-type.js';
import type { ChainNode, Pipeline, RuleNode, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { chainsOf, isRunning, stepsOf, visitRules } from '../tree/traverse.js';

/** One thing that the rules say of a place in the model, or of a place below it. */
export interface Source {
  readonly id: number;
  /** It applies only under a condition. */
  readonly conditional: boolean;
  /** It is about the property `key`, of which it says `next`. */
  readonly key?: Segment;
  readonly next?: Source;
  readonly pipeline?: Pipeline;
  /** The place is this validator's model. */
  readonly tree?: RuleTree;
  /** The `variants` step that chose `tree`. */
  readonly chosenBy?: Step;
  /** The type of a property that this one is compared with. */
  readonly hint?: string;
}

/** Makes the sources for one choice of rule sets. Each is made once, so that a recursive validator has finitely many. */
export class Sources {
  readonly #sets: readonly string[];
  readonly #made = [new Map<unknown, unknown>(), new Map<unknown, unknown>()];
  #count = 0;

  constructor(sets: readonly string[]) {
    this.#sets = sets;
  }

  #once<Made>(key: unknown, conditional: boolean, make: () => Made): Made {
    const made = this.#made[Number(conditional)]!;
    return (made.get(key) ?? made.set(key, make()).get(key)) as Made;
  }

  #at(path: Path, end: Omit<Source, 'id'>): Source {
    const { conditional } = end;
    const wrap = (next: Source, key: Segment): Source => ({ id: this.#count++, conditional, key, next });
    return path.reduceRight(wrap, { id: this.#count++, ...end });
  }

  model(tree: RuleTree, conditional: boolean): Source {
    return this.#once(tree, conditional, () => this.#at([], { tree, conditional }));
  }

  /** For a loop, the source of its elements. For `variants`, that of the property which holds the kind. */
  of(step: StepOf<'each' | 'variants'>, conditional: boolean): Source {
    return this.#once(step, conditional, () =>
      step.kind === 'each'
        ? this.#at([], { pipeline: step.pipeline, conditional: conditional || step.where.length > 0 })
        : this.#at(step.path, { conditional }),
    );
  }

  /** The sources of a tuple's slots. */
  slots(step: StepOf<'tuple'>, conditional: boolean): Source[] {
    return this.#once(step, conditional, () =>
      step.slots.map((pipeline, index) => this.#at([index], { pipeline, conditional })),
    );
  }

  /** The source of a pipeline that stands apart from the rules around it. */
  apart(pipeline: Pipeline): Source {
    return this.#once(pipeline, false, () => this.#at([], { pipeline, conditional: false }));
  }

  /** A source that says of a key only that it is known. */
  naming(key: Segment): Source {
    return this.#once(key, true, () => this.#at([key], { conditional: true }));
  }

  variant(step: StepOf<'variants'>, kind: string, conditional: boolean): Source {
    const made = this.#once(step.cases, conditional, () => new Map<string, Source>());
    const make = (): Source => this.#at([], { tree: step.cases[kind]!.describe(), chosenBy: step, conditional });
    return made.get(kind) ?? made.set(kind, make()).get(kind)!;
  }

  /** The places that a validator's running rules name. */
  within(tree: RuleTree, conditional: boolean): Source[] {
    return this.#once(tree.rules, conditional, () => {
      const sources: Source[] = [];
      const typeAt = typesOf(tree.rules);
      visitRules(tree.rules, (node, around) => {
        if (node.kind !== 'chain') return;
        if (around.some((outer) => outer.kind === 'set' && !isRunning(outer.names, this.#sets))) return;
        const guarded = conditional || around.some(({ kind }) => kind === 'when' || kind === 'chain');
        const name = (path: Path, hint?: string): unknown => sources.push(this.#at(path, { conditional: true, hint }));

        // The rules of a computed value belong to no place, but the model cannot be described without a word of them.
        const pipeline = node.compute ? { cleaners: [], steps: [], cascade: node.cascade, computed: true } : node;
        sources.push(this.#at(node.compute ? [] : node.path, { pipeline, conditional: guarded }));
        for (const path of node.remote ?? []) name(path);
        for (const step of stepsOf(node)) {
          for (const [parameter, arg] of step.kind === 'check' ? Object.entries(step.args) : []) {
            if (arg.kind === 'properties') for (const path of arg.paths) name(path);
            if (arg.kind !== 'property') continue;
            const compares =
              (parameter === 'other' || declaredType(step) === 'comparable') && stepsOnInput(node).includes(step);
            name(arg.path, compares ? (typeAt(node.path) ?? declaredType(step)) : undefined);
            if (compares && !node.compute) name(node.path, typeAt(arg.path));
          }
        }
      });
      return sources;
    });
  }
}

/** Looks up the type that a validator's own chains declare for a path. */
function typesOf(rules: readonly RuleNode[]): (path: Path) => string | undefined {
  let chains: ChainNode[] | undefined;
  return (path) =>
    (chains ??= chainsOf(rules))
      .flatMap((chain) =>
        JSON.stringify(chain.path) === JSON.stringify(path) ? stepsOnInput(chain).map(declaredType) : [],
      )
      .find((type) => type && type !== 'comparable');
}

/** The steps that see the value of the input: up to a `parse` that always runs. */
export function stepsOnInput({ steps }: Pipeline): readonly Step[] {
  const last = steps.findIndex((step) => step.kind === 'parse' && step.conditions.length === 0);
  return last < 0 ? steps : steps.slice(0, last + 1);
}

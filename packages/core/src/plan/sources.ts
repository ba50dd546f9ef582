import type { Path, Segment } from '../paths/path.js';
import { declaredType } from '../tree/declared-type.js';
import type { ChainNode, Pipeline, RuleNode, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { chainsOf, isConversion, isRunning, stepsOf, visitRules } from '../tree/traverse.js';

/** One thing that the rules say of a place in the model, or of a place below it. */
export interface Source {
  readonly id: number;
  /** It applies only under a condition. */
  readonly conditional: boolean;
  /** The source is about the property `key`, or about each item or value. `next` is what it says of those. */
  readonly key?: Segment;
  readonly over?: 'items' | 'values';
  readonly next?: Source;
  readonly pipeline?: Pipeline;
  /** The place is this validator's model. */
  readonly tree?: RuleTree;
  /** The `variants` step that chose `tree`. */
  readonly chosenBy?: Step;
  /** The type of a property that this one is compared with. */
  readonly hint?: string;
}

/** A step of a source. */
export interface Use<S extends Step = Step> {
  readonly step: S;
  readonly conditional: boolean;
}

export const usesOf = ({ pipeline, conditional }: Source): Use[] =>
  (pipeline ? stepsOnInput(pipeline) : []).map((step) => ({
    step,
    conditional: conditional || step.conditions.length > 0 || step.warning,
  }));

export const isAboutParts = ({ key, over }: Source): boolean => key !== undefined || over !== undefined;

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

  /** The source for all the items or values that a step looks at. Another library's schema may look at any key. */
  loop(step: StepOf<'each' | 'schema'>, conditional: boolean): Source {
    const next = step.kind === 'each' ? this.of(step, conditional) : undefined;
    const over = step.kind === 'each' && step.over === 'items' ? 'items' : 'values';
    return this.#once(next ?? step, conditional, () => ({ id: this.#count++, conditional, over, next }));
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

  /** The source of the steps that follow a `parse`. */
  after(step: Step, { steps, cascade }: Pipeline): Source {
    const pipeline = { cleaners: [], steps: steps.slice(steps.indexOf(step) + 1), cascade };
    return this.#once(step, false, () => this.#at([], { pipeline, conditional: false }));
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

  /** Adds what the sources lead to at the same place: a validator's rules, and the validators that those nest. */
  gather(given: readonly Source[]): Source[] {
    const sources = new Set(given);
    for (const source of sources) {
      if (source.tree) for (const inner of this.#within(source.tree, source.conditional)) sources.add(inner);
      for (const { step, conditional } of usesOf(source)) {
        if (step.kind === 'child') sources.add(this.model(step.validator().describe(), conditional));
        if (step.kind === 'variants') sources.add(this.of(step, conditional));
        if (step.kind === 'tuple') for (const slot of this.slots(step, conditional)) sources.add(slot);
        if (step.kind === 'schema' || (step.kind === 'each' && step.over !== 'keys'))
          sources.add(this.loop(step, conditional));
      }
    }
    return [...sources];
  }

  /** What the sources say of the parts of their value, under any variant and any alternative but those of `except`. */
  partsNamedBy(given: readonly Source[], except?: Step): Source[] {
    const sources = new Set(given);
    for (const source of sources) {
      const cases = usesOf(source).flatMap(({ step }) => {
        if (step.kind === 'variants') return Object.keys(step.cases).map((kind) => this.variant(step, kind, true));
        return step.kind === 'anyOf' && step !== except ? step.alternatives.map((one) => this.apart(one)) : [];
      });
      for (const inner of [...this.gather([source]), ...cases]) sources.add(inner);
    }
    return [...sources].filter(isAboutParts);
  }

  /** The places that a validator's running rules name. */
  #within(tree: RuleTree, conditional: boolean): Source[] {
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

/** Looks up the type that a validator's own chains declare for a path. A chain that converts the value tells none. */
function typesOf(rules: readonly RuleNode[]): (path: Path) => string | undefined {
  let chains: ChainNode[] | undefined;
  return (path) =>
    (chains ??= chainsOf(rules))
      .filter((chain) => JSON.stringify(chain.path) === JSON.stringify(path) && !chain.steps.some(isConversion))
      .flatMap((chain) => stepsOnInput(chain).map(declaredType))
      .find((type) => type && type !== 'comparable');
}

/**
 * The steps that see the value of the input: up to a `parse` that always runs, and without the checks after a nested
 * validator or a union that makes another value of it.
 */
export function stepsOnInput({ steps }: Pipeline): readonly Step[] {
  const last = steps.findIndex((step) => step.kind === 'parse' && step.conditions.length === 0);
  const replaced = steps.findIndex((step) => replacesWhole(step, []));
  if (last < 0 && replaced < 0) return steps;
  return steps.filter(
    (step, at) => (last < 0 || at <= last) && (replaced < 0 || at <= replaced || step.kind !== 'check'),
  );
}

function replacesWhole(step: Step, around: readonly Step[]): boolean {
  if ((step.kind !== 'child' && step.kind !== 'anyOf') || around.includes(step)) return false;
  const isReplacing = (inner: Step): boolean =>
    inner.kind === 'parse' ? step.kind === 'child' || inner.converts === true : replacesWhole(inner, [...around, step]);
  const pipelines =
    step.kind === 'anyOf'
      ? step.alternatives
      : chainsOf(step.validator().describe().rules).filter(({ path, compute }) => path.length === 0 && !compute);
  return pipelines.some(({ steps }) => steps.some(isReplacing));
}

import { demand } from '../errors/val-error.js';
import type { Segment } from '../paths/path.js';
import { constantsOf, declaredType, expectedBy } from '../tree/declared-type.js';
import { factsOfPipeline } from '../tree/facts.js';
import type { Cleaner, Pipeline, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { chainsOf, expectsObject, isConversion, stepsOf } from '../tree/traverse.js';
import type { Reach } from './reach.js';
import { isAboutParts, Sources, usesOf, type Source, type Use } from './sources.js';

export interface Field {
  readonly key: Segment;
  readonly shape: Shape;
  /** The sources that name this key, as against those for every element, which do not ask for it to be there. */
  readonly named: readonly Source[];
}

/** The shapes of one validator for one choice of rule sets. Each is made once, so a recursive validator's have cycles. */
interface Shapes {
  readonly made: Sources;
  readonly known: Map<string, Shape>;
  readonly isClean: boolean;
}

/**
 * The shape of a validator's model, with the given rule sets running. With `isClean` it is that of a model which
 * is clean already, and so has no cleaners but defaults.
 */
export function shapeOf(tree: RuleTree, sets: readonly string[], isClean = false): Shape {
  const made = new Sources(sets);
  return shapeFor({ made, known: new Map(), isClean }, [made.model(tree, false)], []);
}

function shapeFor(shapes: Shapes, given: readonly Source[], others: readonly Source[]): Shape {
  const id = [given, others]
    .map((sources) => [...new Set(sources.map((one) => one.id))].sort((a, b) => a - b))
    .join(' ');
  return shapes.known.get(id) ?? new Shape(shapes, id, given, others);
}

/** What the sources say of the parts that suit. */
const below = (sources: readonly Source[], suits: (source: Source) => boolean): Source[] =>
  sources.flatMap((source) => (source.next && suits(source) ? [source.next] : []));

/**
 * All that the rules say of one place in the model, gathered from every chain, include and nested validator that
 * reaches it. The tree is ordered by rule and this by place, which is what binding and JSON Schema need.
 */
export class Shape {
  /** The sources that lead here from above, and those together with all that they nest at this place. */
  readonly given: readonly Source[];
  readonly sources: readonly Source[];
  readonly uses: readonly Use[];
  readonly cleaners: readonly Cleaner[];
  /** The type that its checks declare. */
  readonly type: string | undefined;
  /** What text is read as: the type, `integer` where only a whole number will do, `digits` under `bigint()`, or `files` for a list of uploads. */
  readonly readsAs: string | undefined;
  /** A validator starts here, so it counts towards `maxDepth`. */
  readonly nested: boolean;
  /** Its keys are listed, so any other is unknown. */
  readonly closed: boolean;
  /** By the text of their key. */
  readonly fields = new Map<string, Field>();
  /** Keys that are known too, because a rule which binds the value at another time names them. */
  readonly spared = new Set<string>();
  readonly items: Shape | undefined;
  readonly values: Shape | undefined;
  /** How many slots its tuple has. */
  readonly slots: number;
  /** Its `anyOf` steps. Each binds the value further when it runs, by the alternative that passes. */
  readonly unions: readonly Use<StepOf<'anyOf'>>[];
  /** A `variants` step whose case is still to be chosen, and the shape for each of its kinds. */
  readonly variants: (Use<StepOf<'variants'>> & { readonly cases: ReadonlyMap<string, Shape> }) | undefined;
  /** It is from `widestOf`. */
  readonly isWidest: boolean = false;
  /** Read it through `reachOf`. */
  reach: Reach | undefined;

  readonly #shapes: Shapes;
  /** `sources`, and those that are about what a `convert` makes of the value. */
  readonly #all: readonly Source[];
  readonly #converter: Source | undefined;
  /** What rules that bind the value at another time say of its parts: without its own unions, and with them. */
  readonly #others: readonly Source[];
  readonly #beside: readonly Source[];

  constructor(shapes: Shapes, id: string, given: readonly Source[], others: readonly Source[]) {
    const { made } = (this.#shapes = shapes);
    shapes.known.set(id, this);
    const all = (this.#all = made.gather((this.given = given)));
    // Other rules see what a `convert` has made. So where one always runs, they do not describe the input.
    this.#converter = all.find(({ pipeline, conditional }) => !conditional && pipeline?.steps.some(alwaysConverts));
    const sources = (this.sources = this.#beforeConverter(this.#converter));
    const uses = (this.uses = sources.flatMap(usesOf));
    this.unions = uses.filter((use): use is Use<StepOf<'anyOf'>> => use.step.kind === 'anyOf');
    const alternatives = this.unions.flatMap(({ step }) => step.alternatives.map((one) => made.apart(one)));
    const beside = (this.#beside = [...(this.#others = others), ...made.partsNamedBy(alternatives)]);
    const cleaners = [...new Set(all.flatMap((source) => source.pipeline?.cleaners ?? []))];
    this.cleaners = shapes.isClean ? cleaners.filter(({ kind }) => kind === 'default') : cleaners;
    this.type = typeOf(uses, sources);
    this.readsAs = readingOf(this.type, uses);
    this.nested = sources.some((source) => source.tree);
    this.slots = uses.reduce((most, { step }) => Math.max(most, step.kind === 'tuple' ? step.slots.length : 0), 0);

    for (const { key } of sources) {
      if (key === undefined || this.fields.has(`${key}`)) continue;
      const isNamed = (source: Source): boolean => source.key !== undefined && `${source.key}` === `${key}`;
      const reaches = (source: Source): boolean =>
        isNamed(source) || source.over === 'values' || (source.over === 'items' && typeof key === 'number');
      const shape = this.#with(below(sources, reaches), below(beside, reaches));
      this.fields.set(`${key}`, { key, named: below(sources, isNamed), shape });
    }
    for (const { key } of beside) if (key !== undefined && !this.fields.has(`${key}`)) this.spared.add(`${key}`);
    [this.items, this.values] = ['items', 'values'].map((over) => {
      const loops = below(sources, (source) => source.over === over);
      return loops.length > 0 ? this.#with(loops, below(beside, isAboutParts)) : undefined;
    });
    if (this.type === 'array' && this.items?.readsAs === 'file') this.readsAs = 'files';

    const choices = uses.filter((use): use is Use<StepOf<'variants'>> => use.step.kind === 'variants');
    const open = choices.find(({ step }) => !sources.some(({ chosenBy }) => chosenBy === step));
    const caseOf = (kind: string): [string, Shape] => [
      kind,
      shapeFor(shapes, [...given, made.variant(open!.step, kind, open!.conditional)], others),
    ];
    this.variants = open && { ...open, cases: new Map(Object.keys(open.step.cases).map(caseOf)) };

    demandKnownAtBinding(this);

    const listsKeys = this.fields.size > 0 || sources.some((source) => source.tree && listsItsKeys(source.tree));
    // A union sees to the unknown keys itself, but it cannot tell which variant the value has turned out to be.
    const isLeftToUnion = this.unions.length > 0 && choices.length === 0;
    this.closed = listsKeys && !isLeftToUnion && ![...sources, ...beside].some(({ over }) => over === 'values');
  }

  /** The shape of this place under one alternative of an `anyOf`. Keys that other rules name here stay known. */
  alternative(union: Step, pipeline: Pipeline): Shape {
    const { made } = this.#shapes;
    const given = [made.apart(pipeline), ...[...this.fields.values()].map(({ key }) => made.naming(key))];
    return shapeFor(this.#shapes, given, [...this.#others, ...made.partsNamedBy(this.sources, union)]);
  }

  /** The shape of what a `parse` or `convert` in a pipeline makes of the value here. */
  after(step: Step, pipeline: Pipeline): Shape {
    const before = this.#beforeConverter(
      this.#all.find((source) => isConversion(step) && source.pipeline?.steps.includes(step)),
    );
    const later = this.#all.filter((source) => !before.includes(source) && !source.tree);
    return shapeFor(this.#shapes, [this.#shapes.made.after(step, pipeline), ...later], this.#others);
  }

  /** The same for a `convert` that always runs, if there is one. */
  converted(): Shape | undefined {
    const pipeline = this.#converter?.pipeline;
    return pipeline && this.after(pipeline.steps.find(alwaysConverts)!, pipeline);
  }

  /** The shape for the plan of a validator that is nested here. It is one object wherever the same rules are around it. */
  modelOf(tree: RuleTree): Shape {
    const own = this.#all.some((source) => source.tree === tree) ? [] : [this.#shapes.made.model(tree, false)];
    return shapeFor(this.#shapes, [...own, ...this.#all.filter(hasStructure)], this.#others);
  }

  /** The shape for the plan of a loop, whose elements other rules may also name one by one. */
  elements(loop: StepOf<'each'>): Shape {
    const loops = below(this.sources, ({ over, next }) => over === loop.over && next?.pipeline !== loop.pipeline);
    const named = [...below(this.#beside, isAboutParts), ...below(this.sources, ({ key }) => key !== undefined)];
    return this.#with([this.#shapes.made.of(loop, false), ...loops], named);
  }

  /** The shape of a value that has only this pipeline. */
  apart(pipeline: Pipeline): Shape {
    return this.#with([this.#shapes.made.apart(pipeline)], []);
  }

  #with(given: readonly Source[], beside: readonly Source[]): Shape {
    return shapeFor(this.#shapes, given, this.#shapes.made.partsNamedBy(beside));
  }

  /** The sources that see the value before a chain converts it: that chain's own, and earlier ones that convert too. */
  #beforeConverter(converter: Source | undefined): readonly Source[] {
    if (!converter) return this.#all;
    const { made } = this.#shapes;
    const at = this.#all.indexOf(converter);
    let own = made.gather([converter]);
    const isEarlier = (source: Source, index: number): unknown =>
      index < at && (source.tree ?? leadsToConversion(source));
    const before = (): Source[] =>
      this.#all.filter((source, index) => own.includes(source) || isEarlier(source, index));
    // The case of a `variants` step goes where that step does.
    for (const source of this.given) {
      if (
        source.chosenBy &&
        before()
          .flatMap(usesOf)
          .some(({ step }) => step === source.chosenBy)
      )
        own = made.gather([...own, source]);
    }
    return before();
  }
}

/** Binding picks the variant and finds the named keys before any step runs, so no step may change either. */
function demandKnownAtBinding(shape: Shape): void {
  const changes = (pipeline: Pipeline): boolean => stepsOf(pipeline).some(isConversion) || pipeline.cleaners.length > 0;
  const kind = shape.variants?.step.path.reduce<Shape | undefined>((at, key) => at?.fields.get(`${key}`)?.shape, shape);
  const isKindLate = kind?.uses?.some(
    ({ step }) => isConversion(step) || (step.kind === 'anyOf' && step.alternatives.some(changes)),
  );
  demand(
    !isKindLate,
    'variants',
    'a kind that neither convert() nor an alternative of anyOf() changes. Use transform()',
  );
  const renames = ({ step }: Use): boolean =>
    step.kind === 'each' && step.over === 'keys' && stepsOf(step.pipeline).some(({ kind: own }) => own === 'parse');
  demand(
    shape.fields.size === 0 || !shape.uses.some(renames),
    'ruleForKeys',
    'a record in which no rule names a key, if it converts the keys. Convert the record as a whole',
  );
}

const alwaysConverts = (step: Step): boolean => isConversion(step) && step.conditions.length === 0;

function leadsToConversion({ next, pipeline }: Source): boolean {
  if (!pipeline) return next !== undefined && leadsToConversion(next);
  const { converts, unions } = factsOfPipeline(pipeline);
  return converts || unions;
}

/** Whether a source has a say in the parts of its value, other than through a validator that it nests. */
const hasStructure = (source: Source): boolean =>
  source.tree !== undefined ||
  isAboutParts(source) ||
  usesOf(source).some(({ step }) => /anyOf|variants|parse/.test(step.kind));

/** A validator that only hands its model on, or checks it as a whole, has no say in which keys are known. */
const listsItsKeys = (tree: RuleTree): boolean => expectsObject(chainsOf(tree.rules));

/** The type of a check that always runs; failing that, the one on which all the others agree. */
function typeOf(uses: readonly Use[], sources: readonly Source[]): string | undefined {
  const always = uses.map(({ step, conditional }) => (conditional ? undefined : declaredType(step)));
  const sometimes = uses.map(({ step }) => declaredType(step));
  const hinted = sources.map((source) => source.hint);
  const [certain, possible, likely] = [always, sometimes, hinted].map((types) => [
    ...new Set(types.filter((type) => type && type !== 'comparable')),
  ]) as [string[], string[], string[]];

  if (certain.length === 0 && possible.length > 1) return undefined;
  return certain[0] ?? possible[0] ?? likely[0] ?? [...sometimes, ...hinted].find(Boolean);
}

function readingOf(type: string | undefined, uses: readonly Use[]): string | undefined {
  if (type === 'number' && uses.some(({ step }) => !step.warning && takesOnlyIntegers(step))) return 'integer';
  return type === 'bigint' && uses.some(({ step }) => expectedBy(step) === 'bigint') ? 'digits' : type;
}

function takesOnlyIntegers(step: Step): boolean {
  if (step.kind !== 'check' || !step.rule.builtIn) return false;
  const { step: factor, scale, values } = constantsOf(step);
  if (step.rule.code === 'oneOf') return Array.isArray(values) && values.every(Number.isInteger);
  return expectedBy(step) === 'integer' || Number.isInteger(factor) || scale === 0;
}

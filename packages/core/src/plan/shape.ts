import type { Segment } from '../paths/path.js';
import { constantsOf, declaredType, expectedBy } from '../tree/declared-type.js';
import { factsOfPipeline } from '../tree/facts.js';
import type { Cleaner, Pipeline, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { chainsOf, expectsObject, isConversion } from '../tree/traverse.js';
import type { Reach } from './reach.js';
import { isAboutParts, Sources, usesOf, type Source, type Use } from './sources.js';

export interface Field {
  readonly key: Segment;
  readonly shape: Shape;
  /** The sources that name this key, as against those for every element, which do not ask for it to be there. */
  readonly named: readonly Source[];
}

/**
 * All that the rules say of one place in the model, gathered from every chain, include and nested validator that
 * reaches it. The tree is ordered by rule and this by place, which is what binding and JSON Schema need.
 */
export interface Shape {
  /** The sources that lead here from above, and those together with all that they nest at this place. */
  readonly given: readonly Source[];
  readonly sources: readonly Source[];
  readonly uses: readonly Use[];
  readonly cleaners: readonly Cleaner[];
  /** The type that its checks declare. */
  readonly type: string | undefined;
  /** What text is read as: the type, `integer` where only a whole number will do, or `digits` under `bigint()`. */
  readonly readsAs: string | undefined;
  /** A validator starts here, so it counts towards `maxDepth`. */
  readonly nested: boolean;
  /** Its keys are listed, so any other is unknown. */
  readonly closed: boolean;
  /** It is from `widestOf`. */
  readonly isWidest?: boolean;
  /** By the text of their key. */
  readonly fields: ReadonlyMap<string, Field>;
  /** Keys that are known too, because a rule which binds the value at another time names them. */
  readonly spared: ReadonlySet<string>;
  readonly items: Shape | undefined;
  readonly values: Shape | undefined;
  /** How many slots its tuple has. */
  readonly slots: number;
  /** Its `anyOf` steps. Each binds the value further when it runs, by the alternative that passes. */
  readonly unions: readonly Use<StepOf<'anyOf'>>[];
  /** A `variants` step whose case is still to be chosen, and the shape for each of its kinds. */
  readonly variants: (Use<StepOf<'variants'>> & { readonly cases: ReadonlyMap<string, Shape> }) | undefined;
  /** The shape of this place under one alternative of an `anyOf`. */
  alternative(union: Step, pipeline: Pipeline): Shape;
  /** The shape of what a `parse` or `convert` in a pipeline makes of the value here. */
  after(step: Step, pipeline: Pipeline): Shape;
  /** The shape of what a `convert` that always runs makes of the value, if there is one. */
  converted(): Shape | undefined;
  /** The shape for the plan of a validator that is nested here. It is one object wherever the same rules are around it. */
  modelOf(tree: RuleTree): Shape;
  /** The shape for the plan of a loop, whose elements other rules may also name one by one. */
  elements(loop: StepOf<'each'>): Shape;
  /** The shape of a value that has only this pipeline. */
  apart(pipeline: Pipeline): Shape;
  /** Read it through `reachOf`. */
  reach: Reach | undefined;
}

const idOf = (sources: readonly Source[]): string =>
  [...new Set(sources.map((source) => source.id))].sort((a, b) => a - b).join();

/** What the sources say of the part that suits. */
const below = (sources: readonly Source[], suits: (source: Source) => boolean): Source[] =>
  sources.flatMap((source) => (source.next && suits(source) ? [source.next] : []));

/** The shape of a validator's model, with the given rule sets running. For a recursive validator it has cycles. */
export function shapeOf(tree: RuleTree, sets: readonly string[]): Shape {
  const made = new Sources(sets);
  const shapes = new Map<string, Shape>();

  /** `others` name parts of the value in rules that bind it at another time, such as the alternatives of a union. */
  function merge(given: readonly Source[], others: readonly Source[] = []): Shape {
    const id = `${idOf(given)} ${idOf(others)}`;
    if (shapes.has(id)) return shapes.get(id)!;
    const shape = {} as Shape;
    shapes.set(id, shape);

    const all = made.gather(given);
    // Other rules see what a `convert` has made. So where one always runs, they do not describe the input.
    const converter = all.find(({ pipeline, conditional }) => !conditional && pipeline?.steps.some(alwaysConverts));
    const sources = converter ? aboutInput(all, converter, made) : all;
    const uses = sources.flatMap(usesOf);
    const unions = uses.filter((use): use is Use<StepOf<'anyOf'>> => use.step.kind === 'anyOf');
    const alternatives = unions.flatMap(({ step }) => step.alternatives.map((one) => made.apart(one)));
    const beside = [...others, ...made.partsNamedBy(alternatives)];
    const part = (suits: (source: Source) => boolean, alsoSuits = suits): Shape =>
      merge(below(sources, suits), made.partsNamedBy(below(beside, alsoSuits)));
    const loops = (over: string): Shape | undefined =>
      below(sources, (source) => source.over === over).length > 0
        ? part(
            (source) => source.over === over,
            (source) => source.over === over || typeof source.key === (over === 'items' ? 'number' : 'string'),
          )
        : undefined;

    const fields = new Map<string, Field>();
    for (const { key } of sources) {
      if (key === undefined || fields.has(`${key}`)) continue;
      const isNamed = (source: Source): boolean => source.key !== undefined && `${source.key}` === `${key}`;
      const reaches = (source: Source): boolean =>
        isNamed(source) || source.over === 'values' || (source.over === 'items' && typeof key === 'number');
      fields.set(`${key}`, { key, named: below(sources, isNamed), shape: part(reaches) });
    }

    const open = uses.find(
      ({ step }) => step.kind === 'variants' && !sources.some(({ chosenBy }) => chosenBy === step),
    );
    const listsKeys = fields.size > 0 || sources.some((source) => source.tree && listsItsKeys(source.tree));
    // A union sees to the unknown keys itself, but it cannot tell which variant the value has turned out to be.
    const isLeftToUnion = unions.length > 0 && !uses.some(({ step }) => step.kind === 'variants');
    const type = typeOf(uses, sources);
    return Object.assign(shape, {
      given,
      sources,
      uses,
      cleaners: [...new Set(all.flatMap((source) => source.pipeline?.cleaners ?? []))],
      type,
      readsAs: readingOf(type, uses),
      nested: sources.some((source) => source.tree),
      closed: listsKeys && !isLeftToUnion && ![...sources, ...beside].some(({ over }) => over === 'values'),
      fields,
      spared: new Set(beside.flatMap(({ key }) => (key === undefined || fields.has(`${key}`) ? [] : `${key}`))),
      items: loops('items'),
      values: loops('values'),
      slots: uses.reduce((most, { step }) => Math.max(most, step.kind === 'tuple' ? step.slots.length : 0), 0),
      unions,
      variants: open && withCases(open as Use<StepOf<'variants'>>, given, others),
      alternative: (union, pipeline) =>
        merge(
          [made.apart(pipeline), ...[...fields.values()].map(({ key }) => made.naming(key))],
          [...others, ...made.partsNamedBy(sources, union)],
        ),
      after(step, pipeline) {
        const own = isConversion(step) && all.find((source) => source.pipeline?.steps.includes(step));
        const input = own ? aboutInput(all, own, made) : all;
        return merge(
          [made.after(step, pipeline), ...all.filter((source) => !input.includes(source) && !source.tree)],
          others,
        );
      },
      converted: () => converter && shape.after(converter.pipeline!.steps.find(alwaysConverts)!, converter.pipeline!),
      modelOf: (model) =>
        merge(
          [
            ...(sources.some((source) => source.tree === model) ? [] : [made.model(model, false)]),
            ...sources.filter(hasStructure),
          ],
          others,
        ),
      elements: (loop) =>
        merge(
          [
            made.of(loop, false),
            ...below(sources, ({ over, next }) => over === loop.over && next?.pipeline !== loop.pipeline),
          ],
          made.partsNamedBy([...below(beside, isAboutParts), ...below(sources, ({ key }) => key !== undefined)]),
        ),
      apart: (pipeline) => merge([made.apart(pipeline)]),
      reach: undefined,
    } satisfies Shape);
  }

  function withCases(
    use: Use<StepOf<'variants'>>,
    given: readonly Source[],
    others: readonly Source[],
  ): Shape['variants'] {
    const caseOf = (kind: string): Shape => merge([...given, made.variant(use.step, kind, use.conditional)], others);
    return { ...use, cases: new Map(Object.keys(use.step.cases).map((kind) => [kind, caseOf(kind)])) };
  }

  return merge([made.model(tree, false)]);
}

const alwaysConverts = (step: Step): boolean => isConversion(step) && step.conditions.length === 0;

/** The sources that see a value before a chain converts it: that chain's own, and earlier ones that convert too. */
function aboutInput(sources: readonly Source[], converter: Source, made: Sources): Source[] {
  const [own, at] = [made.gather([converter]), sources.indexOf(converter)];
  return sources.filter(
    (source, index) => own.includes(source) || (index < at && (source.tree ?? leadsToConversion(source))),
  );
}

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

import type { Segment } from '../paths/path.js';
import { constantsOf, declaredType, expectedBy } from '../tree/declared-type.js';
import type { Cleaner, Pipeline, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { chainsOf, expectsObject } from '../tree/traverse.js';
import type { Reach } from './reach.js';
import { Sources, stepsOnInput, type Source } from './sources.js';

export interface Use<S extends Step = Step> {
  readonly step: S;
  readonly conditional: boolean;
}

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
  /** By the text of their key. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly items: Shape | undefined;
  readonly values: Shape | undefined;
  /** How many slots its tuple has. */
  readonly slots: number;
  /** An `anyOf` is here, whose alternatives have a say in the value that binding the input does not give them. */
  readonly hasUnion: boolean;
  /** The shape of this place under one alternative of its `anyOf`. */
  readonly alternative: (pipeline: Pipeline) => Shape;
  /** Read it through `reachOf`. */
  reach: Reach | undefined;
  /** A `variants` step whose case is still to be chosen, and the shape for each of its kinds. */
  readonly variants: (Use<StepOf<'variants'>> & { readonly cases: ReadonlyMap<string, Shape> }) | undefined;
}

/** The shape of a validator's model, with the given rule sets running. For a recursive validator it has cycles. */
export const shapeOf = (tree: RuleTree, sets: readonly string[]): Shape =>
  shapeFrom(sets, (made) => made.model(tree, false));

/** The shape of a value that has only this pipeline. */
export const shapeOfPipeline = (pipeline: Pipeline, sets: readonly string[]): Shape =>
  shapeFrom(sets, (made) => made.apart(pipeline));

/** The same text for the same choice of rule sets. */
export const keyOfSets = (sets: readonly string[]): string =>
  sets.length === 0 ? '' : JSON.stringify([...new Set(sets)].sort());

function shapeFrom(sets: readonly string[], start: (made: Sources) => Source): Shape {
  const made = new Sources(sets);
  const shapes = new Map<string, Shape>();

  function merge(given: readonly Source[]): Shape {
    const id = [...new Set(given.map((source) => source.id))].sort((a, b) => a - b).join();
    if (shapes.has(id)) return shapes.get(id)!;
    const shape = {} as Shape;
    shapes.set(id, shape);

    const { sources, uses } = gather(given, made);
    const loops = (over: string): Source[] =>
      uses.flatMap(({ step, conditional }) =>
        step.kind === 'each' && step.over === over ? [made.of(step, conditional)] : [],
      );
    const [items, values] = [loops('items'), loops('values')];

    const fields = new Map<string, Field>();
    for (const { key } of sources) {
      if (key === undefined || fields.has(`${key}`)) continue;
      const own = sources.flatMap((source) => (source.next && `${source.key}` === `${key}` ? [source.next] : []));
      fields.set(`${key}`, {
        key,
        named: own,
        shape: merge([...own, ...values, ...(typeof key === 'number' ? items : [])]),
      });
    }

    const open = uses.find(
      ({ step }) => step.kind === 'variants' && !sources.some(({ chosenBy }) => chosenBy === step),
    );
    const listsKeys = fields.size > 0 || sources.some((source) => source.tree && listsItsKeys(source.tree));
    const type = typeOf(uses, sources);
    const hasUnion = uses.some(({ step }) => step.kind === 'anyOf');
    return Object.assign(shape, {
      given,
      sources,
      uses,
      cleaners: [...new Set(sources.flatMap((source) => source.pipeline?.cleaners ?? []))],
      type,
      readsAs: readingOf(type, uses),
      nested: sources.some((source) => source.tree),
      closed: listsKeys && values.length === 0 && !hasUnion && !uses.some(({ step }) => step.kind === 'schema'),
      fields,
      items: items.length > 0 ? merge(items) : undefined,
      values: values.length > 0 ? merge(values) : undefined,
      slots: uses.reduce((most, { step }) => Math.max(most, step.kind === 'tuple' ? step.slots.length : 0), 0),
      hasUnion,
      alternative: (pipeline: Pipeline) =>
        merge([made.apart(pipeline), ...[...fields.values()].map(({ key }) => made.naming(key))]),
      reach: undefined,
      variants: open && withCases(open as Use<StepOf<'variants'>>, given),
    });
  }

  function withCases(use: Use<StepOf<'variants'>>, given: readonly Source[]): Shape['variants'] {
    const caseOf = (kind: string): Shape => merge([...given, made.variant(use.step, kind, use.conditional)]);
    return { ...use, cases: new Map(Object.keys(use.step.cases).map((kind) => [kind, caseOf(kind)])) };
  }

  return merge([start(made)]);
}

/** A validator that only hands its model on, or checks it as a whole, has no say in which keys are known. */
const listsItsKeys = (tree: RuleTree): boolean => expectsObject(chainsOf(tree.rules));

/** Adds what the sources lead to at the same place: a validator's rules, and the validators that those nest. */
function gather(given: readonly Source[], made: Sources): { sources: Source[]; uses: Use[] } {
  const sources = new Set(given);
  const uses: Use[] = [];
  for (const source of sources) {
    if (source.tree) for (const inner of made.within(source.tree, source.conditional)) sources.add(inner);
    for (const step of source.pipeline ? stepsOnInput(source.pipeline) : []) {
      const conditional = source.conditional || step.conditions.length > 0 || step.warning;
      uses.push({ step, conditional });
      if (step.kind === 'child') sources.add(made.model(step.validator().describe(), conditional));
      if (step.kind === 'variants') sources.add(made.of(step, conditional));
      if (step.kind === 'tuple') for (const slot of made.slots(step, conditional)) sources.add(slot);
    }
  }
  return { sources: [...sources], uses };
}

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
